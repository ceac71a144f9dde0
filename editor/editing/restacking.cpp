#include "editor/editing/restacking.hpp"

#include "editor/editing/enclosed_fills.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

bool reorder(Document& document, Key key, std::size_t place) {
    const Scene& scene = document.shown();
    if (place == scene.placeOf(key)) return true;
    const auto below = scene.order().first(place + 1);
    const bool noHoles = scene.size() == scene.order().size();
    const auto rank =
        noHoles ? std::ssize(below) : std::ranges::count_if(below, [&](Key k) { return scene.find(k) != nullptr; });
    // Moving down onto a deleted primitive's place adds one to those at or below it.
    const bool ontoHole = place < scene.placeOf(key) && scene.find(below.back()) == nullptr;
    return succeeded(document, document.apply(Reorder{key, place}, fmt::format("reorder {} {}", scene.at(key).id,
                                                                               rank + (ontoHole ? 1 : 0))));
}

} // namespace

void moveSelectionAbove(Document& document, std::optional<Key> anchor) {
    document.settle();
    const Scene& scene = document.shown();
    for (const Key key : withEnclosedFills(document, selectedKeys(document))) {
        if (key == anchor) continue;
        const std::size_t place =
            !anchor ? 0 : scene.placeOf(*anchor) + (scene.placeOf(key) > scene.placeOf(*anchor) ? 1 : 0);
        if (!reorder(document, key, place)) return;
        anchor = key;
    }
    document.commit("Reorder");
}

void restackSelection(Document& document, Restack how) {
    document.settle();
    const Scene& scene = document.shown();
    const std::vector<Key> moving = withEnclosedFills(document, selectedKeys(document));
    const auto placeOf = [&](Key key) { return scene.placeOf(key); };
    std::vector<Key> others = scene.keys();
    std::erase_if(others, [&](Key key) { return std::ranges::binary_search(moving, placeOf(key), {}, placeOf); });
    if (moving.empty() || others.empty()) return;
    const auto countBelow = [&](Key key) {
        return std::ranges::lower_bound(others, placeOf(key), {}, placeOf) - others.begin();
    };
    const std::ptrdiff_t wanted = how == Restack::ToFront    ? std::ssize(others)
                                  : how == Restack::Forward  ? countBelow(moving.back()) + 1
                                  : how == Restack::Backward ? countBelow(moving.front()) - 1
                                                             : 0;
    moveSelectionAbove(document,
                       wanted <= 0
                           ? std::nullopt
                           : std::optional(others[static_cast<std::size_t>(std::min(wanted, std::ssize(others)) - 1)]));
}

} // namespace rastrum::editor
