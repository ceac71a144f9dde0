#include "editor/editing/enclosed_fills.hpp"
#include "editor/tools/gizmo.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

/// The selection, or else everything: as far as it has an outline, shows and is not locked.
std::vector<Key> clipTargets(const ToolContext& context) {
    const Scene& scene = context.document.shown();
    std::vector<Key> keys = context.document.selection.empty() ? scene.keys() : context.document.selectedShapes();
    std::erase_if(keys, [&](Key key) {
        return !canBeClipped(scene.at(key).shape) || isLocked(scene, key) || !scene.isShown(key) || scene.isMask(key);
    });
    return keys;
}

class ClipTool final : public Tool {
public:
    void press(const ToolContext& context, const Pointer& pointer) override {
        const std::optional<Box>& window = context.clip.window;
        start_ = pointer.pixel();
        grip_ = window ? gripNear(context.document.viewport, resizeGrips(*window), pointer.at) : std::nullopt;
        before_ = window && (grip_ || window->contains(pointer.at)) ? window : std::nullopt;
    }

    void move(const ToolContext& context, const Pointer& pointer) override {
        std::optional<Box>& window = context.clip.window;
        if (!start_) {
            grip_ = window ? gripNear(context.document.viewport, resizeGrips(*window), pointer.at) : std::nullopt;
            return;
        }
        const Point moved = pointer.pixel() - *start_;
        if (!before_) {
            if (moved != Point()) window = boxOf(*start_, pointer.pixel());
            return;
        }
        const auto part = [&](int side) {
            return !grip_ ? moved : Point{grip_->side.x == side ? moved.x : 0, grip_->side.y == side ? moved.y : 0};
        };
        window = boxOf(before_->low + part(-1), before_->high + part(1));
    }

    void release(const ToolContext& context, const Pointer& pointer) override {
        move(context, pointer);
        start_.reset();
    }

    bool key(const ToolContext& context, std::string_view chord) override {
        if (chord != "Enter" || !context.clip.window) return false;
        update(context);
        if (!context.document.history().isOpen()) {
            complain(context.document,
                     {context.document.selection.empty()
                          ? tr("The window cuts nothing: every outline lies inside it.")
                          : tr("The window cuts nothing that is selected. To clip everything, choose Select None.")});
            return true;
        }
        context.document.commit(phrase("Clip"));
        context.clip = {};
        start_.reset();
        return true;
    }

    void update(const ToolContext& context) override {
        if (previewed_ == stateOf(context)) return;
        preview(context);
        previewed_ = stateOf(context);
    }

    bool isBusy() const override { return start_.has_value(); }

    Overlay overlay(const ToolContext& context) const override {
        constexpr std::size_t mostOutlined = 2000;
        Overlay overlay;
        const std::optional<Box>& window = context.clip.window;
        if (!window) return overlay;
        const std::span<const ClipStep> cuts = context.clip.cuts;
        const Flattening flattening{context.screenPixels(0.3),
                                    context.document.viewport.visibleBox(context.document.shown().canvas())};
        for (const ClipStep& cut : cuts.first(std::min(mostOutlined, cuts.size()))) {
            for (const Outline& outline : outlinesOf(cut.before, flattening)) addCutParts(overlay, outline, *window);
        }
        overlay.addBox(*window, Overlay::Stroke::Selected);
        for (const Grip& grip : resizeGrips(*window))
            overlay.handles.push_back({grip.at, grip.knob, grip_ && grip_->side == grip.side});
        if (grip_) overlay.cursor = cursorFor(*grip_);
        else if (context.pointer && window->contains(context.pointer->at)) overlay.cursor = Cursor::Hand;
        if (start_) overlay.readout = fmt::format("{} × {}", window->size().x + 1, window->size().y + 1);
        return overlay;
    }

