#include "engine/scene/shape_points.hpp"

#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/match.hpp"

namespace rastrum {
namespace {

using Role = EditablePoint::Role;
using EditablePoints = std::vector<EditablePoint>;

constexpr std::size_t boxCorners = 4;

EditablePoints withRole(std::span<const Point> points, Role role = Role::Node) {
    EditablePoints list;
    for (const Point point : points) list.push_back({point, role});
    return list;
}

template <class Placed> EditablePoints placedCorners(const Placed& shape) {
    EditablePoints list = withRole(cornersOf(Box{shape.from, shape.to}));
    for (EditablePoint& corner : list) corner.point = (*shape.placement)(corner.point);
    return list;
}

EditablePoints pathPoints(const PathShape& path) {
    EditablePoints list;
    for (const Contour& contour : path.contours) {
        list.push_back({contour.start});
        for (const PathSegment& segment : contour.segments) {
            const Point from = list.back().point;
            for (std::size_t i = 0; i < segment.controls.size(); ++i)
                list.push_back(
                    {segment.controls[i], Role::Control, 2 * i < segment.controls.size() ? from : segment.to});
            list.push_back({segment.to});
        }
    }
    return list;
}

template <class Boxed> void moveCorner(Boxed& shape, std::size_t corner, Point to) {
    (corner % 3 == 0 ? shape.from : shape.to).x = to.x;
    (corner < 2 ? shape.from : shape.to).y = to.y;
}

/// Moves the node that `segments[next]` starts from.
void moveNode(Contour& contour, std::size_t next, Point to) {
    std::vector<PathSegment>& segments = contour.segments;
    Point& node = next == 0 ? contour.start : segments[next - 1].to;
    // The one control point of a quadratic curve belongs to neither end.
    if (next > 0 && segments[next - 1].controls.size() > 1)
        segments[next - 1].controls.back() = segments[next - 1].controls.back() + (to - node);
    if (next < segments.size() && segments[next].controls.size() > 1)
        segments[next].controls.front() = segments[next].controls.front() + (to - node);
    node = to;
}

void movePathPoint(PathShape& path, std::size_t index, Point to) {
    for (Contour& contour : path.contours) {
        const std::size_t last = contour.segments.size();
        for (std::size_t node = 0; node <= last; ++node) {
            if (index-- == 0) {
                // A curve that closes a contour ends on its start, and the two are one node.
                if (contour.closed && contour.start == contour.end() && (node == 0 || node == last))
                    moveNode(contour, last - node, to);
                return moveNode(contour, node, to);
            }
            if (node == last) break;
            for (Point& control : contour.segments[node].controls) {
                if (index-- != 0) continue;
                control = to;
                return;
            }
        }
    }
}

/// The other end stays, and so does the way round.
void moveArcEnd(EllipseArc& arc, bool isStart, Point to) {
    const double angle = degreesOf(to - (arc.from + arc.to) / 2);
    const double end = isStart ? arc.start + arc.sweep : angle;
    if (isStart) arc.start = angle;
    const double turn = std::fmod(end - arc.start, 360);
    arc.sweep = turn * arc.sweep >= 0 ? turn : turn + std::copysign(360, arc.sweep);
}

void moveRadius(RoundedRectangle& rectangle, Point to) {
    const Box box = boxOf(rectangle.from, rectangle.to);
    const double radius = std::clamp(to.x - box.low.x, 0.0, box.size().x / 2);
    const Point old = rectangle.radii;
    rectangle.radii = {radius, old.x > 0 && old.x != old.y ? radius * old.y / old.x : radius};
}

} // namespace

std::vector<EditablePoint> editablePoints(const Shape& shape) {
    return match(
        shape, [](const Empty&) { return EditablePoints(); }, [](const Group&) { return EditablePoints(); },
        [](const Line& l) {
            return withRole(std::array{l.from, l.to});
        },
        [](const Polyline& p) { return withRole(p.points); }, [](const Polygon& p) { return withRole(p.points); },
        [](const Rectangle& r) { return withRole(cornersOf(r)); },
        [](const Ellipse& e) {
            return EditablePoints{{e.centre + e.u, Role::Node, e.centre}, {e.centre + e.v, Role::Node, e.centre}};
        },
        [](const Curve& c) { return withRole(c.points, Role::Control); },
        [](const FloodFill& f) { return EditablePoints{{f.seed}}; }, [](const Picture&) { return EditablePoints(); },
        [](const TextShape&) { return EditablePoints(); }, [](const PathShape& p) { return pathPoints(p); },
        [](const EllipseArc& a) {
            EditablePoints list = placedCorners(a);
            const EllipsePart part = ellipsePartOf(a);
            for (const double end : {0, 1}) list.push_back({part.at(end), Role::Control, part.ellipse.centre});
            return list;
        },
        [](const RoundedRectangle& r) {
            EditablePoints list = placedCorners(r);
            list.push_back({(*r.placement)(boxOf(r.from, r.to).low + Point{fittedRadii(r).x, 0}), Role::Control});
            return list;
        });
}

Shape withPointMoved(Shape shape, std::size_t index, Point to) {
    if (index >= editablePoints(shape).size()) return shape;
    match(
        shape, [](Empty&) {}, [](Group&) {}, [&](Line& l) { (index == 0 ? l.from : l.to) = to; },
        [&](Polyline& p) { p.points[index] = to; }, [&](Polygon& p) { p.points[index] = to; },
        [&](Rectangle& r) { moveCorner(r, index, to); }, [&](Ellipse& e) { (index == 0 ? e.u : e.v) = to - e.centre; },
        [&](Curve& c) { c.points[index] = to; }, [&](FloodFill& f) { f.seed = to; }, [](Picture&) {}, [](TextShape&) {},
        [&](PathShape& p) { movePathPoint(p, index, to); },
        [&](EllipseArc& a) {
            const std::optional<Affine> back = inverse(*a.placement);
            if (back)
                index < boxCorners ? moveCorner(a, index, (*back)(to))
                                   : moveArcEnd(a, index == boxCorners, (*back)(to));
        },
        [&](RoundedRectangle& r) {
            const std::optional<Affine> back = inverse(*r.placement);
            if (back) index < boxCorners ? moveCorner(r, index, (*back)(to)) : moveRadius(r, (*back)(to));
        });
    return shape;
}

} // namespace rastrum
