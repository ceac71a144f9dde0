#include "engine/scene/picking.hpp"

#include "engine/geometry/liang_barsky.hpp"
#include "engine/geometry/path/arrowheads.hpp"
#include "engine/scene/reach_scan.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum {
namespace {

constexpr double flatness = 0.1;

/// An open outline counts as closed.
int windingRound(std::span<const Point> polygon, Point p) {
    int winding = 0;
    forEachEdge(polygon, true, [&](Point a, Point b) {
        if ((a.y > p.y) != (b.y > p.y) && p.x < lerp(a, b, (p.y - a.y) / (b.y - a.y)).x) winding += a.y < b.y ? 1 : -1;
    });
    return winding;
}

double distanceTo(std::span<const Point> vertices, bool closed, Point point) {
    double nearest = std::numeric_limits<double>::max();
    forEachEdge(vertices, closed, [&](Point a, Point b) {
        nearest = std::min(nearest, distance(nearestOn({a, b}, point), point));
    });
    return nearest;
}

double gapToArrowheads(const Primitive& primitive, Point point) {
    const Style& style = primitive.style;
    double nearest = std::numeric_limits<double>::max();
    if (style.details->arrows == Arrows::None || !partsThatMatter(primitive.shape, style).arrows) return nearest;
    for (Contour& contour : pathOf(primitive.shape)) {
        const ArrowedContour arrowed = withArrowheads(std::move(contour), style.details->arrows, style.width);
        for (const Arrowhead& head : arrowed.heads)
            nearest = std::min(nearest, windingRound(head, point) != 0 ? 0 : distanceTo(head, true, point));
    }
    return nearest;
}

/// How far the point is from the primitive's ink; 0 on it. The gaps between dashes count as ink.
double gapTo(const Primitive& primitive, Point point, double slack) {
    const Style& style = primitive.style;
    const double halfWidth = std::max(style.width, 1.0) / 2;
    const bool solid = (style.fill && canBeFilled(primitive.shape)) ||
                       std::holds_alternative<Picture>(primitive.shape) ||
                       std::holds_alternative<TextShape>(primitive.shape);
    int winding = 0;
    double nearest = gapToArrowheads(primitive, point);
    for (const Outline& outline :
         outlinesOf(primitive.shape, {flatness, boxOf(point, point).grown(halfWidth + slack)})) {
        if (solid) winding += windingRound(outline.points, point);
        nearest = std::min(nearest, distanceTo(outline.points, outline.closed, point) - halfWidth);
    }
    return isInside(winding, style.details->fillRule) ? 0 : std::max(0.0, nearest);
}

bool floodCovers(const FloodAreas& floods, Key key, Pixel p) {
    const auto area = floods.find(key);
    return area != floods.end() && std::ranges::any_of(area->second, [&](const Span& s) {
               return s.y == p.y && p.x >= s.left && p.x < s.right;
           });
}

bool isMaskedAway(const Scene& scene, Key key, Point point, double slack) {
    for (std::optional<Key> owner = key; owner; owner = scene.groupOf(*owner)) {
        for (auto mask = scene.maskOf(*owner); mask && scene.at(*mask).visible; mask = scene.maskOf(*mask)) {
            Primitive inside = scene.at(*mask);
            inside.style.fill = black;
            inside.style.width = 0;
            if (gapTo(inside, point, slack) > slack) return true;
        }
    }
    return false;
}

/// The unlocked, visible primitives that may touch the box, from the bottom up.
std::vector<Key> candidates(const Scene& scene, const Box& box) {
    std::vector<Key> keys;
    const auto offer = [&](Key key) {
        std::optional<Key> next = key;
        while (next && !scene.at(*next).locked) next = scene.groupOf(*next);
        if (!next) keys.push_back(key);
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
        if (scene.isShown(key) && !scene.isMask(key) &&
            (std::holds_alternative<FloodFill>(p.shape) ||
             controlBox(p.shape).grown(std::max(p.style.width, strokeReach(p.style))).touches(box)))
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
        if (isMaskedAway(scene, key, point, slack)) continue;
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
        bool touches = false;
        for (const Outline& outline : outlinesOf(scene.at(key).shape, {flatness, box})) {
            forEachEdge(outline.points, outline.closed, [&](Point a, Point b) {
                touches = touches || liangBarsky({a, b}, box);
            });
        }
        return !touches;
    });
    return keys;
}

} // namespace rastrum
