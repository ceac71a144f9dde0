#include "editor/editing/edits.hpp"
#include "editor/styles/gradients.hpp"
#include "editor/tools/gizmo.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/picking.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

using Knob = Overlay::Knob;

/// The indices of the square knobs.
enum GradientEnd : std::uint8_t { Start, Finish, Side, Focus };

Paint paintFor(const ToolContext& context, const Shape& shape) {
    return canBeFilled(shape) && !context.options.gradientOnStroke ? Paint::Fill : Paint::Stroke;
}

std::optional<Gradient> selectedGradient(const ToolContext& context) {
    const Scene& scene = context.document.shown();
    for (const Key key : context.document.selectedShapes()) {
        const Gradient* const gradient = gradientOf(scene.at(key), paintFor(context, scene.at(key).shape));
        if (gradient != nullptr && !isLocked(scene, key)) return *gradient;
    }
    return std::nullopt;
}

/// A stop at an end is moved with that end, and in the inspector's bar.
std::vector<Grip> gripsOf(const Gradient& gradient) {
    const Segment axis = axisOf(gradient);
    std::vector<Grip> grips{{Knob::Resize, axis.from, Start}, {Knob::Resize, axis.to, Finish}};
    if (const auto* ellipse = std::get_if<Ellipse>(&gradient.course))
        grips.push_back({Knob::Resize, ellipse->centre + ellipse->v, Side});
    if (gradient.hasFocus())
        grips.push_back({Knob::Resize, std::get<Ellipse>(gradient.course).at(gradient.focus), Focus});
    for (std::size_t i = 0; i < gradient.stops.size(); ++i) {
        const double at = gradient.stops[i].at;
        if (at > 0 && at < 1) grips.push_back({Knob::Vertex, lerp(axis.from, axis.to, at), i});
    }
    return grips;
}

double shareAlong(const Segment& axis, Point point) {
    return dot(point - axis.from, axis.to - axis.from) / std::max(dot(axis.to - axis.from, axis.to - axis.from), 1e-9);
}

void moveEnd(Gradient& gradient, std::size_t end, const Pointer& pointer) {
    const Segment axis = axisOf(gradient);
    const Point to =
        pointer.shift ? snappedToCleanSlope(end == Start ? axis.to : axis.from, pointer.pixel()) : pointer.pixel();
    auto* const ellipse = std::get_if<Ellipse>(&gradient.course);
    if (ellipse == nullptr) {
        gradient.course = end == Start ? Segment{to, axis.to} : Segment{axis.from, to};
    } else if (end == Focus || (end == Start && pointer.alt)) {
        gradient.focus = toGradientSpace(gradient).value_or(Affine{{}, {}, {}})(pointer.pixel());
    } else if (end == Start) {
        ellipse->centre = pointer.pixel();
    } else if (end == Side) {
        ellipse->v = to - ellipse->centre;
    } else if (to != ellipse->centre) {
        // The other radius turns and grows with this one.
        const Point u = to - ellipse->centre;
        const double square = std::max(dot(ellipse->u, ellipse->u), 1e-9);
        ellipse->v = settle(u * (dot(ellipse->u, ellipse->v) / square) +
                            Point{-u.y, u.x} * (cross(ellipse->u, ellipse->v) / square));
        ellipse->u = u;
    }
}

class GradientTool final : public Tool {
public:
    void press(const ToolContext& context, const Pointer& pointer) override {
        original_ = selectedGradient(context);
        grip_ = gripUnder(context, pointer.at);
        if (original_ && pointer.doubleClick) return doubleClick(context, pointer.at);
        start_ = pointer;
        dragging_ = false;
        if (!grip_) return;
        context.document.selection.stop = grip_->knob == Knob::Vertex ? grip_->index
                                          : grip_->index == Start     ? 0
                                                                      : original_->stops.size() - 1;
    }

    void move(const ToolContext& context, const Pointer& pointer) override {
        if (!start_) {
            grip_ = gripUnder(context, pointer.at);
            return;
        }
        if (!dragging_ && distance(pointer.at, start_->at) <= context.screenPixels(3)) return;
        if (!std::exchange(dragging_, true) && context.document.selection.empty()) selectAt(context, start_->at);
        if (!grip_) return layOut(context, pointer);
        Gradient changed = *original_;
        if (grip_->knob == Knob::Resize) moveEnd(changed, grip_->index, pointer);
        else
            context.document.selection.stop =
                moveStop(changed.stops, grip_->index, shareAlong(axisOf(changed), pointer.at));
        replace(context, changed);
    }

