#include "engine/scene/picking.hpp"

#include "engine/geometry/liang_barsky.hpp"
#include "engine/scene/reach_scan.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum {
namespace {

constexpr double flatness = 0.1;

bool encloses(const Outline& outline, Point p) {
    bool inside = false;
    forEachEdge(outline.points, outline.closed, [&](Point a, Point b) {
        if ((a.y > p.y) != (b.y > p.y) && p.x < lerp(a, b, (p.y - a.y) / (b.y - a.y)).x) inside = !inside;
    });
    return inside;
}

/// How far the point is from the primitive's ink; 0 on it.
double gapTo(const Primitive& primitive, Point point, double slack) {
    const double halfWidth = std::max(primitive.style.width, 1.0) / 2;
    const Outline outline = outlineOf(primitive.shape, {flatness, boxOf(point, point).grown(halfWidth + slack)});
    const bool solid =
        (primitive.style.fill && canBeFilled(primitive.shape)) || std::holds_alternative<Picture>(primitive.shape);
    if (solid && encloses(outline, point)) return 0;
    double nearest = std::numeric_limits<double>::max();
    forEachEdge(outline.points, outline.closed, [&](Point a, Point b) {
        nearest = std::min(nearest, distance(nearestOn({a, b}, point), point));
    });
    return std::max(0.0, nearest - halfWidth);
}

bool floodCovers(const FloodAreas& floods, Key key, Pixel p) {
    const auto area = floods.find(key);
    return area != floods.end() && std::ranges::any_of(area->second, [&](const Span& s) {
               return s.y == p.y && p.x >= s.left && p.x < s.right;
           });
}

/// The unlocked, visible primitives that may touch the box, from the bottom up.
std::vector<Key> candidates(const Scene& scene, const Box& box) {
    std::vector<Key> keys;
    const auto offer = [&](Key key) {
        if (!scene.at(key).locked) keys.push_back(key);
    };
    // Reaches are known only within the largest canvas.
    const Box known = boxOf(largestCanvas);
    if (known.contains(box.low) && known.contains(box.high)) {
        const Region region = nearestRegion(box);
        forEachPlaceTouching(scene.reaches(), region, [&](std::size_t place) { offer(scene.order()[place]); });
        return keys;
    }
    for (const Key key : scene.keys()) {
        const Primitive& p = scene.at(key);
        if (p.visible &&
            (std::holds_alternative<FloodFill>(p.shape) || controlBox(p.shape).grown(p.style.width).touches(box)))
            offer(key);
    }
    return keys;
}

} // namespace

std::optional<Key> pick(const Scene& scene, const FloodAreas& floods, Point point, double slack) {
    std::vector<Key> fromTheTop = candidates(scene, boxOf(point, point).grown(slack));
    std::reverse(fromTheTop.begin(), fromTheTop.end());
    std::optional<Key> nearest;
    std::optional<Key> flood;
    double nearestGap = slack;
    for (const Key key : fromTheTop) {
        const Primitive& primitive = scene.at(key);
        if (std::holds_alternative<FloodFill>(primitive.shape)) {
            if (!flood && floodCovers(floods, key, nearestPixel(point))) flood = key;
            continue;
        }
        const double gap = gapTo(primitive, point, slack);
        // A flood fill lies above the borders that hold it, which must stay easy to hit.
        if (gap == 0) return nearest ? nearest : flood ? flood : key;
        if (gap < nearestGap) {
            nearest = key;
            nearestGap = gap;
        }
    }
    return nearest ? nearest : flood;
}

std::vector<Key> pickIn(const Scene& scene, const Box& box) {
    std::vector<Key> keys = candidates(scene, box);
    std::erase_if(keys, [&](Key key) {
        const Outline outline = outlineOf(scene.at(key).shape, {flatness, box});
        bool touches = false;
        forEachEdge(outline.points, outline.closed, [&](Point a, Point b) {
            touches = touches || liangBarsky({a, b}, box);
        });
        return !touches;
    });
    return keys;
}

} // namespace rastrum
