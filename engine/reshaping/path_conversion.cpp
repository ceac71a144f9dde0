#include "engine/reshaping/path_conversion.hpp"

#include "engine/groups/tree.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_changes.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/scene/validation.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

#include <set>

namespace rastrum {
namespace {

std::vector<Contour>& contoursIn(Primitive& path) { return std::get<PathShape>(path.shape).contours; }

Result<std::vector<SetPrimitive>> pathsWithin(const Scene& scene, Key key) {
    std::vector<SetPrimitive> paths;
    for (const Key shape : shapesWithin(scene, std::array{key})) {
        if (shape != key && !canBeClipped(scene.at(shape).shape)) continue;
        Result<Primitive> path = asPath(scene.at(shape));
        if (!path) return path.failure();
        paths.push_back({shape, std::move(*path)});
    }
    return paths;
}

void scatterContours(const SceneEditor& editor, Key key, Primitive path) {
    const Scene& scene = editor.scene;
    const std::vector<Contour> contours = std::exchange(contoursIn(path), {});
    std::size_t number = 2;
    Key beneath = key;
    for (const Contour& contour : contours) {
        Primitive piece = path;
        contoursIn(piece) = {contour};
        if (&contour == contours.data()) {
            editor.apply(SetPrimitive{key, std::move(piece)});
            continue;
        }
        while (scene.keyOf(piece.id)) piece.id = fmt::format("{}-{}", path.id, number++);
        const Key added = scene.nextKey();
        editor.apply(SetPrimitive{added, std::move(piece)});
        moveInTree(editor, added, scene.groupOf(key), std::exchange(beneath, added));
        if (scene.maskOf(key)) editor.apply(SetMask{added, scene.maskOf(key)});
    }
}

} // namespace

Result<Primitive> asPath(const Primitive& primitive) {
    const Shape& shape = primitive.shape;
    if (std::holds_alternative<TextShape>(shape)) return asPath(outlinedText(primitive));
    std::vector<Contour> contours = hasOutline(shape) ? pathOf(shape) : std::vector<Contour>();
    if (contours.empty())
        return Failure{tr("the {} {} has no outline to make a path of", tr(kindName(shape)), inQuotes(primitive.id))};
    const LineAlgorithm* const algorithm = lineAlgorithmOf(shape);
    Primitive path = primitive;
    path.shape = PathShape{std::move(contours), algorithm != nullptr ? *algorithm : LineAlgorithm::Bresenham};
    // Any path can be filled, so a fill that did not show would begin to.
    if (!canBeFilled(shape)) setPlainFill(path.style, std::nullopt);
    if (const MaybeFailure failure = validate(path)) return *failure;
    return path;
}

MaybeFailure convertToPath(const SceneEditor& editor, Key key) {
    Result<std::vector<SetPrimitive>> paths = pathsWithin(editor.scene, key);
    if (!paths) return paths.failure();
    for (SetPrimitive& path : *paths) editor.apply(std::move(path));
    return std::nullopt;
}

Result<Key> combinePaths(const SceneEditor& editor, std::span<const Key> keys) {
    const Scene& scene = editor.scene;
    const std::vector<Key> shapes = shapesWithin(scene, keys);
    if (shapes.size() < 2) return Failure{tr("it takes two or more shapes to combine")};
    Result<Primitive> whole = asPath(scene.at(shapes.front()));
    if (!whole) return whole.failure();
    const std::span<const Key> others = std::span(shapes).subspan(1);
    std::set<Key> taken{shapes.front()};
    for (const Key key : others) {
        if (!taken.insert(key).second) return Failure{tr("{} is named twice", inQuotes(scene.at(key).id))};
        Result<Primitive> part = asPath(scene.at(key));
        if (!part) return part.failure();
        std::ranges::move(contoursIn(*part), std::back_inserter(contoursIn(*whole)));
    }
    whole->style.details.set(&StyleDetails::fillRule, FillRule::EvenOdd);
    if (const MaybeFailure failure = validate(*whole)) return *failure;
    editor.apply(SetPrimitive{shapes.front(), std::move(*whole)});
    for (const Key key : others) deleteWhole(editor, key);
    return shapes.front();
}

MaybeFailure breakPathApart(const SceneEditor& editor, Key key) {
    Result<std::vector<SetPrimitive>> paths = pathsWithin(editor.scene, key);
    if (!paths) return paths.failure();
    std::size_t count = editor.scene.size();
    for (SetPrimitive& path : *paths) count += contoursIn(*path.primitive).size() - 1;
    if (count > limits::primitives) return Failure{tr("the scene would pass the limit of 5,000,000 primitives")};
    for (SetPrimitive& path : *paths) {
        if (path.key == key || contoursIn(*path.primitive).size() > 1)
            scatterContours(editor, path.key, std::move(*path.primitive));
    }
    return std::nullopt;
}

} // namespace rastrum
