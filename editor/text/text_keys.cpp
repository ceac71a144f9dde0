#include "editor/text/text_keys.hpp"

#include "engine/script/decode.hpp"
#include "engine/support/text.hpp"

#include <cctype>

namespace rastrum::editor {
namespace {

enum class Kind : std::uint8_t { Space, Word, Sign };

Kind kindOf(char byte) {
    const auto c = static_cast<unsigned char>(byte);
    if (c <= ' ') return Kind::Space;
    return c >= 0x80 || c == '_' || c == '.' || c == '-' || std::isalnum(c) != 0 ? Kind::Word : Kind::Sign;
}

std::size_t runStart(std::string_view text, std::size_t place, Kind kind) {
    while (place > 0 && kindOf(text[place - 1]) == kind) --place;
    return place;
}

std::size_t runEnd(std::string_view text, std::size_t place, Kind kind) {
    while (place < text.size() && kindOf(text[place]) == kind) ++place;
    return place;
}

std::size_t placeBefore(std::string_view text, std::size_t place, bool byWord) {
    if (byWord) place = runStart(text, place, Kind::Space);
    if (place == 0) return 0;
    if (byWord) return runStart(text, place, kindOf(text[place - 1]));
    while (--place > 0 && continuesCharacter(text[place])) {}
    return place;
}

std::size_t placeAfter(std::string_view text, std::size_t place, bool byWord) {
    if (byWord) place = runEnd(text, place, Kind::Space);
    if (place == text.size()) return place;
    if (byWord) return runEnd(text, place, kindOf(text[place]));
    while (++place < text.size() && continuesCharacter(text[place])) {}
    return place;
}

struct Chord {
    std::string_view key;
    bool control = false;
    bool shift = false;
};

Chord partsOf(std::string_view chord) {
    const auto take = [&](std::string_view prefix) {
        const bool present = chord.starts_with(prefix);
        if (present) chord.remove_prefix(prefix.size());
        return present;
    };
    const bool control = take("Ctrl+");
    const bool shift = take("Shift+");
    return {chord, control, shift};
}

void goTo(TextBuffer& buffer, std::size_t place, const Chord& chord) {
    buffer.select(chord.shift ? buffer.anchor() : place, place);
}

bool moveAlong(TextBuffer& buffer, const Chord& chord) {
    const std::string_view text = buffer.text();
    const TextRange selection = buffer.selection();
    const TextRange line = chord.control ? TextRange{0, text.size()} : buffer.lineRange(buffer.lineOf(buffer.caret()));
    const bool collapses = !selection.empty() && !chord.shift && !chord.control;
    if (chord.key == "Left")
        goTo(buffer, collapses ? selection.from : placeBefore(text, buffer.caret(), chord.control), chord);
    else if (chord.key == "Right")
        goTo(buffer, collapses ? selection.to : placeAfter(text, buffer.caret(), chord.control), chord);
    else if (chord.key == "Home") goTo(buffer, line.from, chord);
    else if (chord.key == "End") goTo(buffer, line.to, chord);
    else return false;
    return true;
}

void moveAcross(TextBuffer& buffer, std::ptrdiff_t lines, const Chord& chord) {
    const std::size_t line = buffer.lineOf(buffer.caret());
    const std::size_t column =
        buffer.goalColumn.value_or(displayWidth(buffer.textIn({buffer.lineRange(line).from, buffer.caret()})));
    const std::ptrdiff_t wanted = static_cast<std::ptrdiff_t>(line) + lines;
    const TextRange range = buffer.lineRange(static_cast<std::size_t>(
        std::clamp<std::ptrdiff_t>(wanted, 0, static_cast<std::ptrdiff_t>(buffer.lineCount()) - 1)));
    std::size_t place = range.from;
    for (std::size_t passed = 0; passed < column && place < range.to;) {
        const std::size_t next = placeAfter(buffer.text(), place, false);
        passed += displayWidth(buffer.textIn({std::exchange(place, next), next}));
    }
    goTo(buffer, place, chord);
    buffer.goalColumn = column;
}

bool erase(TextBuffer& buffer, const Chord& chord) {
    if (chord.key != "Backspace" && chord.key != "Delete") return false;
    TextRange range = buffer.selection();
    if (range.empty() && chord.key == "Delete") range.to = placeAfter(buffer.text(), range.to, chord.control);
    else if (range.empty()) range.from = placeBefore(buffer.text(), range.from, chord.control);
    buffer.replace(range, "");
    return true;
}

bool isPaste(std::string_view chord) { return chord == "Ctrl+V" || chord == "Shift+Insert"; }

bool useClipboard(TextBuffer& buffer, std::string_view chord, const Clipboard& clipboard, bool oneLine) {
    const bool cuts = chord == "Ctrl+X" || chord == "Shift+Delete";
    if (isPaste(chord)) {
        std::string pasted = decodeScript(clipboard.read());
        // A line that was copied whole brings its end along.
        if (oneLine && pasted.ends_with('\n')) pasted.pop_back();
        if (!pasted.empty()) buffer.replace(buffer.selection(), pasted);
    } else if (cuts || chord == "Ctrl+C" || chord == "Ctrl+Insert") {
        if (!buffer.selection().empty()) clipboard.write(std::string(buffer.textIn(buffer.selection())));
        if (cuts) buffer.replace(buffer.selection(), "");
    } else {
        return false;
    }
    return true;
}

bool pressAnywhere(TextBuffer& buffer, std::string_view chord) {
    if (chord == "Ctrl+A") buffer.selectAll();
    else if (chord == "Ctrl+Z") buffer.undo();
    else if (chord == "Ctrl+Y" || chord == "Ctrl+Shift+Z") buffer.redo();
    else return moveAlong(buffer, partsOf(chord)) || erase(buffer, partsOf(chord));
    return true;
}

} // namespace

bool pressInLine(TextBuffer& buffer, std::string_view chord, const Clipboard& clipboard) {
    return useClipboard(buffer, chord, clipboard, true) || pressAnywhere(buffer, chord);
}

bool pressInLines(TextBuffer& buffer, std::string_view chord, const Clipboard& clipboard, std::size_t pageLines) {
    const Chord parts = partsOf(chord);
    const auto page = static_cast<std::ptrdiff_t>(pageLines);
    if (parts.key == "Up" || parts.key == "Down") moveAcross(buffer, parts.key == "Up" ? -1 : 1, parts);
    else if (parts.key == "PageUp" || parts.key == "PageDown")
        moveAcross(buffer, parts.key == "PageUp" ? -page : page, parts);
    else if (parts.key == "Enter" && !parts.control) buffer.type("\n");
    else if (chord == "Tab") buffer.type("\t");
    else return useClipboard(buffer, chord, clipboard, false) || pressAnywhere(buffer, chord);
    return true;
}

TextRange wordAround(const TextBuffer& buffer, std::size_t place) {
    const TextRange line = buffer.lineRange(buffer.lineOf(place));
    if (line.empty()) return line;
    const std::string_view text = buffer.textIn(line);
    std::size_t at = std::min(place, line.to - 1) - line.from;
    if (at > 0 && kindOf(text[at]) == Kind::Space) --at;
    return {line.from + runStart(text, at, kindOf(text[at])), line.from + runEnd(text, at, kindOf(text[at]))};
}

} // namespace rastrum::editor
