#include "editor/app/action_table.hpp"
#include "editor/base/icons.hpp"
#include "editor/files/saving.hpp"
#include "editor/scripting/mouse_edits.hpp"
#include "editor/scripting/playback.hpp"
#include "editor/scripting/running.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {
namespace {

const char* needsScript(const Editor& e) {
    return unless(e.document().script.timeline != nullptr, tr("This drawing has no script"));
}

const char* needsPictures(const Editor& e) {
    return needsScript(e) != nullptr
               ? needsScript(e)
               : unless(!e.document().script.checked->pictures.empty(), tr("The script has no saveCanvas"));
}

const char* needsMouseEdits(const Editor& e) {
    return unless(e.document().hasMouseEdits(), tr("The drawing is just what its script makes"));
}

const char* needsTyping(const Editor& e) {
    if (!e.document().script.saved) return tr("The script has never been saved");
    return unless(e.document().scriptIsModified(), tr("Nothing has been typed since it was saved"));
}

const char* needsMoment(const Editor& e) {
    return unless(e.document().moment().has_value(), tr("Go to an earlier point of the script first"));
}

EditorWork focusing(Field field) {
    return [field](Editor& e) {
        refreshMirroredText(e.document());
        e.panels.show(Panel::Script);
        e.panels.wantedField = field;
    };
}

void askForPictureFolder(Editor& e) {
    e.desk.prompts.fileRequest = {
        FileRequest::Kind::Folder, tr("Save Pictures In"), {}, "", [&desk = e.desk](const Path& folder) {
            runAndSavePictures(desk, folder);
        }};
}

template <class Value>
Action optionAction(std::string_view menu, std::string_view label, Value ScriptOptions::*option, Value value) {
    const auto choose = [=](Editor& e) {
        ScriptOptions options = e.document().script.options;
        options.*option = value;
        askAndRunScript(e.desk, options);
    };
    return {menu, label, "", "", choose, needsScript, [=](const Editor& e) {
                return e.document().script.options.*option == value;
            }};
}

EditorWork stepping(int steps) {
    return [steps](Editor& e) {
        refreshMirroredText(e.document());
        if (!e.document().gradedClass && (e.panels.scriptIsBeside() || !e.settings.bottomOpen))
            e.panels.show(Panel::Script);
        goToCommand(e.document(), static_cast<std::ptrdiff_t>(timelinePosition(e.document())) + steps);
    };
}

void playOrPause(Editor& e) {
    refreshMirroredText(e.document());
    togglePlayingTimeline(e.document());
}

} // namespace

void addScriptActions(ActionTable& table) {
    addGroup(table,
             {
                 {"Script", phrase("Edit Text"), icon::pencil, "Ctrl+T", focusing(Field::Script)},
                 {"Script", phrase("Find…"), icon::search, "Ctrl+F", focusing(Field::Find)},
                 {"Script", phrase("Add Mouse Edits to Script"), "", "",
                  [](Editor& e) { addMouseEditsToScript(e.desk, e.document()); }, needsMouseEdits},
                 {"Script", phrase("Revert Script…"), "", "", [](Editor& e) { revertScript(e.desk); }, needsTyping},
                 {"Script", phrase("Save Script As…"), "", "", [](Editor& e) { saveScriptAs(e.files); }},
             });
    addGroup(table, {
                        {"Script", phrase("Run Again"), icon::play, "F5 Ctrl+Enter",
                         [](Editor& e) { askAndRunScript(e.desk, e.document().script.options); }, needsScript},
                        {"Script", phrase("Run and Save Pictures…"), icon::picture, "Ctrl+R", askForPictureFolder,
                         needsPictures},
                    });
    addGroup(table, {
                        {"Script", phrase("Previous Command"), icon::previous, ",", stepping(-1), needsScript},
                        {"Script", phrase("Next Command"), icon::next, ".", stepping(1), needsScript},
                        {.menu = "Script",
                         .label = phrase("Play the Commands"),
                         .icon = "",
                         .shortcuts = "",
                         .run = playOrPause,
                         .obstacle = needsScript,
                         .isOn = [](const Editor& e) { return e.document().script.playing; },
                         .keywords = "pause"},
                        {"Script", phrase("Edit from Here"), "", "", [](Editor& e) { editFromHere(e.document()); },
                         needsMoment},
                        {"Script", phrase("Back to the End"), icon::last, "",
                         [](Editor& e) { e.document().returnToPresent(); }, needsMoment},
                    });
    addGroup(
        table,
        {
            optionAction(phrase("Script/Dialect"), phrase("Auto"), &ScriptOptions::dialect, Dialect::Auto),
            optionAction(phrase("Script/Dialect"), phrase("2019: Centre and Radii"), &ScriptOptions::dialect,
                         Dialect::Year2019),
            optionAction(phrase("Script/Dialect"), phrase("2020: Two Corners"), &ScriptOptions::dialect,
                         Dialect::Year2020),
            optionAction(phrase("Script/Origin"), phrase("Top Left"), &ScriptOptions::origin, Origin::TopLeft),
            optionAction(phrase("Script/Origin"), phrase("Bottom Left"), &ScriptOptions::origin, Origin::BottomLeft),
        });
}

} // namespace rastrum::editor
