#include "editor/lining/snapping.hpp"

#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

using Axis = double Point::*;
constexpr std::array<Axis, 2> bothAxes{&Point::x, &Point::y};

Axis otherAxis(Axis axis) { return axis == &Point::x ? &Point::y : &Point::x; }

/// Keeps the shortest of the moves that it is offered.
struct Pull {
    double reach = 0;
    std::optional<Point> move = std::nullopt;

    void offer(Point candidate) {
        if (length(candidate) > reach) return;
        reach = length(candidate);
        move = candidate;
    }
};

/// What is in reach of the subject, or level with it.
struct Surroundings {
    std::vector<const SnapTarget*> shapes;
    std::vector<Point> points;
    /// Their edges and centres make lines. A point's box makes one line each way.
    std::vector<Box> boxes;
};

bool isOnePoint(const SnapSubject& subject) { return subject.box.size() == Point(); }

std::array<double, 3> linesOf(const Box& box, Axis axis) { return {box.low.*axis, box.centre().*axis, box.high.*axis}; }

Surroundings surroundingsOf(const Document& document, SnapTargets& targets, const SnapSubject& subject) {
    if (subject.isSelection) {
        for (const Key key : document.selection.keys()) targets.passOver(key);
    }
    const std::array<Point, 4> corners = cornersOf(subject.box);
    Surroundings near{targets.around(document, std::span(corners).first(isOnePoint(subject) ? 1 : 4)),
                      subject.anchors,
                      {boxOf(document.shown().canvas().region())}};
    for (const SnapTarget* shape : near.shapes) {
        near.boxes.push_back(shape->box);
        if (isOnePoint(subject)) near.points.insert(near.points.end(), shape->points.begin(), shape->points.end());
    }
    for (const Point point : near.points) near.boxes.push_back({point, point});
    return near;
}

/// The move along `direction` that changes one coordinate by `gap`.
Point moveAlong(Point direction, Axis axis, double gap) { return direction * (gap / direction.*axis); }

void offerLines(Pull& pull, const Box& subject, std::span<const Box> boxes, Axis axis, Point direction) {
    if (direction.*axis == 0) return;
    const std::array<double, 3> ownLines = linesOf(subject, axis);
    for (const Box& box : boxes) {
        for (const double line : linesOf(box, axis)) {
            for (const double own : ownLines) {
                if (std::abs(line - own) <= pull.reach) pull.offer(moveAlong(direction, axis, line - own));
            }
        }
    }
}

void offerGrid(Pull& pull, const Box& subject, int spacing, Axis axis, Point direction) {
    if (spacing == 0 || direction.*axis == 0) return;
    for (const double own : {subject.high.*axis, subject.low.*axis})
        pull.offer(moveAlong(direction, axis, std::round(own / spacing) * spacing - own));
}

/// To the nearest point of an outline, or with `along` to where the outline crosses that axis through the point.
std::optional<Point> moveToOutline(const Document& document, const Surroundings& near, Point from, Axis along,
                                   double reach) {
    Pull pull{reach};
    const Box window = Box{from, from}.grown(reach);
    const auto offer = [&](Point a, Point b) {
        if (along == nullptr) return pull.offer(nearestOn({a, b}, from) - from);
        const Axis fixed = otherAxis(along);
        if (a.*fixed == b.*fixed) return;
        const double t = (from.*fixed - a.*fixed) / (b.*fixed - a.*fixed);
        if (t >= 0 && t <= 1) pull.offer(lerp(a, b, t) - from);
    };
    for (const SnapTarget* shape : near.shapes) {
        if (!shape->box.touches(window)) continue;
        for (const Outline& outline : outlinesOf(document.shown().at(shape->key).shape, {0.05, window}))
            forEachEdge(outline.points, outline.closed, offer);
    }
    return pull.move;
}

constexpr double anyDistance = std::numeric_limits<double>::infinity();

std::optional<Point> moveOnLine(const SnapSubject& subject, const Surroundings& near, int grid, double reach) {
    Pull pull{reach};
    for (const Axis axis : bothAxes) offerLines(pull, subject.box, near.boxes, axis, *subject.direction);
    if (pull.move) return pull.move;
    pull.reach = anyDistance;
    for (const Axis axis : bothAxes) offerGrid(pull, subject.box, grid, axis, *subject.direction);
    return pull.move;
}

std::optional<Point> moveFreely(const Document& document, const SnapSubject& subject, const Surroundings& near,
                                int grid, double reach) {
    const Point at = subject.box.low;
    Pull toPoint{reach};
    for (const Point point : near.points) toPoint.offer(point - at);
    if (toPoint.move) return toPoint.move;

    Pull inX{reach};
    Pull inY{reach};
    offerLines(inX, subject.box, near.boxes, &Point::x, {1, 0});
    offerLines(inY, subject.box, near.boxes, &Point::y, {0, 1});
    const auto both = [&] { return inX.move.value_or(Point()) + inY.move.value_or(Point()); };
    if (isOnePoint(subject) && !(inX.move && inY.move)) {
        const Axis stillFree = inX.move ? &Point::y : inY.move ? &Point::x : nullptr;
        if (const auto further = moveToOutline(document, near, at + both(), stillFree, reach)) return both() + *further;
    }
    if (!inX.move) offerGrid(inX = {anyDistance}, subject.box, grid, &Point::x, {1, 0});
    if (!inY.move) offerGrid(inY = {anyDistance}, subject.box, grid, &Point::y, {0, 1});
    return inX.move || inY.move ? std::optional(both()) : std::nullopt;
}

/// Shapes move by whole pixels, so half a pixel is as level as two centres can get.
void addGuides(std::vector<Segment>& guides, const Box& subject, std::span<const Box> boxes, Axis axis) {
    const Axis across = otherAxis(axis);
    for (const double own : linesOf(subject, axis)) {
        Box level;
        for (const Box& box : boxes) {
            if (std::ranges::any_of(linesOf(box, axis), [&](double line) { return std::abs(line - own) <= 0.5; }))
                level = unite(level, box);
        }
        if (level.empty()) continue;
        level = unite(level, subject);
        level.low.*axis = level.high.*axis = own;
        const Segment guide{level.low, level.high};
        if (level.size().*across > 0 && (guides.empty() || guides.back() != guide)) guides.push_back(guide);
    }
}

} // namespace

std::optional<Snap> snap(const Document& document, SnapTargets& targets, const SnapSubject& subject,
                         const SnapRules& rules) {
    if (subject.box.empty()) return std::nullopt;
    const Surroundings near = rules.toShapes ? surroundingsOf(document, targets, subject) : Surroundings();
    const double reach = document.viewport.screenPixels(snapReach);
    const std::optional<Point> move = subject.direction ? moveOnLine(subject, near, rules.gridSpacing, reach)
                                                        : moveFreely(document, subject, near, rules.gridSpacing, reach);
    if (!move) return std::nullopt;
    Snap result{*move};
    const Box landed{subject.box.low + *move, subject.box.high + *move};
    for (const Axis axis : bothAxes) {
        if (!subject.direction || (*subject.direction).*axis != 0) addGuides(result.guides, landed, near.boxes, axis);
    }
    if (isOnePoint(subject)) result.mark = centreOf(nearestPixel(landed.low));
    return result;
}

} // namespace rastrum::editor
