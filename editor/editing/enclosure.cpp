#include "editor/editing/enclosure.hpp"

#include "engine/render/render.hpp"
#include "engine/scene/shape_changes.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

constexpr Color outside{255, 0, 0};

bool stopsFloods(const Shape& shape) { return hasOutline(shape) || std::holds_alternative<Picture>(shape); }

Shape borderOf(const Shape& shape) {
    return std::holds_alternative<Picture>(shape) ? Polygon{outlineOf(shape, {}).points} : shape;
}

Enclosure::Side sideFor(Color color) {
    using Side = Enclosure::Side;
    return color == outside ? Side::Outside : color == white ? Side::Inside : Side::Border;
}

} // namespace

Box borderBox(const Scene& scene, std::span<const Key> keys) {
    Box box;
    for (const Key key : keys) {
        const Primitive* const primitive = scene.find(key);
        if (primitive != nullptr && stopsFloods(primitive->shape))
            box = unite(box, controlBox(primitive->shape).grown(primitive->style.width / 2 + 1));
    }
    return box;
}

Enclosure::Enclosure(const Scene& scene, std::span<const Key> outlines, double margin) {
    constexpr double largestSide = 2048;
    const Box box = borderBox(scene, outlines);
    if (box.empty()) return;
    const double scale = std::min(1.0, largestSide / std::max(box.size().x, box.size().y));
    const double rim = std::ceil(margin) + 3;
    toMask_ = compose(compose(translation(centreOf(nearestPixel(box.low)) * -1), scaling({}, scale, scale)),
                      translation({rim, rim}));
    const Pixel size = nearestPixel(toMask_(box.high) + Point{rim, rim});

    Scene drawing;
    static_cast<void>(*drawing.apply(SetCanvas{{size.x, size.y}}));
    for (const Key key : outlines) {
        const Primitive* const outline = scene.find(key);
        if (outline == nullptr || !stopsFloods(outline->shape)) continue;
        const double width = std::min(std::max(1.0, outline->style.width * scale) + 2 * margin, limits::strokeWidth);
        Primitive border{std::to_string(key), transformed(borderOf(outline->shape), toMask_), {.width = width}};
        drawing.tryAppend(border);
    }
    Primitive flood{"outside", FloodFill{}, {.color = outside}};
    drawing.tryAppend(flood);
    mask_ = render(drawing);
}

Enclosure::Side Enclosure::sideOf(Point p) const {
    const Pixel at = nearestPixel(toMask_(p));
    return mask_.region().contains(at) ? sideFor(mask_.at(at.x, at.y)) : Side::Outside;
}

std::optional<Point> Enclosure::nearestOn(Side side, Point p, const Box& within) const {
    const Point wanted = toMask_(p);
    const Region searched = intersect(mask_.region(), nearestRegion({toMask_(within.low), toMask_(within.high)}));
    std::optional<Point> nearest;
    double least = std::numeric_limits<double>::infinity();
    for (int y = searched.top; y < searched.bottom; ++y) {
        for (int x = searched.left; x < searched.right; ++x) {
            const Point offset = centreOf({x, y}) - wanted;
            if (dot(offset, offset) >= least || sideFor(mask_.at(x, y)) != side) continue;
            least = dot(offset, offset);
            nearest = centreOf({x, y});
        }
    }
    if (!nearest) return std::nullopt;
    return within.clamp(centreOf(nearestPixel((*nearest - toMask_.origin) / toMask_.xAxis.x)));
}

} // namespace rastrum::editor
