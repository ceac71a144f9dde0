#pragma once

#include "editor/editing/edits.hpp"
#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// Starts a row of the inspector with its label, and gives the width that is left for its field.
float fieldRow(Ui& ui, std::string_view label);
/// A title that folds the rows after it: `if (section(ui, "Text")) …`. The user's choice is kept with the settings.
bool section(Ui& ui, const std::string& title, bool openAtFirst = true);

/// A property of the selection: its value in the first primitive that has it, and whether others differ.
template <class Value> struct SharedValue {
    Value value;
    bool mixed = false;
};

/// `read` gives a pointer to the value in a primitive, or null if the primitive has none.
template <class Value, class Read> std::optional<SharedValue<Value>> sharedValue(const Document& document, Read read) {
    constexpr std::size_t mostCompared = 2000;
    std::optional<SharedValue<Value>> shared;
    std::size_t compared = 0;
    for (const Key key : document.selectedShapes()) {
        const Value* const value = read(document.shown().at(key));
        if (value == nullptr) continue;
        if (!shared) shared = {*value};
        shared->mixed = shared->value != *value;
        if (shared->mixed || ++compared == mostCompared) break;
    }
    return shared;
}

inline void adjustLater(Ui& ui, const char* label, Modification change) {
    ui.later([label, change = std::move(change)](Editor& e) { adjustSelection(e.document(), label, change); });
}

/// Changes those of the selected shapes that are of one kind.
template <class Kind, class Change> void adjustShapes(Ui& ui, const char* label, Change change) {
    adjustLater(ui, label, [change](Primitive& p) {
        if (auto* shape = std::get_if<Kind>(&p.shape)) change(*shape);
    });
}

/// The points, radii or position of the one selected shape.
void drawShapeFields(Ui& ui, const Shape& shape);

} // namespace rastrum::editor
