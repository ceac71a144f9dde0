#include "editor/ui/widgets/labels.hpp"

#include "engine/script/words.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

void coloredText(const std::string& shown, ImU32 color) {
    ImGui::PushStyleColor(ImGuiCol_Text, color);
    ImGui::TextUnformatted(shown.c_str());
    ImGui::PopStyleColor();
}

/// Left to itself, ImGui also breaks lines at decimal points, and before a Chinese full stop.
std::string brokenToFit(std::string_view words) {
    const auto fits = [](std::string_view line) {
        return ImGui::CalcTextSize(line.data(), line.data() + line.size()).x < ImGui::GetContentRegionAvail().x - 1;
    };
    return joined(brokenIntoLines(words, fits), "\n");
}

} // namespace

std::string displayed(Ui& ui, std::string_view text, std::size_t mostCharacters) {
    const std::string plain = printable(shortened(text, mostCharacters));
    std::string shown;
    for (std::string_view rest = plain; !rest.empty();) {
        // ImGui draws nothing beyond U+FFFF.
        if (const char32_t c = takeCharacter(rest); c <= 0xFFFF) appendCharacter(shown, c);
        else shown += fmt::format("[U+{:X}]", static_cast<std::uint32_t>(c));
    }
    ui.fonts.need(shown);
    return shown;
}

void text(Ui& ui, std::string_view words, ImU32 color) {
    coloredText(displayed(ui, words), color != 0 ? color : ui.theme.text);
}

void wrappedText(Ui& ui, std::string_view words, ImU32 color) {
    ImGui::PushTextWrapPos(0);
    while (!words.empty())
        coloredText(brokenToFit(displayed(ui, takeLine(words), 1000)), color != 0 ? color : ui.theme.text);
    ImGui::PopTextWrapPos();
}

void heading(Ui& ui, std::string_view words) {
    ImGui::PushFont(ui.fonts.bold);
    text(ui, words);
    ImGui::PopFont();
}

void caption(Ui& ui, std::string_view words) {
    ImGui::AlignTextToFramePadding();
    text(ui, words, ui.theme.muted);
    ImGui::SameLine();
}

void drawText(Ui& ui, ImVec2 at, ImU32 color, std::string_view words, float width) {
    std::string shown = displayed(ui, words);
    if (ImGui::CalcTextSize(shown.c_str()).x > width) {
        const char* end = nullptr;
        ImGui::GetFont()->CalcTextSizeA(ImGui::GetFontSize(), std::max(1.0F, width - ImGui::CalcTextSize("…").x), 0,
                                        shown.c_str(), nullptr, &end);
        shown = shown.substr(0, static_cast<std::size_t>(end - shown.c_str())) + "…";
    }
    ImGui::GetWindowDrawList()->AddText(at, ImGui::GetColorU32(color), shown.c_str());
}

void drawCentred(ImVec2 centre, ImU32 color, std::string_view words) {
    const char* const end = words.data() + words.size();
    ImGui::GetWindowDrawList()->AddText(centre - ImGui::CalcTextSize(words.data(), end) * 0.5F,
                                        ImGui::GetColorU32(color), words.data(), end);
}

void tooltip(Ui& ui, std::string_view words, std::string_view note) {
    if (!ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) || ImGui::IsAnyMouseDown()) return;
    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, 1);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ui.px(8, 6));
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px(10, 4));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, ui.px(5));
    ImGui::BeginTooltip();
    text(ui, words);
    if (!note.empty()) {
        ImGui::SameLine();
        text(ui, note, ui.theme.muted);
    }
    ImGui::EndTooltip();
    ImGui::PopStyleVar(4);
}

} // namespace rastrum::editor
