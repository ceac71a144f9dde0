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

/// Some primitives, and the flood fills that go where they go.
struct Load {
    std::vector<Key> outlines;
    std::vector<Key> fills;
    /// Both, from the bottom up.
    std::vector<Key> all;
};

/// There must be no preview.
Load loadOf(Document& document, const std::vector<Key>& keys);
/// Adds to the open transaction.
bool applyTransform(Document& document, const Load& load, const Transform& transform);

/// Locked primitives stay where they are, and flood fills go with the outlines round them.
bool previewTransform(Document& document, const Transform& transform);
/// Moves the pivot along with the selection, or keeps it in place for the next turn.
void keepPivotAfter(Selection& selection, const Transform& transform);
void transformSelection(Document& document, const Transform& transform);
void adjustTransform(Document& document, const Transform& transform);

Box boundsOf(const Document& document, Key key);
/// Of the selection's unlocked primitives; empty if there are none.
Box selectionBox(const Document& document);
Point pivotOf(const Document& document);

} // namespace rastrum::editor
