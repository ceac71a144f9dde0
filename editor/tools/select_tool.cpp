#include "editor/editing/edits.hpp"
#include "editor/editing/enclosed_fills.hpp"
#include "editor/editing/group_edits.hpp"
#include "editor/editing/handles.hpp"
#include "editor/lining/sizing.hpp"
#include "editor/tools/gizmo.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/picking.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

using Knob = Overlay::Knob;

/// A mask has no ink, so it can be taken hold of only while it is selected.
std::optional<Key> shapeAt(const ToolContext& context, Point at) {
    Document& document = context.document;
    const std::optional<Key> single = document.selection.single();
    if (single && document.shown().isMask(*single) && boundsOf(document, *single).contains(at)) return single;
    return pick(document.shown(), document.picture().floodAreas(), at, context.screenPixels(pickSlack));
}

/// The shape or its group. Ctrl reaches into groups, and so does the algorithm view.
std::optional<Key> pickAt(const ToolContext& context, const Pointer& pointer) {
    const std::optional<Key> shape = shapeAt(context, pointer.at);
    return !shape || pointer.ctrl || context.jumpToStep ? shape : selectableFor(context.document, *shape);
}

void editText(const ToolContext& context, Key key) {
    context.chooseTool("Text");
    context.document.gesture.textToOpen = {key};
}

/// Taking hold of a flood fill means taking hold of the shape that it fills.
void selectOutlinesRound(Document& document, Key held) {
    if (!std::holds_alternative<FloodFill>(document.shown().at(held).shape)) return;
    std::vector<Key> keys = outlinesRound(document, held);
    for (Key& key : keys) key = selectableFor(document.shown(), key, held);
    keys.insert(keys.end(), document.selection.keys().begin(), document.selection.keys().end());
    document.selection.set(keys);
}

/// A fill's seed lies where it was clicked, which is where people take hold of the filled shape. So that needs Alt.
std::optional<Grip> gripUnder(const ToolContext& context, const Pointer& pointer) {
    Document& document = context.document;
    const std::optional<Grip> grip = gripNear(document.viewport, gizmoOf(context).grips, pointer.at);
    const std::optional<Key> key = document.selection.single();
    const bool isSeed = grip && key && std::holds_alternative<FloodFill>(document.shown().at(*key).shape);
    return isSeed && !pointer.alt && !context.jumpToStep && !outlinesRound(document, *key).empty() ? std::nullopt
                                                                                                   : grip;
}

/// Whether it is a double-click on the selected path.
bool opensNodes(const ToolContext& context, const Pointer& pointer, const std::optional<Grip>& grip) {
    const std::optional<Key> key = context.document.selection.single();
    return pointer.doubleClick && !pointer.shift && !context.jumpToStep && key &&
           std::holds_alternative<PathShape>(context.document.shown().at(*key).shape) &&
           (grip ? grip->knob == Knob::Vertex : shapeAt(context, pointer.at) == key);
}

/// The other handles of the shape that dragging this one leaves in place, so that a side can be made level.
std::vector<Point> pointsThatStay(const Document& document, const Grip& grip) {
    constexpr std::size_t mostAnchors = 64;
    const std::optional<Key> key = document.selection.single();
    if (!key || grip.knob != Knob::Vertex) return {};
    Shape shape = document.shown().at(*key).shape;
    std::vector<Point> points = handlesOf(shape);
    if (points.size() > mostAnchors) return {};
    moveHandle(shape, grip.index, grip.at + Point{3, 5});
    const std::vector<Point> after = handlesOf(shape);
    std::erase_if(points, [&](Point p) { return std::ranges::find(after, p) == after.end(); });
    return points;
}

class SelectTool final : public Tool {
public:
    void press(const ToolContext& context, const Pointer& pointer) override {
        Selection& selection = context.document.selection;
        start_ = pointer;
        dragging_ = false;
        transform_.reset();
        box_ = selectionBox(context.document);
        pivot_ = pivotOf(context.document);
        grip_ = gripUnder(context, pointer);
        anchors_ = grip_ ? pointsThatStay(context.document, *grip_) : std::vector<Point>();
        selection.activePoint = grip_ && grip_->knob == Knob::Vertex ? std::optional(grip_->index) : std::nullopt;
        if (opensNodes(context, pointer, grip_)) return context.chooseTool("Nodes");
        if (grip_) {
            mode_ = Mode::Grip;
            if (pointer.doubleClick) doubleClickGrip(context);
            return;
        }
        if (context.jumpToStep && context.jumpToStep(nearestPixel(pointer.at))) return;

        hit_ = pickAt(context, pointer);
        wasSelected_ = hit_ && selection.contains(*hit_);
        if (!hit_) {
            mode_ = Mode::Marquee;
            if (!pointer.shift) selection.clear();
            before_ = selectedKeys(context.document);
        } else if (pointer.doubleClick && selection.single() == hit_ && !pointer.shift) {
            doubleClickSelected(context, *std::exchange(hit_, std::nullopt), pointer);
        } else {
            mode_ = Mode::Move;
            if (!wasSelected_ && pointer.shift) selection.toggle(*hit_);
            else if (!wasSelected_) selection.set(*hit_);
        }
    }

