#include "editor/editing/edits.hpp"
#include "editor/paths/edited_path.hpp"
#include "editor/tools/gizmo.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {
namespace {

bool isOn(const ToolContext& context, const Pointer& pointer, Point node) {
    return pointer.pixel() == node || distance(pointer.at, node) <= context.screenPixels(gripSlack);
}

/// One end of one of a path's open chains.
struct LooseEnd {
    std::size_t chain = 0;
    bool isStart = false;
    Point at;
};

std::vector<LooseEnd> looseEndsOf(const std::optional<EditedPath>& path) {
    std::vector<LooseEnd> ends;
    for (std::size_t i = 0; path && i < path->chains.size(); ++i) {
        const NodeChain& chain = path->chains[i];
        if (!chain.closed) ends.insert(ends.end(), {{i, false, chain.nodes.back().at}, {i, true, chain.nodes[0].at}});
    }
    return ends;
}

std::optional<LooseEnd> endUnder(const ToolContext& context, const Pointer& pointer, std::span<const LooseEnd> ends) {
    const auto nearest =
        std::ranges::min_element(ends, {}, [&](const LooseEnd& e) { return distance(e.at, pointer.at); });
    return nearest != ends.end() && isOn(context, pointer, nearest->at) ? std::optional(*nearest) : std::nullopt;
}

/// A click adds a corner, and a drag a smooth node.
class PenTool final : public Tool {
public:
    void press(const ToolContext& context, const Pointer& pointer) override {
        std::vector<Node>& nodes = chain_.nodes;
        if (!isBusy()) {
            begin(context, pointer);
        } else if (wouldClose(context, pointer)) {
            chain_.closed = true;
        } else if (!isOn(context, pointer, nodes.back().at)) {
            nodes.push_back({placeFor(pointer)});
        } else if (pointer.doubleClick) {
            return finish(context);
        } else {
            nodes.back().out = nodes.back().at;
            pullsOneHandle_ = true;
        }
        pressedAt_ = pointer.at;
        preview(context, chain_);
    }

    void move(const ToolContext& context, const Pointer& pointer) override {
        if (!isBusy()) return;
        pulling_ = pressedAt_ && (pulling_ || distance(pointer.at, *pressedAt_) > context.screenPixels(4));
        if (pulling_) pullHandles(context, pointer);
        preview(context, pressedAt_ ? chain_ : withNext(context, pointer));
    }

    void release(const ToolContext& context, const Pointer& pointer) override {
        move(context, pointer);
        letGo();
        if (chain_.closed) finish(context);
    }

    bool key(const ToolContext& context, std::string_view chord) override {
        if (!isBusy()) return false;
        letGo();
        if (chord == "Enter") {
            finish(context);
            return true;
        }
        if (!std::exchange(chain_.closed, false)) chain_.nodes.pop_back();
        preview(context, isBusy() && context.pointer ? withNext(context, *context.pointer) : chain_);
        return true;
    }

    bool isBusy() const override { return !chain_.nodes.empty(); }

    Overlay overlay(const ToolContext& context) const override {
        Overlay overlay;
        if (!isBusy()) {
            const std::vector<LooseEnd> ends = looseEndsOf(selectedPath(context.document));
            const std::optional<LooseEnd> lit =
                context.pointer ? endUnder(context, *context.pointer, ends) : std::nullopt;
            for (const LooseEnd& end : ends) showNode(overlay, {end.at}, lit && lit->at == end.at);
            return overlay;
        }
        const std::vector<Node>& nodes = chain_.nodes;
        const Node& active = chain_.closed ? nodes.front() : nodes.back();
        showHandle(overlay, active, active.in);
        showHandle(overlay, active, active.out);
        const bool closing = !pressedAt_ && context.pointer && wouldClose(context, *context.pointer);
        for (const Node& node : nodes) showNode(overlay, node, &node == (closing ? nodes.data() : &active));
        return overlay;
    }

