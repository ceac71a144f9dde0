#include "engine/formats/writers/course_script.hpp"

#include "engine/geometry/bspline.hpp"
#include "engine/geometry/path/track.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/match.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

#include <numbers>
#include <set>

namespace rastrum {
namespace {

/// Cubic Béziers for an arc, a quarter at most for each. They stray by under a thousandth of its radius.
std::vector<Track> cubicsAlong(const Track& arc, double sweep) {
    const int count = std::max(1, ceilToInt(std::abs(sweep) / 90 - 1e-6));
    const double angle = std::abs(sweep) / count * std::numbers::pi / 180;
    const double handle = angle > 0 ? 4 * std::tan(angle / 4) / (3 * angle) : 0;
    std::vector<Track> cubics;
    for (int i = 0; i < count; ++i) {
        const Track part = partOf(arc, static_cast<double>(i) / count, (i + 1.0) / count);
        cubics.push_back({{part.from(), part.from() + velocityAt(part, 0) * handle,
                           part.to() - velocityAt(part, 1) * handle, part.to()}});
    }
    return cubics;
}

class CourseWriter {
public:
    explicit CourseWriter(const Scene& scene) : scene_(scene) {}

    Exported write() {
        const Canvas& canvas = scene_.canvas();
        out_.bytes = fmt::format("resetCanvas {} {}\n", canvas.width, canvas.height);
        if (canvas.background != white) out_.warnings.emplace_back(tr("the background colour is dropped"));
        if (canvas.yUp())
            out_.warnings.emplace_back(
                tr("the bottom-left origin is dropped: the coordinates are kept, so run it with --origin bottom-left"));
        scene_.forEachKey([this](Key key) { write(key); });
        out_.bytes += "saveCanvas 1\n";
        return std::move(out_);
    }

private:
    void write(Key key) {
        const Primitive& primitive = scene_.at(key);
        primitive_ = &primitive;
        const Style& style = primitive.style;
        if (!scene_.isShown(key)) return warn(tr("it is hidden, and is dropped"));
        if (scene_.isMask(key)) return warn(tr("it is a mask, and is dropped"));
        if (primitive.opacity < 1) warn(tr("its opacity is dropped"));
        if (scene_.maskOf(key)) warn(tr("its mask is dropped"));
        if (scene_.isGroup(key)) return warn(tr("the group's members stand alone"));
        if (!hasOutline(primitive.shape)) return warn(tr("the {} is dropped", tr(kindName(primitive.shape))));
        if (style.fill && canBeFilled(primitive.shape)) warn(tr("its fill is dropped"));
        if (style.width == 0) return warn(tr("it has no outline, and is dropped"));
        if (style.width != 1) warn(tr("its stroke width is dropped"));
        if (style.color.a != 255) warn(tr("its transparency is dropped"));
        if (style.details->gradient) warn(tr("its gradient is dropped"));
        if (style.antialias) warn(tr("its anti-aliasing is dropped"));
        warnOfDetails(primitive);
        if (primitive.locked) warn(tr("its lock is dropped"));

        const Color color{style.color.r, style.color.g, style.color.b};
        if (std::exchange(color_, color) != color)
            out_.bytes += fmt::format("setColor {} {} {}\n", color.r, color.g, color.b);
        rounded_ = false;
        parts_ = 0;
        const std::string_view algorithm = algorithmName(primitive.shape);
        match(
            primitive.shape, [](const Empty&) {}, [](const Group&) {},
            [&](const Line& l) {
                draw("drawLine", std::array{l.from, l.to}, algorithm);
            },
            [&](const Polyline& p) { drawAsLines(p.points, algorithm); },
            [&](const Polygon& p) { draw("drawPolygon", p.points, algorithm); },
            [&](const Rectangle& r) { draw("drawPolygon", cornersOf(r), algorithm); },
            [&](const Ellipse& e) { drawEllipse(e); }, [&](const Curve& c) { drawCurve(c); }, [](const FloodFill&) {},
            [](const Picture&) {}, [](const TextShape&) {}, [&](const PathShape&) { drawInPieces(algorithm); },
            [&](const EllipseArc&) { drawInPieces("Bresenham"); },
            [&](const RoundedRectangle&) { drawInPieces("Bresenham"); });
        if (rounded_) warn(tr("its coordinates are rounded"));
    }

