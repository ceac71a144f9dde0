#include "editor/editing/handles.hpp"
#include "editor/tools/gizmo.hpp"
#include "engine/scene/picking.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

using Knob = Overlay::Knob;

std::optional<Key> pickAt(Editor& editor, Point at) {
    Document& document = editor.document();
    return pick(document.shown(), document.picture().floodAreas(), at, editor.screenPixels(pickSlack));
}

class SelectTool final : public Tool {
public:
    void press(Editor& editor, const Pointer& pointer) override {
        Selection& selection = editor.document().selection;
        start_ = pointer;
        dragging_ = false;
        transform_.reset();
        box_ = selectionBox(editor);
        pivot_ = pivotOf(editor);
        grip_ = gripNear(editor, gizmoOf(editor).grips, pointer.at);
        selection.activePoint = grip_ && grip_->knob == Knob::Vertex ? std::optional(grip_->index) : std::nullopt;
        if (grip_) {
            mode_ = Mode::Grip;
            if (pointer.doubleClick) doubleClickGrip(editor);
            return;
        }
        if (jumpToPixel(editor, nearestPixel(pointer.at))) return;

        hit_ = pickAt(editor, pointer.at);
        wasSelected_ = hit_ && selection.contains(*hit_);
        if (!hit_) {
            mode_ = Mode::Marquee;
            if (!pointer.shift) selection.clear();
            before_ = selectedKeys(editor);
        } else if (pointer.doubleClick && selection.single() == hit_ && !pointer.shift) {
            previewModification(editor, std::array{*hit_},
                                [&](Primitive& p) { insertPoint(p.shape, pointer.pixel()); });
            editor.document().commit("Insert point");
        } else {
            mode_ = Mode::Move;
            if (!wasSelected_ && pointer.shift) selection.toggle(*hit_);
            else if (!wasSelected_) selection.set(*hit_);
        }
    }

    void move(Editor& editor, const Pointer& pointer) override {
        now_ = pointer;
        if (mode_ == Mode::Idle) {
            grip_ = gripNear(editor, gizmoOf(editor).grips, pointer.at);
            hit_ = grip_ ? std::nullopt : pickAt(editor, pointer.at);
            return;
        }
        dragging_ = dragging_ || distance(pointer.at, start_.at) > editor.screenPixels(3);
        if (!dragging_) return;
        if (mode_ == Mode::Marquee) dragMarquee(editor);
        else if (mode_ == Mode::Move) dragSelection(editor);
        else dragGrip(editor);
    }

    void release(Editor& editor, const Pointer& pointer) override {
        if (mode_ == Mode::Idle) return;
        move(editor, pointer);
        Document& document = editor.document();
        // Scaling about the opposite side borrows that as the pivot, and does not move the real one.
        const bool borrowed = transform_ && transform_->kind == Transform::Kind::Scale && transform_->pivot != pivot_;
        if (transform_ && !borrowed && document.history().isOpen()) keepPivotAfter(editor, *transform_);
        document.commit(transform_ ? labelOf(*transform_) : "Move point");
        if (dragging_) document.selection.activePoint.reset();
        if (mode_ == Mode::Move && !dragging_ && wasSelected_) {
            if (pointer.shift) document.selection.toggle(*hit_);
            else document.selection.set(*hit_);
        }
        mode_ = Mode::Idle;
    }

    bool isBusy() const override { return mode_ != Mode::Idle; }

    Overlay overlay(const Editor& editor) const override {
        const Document& document = editor.document();
        Overlay overlay;
        overlay.cursor = grip_ ? cursorFor(*grip_) : Cursor::Arrow;
        if (isBusy() && dragging_ && transform_) return transformOverlay(editor, std::move(overlay));
        const Primitive* const hovered = hit_ && !isBusy() && editor.pointer ? document.shown().find(*hit_) : nullptr;
        if (hovered != nullptr && !document.selection.contains(*hit_))
            addOutline(overlay, editor, hovered->shape, Overlay::Stroke::Hover);
        if (mode_ == Mode::Marquee && dragging_) overlay.addBox(boxOf(start_.at, now_.at), Overlay::Stroke::Marquee);
        addGizmo(overlay, editor, gizmoOf(editor), grip_);
        return overlay;
    }

