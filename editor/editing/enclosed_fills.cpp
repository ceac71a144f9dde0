#include "editor/editing/enclosed_fills.hpp"

#include "editor/editing/enclosure.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {
namespace {

using Side = Enclosure::Side;

/// A flood stops this far short of an anti-aliased line's middle.
constexpr double reachMargin = 1.5;

Point seedOf(const Scene& scene, Key fill) {
    return centreOf(nearestPixel(std::get<FloodFill>(scene.at(fill).shape).seed));
}

std::span<const Span> areaOf(Document& document, Key fill) {
    const FloodAreas& areas = document.picture().floodAreas();
    const auto found = areas.find(fill);
    return found != areas.end() ? found->second : std::span<const Span>();
}

bool anyOn(Side side, const Enclosure& enclosure, std::span<const Span> area) {
    return std::ranges::any_of(area, [&](const Span& span) {
        return std::ranges::any_of(std::array{span.left, (span.left + span.right) / 2, span.right - 1}, [&](int x) {
            return enclosure.sideOf(centreOf({x, span.y})) == side;
        });
    });
}

bool holds(const Enclosure& enclosure, std::span<const Span> area) {
    return !anyOn(Side::Outside, enclosure, area) && anyOn(Side::Border, enclosure, area);
}

std::vector<Key> findEnclosedFills(Document& document, std::span<const Key> outlines) {
    const Scene& scene = document.shown();
    const Box box = borderBox(scene, outlines);
    std::optional<Enclosure> enclosure;
    std::vector<Key> fills;

    for (const Key key : scene.keys()) {
        if (std::holds_alternative<FloodFill>(scene.at(key).shape)) fills.push_back(key);
    }
    std::erase_if(fills, [&](Key key) {
        if (scene.at(key).locked || !box.contains(seedOf(scene, key))) return true;
        if (!enclosure) enclosure.emplace(scene, outlines, reachMargin);
        // A fill that is hidden, or off the canvas, has no area.
        const std::span<const Span> area = areaOf(document, key);
        return area.empty() ? enclosure->sideOf(seedOf(scene, key)) == Side::Outside : !holds(*enclosure, area);
    });
    return fills;
}

} // namespace

std::vector<Key> fillsEnclosedBy(Document& document, std::span<const Key> outlines) {
    if (!document.shown().hasFloodFills()) return {};
    const auto find = [&] { return findEnclosedFills(document, shapesWithin(document.shown(), outlines)); };
    if (document.moment()) return find();
    EnclosedFills& known = document.enclosedFills;
    if (known.state != document.history().state() || !std::ranges::equal(known.outlines, outlines))
        known = {document.history().state(), {outlines.begin(), outlines.end()}, find()};
    return known.fills;
}

std::vector<Key> withEnclosedFills(Document& document, std::vector<Key> keys) {
    const std::vector<Key> fills = fillsEnclosedBy(document, keys);
    if (fills.empty()) return keys;
    keys.insert(keys.end(), fills.begin(), fills.end());
    return outermostOf(document.shown(), std::move(keys));
}

std::vector<Key> outlinesRound(Document& document, Key fill) {
    constexpr std::size_t mostTried = 64;
    const Scene& scene = document.shown();
    const std::span<const Span> area = areaOf(document, fill);
    Region reached;
    for (const Span& span : area) reached = unite(reached, {span.left, span.y, span.right, span.y + 1});
    if (reached.empty()) return {};

    std::vector<Key> near = scene.keys();
    std::erase_if(near, [&](Key key) {
        return scene.isGroup(key) || scene.placeOf(key) >= scene.placeOf(fill) || isLocked(scene, key) ||
               !scene.isShown(key) || scene.isMask(key) ||
               !borderBox(scene, std::array{key}).touches(boxOf(reached).grown(reachMargin));
    });
    std::reverse(near.begin(), near.end());
    near.resize(std::min(near.size(), mostTried));
    std::vector<Key> touching;
    for (const Key key : near) {
        const Enclosure enclosure(scene, std::array{key}, reachMargin);
        if (holds(enclosure, area)) return {key};
        if (anyOn(Side::Border, enclosure, area)) touching.push_back(key);
    }
    return holds(Enclosure(scene, touching, reachMargin), area) ? touching : std::vector<Key>();
}

bool keepFillsInside(Document& document, std::span<const Key> outlines, std::span<const Key> fills) {
    if (fills.empty()) return true;
    const Scene& scene = document.shown();
    const Box canvas = boxOf(scene.canvas().region());
    const Box anywhere = Box{{}, {}}.grown(limits::coordinate);
    const std::vector<Key> shapes = shapesWithin(scene, outlines);
    const Enclosure roomy(scene, shapes, reachMargin);
    const Enclosure exact(scene, shapes, 0);
    return std::ranges::all_of(fills, [&](Key key) {
        const Point seed = seedOf(scene, key);
        if (roomy.sideOf(seed) == Side::Inside && canvas.contains(seed)) return true;
        std::optional<Point> moved = roomy.nearestOn(Side::Inside, seed, canvas);
        if (!moved) moved = exact.nearestOn(Side::Inside, seed, canvas);
        if (!moved) moved = exact.nearestOn(Side::Inside, seed, anywhere);
        if (!moved) moved = exact.nearestOn(Side::Border, seed, anywhere);
        Primitive fill = scene.at(key);
        std::get<FloodFill>(fill.shape).seed = moved.value_or(seed);
        return succeeded(document, document.put(key, moved ? std::optional(std::move(fill)) : std::nullopt));
    });
}

void warnOfLeaks(Document& document) {
    auto& [state, sealed] = document.sealedFills;
    if (document.history().isOpen() || document.moment() ||
        std::exchange(state, document.history().state()) == document.history().state())
        return;
    const Canvas& canvas = document.scene().canvas();
    const std::set<Key> before = std::exchange(sealed, {});
    for (const auto& [key, area] : document.picture().floodAreas()) {
        const bool reachesEdge = std::ranges::any_of(area, [&](const Span& span) {
            return span.y == 0 || span.y == canvas.height - 1 || span.left == 0 || span.right == canvas.width;
        });
        if (!reachesEdge) sealed.insert(key);
        else if (before.contains(key) && !document.followsScript() && outlinesRound(document, key).empty())
            complain(document,
                     {tr("The fill {} has leaked out, as its border is open now.", document.scene().at(key).id)});
    }
}

} // namespace rastrum::editor
