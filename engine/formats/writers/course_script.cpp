#include "engine/formats/writers/course_script.hpp"

#include "engine/geometry/bspline.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/match.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

#include <set>

namespace rastrum {
namespace {

class CourseWriter {
public:
    explicit CourseWriter(const Scene& scene) : scene_(scene) {}

    Exported write() {
        const Canvas& canvas = scene_.canvas();
        out_.bytes = fmt::format("resetCanvas {} {}\n", canvas.width, canvas.height);
        if (canvas.background != white) out_.warnings.emplace_back("the background colour is dropped");
        if (canvas.yUp())
            out_.warnings.emplace_back(
                "the bottom-left origin is dropped: the coordinates are kept, so run it with --origin bottom-left");
        scene_.forEachKey([this](Key key) { write(scene_.at(key)); });
        out_.bytes += "saveCanvas 1\n";
        return std::move(out_);
    }

private:
    void write(const Primitive& primitive) {
        primitive_ = &primitive;
        const Style& style = primitive.style;
        if (!primitive.visible) return warn("it is hidden, and is dropped");
        if (!hasOutline(primitive.shape)) return warn(fmt::format("the {} is dropped", kindName(primitive.shape)));
        if (style.fill && canBeFilled(primitive.shape)) warn("its fill is dropped");
        if (style.width == 0) return warn("it has no outline, and is dropped");
        if (style.width != 1) warn("its stroke width is dropped");
        if (style.color.a != 255) warn("its transparency is dropped");
        if (style.antialias) warn("its anti-aliasing is dropped");
        if (primitive.locked) warn("its lock is dropped");

        const Color color{style.color.r, style.color.g, style.color.b};
        if (std::exchange(color_, color) != color)
            out_.bytes += fmt::format("setColor {} {} {}\n", color.r, color.g, color.b);
        rounded_ = false;
        parts_ = 0;
        const std::string_view algorithm = algorithmName(primitive.shape);
        match(
            primitive.shape, [](const Empty&) {},
            [&](const Line& l) {
                draw("drawLine", std::array{l.from, l.to}, algorithm);
            },
            [&](const Polyline& p) { drawAsLines(p.points, algorithm); },
            [&](const Polygon& p) { draw("drawPolygon", p.points, algorithm); },
            [&](const Rectangle& r) { draw("drawPolygon", cornersOf(r), algorithm); },
            [&](const Ellipse& e) { drawEllipse(e); }, [&](const Curve& c) { drawCurve(c); }, [](const FloodFill&) {},
            [](const Picture&) {});
        if (rounded_) warn("its coordinates are rounded");
    }

    void drawAsLines(std::span<const Point> points, std::string_view algorithm) {
        warn("the polyline becomes separate lines");
        if (points.size() == 1) draw("drawLine", std::array{points[0], points[0]}, algorithm);
        for (std::size_t i = 0; i + 1 < points.size(); ++i) draw("drawLine", points.subspan(i, 2), algorithm);
    }

    void drawEllipse(const Ellipse& ellipse) {
        const Box box = boxOf(ellipse);
        if (isUpright(ellipse)) return draw("drawEllipse", std::array{box.low, box.high}, "");
        warn("the turned ellipse becomes a polygon");
        std::vector<Point> points = flattened(ellipse, {0.25, boxOf(scene_.canvas().region()).grown(2)});
        points.pop_back();
        draw("drawPolygon", points, "Bresenham");
    }

    void drawCurve(const Curve& curve) {
        if (curve.points.size() < pointsNeeded(curve.kind))
            return warn("it has too few control points, and is dropped");
        if (curve.kind != CurveKind::QuadraticSpline) return draw("drawCurve", curve.points, algorithmName(curve.kind));
        warn("the quadratic B-spline becomes Bézier curves");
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

    void warn(std::string_view what) { out_.warnings.push_back(fmt::format("{}: {}", inQuotes(primitive_->id), what)); }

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
