#include "editor/paths/edited_path.hpp"

#include "editor/editing/edits.hpp"
#include "editor/editing/enclosed_fills.hpp"
#include "editor/paths/node_edits.hpp"
#include "engine/language/translate.hpp"
#include "engine/reshaping/path_conversion.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

void changeEachNode(Document& document, std::string label, void (*change)(NodeChain&, std::size_t)) {
    changeNodes(document, std::move(label), [&](std::vector<NodeChain>& chains, const NodeNumbers& selected) {
        forEachNode(chains, [&](NodeChain& chain, std::size_t i, std::size_t number) {
            if (selected.contains(number)) change(chain, i);
        });
    });
}

} // namespace

std::optional<EditedPath> selectedPath(const Document& document) {
    const std::optional<Key> key = document.selection.single();
    const Primitive* const one = key && !document.moment() ? document.shown().find(*key) : nullptr;
    if (one == nullptr || isLocked(document.shown(), *key) || !document.shown().isShown(*key) ||
        !hasOutline(one->shape))
        return std::nullopt;
    Result<Primitive> path = asPath(*one);
    if (!path) return std::nullopt;
    std::vector<NodeChain> chains = chainsOf(std::get<PathShape>(path->shape).contours);
    return EditedPath{*key, std::move(*path), std::move(chains)};
}

Primitive withChains(const EditedPath& path, std::span<const NodeChain> chains) {
    Primitive changed = path.original;
    std::vector<Contour>& contours = std::get<PathShape>(changed.shape).contours;
    const std::vector<Contour> old = std::exchange(contours, {});
    // Chains may have gone, but they keep their order, so each is at most that many places further on.
    const std::size_t gone = old.size() - chains.size();
    std::size_t shift = 0;
    for (std::size_t i = 0; i < chains.size(); ++i) {
        std::size_t tried = shift;
        while (tried <= gone && path.chains[i + tried] != chains[i]) ++tried;
        if (tried <= gone) shift = tried;
        contours.push_back(tried <= gone ? old[i + tried] : contourAlong(chains[i]));
    }
    return changed;
}

bool previewChains(Document& document, const EditedPath& path, std::span<const NodeChain> chains) {
    document.rollBack();
    if (std::ranges::equal(chains, path.chains)) return true;
    if (!chains.empty())
        return previewModification(document, std::array{path.key}, [&](Primitive& p) { p = withChains(path, chains); });
    return std::ranges::all_of(withEnclosedFills(document, {path.key}),
                               [&](Key key) { return succeeded(document, document.put(key, std::nullopt)); });
}

void changeNodes(Document& document, std::string label, const NodeChange& change) {
    document.finishAdjustment();
    const std::optional<EditedPath> path = selectedPath(document);
    if (!path) return;
    std::vector<NodeChain> chains = path->chains;
    NodeNumbers selected = document.selection.nodes;
    change(chains, selected);
    if (!previewChains(document, *path, chains)) return;
    document.selection.nodes = std::move(selected);
    document.commit(std::move(label));
}

void removeSelectedNodes(Document& document) {
    changeNodes(document, phrase("Remove nodes"), [](std::vector<NodeChain>& chains, NodeNumbers& selected) {
        removeNodes(chains, std::exchange(selected, {}));
    });
}

void insertBetweenSelectedNodes(Document& document) {
    changeNodes(document, phrase("Add nodes"), [&](std::vector<NodeChain>& chains, NodeNumbers& selected) {
        NodeNumbers all = insertNodesBetween(chains, selected);
        if (all.size() <= selected.size()) complain(document, {tr("Select a segment, or two nodes side by side.")});
        selected = std::move(all);
    });
}

void makeSelectedNodesCorners(Document& document) { changeEachNode(document, phrase("Make corner"), makeCorner); }

void makeSelectedNodesSmooth(Document& document) { changeEachNode(document, phrase("Make smooth"), makeSmooth); }

Point handleAt(const ToolContext& context, const Node& node, const Pointer& pointer) {
    if (pointer.shift) return snappedToCleanSlope(node.at, pointer.at);
    if (context.screenPixels(8) > 1) return pointer.pixel();
    return Point{std::round(pointer.at.x * 4), std::round(pointer.at.y * 4)} / 4 + Point();
}

void showNode(Overlay& overlay, const Node& node, bool lit) {
    overlay.handles.push_back({node.at, isSmooth(node) ? Overlay::Knob::Vertex : Overlay::Knob::Resize, lit});
}

void showHandle(Overlay& overlay, const Node& node, Point handle, bool lit) {
    if (handle == node.at) return;
    overlay.paths.push_back({{node.at, handle}});
    overlay.handles.push_back({handle, Overlay::Knob::Control, lit});
}

} // namespace rastrum::editor
