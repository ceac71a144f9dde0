#include "editor/ui/script/console_panel.hpp"

#include "editor/platform/imgui_versions.hpp"
#include "editor/scripting/console.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/layout.hpp"
#include "editor/ui/widgets/text_field.hpp"
#include "editor/ui/widgets/text_line.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {

void ConsolePanel::drawTranscript(Ui& ui) {
    using Kind = Transcript::Kind;
    const Transcript& transcript = ui.editor.document().transcript;
    const float rowHeight = ui.px(19);
    if (transcript.lines().empty())
        return text(ui, tr("What you do with the mouse appears here as commands. Type one below, or 'help'."),
                    ui.theme.muted);
    ImGui::PushFont(ui.fonts.code);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
    forVisibleRows(transcript.lines().size(), rowHeight, [&](std::size_t row) {
        const Transcript::Line& line = transcript.lines()[row];
        const ImVec2 start = ImGui::GetCursorScreenPos() + ui.px(0, 2);
        if (line.kind == Kind::Typed) drawText(ui, start, ui.theme.muted, ">");
        if (line.kind == Kind::Typed || line.kind == Kind::Echo)
            drawLine(ui, start + ui.px(16, 0), 0, ImGui::GetWindowWidth(), line.text, codeTints(ui.theme, line.text));
        else
            drawText(ui, start + ui.px(16, 0), line.kind == Kind::Problem ? ui.theme.error : ui.theme.muted, line.text);
        if (ImGui::InvisibleButton("line", {std::max(1.0F, ImGui::GetContentRegionAvail().x), rowHeight})) {
            ui.editor.clipboard.write(line.text);
            notify(ui.editor.document(), tr("Copied the line"));
        }
    });
    ImGui::PopStyleVar();
    ImGui::PopFont();
    if (std::exchange(linesSeen_, transcript.linesAdded()) != transcript.linesAdded())
        ImGui::SetScrollY(static_cast<float>(transcript.lines().size()) * rowHeight);
}

void ConsolePanel::takeOwnKeys(Ui& ui) {
    if (ui.input.take("Tab")) completeCommonPart(line_.text, offersAtCaret(line_.text, ui.editor.document().scene()));
    if (const bool earlier = ui.input.take("Up"); earlier || ui.input.take("Down")) {
        if (recalled_ == 0) unfinished_ = line_.value();
        recalled_ = earlier ? std::min(recalled_ + 1, history_.size()) : std::max<std::size_t>(recalled_, 1) - 1;
        line_.text.replace({0, line_.value().size()},
                           recalled_ > 0 ? history_[history_.size() - recalled_] : unfinished_);
    }
    // With no typing to take back, what was done last is the last command.
    if (line_.text.canUndo() || line_.text.canRedo()) return;
    if (ui.input.take("Ctrl+Z")) ui.later(actionNamed("Undo"));
    if (ui.input.take("Ctrl+Y") || ui.input.take("Ctrl+Shift+Z")) ui.later(actionNamed("Redo"));
}

void ConsolePanel::draw(Ui& ui) {
    Editor& editor = ui.editor;
    if (ImGui::BeginChild("transcript",
                          {0, -ImGui::GetFrameHeightWithSpacing() - ImGui::GetTextLineHeightWithSpacing()}))
        drawTranscript(ui);
    ImGui::EndChild();

    if (ui.keyboard.isWith(ImGui::GetID("command"))) takeOwnKeys(ui);
    const FieldOptions options{.hint = tr("A command, such as drawLine a 10 10 200 80"),
                               .takesKeyboard = editor.panels.takeFocus(Field::Console),
                               .selectsAll = false,
                               .staysOpen = true,
                               .isCode = true};
    ImGui::PushFont(ui.fonts.code);
    ImGui::SetNextItemWidth(-FLT_MIN);
    if (textField(ui, "command", line_, options).end == FieldEnd::Entered && !line_.value().empty()) {
        if (history_.empty() || history_.back() != line_.value()) history_.push_back(line_.value());
        ui.later([command = line_.value()](Editor& e) {
            runInConsole(e.document(), e.toolbox.options.pen, command, e.files.lastFolder);
        });
        line_ = LineField();
        recalled_ = 0;
    }
    ImGui::PopFont();

    if (offersFor_.first != line_.value() || offersFor_.second != line_.text.caret()) {
        offersFor_ = {line_.value(), line_.text.caret()};
        offers_ = line_.value().empty() ? Offers() : offersAtCaret(line_.text, editor.document().scene());
    }
    const Command* const command = commandAtCaret(line_.text);
    std::string help = command != nullptr ? fmt::format("{} {}     ", command->name, command->arguments) : "";
    if (!offers_.words.empty()) help += tr("Tab: {}", joined(offers_.words, ", "));
    text(ui, help.empty() ? tr("Tab completes; ↑ and ↓ go through earlier commands.") : help, ui.theme.muted);
}

} // namespace rastrum::editor
