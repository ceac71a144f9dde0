#include "engine/raster/ellipse_outline.hpp"
#include "engine/raster/outline/ellipse_ring.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/stopwatch.hpp"
#include "tests/raster/supersampling.hpp"
#include "tests/support/contours.hpp"
#include "tests/support/drawing.hpp"

#include <map>
#include <numbers>

namespace rastrum::test {
namespace {

constexpr int penSide = 48;

Style penWith(StyleDetails details, double width = 1, Join join = Join::Round, bool antialias = false) {
    return {black, std::nullopt, join, antialias, width, std::move(details)};
}

Style thinDashes(std::vector<double> lengths, double offset = 0) {
    return penWith({.dashes = std::move(lengths), .dashOffset = offset});
}

/// Checks the crisp picture wherever `inside` is the same all round a centre, and the smooth one's coverage.
void checkStroke(const Shape& shape, const Style& style, int side, const std::function<bool(Point)>& inside) {
    if (style.antialias) {
        CHECK(coverageError(drawn(shape, style, side, side), inside) < 3);
        return;
    }
    const Image image = drawn(shape, style, side, side);
    for (int k = 0; k < side * side; ++k) {
        const Point centre = centreOf({k % side, k / side});
        bool explained = false;
        for (int n = 0; n < 9 && !explained; ++n)
            explained =
                inside(centre + centreOf({n % 3 - 1, n / 3 - 1}) * 0.03) == (image.at(k % side, k / side) == black);
        CAPTURE(k);
        REQUIRE(explained);
    }
}

/// Whether a point is in the stroke of a segment, with this cap at both ends.
bool inCapped(Point p, Point a, Point heading, double size, double radius, Cap cap) {
    if (cap == Cap::Round) return distanceToSegment(p, a, a + heading * size) <= radius;
    const double beyond = cap == Cap::Square ? radius : 0;
    return std::abs(cross(heading, p - a)) <= radius && std::abs(dot(heading, p - a) - size / 2) < size / 2 + beyond;
}

TEST_CASE("rule 23: caps and dashes along a line") {
    Random random(110);
    for (int i = 0; i < 180; ++i) {
        const bool smooth = i % 5 == 0;
        const int side = smooth ? 20 : penSide;
        const std::vector<Point> ends = smooth ? random.points(2, 0, side) : random.wholePoints(2, -5, side + 5);
        const double size = distance(ends[0], ends[1]);
        StyleDetails details{.cap = static_cast<Cap>(i % 3), .dashOffset = random.real(-20, 20)};
        const Point lengths = i % 2 == 0 ? random.point(1, 9) : Point{1000, 0};
        if (i % 2 == 0) details.dashes = {lengths.x, lengths.y};
        const double first = i % 2 == 0 ? -details.dashOffset - 10 * (lengths.x + lengths.y) : 0;
        const double radius = random.real(0.6, 4);
        CAPTURE(i);
        checkStroke(Line{ends[0], ends[1]}, penWith(details, 2 * radius, Join::Round, smooth), side, [&](Point p) {
            const Point heading = unit(ends[1] - ends[0]);
            for (double start = first; start < size; start += lengths.x + lengths.y) {
                const double from = std::max(0.0, start);
                const double to = std::min(size, start + lengths.x);
                if (from < to && inCapped(p, ends[0] + heading * from, heading, to - from, radius, details.cap))
                    return true;
            }
            return false;
        });
    }
}

TEST_CASE("rule 23: each join, with its limit") {
    Random random(111);
    for (int i = 0; i < 240; ++i) {
        const bool smooth = i % 8 == 0;
        const int side = smooth ? 20 : penSide;
        const std::vector<Point> v = random.wholePoints(3, 0, side);
        if (cross(v[1] - v[0], v[2] - v[1]) == 0) continue;
        const auto join = static_cast<Join>(i % 3);
        const double radius = random.real(0.6, 5);
        const double limit = random.real(1, 8);
        const Point in = unit(v[1] - v[0]);
        const Point out = unit(v[2] - v[1]);
        const double halfCorner = std::acos(-dot(in, out)) / 2;
        const Style style = penWith({.cap = Cap::Butt, .miterLimit = limit}, 2 * radius, join, smooth);
        CAPTURE(i);
        checkStroke(Polyline{v}, style, side, [&](Point p) {
            if (inCapped(p, v[0], in, distance(v[0], v[1]), radius, Cap::Butt) ||
                inCapped(p, v[1], out, distance(v[1], v[2]), radius, Cap::Butt))
                return true;
            const Point d = p - v[1];
            if (dot(d, in) < 0 || dot(d, out) > 0) return false;
            if (join == Join::Round) return length(d) <= radius;
            if (join == Join::Miter && 1 / std::sin(halfCorner) <= limit)
                return std::max(std::abs(cross(in, d)), std::abs(cross(out, d))) <= radius;
            return dot(d, unit(in - out)) <= radius * std::sin(halfCorner);
        });
    }
}

TEST_CASE("rule 23: dashes on a circle are measured along it, and end square to it") {
    Random random(112);
    for (int i = 0; i < 60; ++i) {
        const bool smooth = i % 4 == 0;
        const int side = smooth ? 24 : penSide;
        const Point centre = centreOf({side / 2, side / 2});
        const double radius = random.whole(5, side / 2 - 3);
        const double half = random.real(0.6, 4);
        const Point lengths = random.point(2, 12);
        const Style style =
            penWith({.cap = Cap::Butt, .dashes = {lengths.x, lengths.y}}, 2 * half, Join::Round, smooth);
        CAPTURE(i);
        checkStroke(circleAt(centre, radius), style, side, [&](Point p) {
            const double along = radius * (std::atan2(centre.y - p.y, centre.x - p.x) + std::numbers::pi);
            return std::abs(distance(p, centre) - radius) <= half &&
                   std::fmod(along, lengths.x + lengths.y) < lengths.x;
        });
    }
}

TEST_CASE("rules 17 and 19: a round stroke along any path takes what is within half its width") {
    Random random(113);
    for (int i = 0; i < 60; ++i) {
        const bool smooth = i % 10 == 0;
        const int side = smooth ? 12 : penSide;
        Contour contour = random.contour(0, side);
        contour.segments.push_back({random.point(0, side), random.points(1, 0, side)});
        const double width = random.real(1.1, 7);
        const Lines exact = sampled(std::array{contour}, smooth ? 60 : 300);
        CAPTURE(i);
        checkStroke(PathShape{{contour}}, penWith({}, width, Join::Round, smooth), side,
                    [&](Point p) { return distanceToLines(exact, p) <= width / 2; });
    }
}

TEST_CASE("rule 23: with flat ends, a curve's stroke differs from the round one only at its ends") {
    Random random(114);
    for (int i = 0; i < 100; ++i) {
        const std::vector<Point> control = random.points(4, 0, penSide);
        const double radius = random.real(1, 6);
        const Lines exact = sampled(std::array{Contour{control[0], {{control[3], {control[1], control[2]}}}}}, 400);
        const Image image = drawn(Curve{control}, penWith({.cap = Cap::Butt}, 2 * radius), penSide, penSide);
        CAPTURE(i);
        for (int k = 0; k < penSide * penSide; ++k) {
            const Point p = centreOf({k % penSide, k / penSide});
            const double gap = distanceToLines(exact, p) - radius;
            if (std::abs(gap) > 0.04 && std::min(distance(p, control[0]), distance(p, control[3])) > radius + 0.04)
                REQUIRE((image.at(k % penSide, k / penSide) == black) == (gap < 0));
        }
    }
}

TEST_CASE("rule 23: a dash is carried round corners, and round the start of a closed outline") {
    const Rectangle square{{10, 10}, {30, 30}};
    const StyleDetails details{.cap = Cap::Butt, .dashes = {10, 10}, .dashOffset = 5};
    const PixelSet pixels = pixelsOf(square, penSide, penWith(details, 4, Join::Miter));
    CHECK(pixels.size() == 4 * (7 * 7 - 3 * 3));
    for (const auto& corner : PixelSet{{8, 8}, {31, 8}, {31, 31}, {8, 31}}) CHECK(pixels.contains(corner));
}

TEST_CASE("rule 23: a dash of no length is its two caps") {
    const auto area = [](Cap cap) {
        return pixelsOf(Line{{5, 9}, {35, 9}}, penSide, penWith({.cap = cap, .dashes = {0, 10}}, 3)).size();
    };
    CHECK((area(Cap::Square) == 4 * 9 && area(Cap::Round) == 4 * 9 && area(Cap::Butt) == 0));
}

TEST_CASE("rule 24: thin dashes count a polygon's pixels from its first point") {
    Random random(115);
    for (int i = 0; i < 400; ++i) {
        const std::vector<Point> points = random.wholePoints(random.whole(3, 5), 0, penSide - 1);
        const auto algorithm = static_cast<LineAlgorithm>(i % 2);
        const Pixel lengths = random.pixel(1, 6);
        const int offset = random.whole(-9, 9);
        PixelSet expected;
        int counted = offset + 100 * (lengths.x + lengths.y);
        forEachEdge(points, true, [&](Point a, Point b) {
            const auto steps = [&](Point p) {
                return static_cast<int>(std::max(std::abs(p.x - a.x), std::abs(p.y - a.y)));
            };
            for (const auto& [x, y] : pixelsOf(Line{a, b, algorithm}, penSide)) {
                const int step = steps(centreOf({x, y}));
                if (step < steps(b) && (counted + step) % (lengths.x + lengths.y) < lengths.x) expected.emplace(x, y);
            }
            counted += steps(b);
        });
        CAPTURE(i);
        REQUIRE(pixelsOf(Polygon{points, algorithm}, penSide, thinDashes({1.0 * lengths.x, 1.0 * lengths.y}, offset)) ==
                expected);
    }
}

TEST_CASE("rule 24: thin dashes and their gaps make up the solid outline of any shape") {
    Random random(116);
    for (int i = 0; i < 1500; ++i) {
        const Shape shape = random.shape(penSide);
        if (!hasOutline(shape)) continue;
        const Point lengths = centreOf(random.pixel(1, 6));
        PixelSet both = pixelsOf(shape, penSide, thinDashes({lengths.x, lengths.y}));
        both.merge(pixelsOf(shape, penSide, thinDashes({lengths.y, lengths.x}, -lengths.x)));
        CAPTURE(i);
        REQUIRE(both == pixelsOf(shape, penSide));
    }
}

TEST_CASE("rule 24: along a curved outline, each pixel is counted once, next to the one before") {
    const std::vector<Shape> shapes{circleAt({24, 24}, 17),
                                    ellipseIn({{3, 8}, {44, 31}}),
                                    Ellipse{{24, 24}, {18, 7}, {-4, 11}},
                                    EllipseArc{{3, 3}, {44, 40}, 200, -290},
                                    RoundedRectangle{{3, 3}, {44, 31}, {7.5, 7.5}},
                                    Curve{{{2, 2}, {60, 5}, {40, 40}, {5, 44}}},
                                    PathShape{{{{3, 3}, {{{30, 3}}, {{30, 40}, {{55, 20}}}, {{3, 40}}}, true}}}};
    for (const Shape& shape : shapes) {
        CAPTURE(shape.index());
        PixelSet left = pixelsOf(shape, penSide);
        std::optional<std::pair<int, int>> before;
        for (double place = 0; !left.empty(); ++place) {
            const PixelSet one = pixelsOf(shape, penSide, thinDashes({1, 9999}, -place));
            REQUIRE(one.size() == 1);
            REQUIRE(left.erase(*one.begin()) == 1);
            if (before) REQUIRE(piecesOf({*before, *one.begin()}) == 1);
            before = *one.begin();
        }
    }
}

TEST_CASE("every place round an ellipse has one pixel, in large and flat ones too") {
    Random random(117);
    for (int i = 0; i < 400; ++i) {
        const int most = i % 20 == 0 ? 5000 : 40;
        const Pixel size = random.pixel(1, most);
        const Region box{0, 0, size.x, i % 3 == 0 ? size.x : i % 7 == 0 ? random.whole(1, 4) : size.y};
        const EllipseRing ring(box);
        std::map<std::int64_t, Pixel> pixels;
        CAPTURE(i);
        ellipseOutline(box, box, [&](Pixel p) {
            ring.forEachPlace(
                p, [&](std::int64_t place) { REQUIRE(pixels.emplace(place % ring.size(), p).first->second == p); });
        });
        REQUIRE(std::ssize(pixels) == ring.size());
        for (const auto& [place, p] : pixels)
            REQUIRE(distance(centreOf(p), centreOf(pixels.at((place + 1) % ring.size()))) < 1.5);
    }
}

TEST_CASE("rule 4: a dash pattern costs only its visible part") {
    const std::vector<Shape> shapes{
        Line{{-9e7, 20}, {9e7, 25}}, circleAt({20, 4e7 + 20}, 4e7), EllipseArc{{-8e7, 20}, {8e7, 9e7}, 100, 300},
        Curve{{{-9e7, 9e7}, {20, -89999960}, {9e7, 9e7}}}, RoundedRectangle{{-9e7, 20}, {9e7, 9e7}, {1e7, 1e7}}};
    const Stopwatch stopwatch;
    for (const Shape& shape : shapes) {
        for (int way = 0; way < 3; ++way) {
            const Style style = penWith({.cap = Cap::Butt, .dashes = {3, 3}}, way == 0 ? 1 : 2, Join::Round, way == 2);
            const int pieces = piecesOf(pixelsOf(shape, penSide, style));
            CAPTURE(shape.index());
            CAPTURE(way);
            CHECK((pieces == 8 || pieces == 9));
        }
    }
    // Walking all their dashes would take minutes.
    CHECK(stopwatch.milliseconds() < 5000);
}

TEST_CASE("rule 25: an arrowhead is a triangle with its tip on the end, and nothing lies beyond it") {
    Random random(118);
    for (int i = 0; i < 150; ++i) {
        const bool smooth = i % 10 == 0;
        const int side = smooth ? 24 : penSide;
        const Point tip = centreOf(random.pixel(4, side - 4));
        const Point tail = asDrawn(tip + unit(random.point(-1, 1)) * 60, false);
        const Point back = unit(tail - tip);
        const double width = random.real(1.1, 5);
        const bool atStart = random.chance();
        const StyleDetails details{.cap = static_cast<Cap>(i % 3), .arrows = atStart ? Arrows::Start : Arrows::End};
        CAPTURE(i);
        checkStroke(atStart ? Line{tip, tail} : Line{tail, tip}, penWith(details, width, Join::Round, smooth), side,
                    [&](Point p) {
                        const double behind = dot(p - tip, back);
                        const double aside = std::abs(cross(p - tip, back));
                        if (behind <= 3 * width + 4.5) return aside <= behind * std::tan(std::numbers::pi / 8);
                        return inCapped(p, tip, back, distance(tip, tail), width / 2, details.cap);
                    });
    }
}

TEST_CASE("rule 25: thin arrows are the same in all four directions, and closed outlines have none") {
    const Style arrowed = penWith({.arrows = Arrows::Both});
    const PixelSet level = pixelsOf(Line{{4, 24}, {44, 24}}, penSide + 1, arrowed);
    const PixelSet upright = pixelsOf(Line{{24, 4}, {24, 44}}, penSide + 1, arrowed);
    CHECK(level.size() == 41 + 2 * 2 * (1 + 1 + 2 + 2 + 2));
    for (const auto& [x, y] : level) CHECK((level.contains({48 - x, 48 - y}) && upright.contains({y, x})));
    CHECK(pixelsOf(circleAt({24, 24}, 9), penSide, arrowed) == pixelsOf(circleAt({24, 24}, 9), penSide));
}

TEST_CASE("rule 6: dashes, caps, heads and contours that overlap are blended once") {
    Random random(119);
    const Color veil{0, 0, 0, 100};
    const int darkest = over(veil, white).g;
    for (int i = 0; i < 1000; ++i) {
        const Shape shape = random.shape(penSide);
        if (!hasOutline(shape)) continue;
        Style style = random.style();
        style.color = veil;
        style.fill = style.width == 0 ? std::optional(veil) : std::nullopt;
        CAPTURE(i);
        for (const Rgba pixel : drawn(shape, style, penSide, penSide).pixels) REQUIRE(unpack(pixel).g >= darkest);
    }
}

} // namespace
} // namespace rastrum::test