    std::string hint(const Editor& editor) const override {
        if (mode_ == Mode::Move && dragging_) return "Shift keeps to a clean slope. Esc cancels.";
        if (grip_ && grip_->knob == Knob::Vertex) return "Drag to move this point. Double-click to remove it.";
        if (grip_ && grip_->knob == Knob::Rotate) return "Drag to rotate about the pivot. Shift turns in steps of 15°.";
        if (grip_ && grip_->knob == Knob::PivotGrip) return "Drag to move the pivot. Double-click to centre it.";
        if (grip_)
            return "Drag to scale about the pivot; with Alt, about the opposite side. Shift keeps the proportions.";
        if (editor.algorithm.trace) return "Click a pixel to jump to its step, or drag a handle.";
        if (editor.document().selection.empty())
            return "Click a shape, or drag round several. Shift adds. Space or the middle button pans.";
        const std::optional<Key> key = editor.document().selection.single();
        const Primitive* const one = key ? editor.document().shown().find(*key) : nullptr;
        if (editor.document().moment())
            return "This is an earlier point of the script. Choose Edit from Here to change it.";
        if (one != nullptr && one->locked) return "It is locked. The padlock in the list unlocks it.";
        if (one == nullptr || (lineAlgorithmOf(one->shape) == nullptr && pointsOf(one->shape) == nullptr))
            return "Drag to move; arrows nudge.";
        return "Drag to move; arrows nudge. Double-click the outline to add a point.";
    }

private:
    enum class Mode : std::uint8_t { Idle, Marquee, Move, Grip };

    void doubleClickGrip(Editor& editor) {
        mode_ = Mode::Idle;
        Document& document = editor.document();
        if (grip_->knob == Knob::PivotGrip) document.selection.pivot.reset();
        const std::optional<std::size_t> index = std::exchange(document.selection.activePoint, std::nullopt);
        previewModification(editor, selectedKeys(editor), [&](Primitive& p) {
            if (index && canRemovePoint(p.shape, *index)) removePoint(p.shape, *index);
        });
        document.commit("Remove point");
    }

    void dragMarquee(Editor& editor) const {
        std::vector<Key> keys = pickIn(editor.document().shown(), boxOf(start_.at, now_.at));
        keys.insert(keys.end(), before_.begin(), before_.end());
        editor.document().selection.set(keys);
    }

    void dragSelection(Editor& editor) {
        const Point offset = centreOf(nearestPixel(now_.at - start_.at));
        transform_ = {Transform::Kind::Translate, now_.shift ? snappedToCleanSlope({}, offset) : offset};
        previewTransform(editor, *transform_);
    }

    void dragGrip(Editor& editor) {
        const Point moved = now_.at - start_.at;
        if (grip_->knob == Knob::PivotGrip) {
            editor.document().selection.pivot = centreOf(nearestPixel(pivot_ + moved));
        } else if (grip_->knob == Knob::Vertex) {
            const Point to = centreOf(nearestPixel(grip_->at + moved));
            previewModification(editor, selectedKeys(editor), [&](Primitive& p) {
                const auto* line = std::get_if<Line>(&p.shape);
                moveHandle(p.shape, grip_->index,
                           line != nullptr && now_.shift
                               ? snappedToCleanSlope(grip_->index == 0 ? line->to : line->from, to)
                               : to);
            });
        } else {
            transform_ = transformFor(*grip_, box_, pivot_, start_.at, now_, editor.document().shown().canvas());
            previewTransform(editor, *transform_);
        }
    }

    /// While it moves, the selection is left in plain view.
    Overlay transformOverlay(const Editor& editor, Overlay overlay) const {
        const Point amount = transform_->amount;
        if (transform_->kind == Transform::Kind::Translate) {
            overlay.readout = fmt::format("{:+}, {:+}", amount.x + 0.0, amount.y + 0.0);
            return overlay;
        }
        const bool turning = transform_->kind == Transform::Kind::Rotate;
        overlay.readout = turning                ? roundedNumber(amount.x) + "°"
                          : amount.x == amount.y ? fmt::format("× {:.2f}", amount.x)
                                                 : fmt::format("× {:.2f}, × {:.2f}", amount.x, amount.y);
        overlay.addBox(box_, Overlay::Stroke::Guide);
        const Affine map = mapOf(*transform_, editor.document().shown().canvas());
        for (Point& corner : overlay.paths.back().points) corner = map(corner);
        if (turning) overlay.paths.push_back({{transform_->pivot, now_.at}, false, Overlay::Stroke::Guide});
        overlay.handles.push_back({transform_->pivot, Knob::Pivot});
        return overlay;
    }

    Mode mode_ = Mode::Idle;
    bool dragging_ = false;
    Pointer start_;
    Pointer now_;
    std::optional<Grip> grip_;
    std::optional<Key> hit_;
    bool wasSelected_ = false;
    /// As they were when the button went down.
    Box box_;
    Point pivot_;
    std::vector<Key> before_;
    std::optional<Transform> transform_;
};

} // namespace

std::unique_ptr<Tool> makeSelectTool() { return std::make_unique<SelectTool>(); }

} // namespace rastrum::editor
