#pragma once

#include "editor/document/document.hpp"

// Changes to a document. A `preview…` replaces the open transaction; the others are one undo step each.

namespace rastrum::editor {

/// A new primitive for the top of the scene, in as much of the pen's style as suits it.
SetPrimitive newShape(const Document& document, Shape shape, Style pen, std::string_view idStem);
bool previewShape(Document& document, const SetPrimitive& shape);
/// Commits it and selects it.
void commitShape(Document& document, const SetPrimitive& shape);

using Modification = std::function<void(Primitive&)>;
bool previewModification(Document& document, std::span<const Key> keys, const Modification& change);
void modify(Document& document, std::string label, std::span<const Key> keys, const Modification& change);

/// For sliders and fields: previews until the document's `finishAdjustment` makes one step of it all.
void beginAdjustment(Document& document, std::string label);
/// Changes the selected shapes, and those within the selected groups.
void adjustSelection(Document& document, std::string label, const Modification& change);
/// Of each selected primitive or group as a whole.
void adjustOpacity(Document& document, float opacity);
void adjustCanvas(Document& document, const Canvas& canvas);

MaybeFailure checkRenaming(const Document& document, Key key, std::string_view id);
void renamePrimitive(Document& document, Key key, std::string_view id);
/// Deletes the active point if there is one, and otherwise the selection.
void deleteSelection(Document& document);
void resetCanvas(Document& document, std::string label, int width, int height);

} // namespace rastrum::editor
