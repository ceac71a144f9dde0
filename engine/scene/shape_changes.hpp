#pragma once

#include "engine/geometry/clip_window.hpp"
#include "engine/scene/primitive.hpp"

namespace rastrum {

Shape transformed(Shape shape, const Affine& map);
/// Its gradients move with its shape.
Primitive transformedPrimitive(Primitive primitive, const Affine& map);

struct Clip {
    Box window;
    /// The one asked for; see `algorithmUsed`.
    ClipAlgorithm algorithm = ClipAlgorithm::LiangBarsky;
    /// The rule that the shape is filled by, if it is. A filled shape is closed along the window, to keep its fill.
    std::optional<FillRule> fill = std::nullopt;
    bool operator==(const Clip&) const = default;
};

std::string_view algorithmName(ClipAlgorithm algorithm);

/// True of all that has an outline, and of text.
bool canBeClipped(const Shape& shape);

/// A line takes the algorithm asked for. A polygon or a rectangle takes Sutherland–Hodgman unless Weiler–Atherton is
/// asked for, which also cuts whatever else is filled. The rest have none: their outlines are cut at the window's
/// edges.
std::optional<ClipAlgorithm> algorithmUsed(const Shape& shape, const Clip& clip);

/// What lies inside the window: `Empty` if nothing does.
Result<Shape> clipped(const Shape& shape, const Clip& clip);

/// A text as a filled path that looks the same. Small crisp text gives the outlines of its pixels.
Primitive outlinedText(Primitive text);

/// The request, with `fill` as the primitive's style has it.
Clip clipFor(const Primitive& primitive, Clip request);

/// `clipped` by `clipFor`. A fill or arrowheads that did not show on the old shape are taken out of the style, if they
/// would show on the new one.
Result<Primitive> clippedPrimitive(const Primitive& primitive, const Clip& request);

} // namespace rastrum