    std::string hint(const ToolContext& context) const override {
        const bool all = context.document.selection.empty();
        if (!context.clip.window)
            return all ? tr("Drag out a window to clip every shape.") : tr("Drag out a window to clip the selection.");
        const std::size_t cuts = context.clip.cuts.size();
        if (all)
            return trCount(
                cuts, "Enter clips every shape, which cuts {} shape. Drag the window or its handles; Esc drops it.",
                "Enter clips every shape, which cuts {} shapes. Drag the window or its handles; Esc drops it.");
        return trCount(
            cuts, "Enter clips the selection, which cuts {} shape. Drag the window or its handles; Esc drops it.",
            "Enter clips the selection, which cuts {} shapes. Drag the window or its handles; Esc drops it.");
    }

private:
    using State = std::tuple<std::optional<Box>, ClipAlgorithm, ClipAlgorithm, std::uint64_t, std::uint64_t>;

    static State stateOf(const ToolContext& context) {
        return {context.clip.window, context.options.lineClipAlgorithm, context.options.polygonClipAlgorithm,
                context.document.revision(), context.document.selection.revision()};
    }

    /// Found once, as the document stays the same while the window is dragged.
    const std::map<Key, std::vector<Key>>& bordersOf(Document& document, const std::vector<Key>& fills) {
        const std::pair now{document.history().state(), fills};
        if (std::exchange(bordersFor_, now) == now) return borders_;
        borders_.clear();
        for (const Key fill : fills) {
            if (std::vector<Key> outlines = outlinesRound(document, fill); !outlines.empty())
                borders_[fill] = std::move(outlines);
        }
        return borders_;
    }

    void preview(const ToolContext& context) {
        Document& document = context.document;
        document.rollBack();
        context.clip.cuts.clear();
        if (!context.clip.window) return;

        const std::vector<Key> targets = clipTargets(context);
        const std::vector<Key> fills = fillsEnclosedBy(document, targets);
        const std::map<Key, std::vector<Key>>& borders = bordersOf(document, fills);
        for (const Key key : targets) {
            const Primitive& primitive = document.shown().at(key);
            const bool isLine = std::holds_alternative<Line>(primitive.shape);
            const Clip clip = clipFor(primitive, {*context.clip.window, isLine ? context.options.lineClipAlgorithm
                                                                               : context.options.polygonClipAlgorithm});
            Primitive kept = *clippedPrimitive(primitive, clip);
            if (kept == primitive) continue;
            std::string command =
                fmt::format("clip {} {} {}", primitive.id, pointText(clip.window.low), pointText(clip.window.high));
            if (const std::optional<ClipAlgorithm> used = algorithmUsed(primitive.shape, clip))
                (command += ' ') += algorithmName(*used);
            context.clip.cuts.push_back({primitive.shape, clip});
            if (!succeeded(document, document.apply(SetPrimitive{key, std::move(kept)}, std::move(command)))) return;
        }
        for (const auto& [fill, outlines] : borders) {
            if (!keepFillsInside(document, outlines, std::array{fill})) return;
        }
    }

    static void addCutParts(Overlay& overlay, const Outline& outline, const Box& window) {
        forEachEdge(outline.points, outline.closed, [&](Point from, Point to) {
            const Line side{from, to};
            const Shape inside = *clipped(side, {window});
            const auto* kept = std::get_if<Line>(&inside);
            overlay.paths.push_back({{side.from, kept != nullptr ? kept->from : side.to}, false, Overlay::Stroke::Cut});
            if (kept != nullptr) overlay.paths.push_back({{kept->to, side.to}, false, Overlay::Stroke::Cut});
        });
    }

    std::optional<Point> start_;
    std::optional<Grip> grip_;
    /// The window when the button went down, if that is being moved or resized.
    std::optional<Box> before_;
    std::optional<State> previewed_;
    /// The outlines round each flood fill that the clip may open.
    std::map<Key, std::vector<Key>> borders_;
    std::pair<std::uint64_t, std::vector<Key>> bordersFor_;
};

} // namespace

std::unique_ptr<Tool> makeClipTool() { return std::make_unique<ClipTool>(); }

} // namespace rastrum::editor
