#include "editor/ui/script/script_panel.hpp"

#include "editor/scripting/playback.hpp"
#include "editor/scripting/running.hpp"
#include "editor/ui/script/code_lines.hpp"
#include "editor/ui/widgets/action_items.hpp"
#include "editor/ui/widgets/buttons.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/layout.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

void drawToolbar(Ui& ui) {
    const Document& document = ui.editor.document();
    const float buttons = 4 * ImGui::GetFrameHeight();
    if (const Timeline* timeline = document.script.timeline.get();
        timeline != nullptr && !timeline->commandLines.empty()) {
        const auto wanted =
            transport(ui, timelinePosition(document), timeline->commandLines.size(), actionNamed("Play the Commands"),
                      ImGui::GetContentRegionAvail().x - buttons - ui.px(8));
        if (wanted) ui.later([command = *wanted](Editor& e) { goToCommand(e.document(), command); });
        ImGui::SameLine();
    }
    alignRight(buttons);
    for (const char* label : {"Find…", "Run and Save Pictures…", "Script Beside the Canvas"}) {
        actionButton(ui, label);
        ImGui::SameLine(0, 0);
    }
    if (iconButton(ui, icon::more, tr("Dialect, origin and more"))) ImGui::OpenPopup("menu");
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px(14, 8));
    if (ImGui::BeginPopup("menu")) {
        drawMenuItems(ui, "Script");
        ImGui::EndPopup();
    }
    ImGui::PopStyleVar();
}

void drawMouseEditsNote(Ui& ui) {
    const Script& script = ui.editor.document().script;
    const bool waiting = !script.timeline || !script.text.equals(script.timeline->text);
    Flow flow(ui, ImGui::GetContentRegionAvail().x);
    flow.add([&] {
        ImGui::AlignTextToFramePadding();
        text(ui, waiting ? tr("Mouse edits hold the canvas.") : tr("There are mouse edits."),
             waiting ? ui.theme.warning : ui.theme.muted);
        tooltip(ui, tr("They are not in the script, so the canvas does not follow what you type."));
    });
    flow.add(
        [&] {
            actionButton(ui, "Add Mouse Edits to Script", tr("Add to Script"));
            ImGui::SameLine(0, ui.px(4));
            if (ImGui::Button(tr("Drop")))
                ui.later([](Editor& e) { runScriptAgain(e.desk, e.document().script.options); });
            tooltip(ui, tr("Draw the script alone. Undo brings the edits back."));
        },
        false);
}

/// The form of the command at the caret, and where that is.
void drawFooter(Ui& ui) {
    const Script& script = ui.editor.document().script;
    const std::size_t line = script.text.lineOf(script.text.caret());
    std::string place = tr("Line {}", line + 1);
    // Once the drawing has been saved as a document, the tab no longer says whose text this is.
    if (script.file && ui.editor.document().file)
        place = displayed(ui, readablePath(script.file->path.filename()), 24) + "  " + place;
    if (const std::string encoding = encodingName(script.form); encoding != "UTF-8") place += "  " + encoding;
    if (script.form.lineEnd != LineEnd::Lf) place += script.form.lineEnd == LineEnd::CrLf ? "  CRLF" : "  CR";
    const ImVec2 start = ImGui::GetCursorScreenPos();
    const float room = ImGui::GetContentRegionAvail().x - ImGui::CalcTextSize(place.c_str()).x;
    drawText(ui, start + ImVec2{room, 0}, ui.theme.muted, place);
    ImGui::Dummy({std::max(1.0F, room), ImGui::GetTextLineHeight()});
    if (const Command* const command = commandAtCaret(script.text)) {
        drawText(ui, start, ui.theme.muted, fmt::format("{} {}", command->name, command->arguments), room - ui.px(12));
        tooltip(ui, tr(command->help));
    }
}

} // namespace

void ScriptPanel::drawPage(Ui& ui, ImVec2 size) {
    ImGui::PushStyleColor(ImGuiCol_ChildBg, ui.theme.page);
    ImGui::PushStyleVar(ImGuiStyleVar_ChildRounding, ui.px(4));
    const bool shown =
        ImGui::BeginChild("text", size, 0, ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse);
    ImGui::PopStyleVar();
    ImGui::PopStyleColor();
    ImGui::PushFont(ui.fonts.code);
    if (shown) editor_.draw(ui, find_.marks());
    ImGui::PopFont();
    ImGui::EndChild();
}

void ScriptPanel::draw(Ui& ui) {
    Document& document = ui.editor.document();
    Script& script = document.script;
    if (ui.editor.panels.takeFocus(Field::Script)) editor_.takeKeyboard();
    if (seen_.insert(document.serial).second && script.checked && !script.checked->diagnostics.empty()) {
        script.text.moveCaret(rangeOf(script.checked->diagnostics.front(), script.text).from);
        editor_.showCaret();
    }
    drawToolbar(ui);
    find_.draw(ui, editor_);
    if (document.hasMouseEdits()) drawMouseEditsNote(ui);

    const ImVec2 room = ImGui::GetContentRegionAvail();
    const bool upright = ui.editor.panels.scriptIsBeside();
    const float sideWidth = upright ? room.x : std::min(ui.px(382), std::floor(room.x * 0.4F));
    const float resultsHeight =
        std::min(ScriptResults::heightFor(ui, script, sideWidth), upright ? std::floor(room.y * 0.36F) : room.y);
    const ImVec2 gap = ImGui::GetStyle().ItemSpacing;
    const ImVec2 taken = resultsHeight == 0 ? ImVec2()
                         : upright          ? ImVec2{0, resultsHeight + gap.y}
                                            : ImVec2{sideWidth + gap.x, 0};
    const float footer = room.y > ui.px(120) ? ImGui::GetTextLineHeightWithSpacing() : 0;
    if (ImGui::BeginChild("editor", {room.x - taken.x, std::max(1.0F, room.y - taken.y)}, 0,
                          ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse)) {
        drawPage(ui, {0, -footer});
        if (footer > 0) drawFooter(ui);
    }
    ImGui::EndChild();
    if (resultsHeight == 0) return;
    if (!upright) ImGui::SameLine();
    if (ImGui::BeginChild("results")) results_.draw(ui, editor_);
    ImGui::EndChild();
}

} // namespace rastrum::editor