    void warnOfDetails(const Primitive& primitive) {
        const StyleDetails& details = *primitive.style.details;
        const StyleParts matters = partsThatMatter(primitive.shape, primitive.style);
        if (matters.dashOffset) warn(tr("its dashes are dropped"));
        if (matters.arrows && details.arrows != Arrows::None) warn(tr("its arrowheads are dropped"));
        if (matters.cap && details.cap != Cap::Round) warn(tr("its caps are dropped"));
        if (matters.join && primitive.style.join == Join::Bevel) warn(tr("its bevels are dropped"));
    }

    void drawInPieces(std::string_view algorithm) {
        warn(tr("the {} becomes separate lines, polygons and Bézier curves", tr(kindName(primitive_->shape))));
        for (const Contour& contour : pathOf(primitive_->shape)) {
            if (contour.closed && contour.isStraight()) {
                std::vector<Point> corners;
                forEachPoint(contour, [&](Point p) { corners.push_back(p); });
                draw("drawPolygon", corners, algorithm);
                continue;
            }
            for (const Track& track : tracksOf(contour)) {
                if (track.isStraight()) draw("drawLine", track.points, algorithm);
                else if (!track.arc) draw("drawCurve", track.points, "Bezier");
                else
                    for (const Track& cubic : cubicsAlong(track, track.arc->sweep))
                        draw("drawCurve", cubic.points, "Bezier");
            }
        }
    }

    void drawAsLines(std::span<const Point> points, std::string_view algorithm) {
        warn(tr("the polyline becomes separate lines"));
        if (points.size() == 1) draw("drawLine", std::array{points[0], points[0]}, algorithm);
        for (std::size_t i = 0; i + 1 < points.size(); ++i) draw("drawLine", points.subspan(i, 2), algorithm);
    }

    void drawEllipse(const Ellipse& ellipse) {
        const Box box = boxOf(ellipse);
        if (isUpright(ellipse)) return draw("drawEllipse", std::array{box.low, box.high}, "");
        warn(tr("the turned ellipse becomes a polygon"));
        std::vector<Point> points = flattened(ellipse, {0.25, boxOf(scene_.canvas().region()).grown(2)});
        points.pop_back();
        draw("drawPolygon", points, "Bresenham");
    }

    void drawCurve(const Curve& curve) {
        if (curve.points.size() < pointsNeeded(curve.kind))
            return warn(tr("it has too few control points, and is dropped"));
        if (curve.kind != CurveKind::QuadraticSpline) return draw("drawCurve", curve.points, algorithmName(curve.kind));
        warn(tr("the quadratic B-spline becomes Bézier curves"));
        forEachSplineSpan<3>(curve.points,
                             [&](std::span<const Point> control) { draw("drawCurve", control, "Bezier"); });
    }

    void draw(std::string_view command, std::span<const Point> points, std::string_view algorithm) {
        out_.bytes += fmt::format("{} {}", command, nextId());
        for (const Point p : points) {
            const Pixel whole = nearestPixel(p);
            rounded_ = rounded_ || centreOf(whole) != settle(p);
            out_.bytes += fmt::format(" {} {}", whole.x, whole.y);
        }
        out_.bytes += algorithm.empty() ? "\n" : fmt::format(" {}\n", algorithm);
    }

    /// The first part of a primitive keeps its id.
    std::string nextId() {
        if (parts_++ == 0) return primitive_->id;
        for (;; ++parts_) {
            std::string id = fmt::format("{}_{}", primitive_->id, parts_);
            if (!scene_.keyOf(id) && madeUpIds_.insert(id).second) return id;
        }
    }

    void warn(std::string_view what) { out_.warnings.push_back(tr("{}: {}", inQuotes(primitive_->id), what)); }

    const Scene& scene_;
    Exported out_;
    const Primitive* primitive_ = nullptr;
    std::optional<Color> color_;
    bool rounded_ = false;
    std::size_t parts_ = 0;
    std::set<std::string> madeUpIds_;
};

} // namespace

Exported courseScriptOf(const Scene& scene) { return CourseWriter(scene).write(); }

} // namespace rastrum
