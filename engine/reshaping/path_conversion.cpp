#include "engine/reshaping/path_conversion.hpp"

#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

#include <set>

namespace rastrum {
namespace {

std::vector<Contour>& contoursIn(Primitive& path) { return std::get<PathShape>(path.shape).contours; }

} // namespace

bool canBecomePath(const Shape& shape) { return hasOutline(shape); }

Result<Primitive> asPath(const Primitive& primitive) {
    const Shape& shape = primitive.shape;
    std::vector<Contour> contours = canBecomePath(shape) ? pathOf(shape) : std::vector<Contour>();
    if (contours.empty())
        return Failure{
            fmt::format("the {} {} has no outline to make a path of", kindName(shape), inQuotes(primitive.id))};
    const LineAlgorithm* const algorithm = lineAlgorithmOf(shape);
    Primitive path = primitive;
    path.shape = PathShape{std::move(contours), algorithm != nullptr ? *algorithm : LineAlgorithm::Bresenham};
    // Any path can be filled, so a fill that did not show would begin to.
    if (!canBeFilled(shape)) path.style.fill.reset();
    return path;
}

Result<std::vector<Edit>> editsToConvert(const Scene& scene, Key key) {
    Result<Primitive> path = asPath(scene.at(key));
    if (!path) return path.failure();
    return std::vector<Edit>{SetPrimitive{key, std::move(*path)}};
}

Result<std::vector<Edit>> editsToCombine(const Scene& scene, std::span<const Key> keys) {
    Result<Primitive> whole = asPath(scene.at(keys.front()));
    if (!whole) return whole.failure();
    std::vector<Edit> edits(1);
    std::set<Key> taken{keys.front()};
    for (const Key key : keys.subspan(1)) {
        if (!taken.insert(key).second) return Failure{fmt::format("{} is named twice", inQuotes(scene.at(key).id))};
        Result<Primitive> part = asPath(scene.at(key));
        if (!part) return part.failure();
        std::ranges::move(contoursIn(*part), std::back_inserter(contoursIn(*whole)));
        edits.emplace_back(SetPrimitive{key, std::nullopt});
    }
    whole->style.details.set(&StyleDetails::fillRule, FillRule::EvenOdd);
    edits.front() = SetPrimitive{keys.front(), std::move(*whole)};
    return edits;
}

Result<std::vector<Edit>> editsToBreakApart(const Scene& scene, Key key) {
    Result<Primitive> path = asPath(scene.at(key));
    if (!path) return path.failure();
    const std::vector<Contour> contours = std::exchange(contoursIn(*path), {});
    contoursIn(*path) = {contours.front()};
    std::vector<Edit> edits{SetPrimitive{key, *path}};
    std::size_t number = 2;
    for (std::size_t i = 1; i < contours.size(); ++i) {
        Primitive piece = *path;
        contoursIn(piece) = {contours[i]};
        while (scene.keyOf(piece.id)) piece.id = fmt::format("{}-{}", path->id, number++);
        const auto pieceKey = static_cast<Key>(scene.nextKey() + i - 1);
        edits.emplace_back(SetPrimitive{pieceKey, std::move(piece)});
        edits.emplace_back(Reorder{pieceKey, scene.placeOf(key) + i});
    }
    return edits;
}

} // namespace rastrum
