#include "editor/editing/stroke_joining.hpp"

#include "engine/geometry/path/path_data.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

/// The whole path is drawn and echoed again for each stroke that joins it, so it must not grow without end.
constexpr std::size_t mostJoinedPoints = 4000;

/// None unless it is a polyline, or a path of nothing else.
std::vector<Contour> strokesOf(const Shape& shape) {
    if (std::holds_alternative<Polyline>(shape)) return pathOf(shape);
    const auto* path = std::get_if<PathShape>(&shape);
    const auto isStroke = [](const Contour& contour) { return !contour.closed && contour.isStraight(); };
    return path != nullptr && std::ranges::all_of(path->contours, isStroke) ? path->contours : std::vector<Contour>();
}

bool liesOnTop(const Scene& scene, Key key) {
    return std::ranges::none_of(scene.order().subspan(scene.placeOf(key) + 1),
                                [&](Key above) { return scene.find(above) != nullptr; });
}

/// One path blends a pixel once, where two strokes would blend it twice. It also samples a smooth edge, where a single
/// line has its exact area.
bool wouldChangePixels(std::span<const Contour> old, const Contour& added, const Style& style) {
    if (style.antialias || style.color.a == 255) return style.antialias;
    const double reach = style.width > 1 ? 2 * strokeReach(style) + 1.5 : 0.5;
    const Box near = hullOf(added).grown(reach);
    return std::ranges::any_of(old, [&](const Contour& contour) { return hullOf(contour).touches(near); });
}

} // namespace

std::optional<Point> endOfSelectedStroke(const Document& document) {
    const std::optional<Key> key = document.selection.single();
    const std::vector<Contour> strokes = key ? strokesOf(document.shown().at(*key).shape) : std::vector<Contour>();
    return strokes.empty() ? std::nullopt : std::optional(strokes.back().end());
}

SetPrimitive joinedToLastStroke(const Document& document, const SetPrimitive& stroke, bool goesOn) {
    const std::optional<Key> key = document.selection.single();
    if (!key) return stroke;
    Primitive joined = document.shown().at(*key);
    const auto& polyline = std::get<Polyline>(stroke.primitive->shape);
    std::vector<Contour> contours = strokesOf(joined.shape);
    if (contours.empty() || joined.style != stroke.primitive->style || joined.locked || !joined.visible) return stroke;
    if (auto* const only = std::get_if<Polyline>(&joined.shape); only != nullptr && goesOn) {
        only->points.push_back(polyline.points.back());
        return {*key, std::move(joined)};
    }
    const LineAlgorithm algorithm = *lineAlgorithmOf(joined.shape);
    const Contour added = contourThrough(polyline.points, false);
    if (goesOn) {
        contours.back().segments.push_back(added.segments.back());
    } else if (joined.id.starts_with(strokeStem) && algorithm == polyline.algorithm &&
               pointsCounted(contours) <= mostJoinedPoints && liesOnTop(document.shown(), *key) &&
               !wouldChangePixels(contours, added, joined.style)) {
        contours.push_back(added);
    } else {
        return stroke;
    }
    joined.shape = PathShape{std::move(contours), algorithm};
    return {*key, std::move(joined)};
}

} // namespace rastrum::editor
