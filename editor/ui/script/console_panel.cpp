#include "editor/ui/script/console_panel.hpp"

#include "editor/platform/imgui_versions.hpp"
#include "editor/scripting/scripting.hpp"
#include "editor/ui/widgets/code_text.hpp"
#include "editor/ui/widgets/widgets.hpp"
#include "engine/script/commands.hpp"
#include "engine/script/completion.hpp"
#include "engine/support/text.hpp"

#include <fmt/format.h>

namespace rastrum::editor {
namespace {

void replaceFrom(ImGuiInputTextCallbackData& field, int start, const std::string& text) {
    field.DeleteChars(start, field.BufTextLen - start);
    field.InsertChars(start, text.c_str());
}

void complete(ImGuiInputTextCallbackData& field, const Scene& scene) {
    const std::string_view line(field.Buf, static_cast<std::size_t>(field.BufTextLen));
    const std::vector<std::string> offers = completions(line, scene);
    if (offers.empty()) return;
    std::string common = offers.front();
    for (const std::string& offer : offers) common.erase(std::ranges::mismatch(common, offer).in1, common.end());
    const std::size_t start = line.rfind(' ') + 1;
    if (isUtf8(common) && common.size() >= line.size() - start)
        replaceFrom(field, static_cast<int>(start), offers.size() == 1 ? common + ' ' : common);
}

} // namespace

void ConsolePanel::recall(ImGuiInputTextCallbackData& field, const std::vector<std::string>& history) {
    recalled_ = field.EventKey == ImGuiKey_UpArrow ? std::min(recalled_ + 1, history.size())
                                                   : std::max<std::size_t>(recalled_, 1) - 1;
    replaceFrom(field, 0, recalled_ > 0 ? history[history.size() - recalled_] : "");
}

void ConsolePanel::drawTranscript(Ui& ui) {
    using Kind = Transcript::Kind;
    const Transcript& transcript = ui.editor.document().transcript;
    const float rowHeight = ui.px(19);
    if (transcript.lines().empty())
        return text(ui, "What you do with the mouse appears here as commands. Type one below, or 'help'.",
                    ui.theme.muted);
    ImGui::PushFont(ui.fonts.code);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
    forVisibleRows(transcript.lines().size(), rowHeight, [&](std::size_t row) {
        const Transcript::Line& line = transcript.lines()[row];
        const ImVec2 start = ImGui::GetCursorScreenPos() + ui.px(0, 2);
        if (line.kind == Kind::Typed) drawText(ui, start, ui.theme.muted, ">");
        if (line.kind == Kind::Typed || line.kind == Kind::Echo) drawCode(ui, start + ui.px(16, 0), line.text);
        else
            drawText(ui, start + ui.px(16, 0), line.kind == Kind::Problem ? ui.theme.error : ui.theme.muted, line.text);
        if (ImGui::InvisibleButton("line", {std::max(1.0F, ImGui::GetContentRegionAvail().x), rowHeight})) {
            ui.editor.writeClipboard(line.text);
            notify(ui.editor, "Copied the line");
        }
    });
    ImGui::PopStyleVar();
    ImGui::PopFont();
    if (std::exchange(linesSeen_, transcript.linesAdded()) != transcript.linesAdded())
        ImGui::SetScrollY(static_cast<float>(transcript.lines().size()) * rowHeight);
}

void ConsolePanel::draw(Ui& ui) {
    Editor& editor = ui.editor;
    if (ImGui::BeginChild("transcript",
                          {0, -ImGui::GetFrameHeightWithSpacing() - ImGui::GetTextLineHeightWithSpacing()}))
        drawTranscript(ui);
    ImGui::EndChild();

    std::pair<ConsolePanel*, Editor*> context{this, &editor};
    const auto onKey = [](ImGuiInputTextCallbackData* field) {
        const auto [panel, owner] = *static_cast<std::pair<ConsolePanel*, Editor*>*>(field->UserData);
        if (field->EventFlag == ImGuiInputTextFlags_CallbackCompletion) complete(*field, owner->document().scene());
        else panel->recall(*field, owner->consoleHistory);
        return 0;
    };
    if (std::exchange(editor.wantsConsoleFocus, false)) focusTextField("##command");
    ImGui::PushFont(ui.fonts.code);
    ImGui::SetNextItemWidth(-FLT_MIN);
    constexpr ImGuiInputTextFlags flags = ImGuiInputTextFlags_EnterReturnsTrue |
                                          ImGuiInputTextFlags_CallbackCompletion | ImGuiInputTextFlags_CallbackHistory;
    if (textField("##command", line_, "A command, such as drawLine a 10 10 200 80", flags, onKey, &context)) {
        ui.later([command = std::exchange(line_, {})](Editor& e) { runInConsole(e, command); });
        recalled_ = 0;
        editor.wantsConsoleFocus = true;
    }
    ImGui::PopFont();

    if (std::exchange(offersFor_, line_) != line_)
        offers_ = line_.empty() ? std::vector<std::string>() : completions(line_, editor.document().scene());
    const Command* const command = findCommand(line_.substr(0, line_.find(' ')));
    std::string help = command != nullptr ? fmt::format("{} {}     ", command->name, command->arguments) : "";
    if (!offers_.empty()) help += fmt::format("Tab: {}", fmt::join(offers_, ", "));
    text(ui, help.empty() ? "Tab completes; ↑ and ↓ go through earlier commands." : help, ui.theme.muted);
}

} // namespace rastrum::editor
