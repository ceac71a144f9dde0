#include "engine/scene/shape_changes.hpp"
#include "tests/raster/supersampling.hpp"
#include "tests/support/contours.hpp"
#include "tests/support/drawing.hpp"

#include <numbers>

namespace rastrum::test {
namespace {

constexpr int pathSide = 48;

Style filledBy(FillRule rule, bool antialias = false) {
    return {black, black, Join::Round, antialias, 0, StyleDetails{rule}};
}

bool insideBy(FillRule rule, const Lines& polygons, Point p) {
    const int winding = windingAt(polygons, p);
    return rule == FillRule::NonZero ? winding != 0 : winding % 2 != 0;
}

PixelSet thinPixels(const Shape& shape) { return pixelsOf(shape, pathSide); }

bool hasPixelWithin(const PixelSet& pixels, Point p, double reach) {
    for (int k = 0; k < 25; ++k) {
        const Pixel near{nearestWhole(p.x) + k % 5 - 2, nearestWhole(p.y) + k / 5 - 2};
        if (pixels.contains({near.x, near.y}) && distance(centreOf(near), p) <= reach) return true;
    }
    return false;
}

TEST_CASE("rule 20: a straight path has the pixels of its polygon or polyline") {
    Random random(100);
    for (int i = 0; i < 600; ++i) {
        const std::vector<Point> points = random.points(random.whole(3, 7), -10, pathSide + 10);
        const auto algorithm = static_cast<LineAlgorithm>(i % 2);
        const bool closed = random.chance();
        const Style style{black, closed ? std::optional(red) : std::nullopt, Join::Round, false,
                          i % 3 == 0 ? 3.0 : 1.0};
        const Shape plain = closed ? Shape(Polygon{points, algorithm}) : Polyline{points, algorithm};
        CAPTURE(i);
        REQUIRE(samePicture(drawn(PathShape{{contourThrough(points, closed)}, algorithm}, style, pathSide, pathSide),
                            drawn(plain, style, pathSide, pathSide)));
    }
}

TEST_CASE("rule 20: a contour is one chain, with drawLine's pixels and with curves as rule 13 has them") {
    Random random(101);
    for (int i = 0; i < 500; ++i) {
        Contour contour = random.contour(0, 40);
        contour = mapped(contour, translation({130, 130}));
        const PixelSet pixels = pixelsOf(PathShape{{contour}}, 300);
        CAPTURE(i);
        REQUIRE(piecesOf(pixels) == 1);
        if (contour.closed) contour.segments.push_back({contour.start});
        PixelSet ofLines;
        std::vector<Contour> curves;
        Point from = contour.start;
        for (const PathSegment& segment : contour.segments) {
            if (segment.isStraight()) ofLines.merge(pixelsOf(Line{from, segment.to}, 300));
            else curves.push_back({from, {segment}});
            from = segment.to;
        }
        REQUIRE(std::ranges::includes(pixels, ofLines));
        const Lines exact = sampled(curves);
        for (const auto& [x, y] : pixels)
            REQUIRE((ofLines.contains({x, y}) || distanceToLines(exact, centreOf({x, y})) <= 0.75));
        for (const std::vector<Point>& line : exact) {
            for (const Point p : line) REQUIRE(hasPixelWithin(pixels, p, 1.5));
        }
    }
}

TEST_CASE("rule 20: curves that meet smoothly leave no L-shaped corner") {
    Random random(102);
    for (int i = 0; i < 200; ++i) {
        const Point centre = random.point(20, 28);
        const double radius = random.real(8, 18);
        const auto at = [&](double angle) { return centre + Point{std::cos(angle), std::sin(angle)} * radius; };
        const double start = random.real(0, 7);
        Contour contour{at(start)};
        for (int k = 1; k <= 5; ++k)
            contour.segments.push_back({at(start + k), {}, ArcForm{{radius, radius}, 0, false, true}});
        const PixelSet pixels = thinPixels(PathShape{{contour}});
        for (const auto& [x, y] : pixels) {
            const bool beside = pixels.contains({x - 1, y}) || pixels.contains({x + 1, y});
            REQUIRE_FALSE((beside && (pixels.contains({x, y - 1}) || pixels.contains({x, y + 1}))));
        }
    }
}

TEST_CASE("rule 16: a path's fill takes the centres that its rule puts inside") {
    Random random(103);
    for (int i = 0; i < 200; ++i) {
        const bool straight = i % 4 < 2;
        std::vector<Contour> contours = random.contours(-8, pathSide + 8);
        for (Contour& contour : contours) {
            if (straight) contour = contourThrough(random.wholePoints(random.whole(3, 7), -8, pathSide + 8), true);
            contour.start = asDrawn(contour.start, false);
            for (PathSegment& segment : contour.segments) segment.to = asDrawn(segment.to, false);
        }
        const auto rule = static_cast<FillRule>(i % 2);
        const Image image = drawn(PathShape{contours}, filledBy(rule), pathSide, pathSide);
        for (Contour& contour : contours) contour.closed = true;
        const Lines exact = sampled(contours);
        CAPTURE(i);
        for (int k = 0; k < pathSide * pathSide; ++k) {
            const Pixel p{k % pathSide, k / pathSide};
            if ((image.at(p.x, p.y) == black) != insideBy(rule, exact, centreOf(p)))
                REQUIRE((!straight && distanceToLines(exact, centreOf(p)) < 0.02));
        }
    }
}

TEST_CASE("rule 19: a smooth path covers the true area by either rule") {
    Random random(104);
    for (int i = 0; i < 24; ++i) {
        std::vector<Contour> contours = random.contours(-2, 16);
        if (i % 3 == 0) contours.push_back(contours.front());
        const FillRule rule = i % 4 == 1 ? FillRule::EvenOdd : FillRule::NonZero;
        const Lines exact = sampled(contours, 80);
        CAPTURE(i);
        CHECK(coverageError(drawn(PathShape{contours}, filledBy(rule, true), 14, 14), [&](Point p) {
                  return insideBy(rule, exact, p + Point{1e-7, 0});
              }) < 3);
    }
}

TEST_CASE("a polygon follows the fill rule too") {
    const Polygon star{{{24, 2}, {38, 44}, {2, 18}, {46, 18}, {10, 44}}};
    for (const bool antialias : {false, true}) {
        CHECK(drawn(star, filledBy(FillRule::EvenOdd, antialias), pathSide, pathSide).at(24, 24) == white);
        CHECK(drawn(star, filledBy(FillRule::NonZero, antialias), pathSide, pathSide).at(24, 24) == black);
    }
}

TEST_CASE("rule 21: arcs that add up to a turn take their ellipse's pixels and no others, each in one piece") {
    Random random(105);
    for (int i = 0; i < 1500; ++i) {
        const Point from = random.point(0, pathSide - 1);
        Point to = random.point(0, pathSide - 1);
        if (i % 5 == 0) to.y = std::min<double>(from.y + random.whole(0, 3), pathSide - 1);
        if (i % 7 == 0) to.x = std::min<double>(from.x + random.whole(0, 3), pathSide - 1);
        const double sense = random.chance() ? 1 : -1;
        double start = random.chance() ? 45 * random.whole(-9, 9) : random.real(-400, 400);
        PixelSet all;
        CAPTURE(i);
        for (double left = 360; left > 0;) {
            const double sweep = std::min(left, random.chance() ? 45 * random.whole(1, 8) : random.real(0, 200));
            PixelSet part = thinPixels(EllipseArc{from, to, start, sense * sweep});
            REQUIRE(piecesOf(part) == 1);
            all.merge(part);
            start += sense * sweep;
            left -= sweep;
        }
        REQUIRE(all == thinPixels(ellipseIn(boxOf(from, to))));
    }
}

TEST_CASE("rule 21: an arc lies between the rays of its two angles") {
    Random random(106);
    for (int i = 0; i < 500; ++i) {
        const Point centre{24, 24};
        const Point half = centreOf(random.pixel(6, 22));
        const double start = random.real(-360, 360);
        const double sweep = random.real(0, 360);
        const PixelSet arc = thinPixels(EllipseArc{centre - half, centre + half, start, sweep});
        const auto ray = [&](double degrees) {
            return Point{std::cos(degrees * std::numbers::pi / 180), std::sin(degrees * std::numbers::pi / 180)};
        };
        const auto end = [&](Point d) { return centre + d / std::hypot(d.x / half.x, d.y / half.y); };
        CAPTURE(i);
        for (const auto& [x, y] : thinPixels(ellipseIn({centre - half, centre + half}))) {
            const Point p = centreOf({x, y});
            if (std::min(distance(p, end(ray(start))), distance(p, end(ray(start + sweep)))) < 1.5) continue;
            const double angle = std::atan2(p.y - centre.y, p.x - centre.x) * 180 / std::numbers::pi;
            REQUIRE(arc.contains({x, y}) == (std::fmod(angle - start + 720, 360) <= sweep));
        }
    }
}

TEST_CASE("rule 21: a chord or a pie is closed, and holds its fill") {
    Random random(107);
    for (int i = 0; i < 1500; ++i) {
        const Shape arc = EllipseArc{random.point(2, 20), random.point(26, 45), random.real(0, 360),
                                     random.real(-360, 360), i % 2 == 0 ? ArcClosure::Pie : ArcClosure::Chord};
        const Image image = render(sceneOf(pathSide, pathSide, {{"a", arc, {black, red}}}));
        CAPTURE(i);
        REQUIRE(piecesOf(thinPixels(arc)) == 1);
        for (const auto& [x, y] : inkOf(image)) {
            if (image.at(x, y) != red) continue;
            for (const Pixel p : {Pixel{x - 1, y}, {x + 1, y}, {x, y - 1}, {x, y + 1}})
                REQUIRE(image.at(p.x, p.y) != white);
        }
    }
}

TEST_CASE("rule 22: a rounded rectangle's corners are the quarters of a circle, joined by straight sides") {
    Random random(108);
    for (int i = 0; i < 600; ++i) {
        const Pixel low = random.pixel(0, 20);
        const Pixel high{low.x + random.whole(0, 26), low.y + random.whole(0, 26)};
        const double asked = random.whole(0, 30) / 2.0;
        const double r = std::min({asked, (high.x - low.x) / 2.0, (high.y - low.y) / 2.0});
        PixelSet expected;
        for (int corner = 0; corner < 4; ++corner) {
            const Point sign{corner % 2 == 0 ? -1.0 : 1.0, corner < 2 ? -1.0 : 1.0};
            const Point centre{sign.x < 0 ? low.x + r : high.x - r, sign.y < 0 ? low.y + r : high.y - r};
            for (const auto& [x, y] : thinPixels(circleAt(centre, r))) {
                if ((x - centre.x) * sign.x >= 0 && (y - centre.y) * sign.y >= 0) expected.emplace(x, y);
            }
        }
        for (const auto& [x, y] : thinPixels(Rectangle{centreOf(low), centreOf(high)})) {
            if ((x >= low.x + r && x <= high.x - r) || (y >= low.y + r && y <= high.y - r)) expected.emplace(x, y);
        }
        CAPTURE(i);
        REQUIRE(thinPixels(RoundedRectangle{centreOf(high), centreOf(low), {asked, asked}}) == expected);
    }
}

TEST_CASE("a transformed path is the same curve as its transformed points") {
    Random random(109);
    for (int i = 0; i < 200; ++i) {
        const std::vector<Contour> contours = random.contours(0, 40);
        const Affine map{random.point(-2, 2), i % 10 == 0 ? Point{} : random.point(-2, 2), random.point(-9, 9)};
        const Lines after = sampled(std::get<PathShape>(transformed(PathShape{contours}, map)).contours, 400);
        CAPTURE(i);
        for (const std::vector<Point>& line : sampled(contours, 12)) {
            for (const Point p : line) REQUIRE(distanceToLines(after, map(p)) < 0.02);
        }
    }
}

} // namespace
} // namespace rastrum::test