    void move(const ToolContext& context, const Pointer& pointer) override {
        now_ = pointer;
        if (mode_ == Mode::Idle) {
            grip_ = gripUnder(context, pointer);
            hit_ = grip_ ? std::nullopt : pickAt(context, pointer);
            return;
        }
        if (!dragging_ && distance(pointer.at, start_.at) <= context.screenPixels(3)) return;
        if (!std::exchange(dragging_, true) && mode_ == Mode::Move) {
            selectOutlinesRound(context.document, *hit_);
            box_ = extentOfSelection(context.document).box;
        }
        if (mode_ == Mode::Marquee) dragMarquee(context);
        else if (mode_ == Mode::Move) dragSelection(context);
        else dragGrip(context);
    }

    void release(const ToolContext& context, const Pointer& pointer) override {
        if (mode_ == Mode::Idle) return;
        move(context, pointer);
        Document& document = context.document;
        // Scaling about the opposite side borrows that as the pivot, and does not move the real one.
        const bool borrowed = transform_ && transform_->kind == Transform::Kind::Scale && transform_->pivot != pivot_;
        // One that was only kept at the centre goes on being the centre.
        if (borrowed && distance(pivot_, box_.centre()) < 0.5) document.selection.pivot.reset();
        if (transform_ && !borrowed && document.history().isOpen()) keepPivotAfter(document.selection, *transform_);
        document.commit(transform_ ? labelOf(*transform_) : phrase("Move point"));
        if (dragging_) document.selection.activePoint.reset();
        if (mode_ == Mode::Move && !dragging_ && wasSelected_) {
            if (pointer.shift) document.selection.toggle(*hit_);
            else document.selection.set(*hit_);
        }
        mode_ = Mode::Idle;
    }

    bool key(const ToolContext& context, std::string_view chord) override {
        const std::optional<Key> key = context.document.selection.single();
        if (chord != "Enter" || !key || isBusy() || context.jumpToStep) return false;
        const Scene& scene = context.document.shown();
        if (scene.isGroup(*key)) context.document.selection.set(scene.membersOf(*key));
        else if (std::holds_alternative<TextShape>(scene.at(*key).shape) && !isLocked(scene, *key))
            editText(context, *key);
        else return false;
        return true;
    }

    bool isBusy() const override { return mode_ != Mode::Idle; }

    std::optional<SnapSubject> snapSubject(const ToolContext& /*context*/, const Pointer& pointer) const override {
        if (!dragging_ || (mode_ != Mode::Move && mode_ != Mode::Grip)) return std::nullopt;
        const Point moved = pointer.at - start_.at;
        if (mode_ == Mode::Move) {
            const Point offset = pointer.shift ? snappedToCleanSlope({}, moved) : moved;
            return SnapSubject{
                {box_.low + offset, box_.high + offset}, pointer.shift ? std::optional(offset) : std::nullopt, true};
        }
        if (grip_->knob == Knob::Rotate) return std::nullopt;
        if (grip_->knob == Knob::PivotGrip) return SnapSubject{{pivot_ + moved, pivot_ + moved}};
        if (grip_->knob == Knob::Vertex)
            return SnapSubject{{grip_->at + moved, grip_->at + moved}, std::nullopt, true, anchors_};
        const auto [fulcrum, arm] = leverOf(*grip_, box_, pivot_, pointer.alt);
        const Point side = fulcrum + arm * (1 + dot(moved, arm) / std::max(dot(arm, arm), 0.25));
        return SnapSubject{{side, side}, arm, true};
    }

    Overlay overlay(const ToolContext& context) const override {
        const Document& document = context.document;
        Overlay overlay;
        overlay.cursor = grip_ ? cursorFor(*grip_) : Cursor::Arrow;
        if (isBusy() && dragging_ && transform_) return transformOverlay(context, std::move(overlay));
        const Primitive* const hovered = hit_ && !isBusy() && context.pointer ? document.shown().find(*hit_) : nullptr;
        if (hovered != nullptr && !document.selection.contains(*hit_))
            addOutline(overlay, context.document, *hit_, Overlay::Stroke::Hover);
        if (mode_ == Mode::Marquee && dragging_) overlay.addBox(boxOf(start_.at, now_.at), Overlay::Stroke::Marquee);
        addGizmo(overlay, context, gizmoOf(context), grip_);
        return overlay;
    }

