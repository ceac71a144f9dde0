#include "editor/paths/edited_path.hpp"
#include "editor/paths/node_picking.hpp"
#include "editor/tools/gizmo.hpp"
#include "engine/language/translate.hpp"
#include "engine/reshaping/path_conversion.hpp"
#include "engine/scene/picking.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

using PartKind = PathPart::Kind;

/// Selects and drags the nodes, handles and segments of one shape, which becomes a path once it is changed.
class NodeTool final : public Tool {
public:
    void press(const ToolContext& context, const Pointer& pointer) override {
        context.document.rollBack();
        path_ = selectedPath(context.document);
        held_ = partUnder(context, path_, pointer);
        if (held_ && pointer.doubleClick && !pointer.shift) return doubleClick(context.document);
        start_ = pointer;
        now_ = pointer.at;
        dragging_ = false;
        NodeNumbers& selected = context.document.selection.nodes;
        before_ = selected;
        if (!held_ || held_->kind == PartKind::Handle) return;
        const NodeNumbers ends = heldNodes();
        if (!pointer.shift && !std::ranges::includes(selected, ends)) selected.clear();
        selected.insert(ends.begin(), ends.end());
    }

    void move(const ToolContext& context, const Pointer& pointer) override {
        if (!start_) return;
        now_ = pointer.at;
        dragging_ = dragging_ || distance(now_, start_->at) > context.screenPixels(3);
        if (!dragging_ || !path_) return;
        if (held_) previewChains(context.document, *path_, dragged(context, pointer));
        else selectInBox(context.document.selection.nodes);
    }

    void release(const ToolContext& context, const Pointer& pointer) override {
        if (!start_) return;
        move(context, pointer);
        if (!dragging_) click(context, pointer);
        else if (held_)
            context.document.commit(std::array{phrase("Move nodes"), phrase("Move handle"),
                                               phrase("Bend segment")}[static_cast<std::size_t>(held_->kind)]);
        else if (!path_) selectShapeInBox(context.document);
        start_.reset();
    }

    bool nudge(const ToolContext& context, Point offset) override {
        if (context.document.selection.nodes.empty()) return false;
        changeNodes(
            context.document, phrase("Move nodes"),
            [&](std::vector<NodeChain>& chains, const NodeNumbers& selected) { moveNodes(chains, selected, offset); });
        return true;
    }

    bool isBusy() const override { return start_.has_value(); }

    Overlay overlay(const ToolContext& context) const override {
        const Document& document = context.document;
        const std::optional<EditedPath> path = selectedPath(document);
        const std::optional<PathPart> lit = litPart(context, path);
        Overlay overlay;
        overlay.cursor = lit ? Cursor::Hand : Cursor::Arrow;
        if (start_ && dragging_ && !held_) overlay.addBox(boxOf(start_->at, now_), Overlay::Stroke::Marquee);
        if (!path) return overlay;
        if (!start_ || !dragging_ || !held_)
            addOutline(overlay, document, path->original.shape, Overlay::Stroke::Selected);
        const NodeNumbers& selected = document.selection.nodes;
        for (const PathPart& handle : handlesRound(path->chains, selected))
            showHandle(overlay, path->chains[handle.chain].nodes[handle.index], handle.at,
                       lit && lit->number == handle.number && lit->side == handle.side);
        constexpr std::size_t mostShown = 4000;
        const Box visible = document.viewport.visibleBox(document.shown().canvas());
        forEachNode(path->chains, [&](const NodeChain& chain, std::size_t i, std::size_t number) {
            const Node& node = chain.nodes[i];
            if (overlay.handles.size() < mostShown && visible.contains(node.at))
                showNode(overlay, node, selected.contains(number));
        });
        return overlay;
    }

    std::string hint(const ToolContext& context) const override {
        const Document& document = context.document;
        const std::optional<EditedPath> path = selectedPath(document);
        if (!path) return whyNoNodes(document);
        if (const std::optional<PathPart> lit = litPart(context, path)) {
            if (lit->kind == PartKind::Node)
                return tr("Drag to move; Shift+click adds to the selection. Double-click for corner or smooth.");
            if (lit->kind == PartKind::Handle)
                return tr("Drag the handle. A smooth node stays smooth, unless you hold Alt. Double-click removes it.");
            return tr("Drag to bend this segment. Double-click to add a node.");
        }
        if (!document.selection.nodes.empty())
            return tr("Drag the nodes or their handles. Arrows nudge; Delete removes.");
        const Shape& shape = document.shown().at(path->key).shape;
        return std::holds_alternative<PathShape>(shape)
                   ? tr("Click a node or a segment, or drag round several nodes.")
                   : tr("Click a node, or drag round several. A change makes this {} a path.", tr(kindName(shape)));
    }

private:
    static std::string whyNoNodes(const Document& document) {
        const std::optional<Key> key = document.selection.single();
        const Primitive* const one = key ? document.shown().find(*key) : nullptr;
        if (one == nullptr) return tr("Click a shape to edit its nodes.");
        if (document.moment()) return tr("This is an earlier point of the script. Choose Edit from Here to change it.");
        if (one->locked || !one->visible) return one->locked ? tr("It is locked.") : tr("It is hidden.");
        const std::string_view kind = tr(kindName(one->shape));
        return hasOutline(one->shape) ? tr("This {} has no nodes until you choose Convert to Path.", kind)
                                      : tr("This {} has no nodes.", kind);
    }

