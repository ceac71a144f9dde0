#pragma once

#include "editor/app/editor.hpp"

// Changes to the active document. A `preview…` replaces the open transaction; the others are one undo step each.

namespace rastrum::editor {

/// Rolls back and says why, if there is a failure.
bool succeeded(Editor& editor, const MaybeFailure& failure);

/// A new shape in the pen's style.
bool previewShape(Editor& editor, Shape shape, std::string_view idStem);
/// Commits it and selects it.
void commitShape(Editor& editor);

/// One transform in the script's own terms, so that its echo is exact.
struct Transform {
    enum class Kind : std::uint8_t { Translate, Rotate, Scale };
    Kind kind = Kind::Translate;
    /// The offset; the clockwise degrees as `x`; or the two factors.
    Point amount;
    Point pivot = {};
};

std::string labelOf(const Transform& transform);
Affine mapOf(const Transform& transform, const Canvas& canvas);

/// Locked primitives stay where they are.
bool previewTransform(Editor& editor, const Transform& transform);
/// Moves the pivot along with the selection, or keeps it in place for the next turn.
void keepPivotAfter(Editor& editor, const Transform& transform);
void transformSelection(Editor& editor, const Transform& transform);

using Modification = std::function<void(Primitive&)>;
bool previewModification(Editor& editor, std::span<const Key> keys, const Modification& change);
void modify(Editor& editor, std::string label, std::span<const Key> keys, const Modification& change);

/// For sliders and fields: previews until `finishAdjustment` makes one step of it all.
void adjustSelection(Editor& editor, std::string label, const Modification& change);
void adjustTransform(Editor& editor, const Transform& transform);
void adjustCanvas(Editor& editor, const Canvas& canvas);
void finishAdjustment(Editor& editor);

std::vector<Key> selectedKeys(const Editor& editor);
/// Of the selection's unlocked primitives; empty if there are none.
Box selectionBox(const Editor& editor);
Point pivotOf(const Editor& editor);

void renamePrimitive(Editor& editor, Key key, std::string_view id);
/// Deletes the active point if there is one, and otherwise the selection.
void deleteSelection(Editor& editor);
void resetCanvas(Editor& editor, std::string label, int width, int height);

/// Puts the selection just above `anchor`, or at the very bottom without one.
void moveSelectionAbove(Editor& editor, std::optional<Key> anchor);
enum class Restack : std::uint8_t { ToFront, Forward, Backward, ToBack };
void restackSelection(Editor& editor, Restack how);

} // namespace rastrum::editor
