#include "editor/app/canvas_typing.hpp"

#include "editor/app/actions.hpp"
#include "editor/text/text_keys.hpp"

namespace rastrum::editor {
namespace {

/// Saving ends the spell. Another begins, or the next letters would be taken for shortcuts.
void saveAndGoOn(Editor& editor, std::size_t caret) {
    Document& document = editor.document();
    perform(editor, actionNamed("Save"));
    if (const std::optional<Key> key = document.selection.single()) document.gesture.textToOpen = {*key, caret};
}

} // namespace

void typeOnCanvas(Editor& editor, std::string_view characters) {
    Typing* const typing = editor.tool().typing();
    if (typing == nullptr || characters.empty()) return;
    typing->buffer.type(characters);
    editor.tool().update(editor.toolContext());
}

bool pressOnCanvas(Editor& editor, std::string_view chord) {
    constexpr std::size_t pageLines = 10;
    Typing* const typing = editor.tool().typing();
    if (typing == nullptr) return false;
    if (chord == "Escape" || chord == "Ctrl+Enter") return editor.tool().key(editor.toolContext(), "Enter");
    if (chord == "Ctrl+S") saveAndGoOn(editor, typing->buffer.caret());
    else if (!pressInLines(typing->buffer, chord, editor.clipboard, pageLines)) return false;
    editor.tool().update(editor.toolContext());
    return true;
}

} // namespace rastrum::editor
