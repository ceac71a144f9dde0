#include "editor/ui/widgets/code_text.hpp"

#include "editor/ui/widgets/widgets.hpp"
#include "engine/script/commands.hpp"

namespace rastrum::editor {

float drawCode(Ui& ui, ImVec2 at, std::string_view line) {
    const std::string shown = displayed(ui, line, 400);
    Words words;
    const std::string_view comment = splitWords(shown, words);
    const Command* const command = words.empty() ? nullptr : findCommand(words[0]);

    const char* drawnTo = shown.data();
    float width = 0;
    const auto drawUpTo = [&](const char* end, ImU32 color) {
        ImGui::GetWindowDrawList()->AddText({at.x + width, at.y}, color, drawnTo, end);
        width += ImGui::GetFont()->CalcTextSizeA(ImGui::GetFontSize(), FLT_MAX, 0, drawnTo, end).x;
        drawnTo = end;
    };
    for (std::size_t i = 0; i < words.size(); ++i) {
        const bool isName = command != nullptr && ((i == 1 && command->takesId()) || command->arguments == "NAME");
        ImU32 color = ui.theme.text;
        if (i == 0 && command != nullptr) color = ui.theme.command;
        else if (!isName && parseNumber(words[i])) color = ui.theme.number;
        else if (!isName && command != nullptr) color = ui.theme.keyword;
        drawUpTo(words[i].data() + words[i].size(), color);
    }
    drawUpTo(shown.data() + shown.size(), comment.empty() ? ui.theme.text : ui.theme.muted);
    return width;
}

} // namespace rastrum::editor
