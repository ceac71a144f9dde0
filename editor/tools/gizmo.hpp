#pragma once

#include "editor/editing/transforms.hpp"
#include "editor/tools/tool.hpp"

namespace rastrum::editor {

/// Something of the selection's that the pointer can take hold of.
struct Grip {
    Overlay::Knob knob = Overlay::Knob::Vertex;
    Point at;
    /// For a vertex, which one.
    std::size_t index = 0;
    /// For a resize knob, which side of the box it is on in x and in y: -1, 0 or 1.
    Pixel side = {};
    bool operator==(const Grip&) const = default;
};

/// How near the pointer must be to a knob or an outline, in screen pixels.
constexpr double gripSlack = 7;
constexpr double pickSlack = 5;

/// The eight knobs on a box's corners and sides.
std::vector<Grip> resizeGrips(const Box& box);
Cursor cursorFor(const Grip& grip);
std::optional<Grip> gripNear(const Viewport& viewport, std::span<const Grip> grips, Point at);

struct Gizmo {
    /// A little outside the selection, so that its knobs stay clear of the shape's own. Empty if there is none.
    Box frame;
    Point pivot;
    std::vector<Grip> grips;
};

Gizmo gizmoOf(const ToolContext& context);

/// What a resize knob scales about, and the way from there to the side or corner that it drags.
struct Lever {
    Point fulcrum;
    Point arm;
};

/// About the opposite side; with Alt, about the pivot.
Lever leverOf(const Grip& grip, const Box& box, Point pivot, bool alt);

/// What dragging a resize or rotate knob from `start` to the pointer means.
Transform transformFor(const Grip& grip, const Box& box, Point pivot, Point start, const Pointer& pointer,
                       const Canvas& canvas);

void addOutline(Overlay& overlay, const Document& document, const Shape& shape, Overlay::Stroke stroke);
/// A group shows as its box.
void addOutline(Overlay& overlay, const Document& document, Key key, Overlay::Stroke stroke);
void addGizmo(Overlay& overlay, const ToolContext& context, const Gizmo& gizmo, const std::optional<Grip>& lit);

} // namespace rastrum::editor