    std::string hint(const ToolContext& context) const override {
        if (mode_ == Mode::Move && dragging_) return tr("Shift keeps to a clean slope. Esc cancels.");
        const std::optional<Key> key = context.document.selection.single();
        const Primitive* const one = key ? context.document.shown().find(*key) : nullptr;
        if (grip_ && grip_->knob == Knob::Vertex)
            return one != nullptr && canRemovePoint(one->shape, grip_->index)
                       ? tr("Drag to move this point. Double-click to remove it.")
                       : tr("Drag to move this point.");
        if (grip_ && grip_->knob == Knob::Rotate)
            return tr("Drag to rotate about the pivot. Shift turns in steps of 15°.");
        if (grip_ && grip_->knob == Knob::PivotGrip) return tr("Drag to move the pivot. Double-click to centre it.");
        if (grip_)
            return tr(
                "Drag to scale about the opposite side; with Alt, about the centre. Shift keeps the proportions.");
        if (context.jumpToStep) return tr("Click a pixel to jump to its step, or drag a handle.");
        if (context.document.selection.empty())
            return tr("Click a shape, or drag round several. Shift adds. Space or the middle button pans.");
        if (context.document.moment())
            return tr("This is an earlier point of the script. Choose Edit from Here to change it.");
        if (one != nullptr && isLocked(context.document.shown(), *key))
            return tr("It is locked. The padlock in the list unlocks it.");
        if (one != nullptr && std::holds_alternative<Group>(one->shape))
            return tr("Drag to move; arrows nudge. Double-click to enter the group, and Esc to leave it.");
        if (one != nullptr && std::holds_alternative<TextShape>(one->shape))
            return tr("Drag to move; arrows nudge. Double-click to change its words.");
        if (one != nullptr && std::holds_alternative<FloodFill>(one->shape))
            return tr("Drag to move it with its outline. Alt+drag on its seed moves only that.");
        if (one != nullptr && std::holds_alternative<PathShape>(one->shape))
            return tr("Drag to move; arrows nudge. Double-click to edit its nodes.");
        if (one == nullptr || !canInsertPoint(one->shape)) return tr("Drag to move; arrows nudge.");
        return tr("Drag to move; arrows nudge. Double-click the outline to add a point.");
    }

private:
    enum class Mode : std::uint8_t { Idle, Marquee, Move, Grip };

    static void doubleClickSelected(const ToolContext& context, Key key, const Pointer& pointer) {
        Document& document = context.document;
        const Scene& scene = document.shown();
        if (scene.isGroup(key))
            return document.selection.set(
                selectableFor(scene, *shapeAt(context, pointer.at), scene.membersOf(key).front()));
        if (std::holds_alternative<TextShape>(scene.at(key).shape)) return editText(context, key);
        previewModification(document, std::array{key}, [&](Primitive& p) { insertPoint(p.shape, pointer.pixel()); });
        document.commit(phrase("Insert point"));
    }

    void doubleClickGrip(const ToolContext& context) {
        mode_ = Mode::Idle;
        Document& document = context.document;
        if (grip_->knob == Knob::PivotGrip) document.selection.pivot.reset();
        const std::optional<std::size_t> index = std::exchange(document.selection.activePoint, std::nullopt);
        previewModification(context.document, selectedKeys(context.document), [&](Primitive& p) {
            if (index && canRemovePoint(p.shape, *index)) removePoint(p.shape, *index);
        });
        document.commit(phrase("Remove point"));
    }

    void dragMarquee(const ToolContext& context) const {
        std::vector<Key> keys = pickIn(context.document.shown(), boxOf(start_.at, now_.at));
        for (Key& key : keys)
            key = selectableFor(context.document.shown(), key,
                                before_.empty() ? std::nullopt : std::optional(before_.front()));
        keys.insert(keys.end(), before_.begin(), before_.end());
        context.document.selection.set(keys);
    }

    void dragSelection(const ToolContext& context) {
        const Point offset = centreOf(nearestPixel(now_.aim() - start_.at));
        transform_ = {Transform::Kind::Translate, now_.shift ? snappedToCleanSlope({}, offset) : offset};
        previewTransform(context.document, *transform_);
    }

    void dragGrip(const ToolContext& context) {
        const Point moved = now_.aim() - start_.at;
        if (grip_->knob == Knob::PivotGrip) {
            context.document.selection.pivot = centreOf(nearestPixel(pivot_ + moved));
        } else if (grip_->knob == Knob::Vertex) {
            const Point to = centreOf(nearestPixel(grip_->at + moved));
            previewModification(context.document, selectedKeys(context.document), [&](Primitive& p) {
                const auto* line = std::get_if<Line>(&p.shape);
                moveHandle(p.shape, grip_->index,
                           line != nullptr && now_.shift
                               ? snappedToCleanSlope(grip_->index == 0 ? line->to : line->from, to)
                               : to);
            });
        } else {
            transform_ = transformFor(*grip_, box_, pivot_, start_.at, now_, context.document.shown().canvas());
            previewTransform(context.document, *transform_);
        }
    }

    /// While it moves, the selection is left in plain view.
    Overlay transformOverlay(const ToolContext& context, Overlay overlay) const {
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
        const Affine map = mapOf(*transform_, context.document.shown().canvas());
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
    std::vector<Point> anchors_;
    std::optional<Transform> transform_;
};

} // namespace

std::unique_ptr<Tool> makeSelectTool() { return std::make_unique<SelectTool>(); }

} // namespace rastrum::editor
