#include "editor/editing/handles.hpp"

#include "engine/scene/shape_points.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

/// The centre stays. An upright ellipse stays upright and a circle round; a turned one turns to follow.
void moveAxisEnd(Ellipse& ellipse, std::size_t index, Point to) {
    const Point offset = (to - ellipse.centre) * (index < 2 ? 1 : -1);
    if (isCircle(ellipse)) {
        ellipse = circleAt(ellipse.centre, std::round(2 * length(offset)) / 2);
        return;
    }
    ellipse = withPrincipalAxes(ellipse);
    Point& dragged = index % 2 == 0 ? ellipse.u : ellipse.v;
    Point& other = index % 2 == 0 ? ellipse.v : ellipse.u;
    if (isUpright(ellipse)) {
        const Point direction = length(dragged) > 0 ? unit(dragged) : perpendicular(unit(other));
        dragged = direction * dot(offset, direction);
    } else {
        other = perpendicular(unit(offset)) * (cross(dragged, other) < 0 ? -length(other) : length(other));
        dragged = offset;
    }
}

/// Nobody means the fraction of a degree that the pixel under the pointer happens to have. Ends that meet make a ring.
void moveArcEnd(EllipseArc& arc, bool isStart, Point to) {
    const std::optional<Affine> back = inverse(*arc.placement);
    if (!back) return;
    const double angle = std::round(degreesOf((*back)(to) - (arc.from + arc.to) / 2)) + 0.0;
    const double turn = std::fmod(isStart ? arc.start + arc.sweep - angle : angle - arc.start, 360);
    if (isStart) arc.start = angle;
    arc.sweep = turn * arc.sweep > 0 || (arc.sweep == 0 && turn > 0) ? turn : turn + std::copysign(360, arc.sweep);
}

void makePointList(Shape& shape) {
    if (const auto* line = std::get_if<Line>(&shape)) shape = Polyline{{line->from, line->to}, line->algorithm};
    else if (const auto* rectangle = std::get_if<Rectangle>(&shape))
        shape = Polygon{handlesOf(shape), rectangle->algorithm};
}

} // namespace

std::vector<Point> handlesOf(const Shape& shape) {
    if (const std::vector<Point>* points = pointsOf(shape)) return *points;
    if (const auto* ellipse = std::get_if<Ellipse>(&shape)) {
        const Ellipse e = withPrincipalAxes(*ellipse);
        return {e.centre + e.u, e.centre + e.v, e.centre - e.u, e.centre - e.v};
    }
    std::vector<Point> handles;
    for (const EditablePoint& editable : editablePoints(shape)) handles.push_back(editable.point);
    return handles;
}

void moveHandle(Shape& shape, std::size_t index, Point to) {
    constexpr std::size_t boxCorners = 4;
    auto* const arc = std::get_if<EllipseArc>(&shape);
    if (auto* ellipse = std::get_if<Ellipse>(&shape)) moveAxisEnd(*ellipse, index, to);
    else if (arc != nullptr && index >= boxCorners) moveArcEnd(*arc, index == boxCorners, to);
    else shape = withPointMoved(std::move(shape), index, to);
}

bool canInsertPoint(const Shape& shape) {
    return pointsOf(shape) != nullptr || std::holds_alternative<Line>(shape) ||
           std::holds_alternative<Rectangle>(shape);
}

void insertPoint(Shape& shape, Point at) {
    makePointList(shape);
    std::vector<Point>* const points = pointsOf(shape);
    if (points == nullptr) return;
    const std::size_t sides = points->size() - (std::holds_alternative<Polygon>(shape) ? 0 : 1);
    const auto gap = [&](std::size_t i) {
        return distance(nearestOn({(*points)[i], (*points)[(i + 1) % points->size()]}, at), at);
    };
    std::size_t nearest = 0;
    for (std::size_t i = 1; i < sides; ++i) nearest = gap(i) < gap(nearest) ? i : nearest;
    points->insert(points->begin() + static_cast<std::ptrdiff_t>(nearest) + 1, at);
}

bool canRemovePoint(const Shape& shape, std::size_t index) {
    if (std::holds_alternative<Rectangle>(shape)) return index < 4;
    const std::vector<Point>* const points = pointsOf(shape);
    const auto* curve = std::get_if<Curve>(&shape);
    return points != nullptr && index < points->size() &&
           points->size() > std::max<std::size_t>(2, curve != nullptr ? pointsNeeded(curve->kind) : 0);
}

void removePoint(Shape& shape, std::size_t index) {
    makePointList(shape);
    std::vector<Point>& points = *pointsOf(shape);
    points.erase(points.begin() + static_cast<std::ptrdiff_t>(index));
}

} // namespace rastrum::editor
