#include "editor/tools/gizmo.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

/// The selection, or else everything: as far as it is a line or a polygon that shows and is not locked.
std::vector<Key> clipTargets(const Editor& editor) {
    const Scene& scene = editor.document().shown();
    std::vector<Key> keys = editor.document().selection.empty() ? scene.keys() : selectedKeys(editor);
    std::erase_if(keys, [&](Key key) {
        return !canBeClipped(scene.at(key).shape) || scene.at(key).locked || !scene.at(key).visible;
    });
    return keys;
}

class ClipTool final : public Tool {
public:
    void press(Editor& editor, const Pointer& pointer) override {
        const std::optional<Box>& window = editor.options.clipWindow;
        start_ = pointer.pixel();
        grip_ = window ? gripNear(editor, resizeGrips(*window), pointer.at) : std::nullopt;
        before_ = window && (grip_ || window->contains(pointer.at)) ? window : std::nullopt;
    }

    void move(Editor& editor, const Pointer& pointer) override {
        std::optional<Box>& window = editor.options.clipWindow;
        if (!start_) {
            grip_ = window ? gripNear(editor, resizeGrips(*window), pointer.at) : std::nullopt;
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

    void release(Editor& editor, const Pointer& pointer) override {
        move(editor, pointer);
        start_.reset();
    }

    bool key(Editor& editor, std::string_view chord) override {
        if (chord != "Enter" || !editor.options.clipWindow) return false;
        update(editor);
        if (!editor.document().history().isOpen()) {
            complain(editor,
                     {editor.document().selection.empty()
                          ? "The window cuts nothing: only lines, polygons and rectangles can be clipped."
                          : "The window cuts nothing that is selected. To clip everything, choose Select None."});
            return true;
        }
        editor.document().commit("Clip");
        editor.options.clipWindow.reset();
        editor.options.cutShapes.clear();
        start_.reset();
        return true;
    }

    void update(Editor& editor) override {
        if (previewed_ == stateOf(editor)) return;
        preview(editor);
        previewed_ = stateOf(editor);
    }

    bool isBusy() const override { return start_.has_value(); }

    Overlay overlay(const Editor& editor) const override {
        constexpr std::size_t mostOutlined = 2000;
        Overlay overlay;
        const std::optional<Box>& window = editor.options.clipWindow;
        if (!window) return overlay;
        const std::span<const Shape> cut = editor.options.cutShapes;
        for (const Shape& shape : cut.first(std::min(mostOutlined, cut.size())))
            addCutParts(overlay, outlineOf(shape, {}), *window);
        overlay.addBox(*window, Overlay::Stroke::Selected);
        for (const Grip& grip : resizeGrips(*window))
            overlay.handles.push_back({grip.at, grip.knob, grip_ && grip_->side == grip.side});
        if (grip_) overlay.cursor = cursorFor(*grip_);
        else if (editor.pointer && window->contains(editor.pointer->at)) overlay.cursor = Cursor::Hand;
        if (start_) overlay.readout = fmt::format("{} × {}", window->size().x + 1, window->size().y + 1);
        return overlay;
    }

    std::string hint(const Editor& editor) const override {
        const char* const targets = editor.document().selection.empty() ? "every line and polygon" : "the selection";
        if (!editor.options.clipWindow) return fmt::format("Drag out a window to clip {}.", targets);
        return fmt::format("Enter clips {}, which cuts {}. Drag the window or its handles; Esc drops it.", targets,
                           counted(editor.options.cutShapes.size(), "shape"));
    }

private:
    using State = std::tuple<std::optional<Box>, ClipAlgorithm, std::uint64_t, std::uint64_t>;

    static State stateOf(const Editor& editor) {
        return {editor.options.clipWindow, editor.options.clipAlgorithm, editor.document().revision(),
                editor.document().selection.revision()};
    }

    static void preview(Editor& editor) {
        Document& document = editor.document();
        document.rollBack();
        editor.options.cutShapes.clear();
        if (!editor.options.clipWindow) return;
        const Clip clip{*editor.options.clipWindow, editor.options.clipAlgorithm};
        for (const Key key : clipTargets(editor)) {
            Primitive primitive = document.shown().at(key);
            Shape kept = *clipped(primitive.shape, clip);
            if (kept == primitive.shape) continue;
            const ClipAlgorithm used =
                std::holds_alternative<Line>(primitive.shape) ? clip.algorithm : ClipAlgorithm::SutherlandHodgman;
            std::string command = fmt::format("clip {} {} {} {}", primitive.id, pointText(clip.window.low),
                                              pointText(clip.window.high), algorithmName(used));
            editor.options.cutShapes.push_back(std::exchange(primitive.shape, std::move(kept)));
            if (!succeeded(editor, document.apply(SetPrimitive{key, std::move(primitive)}, std::move(command)))) return;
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
};

} // namespace

std::unique_ptr<Tool> makeClipTool() { return std::make_unique<ClipTool>(); }

} // namespace rastrum::editor
