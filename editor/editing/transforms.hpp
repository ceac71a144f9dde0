#pragma once

#include "editor/document/document.hpp"

namespace rastrum::editor {

/// One transform in the script's own terms, so that its echo is exact.
struct Transform {
    enum class Kind : std::uint8_t { Translate, Rotate, Scale, Shear };
    Kind kind = Kind::Translate;
    /// The offset; the clockwise degrees as `x`; or the two factors of a scale or a shear.
    Point amount;
    Point pivot = {};
};

std::string labelOf(const Transform& transform);
Affine mapOf(const Transform& transform, const Canvas& canvas);

/// Locked primitives stay where they are, and flood fills go with the outlines round them.
bool previewTransform(Document& document, const Transform& transform);
/// Moves the pivot along with the selection, or keeps it in place for the next turn.
void keepPivotAfter(Selection& selection, const Transform& transform);
void transformSelection(Document& document, const Transform& transform);
void adjustTransform(Document& document, const Transform& transform);

/// Of the selection's unlocked primitives; empty if there are none.
Box selectionBox(const Document& document);
Point pivotOf(const Document& document);

} // namespace rastrum::editor