    void release(const ToolContext& context, const Pointer& pointer) override {
        if (!start_) return;
        move(context, pointer);
        context.document.commit(phrase("Change gradient"));
        if (!dragging_ && !grip_ && !isOnAxis(context, pointer.at)) selectAt(context, pointer.at);
        start_.reset();
    }

    bool isBusy() const override { return start_.has_value(); }

    Overlay overlay(const ToolContext& context) const override {
        Overlay overlay;
        if (grip_) overlay.cursor = Cursor::Hand;
        const Document& document = context.document;
        const std::optional<Gradient> gradient = selectedGradient(context);
        if (!gradient) {
            if (const Box box = selectionBox(document); !box.empty())
                overlay.addBox(box.grown(0.5), Overlay::Stroke::Selected);
            return overlay;
        }
        const Segment axis = axisOf(*gradient);
        overlay.paths.push_back({{axis.from, axis.to}});
        if (const auto* ellipse = std::get_if<Ellipse>(&gradient->course))
            addOutline(overlay, document, *ellipse, Overlay::Stroke::Guide);
        for (const Grip& grip : gripsOf(*gradient)) {
            const bool isLit = grip.knob == Knob::Vertex
                                   ? grip.index == document.selection.stop
                                   : grip_ && grip_->knob == grip.knob && grip_->index == grip.index;
            overlay.handles.push_back({grip.at, grip.knob, isLit});
        }
        return overlay;
    }

    std::string hint(const ToolContext& context) const override {
        if (grip_ && grip_->knob == Knob::Vertex) return tr("Drag to move this stop. Double-click to remove it.");
        if (grip_) return tr("Drag to move this end. Shift keeps to a clean slope; Alt pulls a focus out of a centre.");
        if (!selectedGradient(context)) return tr("Drag across a shape to give it a gradient.");
        return tr("Drag the ends, or anew. Double-click the line to add a stop; the inspector has the colours.");
    }

private:
    static std::optional<Grip> gripUnder(const ToolContext& context, Point at) {
        const std::optional<Gradient> gradient = selectedGradient(context);
        return gradient ? gripNear(context.document.viewport, gripsOf(*gradient), at) : std::nullopt;
    }

    bool isOnAxis(const ToolContext& context, Point at) const {
        return original_ && distance(nearestOn(axisOf(*original_), at), at) <= context.screenPixels(gripSlack);
    }

    static void selectAt(const ToolContext& context, Point at) {
        Document& document = context.document;
        const std::optional<Key> key =
            pick(document.shown(), document.picture().floodAreas(), at, context.screenPixels(pickSlack));
        if (key) document.selection.set(*key);
        else document.selection.clear();
    }

    static void preview(const ToolContext& context, const std::function<void(Primitive&, Paint)>& change) {
        previewModification(context.document,
                            shapesWithin(context.document.shown(), unlockedSelection(context.document)),
                            [&](Primitive& p) { change(p, paintFor(context, p.shape)); });
    }

    void layOut(const ToolContext& context, const Pointer& pointer) const {
        const Point from = start_->pixel();
        const Point to = pointer.shift ? snappedToCleanSlope(from, pointer.pixel()) : pointer.pixel();
        const ToolOptions& options = context.options;
        preview(context, [&](Primitive& p, Paint paint) {
            putGradient(p, paint,
                        gradientBetween(from, to, options.radialGradient, stopsFor(p, paint, options.fillColor())));
        });
    }

    /// In all the selected shapes that share it.
    void replace(const ToolContext& context, const Gradient& changed) const {
        preview(context, [&](Primitive& p, Paint paint) {
            const Gradient* const own = gradientOf(p, paint);
            if (own != nullptr && *own == *original_) putGradient(p, paint, changed);
        });
    }

    void doubleClick(const ToolContext& context, Point at) {
        Gradient changed = *original_;
        std::size_t& stop = context.document.selection.stop;
        if (grip_ && grip_->knob == Knob::Vertex) stop = removeStop(changed.stops, grip_->index);
        else if (!grip_ && isOnAxis(context, at)) stop = addStop(changed.stops, shareAlong(axisOf(changed), at));
        replace(context, changed);
        context.document.commit(phrase("Change gradient"));
        grip_.reset();
    }

    std::optional<Pointer> start_;
    bool dragging_ = false;
    std::optional<Grip> grip_;
    /// As it was when the button went down.
    std::optional<Gradient> original_;
};

} // namespace

std::unique_ptr<Tool> makeGradientTool() { return std::make_unique<GradientTool>(); }

} // namespace rastrum::editor
