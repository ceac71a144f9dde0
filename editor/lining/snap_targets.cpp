#include "editor/lining/snap_targets.hpp"

#include "editor/lining/sizing.hpp"
#include "engine/scene/reach_scan.hpp"
#include "engine/scene/shape_points.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

SnapTarget snapTargetOf(const Document& document, Key key) {
    const Shape& shape = document.shown().at(key).shape;
    SnapTarget target{key, pixelBox(document, key), {}};
    if (target.box.empty()) return target;
    // An ellipse's and a B-spline's points that matter are those of its box, and its ends.
    if (const auto* curve = std::get_if<Curve>(&shape)) {
        const std::vector<Point> path = outlineOf(*curve, {1, target.box}).points;
        if (!path.empty()) target.points = {path.front(), path.back()};
    } else if (!std::holds_alternative<Ellipse>(shape)) {
        for (const EditablePoint& editable : editablePoints(shape)) {
            if (editable.role == EditablePoint::Role::Node) target.points.push_back(editable.point);
        }
    }
    // A pencil stroke's every point would leave no place that does not snap.
    constexpr std::size_t mostNodes = 64;
    if (target.points.size() > mostNodes) target.points = {target.points.front(), target.points.back()};
    const auto [low, high] = target.box;
    const Point centre = target.box.centre();
    target.points.push_back(centre);
    if (canBeFilled(shape) || !hasOutline(shape))
        target.points.insert(target.points.end(),
                             {{low.x, centre.y}, {high.x, centre.y}, {centre.x, low.y}, {centre.x, high.y}});
    return target;
}

} // namespace

void SnapTargets::follow(const Document& document, bool inGesture) {
    constexpr std::size_t mostKnown = 20'000;
    const std::pair now{document.serial, document.history().state()};
    const bool changed = std::exchange(knownFor_, now) != now;
    if (changed || known_.size() > mostKnown) known_.clear();
    if (changed || !inGesture) passedOver_.clear();
    for (const Edit& edit : document.history().openEdits()) {
        if (const auto* set = std::get_if<SetPrimitive>(&edit)) passOver(set->key);
    }
}

void SnapTargets::passOver(Key key) {
    if (key >= passedOver_.size()) passedOver_.resize(key + 1);
    passedOver_[key] = true;
}

/// Looks in ever larger squares until it has enough, and takes the topmost where a square holds too many.
std::vector<Key> SnapTargets::keysAround(const Document& document, Point point) const {
    constexpr std::size_t enough = 200;
    const Scene& scene = document.shown();
    const Box visible = document.viewport.visibleBox(scene.canvas());
    const Box within = boxOf(largestCanvas);
    std::vector<Key> keys;
    std::vector<std::size_t> places;
    Region searched;
    for (double radius = document.viewport.screenPixels(8);; radius *= 3) {
        const Box square = Box{point, point}.grown(radius);
        const Region region =
            nearestRegion({within.clamp(visible.clamp(square.low)), within.clamp(visible.clamp(square.high))});
        places.clear();
        forEachPlaceTouching(scene.reaches(), region, [&](std::size_t place) { places.push_back(place); });
        for (auto place = places.rbegin(); place != places.rend() && keys.size() < enough; ++place) {
            const Key key = scene.order()[*place];
            const bool isNew = intersect(scene.reaches()[*place].unpacked(), searched).empty();
            if (isNew && (key >= passedOver_.size() || !passedOver_[key]) &&
                !std::holds_alternative<FloodFill>(scene.at(key).shape))
                keys.push_back(key);
        }
        if (keys.size() == enough || (square.contains(visible.low) && square.contains(visible.high))) return keys;
        searched = region;
    }
}

std::vector<const SnapTarget*> SnapTargets::around(const Document& document, std::span<const Point> points) {
    std::vector<Key> keys;
    for (const Point point : points) std::ranges::copy(keysAround(document, point), std::back_inserter(keys));
    std::ranges::sort(keys);
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    std::vector<const SnapTarget*> targets;
    for (const Key key : keys) {
        auto known = known_.find(key);
        if (known == known_.end()) known = known_.emplace(key, snapTargetOf(document, key)).first;
        if (!known->second.box.empty()) targets.push_back(&known->second);
    }
    return targets;
}

} // namespace rastrum::editor
