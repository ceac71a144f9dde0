#include "editor/app/actions.hpp"

#include "editor/editing/group_edits.hpp"
#include "editor/editing/transforms.hpp"
#include "editor/scripting/playback.hpp"
#include "editor/teaching/class_grading.hpp"
#include "engine/language/translate.hpp"
#include "engine/script/words.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

/// Backs out of one thing at a time.
void escape(Editor& editor) {
    Document& document = editor.document();
    Toolbox& toolbox = editor.toolbox;
    if (editor.tool().isBusy() || toolbox.clip.window) {
        document.cancelGesture();
        toolbox.clip = {};
    } else if (!toolbox.isChosen("Select")) toolbox.choose(toolNamed("Select"), document);
    else if (!document.selection.empty()) selectOutwards(document);
    else document.returnToPresent();
}

/// The arrows walk through the algorithm's steps, the class or the script while those are shown, and otherwise nudge
/// the selection.
bool pressArrow(Editor& editor, std::string_view chord) {
    const bool shift = chord.starts_with("Shift+");
    const std::string_view key = chord.substr(shift ? 6 : 0);
    const Pixel direction{key == "Right" ? 1 : key == "Left" ? -1 : 0, key == "Down" ? 1 : key == "Up" ? -1 : 0};
    if (direction == Pixel()) return false;
    const int distance = shift ? 10 : 1;
    const std::ptrdiff_t steps = std::ptrdiff_t{direction.x + direction.y} * distance;
    Document& document = editor.document();
    if (editor.algorithm.trace) {
        goToStep(editor.algorithm, document, static_cast<std::ptrdiff_t>(editor.algorithm.step) + steps);
    } else if (document.gradedClass && document.selection.empty()) {
        moveInClass(document, {direction.x * distance, direction.y * distance});
    } else if (document.moment()) {
        goToCommand(document, static_cast<std::ptrdiff_t>(timelinePosition(document)) + steps);
    } else if (!editor.tool().isBusy()) {
        const Point offset =
            centreOf({direction.x, document.shown().canvas().yUp() ? -direction.y : direction.y}) * distance;
        if (!editor.tool().nudge(editor.toolContext(), offset))
            transformSelection(document, {Transform::Kind::Translate, offset});
    }
    return true;
}

const Action* actionWith(std::string_view chord) {
    const std::string spaced = fmt::format(" {} ", chord);
    for (const Action& action : actions()) {
        if (fmt::format(" {} ", action.shortcuts).find(spaced) != std::string::npos) return &action;
    }
    return nullptr;
}

} // namespace

const Action& actionNamed(std::string_view label) {
    const auto found = std::ranges::find(actions(), label, &Action::label);
    if (found == actions().end()) throw std::logic_error(fmt::format("there is no action named {}", label));
    return *found;
}

void perform(Editor& editor, const Action& action) {
    // Looking round does not disturb a shape that is being drawn.
    if (!action.menu.starts_with("View") && !action.menu.starts_with("Algorithm") && action.menu != "Help")
        editor.document().settle();
    if (const char* obstacle = action.obstacleIn(editor)) complain(editor.document(), {obstacle});
    else action.run(editor);
}

void pressKey(Editor& editor, std::string_view chord) {
    if (chord == "Escape") return escape(editor);
    if ((chord == "Enter" || chord == "Backspace") && editor.tool().key(editor.toolContext(), chord)) return;
    if (chord == "Enter" && editor.algorithm.trace) return togglePlayingSteps(editor.algorithm, editor.document());
    if (chord == "Ctrl+C" && editor.algorithm.trace) return perform(editor, actionNamed("Copy the Table"));
    if (pressArrow(editor, chord)) return;
    // In the middle of a shape, undo means the last point.
    if (chord == "Ctrl+Z" && editor.tool().isBusy()) {
        if (!editor.tool().key(editor.toolContext(), "Backspace")) editor.document().cancelGesture();
        return;
    }
    if (const Action* action = actionWith(chord)) perform(editor, *action);
}

const Action* actionWhileTyping(std::string_view chord) {
    const bool typesNothing = chord.starts_with("Ctrl+") || (chord.size() > 1 && chord.starts_with('F'));
    const Action* const action = typesNothing ? actionWith(chord) : nullptr;
    return action != nullptr && action->menu != "Edit" && !action->menu.starts_with("Shape") ? action : nullptr;
}

std::vector<const Action*> searchActions(std::string_view query) {
    const std::string typed = lowerCase(query);
    Words words;
    splitWords(typed, words);
    std::vector<const Action*> found;
    for (const Action& action : actions()) {
        std::string text;
        for (const std::string_view part : {action.label, action.menu, action.keywords}) {
            for (const std::string_view wording : inEveryLanguage(part)) (text += lowerCase(wording)) += ' ';
        }
        if (const std::size_t accent = text.find("é"); accent != std::string::npos) text += " bezier";
        if (std::ranges::all_of(words, [&](std::string_view word) { return text.find(word) != std::string::npos; }))
            found.push_back(&action);
    }
    std::ranges::stable_sort(found, {}, [&](const Action* action) {
        std::size_t earliest = std::string::npos;
        for (const std::string_view label : inEveryLanguage(action->label))
            earliest = std::min(earliest, lowerCase(label).find(typed));
        return earliest;
    });
    return found;
}

} // namespace rastrum::editor