    static std::optional<PathPart> partUnder(const ToolContext& context, const std::optional<EditedPath>& path,
                                             const Pointer& pointer) {
        if (!path) return std::nullopt;
        return partNear(path->chains, context.document.selection.nodes, pointer.at, context.screenPixels(gripSlack));
    }

    std::optional<PathPart> litPart(const ToolContext& context, const std::optional<EditedPath>& path) const {
        if (start_) return held_;
        return context.pointer ? partUnder(context, path, *context.pointer) : std::nullopt;
    }

    /// The node that is held, or the two ends of the segment.
    NodeNumbers heldNodes() const {
        if (held_->kind == PartKind::Node) return {held_->number};
        return {held_->number, held_->number - held_->index + path_->chains[held_->chain].after(held_->index)};
    }

    std::vector<NodeChain> dragged(const ToolContext& context, const Pointer& pointer) const {
        std::vector<NodeChain> chains = path_->chains;
        Node& node = chains[held_->chain].nodes[held_->index];
        if (held_->kind == PartKind::Node) {
            const Point to = pointer.shift ? snappedToCleanSlope(node.at, pointer.pixel()) : pointer.pixel();
            moveNodes(chains, context.document.selection.nodes, to - node.at);
        } else if (held_->kind == PartKind::Segment) {
            bendSegment(chains[held_->chain], held_->index, held_->t, pointer.at - start_->at);
        } else if (pointer.alt) {
            node.*held_->side = handleAt(context, node, pointer);
        } else {
            turnHandle(node, held_->side, handleAt(context, node, pointer));
        }
        return chains;
    }

    void selectInBox(NodeNumbers& selected) const {
        selected = start_->shift ? before_ : NodeNumbers();
        const Box box = boxOf(start_->at, now_);
        forEachNode(path_->chains, [&](const NodeChain& chain, std::size_t i, std::size_t number) {
            if (box.contains(chain.nodes[i].at)) selected.insert(number);
        });
    }

    /// With no shape in hand, a box takes the topmost that it touches, and its nodes.
    void selectShapeInBox(Document& document) {
        const std::vector<Key> keys = pickIn(document.shown(), boxOf(start_->at, now_));
        if (keys.empty()) return;
        document.selection.set(keys.back());
        path_ = selectedPath(document);
        if (path_) selectInBox(document.selection.nodes);
    }

    void click(const ToolContext& context, const Pointer& pointer) const {
        Document& document = context.document;
        Selection& selection = document.selection;
        if (held_ && held_->kind == PartKind::Handle) return;
        if (held_) {
            const NodeNumbers ends = heldNodes();
            if (!pointer.shift) selection.nodes = ends;
            else if (std::ranges::includes(before_, ends))
                std::erase_if(selection.nodes, [&](std::size_t number) { return ends.contains(number); });
            return;
        }
        if (pointer.shift) return;
        const std::optional<Key> key =
            pick(document.shown(), document.picture().floodAreas(), pointer.at, context.screenPixels(pickSlack));
        if (key) selection.set(*key);
        else if (selection.nodes.empty()) selection.clear();
        selection.nodes.clear();
    }

    void doubleClick(Document& document) const {
        const PathPart part = *held_;
        const Node& node = path_->chains[part.chain].nodes[part.index];
        if (part.kind == PartKind::Node) {
            document.selection.nodes = {part.number};
            // An open end has one handle at most, so it is never smooth.
            const NodeChain& own = path_->chains[part.chain];
            const bool isEnd = !own.closed && (part.index == 0 || part.index == own.segments());
            return isSmooth(node) || (isEnd && node != Node{node.at}) ? makeSelectedNodesCorners(document)
                                                                      : makeSelectedNodesSmooth(document);
        }
        const bool adds = part.kind == PartKind::Segment;
        changeNodes(document, adds ? phrase("Add node") : phrase("Remove handle"),
                    [&](std::vector<NodeChain>& chains, NodeNumbers& selected) {
                        if (adds) insertNode(chains[part.chain], part.index, part.t);
                        else chains[part.chain].nodes[part.index].*part.side = node.at;
                        selected = {part.number + (adds ? 1 : 0)};
                    });
    }

    /// As they were when the button went down.
    std::optional<Pointer> start_;
    std::optional<EditedPath> path_;
    std::optional<PathPart> held_;
    NodeNumbers before_;
    Point now_;
    bool dragging_ = false;
};

} // namespace

std::unique_ptr<Tool> makeNodeTool() { return std::make_unique<NodeTool>(); }

} // namespace rastrum::editor