    std::string hint(const ToolContext& context) const override {
        if (!isBusy()) {
            const bool onEnd =
                context.pointer && endUnder(context, *context.pointer, looseEndsOf(selectedPath(context.document)));
            return onEnd ? tr("Click to go on from this end.") : tr("Click for a corner, or drag for a smooth node.");
        }
        if (pressedAt_)
            return tr("Drag out the handles. Alt moves just this one, for a corner; Shift keeps to a clean slope.");
        if (context.pointer && wouldClose(context, *context.pointer)) return tr("Click or drag to close the path.");
        return tr("Click for a corner, drag for a smooth node. Enter finishes; Backspace takes one back; Esc cancels.");
    }

private:
    void begin(const ToolContext& context, const Pointer& pointer) {
        continued_ = selectedPath(context.document);
        const std::optional<LooseEnd> end = endUnder(context, pointer, looseEndsOf(continued_));
        pullsOneHandle_ = end.has_value();
        if (end) {
            end_ = *end;
            chain_ = turned(continued_->chains[end_.chain]);
        } else {
            continued_.reset();
            chain_ = {{{pointer.pixel()}}};
        }
    }

    void letGo() {
        pressedAt_.reset();
        pulling_ = pullsOneHandle_ = false;
    }

    /// The pen always adds to a chain's end. A path that it goes on with keeps its direction, for its arrowheads' sake.
    NodeChain turned(const NodeChain& chain) const { return end_.isStart ? backwards(chain) : chain; }

    bool wouldClose(const ToolContext& context, const Pointer& pointer) const {
        const std::vector<Node>& nodes = chain_.nodes;
        const bool encloses = nodes.size() > 2 || (nodes.size() == 2 && !chain_.track(0).isStraight());
        return encloses && isOn(context, pointer, nodes.front().at) &&
               distance(pointer.at, nodes.front().at) <= distance(pointer.at, nodes.back().at);
    }

    Point placeFor(const Pointer& pointer) const {
        return pointer.shift ? snappedToCleanSlope(chain_.nodes.back().at, pointer.pixel()) : pointer.pixel();
    }

    NodeChain withNext(const ToolContext& context, const Pointer& pointer) const {
        NodeChain chain = chain_;
        if (wouldClose(context, pointer)) chain.closed = true;
        else if (!isOn(context, pointer, chain.nodes.back().at)) chain.nodes.push_back({placeFor(pointer)});
        return chain;
    }

    void pullHandles(const ToolContext& context, const Pointer& pointer) {
        Node& node = chain_.closed ? chain_.nodes.front() : chain_.nodes.back();
        const Point ahead = handleAt(context, node, pointer);
        const bool both = !pointer.alt && !pullsOneHandle_;
        if (both || chain_.closed) node.in = node.at * 2 - ahead;
        if (both || !chain_.closed) node.out = ahead;
    }

    /// Nothing if there is nothing new to draw. The document must hold no preview.
    std::optional<SetPrimitive> primitiveWith(const ToolContext& context, const NodeChain& chain) const {
        if (chain.nodes.size() < 2) return std::nullopt;
        if (!continued_)
            return newShape(context.document, PathShape{{contourAlong(chain)}}, context.options.pen, "path");
        std::vector<NodeChain> chains = continued_->chains;
        chains[end_.chain] = turned(chain);
        if (contourAlong(chains[end_.chain]) == contourAlong(continued_->chains[end_.chain])) return std::nullopt;
        return SetPrimitive{continued_->key, withChains(*continued_, chains)};
    }

    void preview(const ToolContext& context, const NodeChain& shown) {
        Document& document = context.document;
        document.rollBack();
        document.gesture.unfinished = primitiveWith(context, chain_);
        const std::optional<SetPrimitive> path = primitiveWith(context, shown);
        if (!path || previewShape(document, *path)) return;
        document.gesture.unfinished.reset();
        chain_ = {};
    }

    void finish(const ToolContext& context) {
        preview(context, chain_);
        if (const std::optional<SetPrimitive> path = context.document.gesture.unfinished)
            commitShape(context.document, *path);
        chain_ = {};
    }

    NodeChain chain_;
    /// The path that it goes on with, and from where.
    std::optional<EditedPath> continued_;
    LooseEnd end_;
    std::optional<Point> pressedAt_;
    bool pulling_ = false;
    /// On a node that was there already, the curve that leads to it is left alone.
    bool pullsOneHandle_ = false;
};

} // namespace

std::unique_ptr<Tool> makePenTool() { return std::make_unique<PenTool>(); }

} // namespace rastrum::editor
