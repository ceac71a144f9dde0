#include "engine/scene/validation.hpp"

#include "engine/scene/shape_queries.hpp"
#include "engine/support/match.hpp"
#include "engine/support/word_characters.hpp"

namespace rastrum {
namespace {

/// False for NaN too.
bool withinLimit(Point p) { return std::abs(p.x) <= limits::coordinate && std::abs(p.y) <= limits::coordinate; }

bool withinLimit(std::span<const Point> points) {
    return std::all_of(points.begin(), points.end(), [](Point p) { return withinLimit(p); });
}

bool coordinatesWithinLimit(const Shape& shape) {
    return match(
        shape, [](const Empty&) { return true; },
        [](const Line& l) { return withinLimit(l.from) && withinLimit(l.to); },
        [](const Polyline& p) { return withinLimit(p.points); }, [](const Polygon& p) { return withinLimit(p.points); },
        [](const Rectangle& r) { return withinLimit(r.from) && withinLimit(r.to); },
        [](const Ellipse& e) { return withinLimit(cornersOf(boxOf(e))); },
        [](const Curve& c) { return withinLimit(c.points); }, [](const FloodFill& f) { return withinLimit(f.seed); },
        [](const Picture& p) {
            return withinLimit(cornersOf(p)) && withinLimit(std::array{p.placement.xAxis, p.placement.yAxis});
        });
}

} // namespace

MaybeFailure validate(const Canvas& canvas) {
    if (std::min(canvas.width, canvas.height) < 1 || std::max(canvas.width, canvas.height) > limits::canvasSide) {
        return Failure{"a canvas side must be within the limit of 1 to 16,384"};
    }
    return std::nullopt;
}

MaybeFailure validate(const Primitive& primitive) {
    const Shape& shape = primitive.shape;
    if (!isPlainWord(primitive.id)) return Failure{"an id is one word, with no spaces or commas and no # in front"};
    if (!(primitive.style.width >= 0 && primitive.style.width <= limits::strokeWidth)) {
        return Failure{"the stroke width must be within the limit of 0 to 1,000"};
    }
    if (const std::vector<Point>* points = pointsOf(shape)) {
        const auto* curve = std::get_if<Curve>(&shape);
        if (points->empty()) return Failure{"a shape needs at least one point"};
        if (points->size() > limits::points) return Failure{"the shape is over the limit of 1,000,000 points"};
        if (curve != nullptr && curve->kind == CurveKind::Bezier && points->size() > limits::bezierPoints) {
            return Failure{"the Bézier curve is over the limit of 1,000 control points"};
        }
    }
    if (const auto* picture = std::get_if<Picture>(&shape); picture != nullptr && !picture->file)
        return Failure{"the picture has no pixels"};
    if (!coordinatesWithinLimit(shape)) return Failure{"the shape would pass the coordinate limit of ±100,000,000"};
    return std::nullopt;
}

} // namespace rastrum
