#include "editor/ui/widgets/text_line.hpp"

#include "engine/script/commands.hpp"
#include "engine/script/words.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

struct Glyph {
    char32_t character = 0;
    double width = 0;
    /// What is drawn in its place, if anything is.
    std::string code = {};
};

/// Removes the first character of `rest`, which begins `x` from the line's start.
Glyph takeGlyph(Ui& ui, const ImFont& font, std::string_view& rest, double x) {
    const std::string_view before = rest;
    const char32_t c = takeCharacter(rest);
    if (c >= ' ' && c <= '~') return {c, font.GetCharAdvance(static_cast<ImWchar>(c))};
    if (c == '\t') {
        const double stop = 4 * font.GetCharAdvance(' ');
        return {' ', stop - std::fmod(x + 0.01, stop) + 0.01};
    }
    const std::string_view bytes = before.substr(0, before.size() - rest.size());
    ui.fonts.need(bytes);
    const ImFontGlyph* const glyph = c <= 0xFFFF ? font.FindGlyphNoFallback(static_cast<ImWchar>(c)) : nullptr;
    if (glyph != nullptr && glyph->AdvanceX > 0 && printable(bytes) == bytes) return {c, glyph->AdvanceX};
    std::string code = c == '\n' ? "\\n" : fmt::format("U+{:04X}", static_cast<std::uint32_t>(c));
    return {c, ImGui::CalcTextSize(code.c_str()).x + ui.px(6), std::move(code)};
}

} // namespace

double widthOfLine(Ui& ui, std::string_view line) {
    const ImFont& font = *ImGui::GetFont();
    double x = 0;
    while (!line.empty()) x += takeGlyph(ui, font, line, x).width;
    return x;
}

std::size_t placeInLine(Ui& ui, std::string_view line, double x) {
    const ImFont& font = *ImGui::GetFont();
    std::string_view rest = line;
    for (double left = 0; !rest.empty();) {
        const std::size_t place = line.size() - rest.size();
        const double width = takeGlyph(ui, font, rest, left).width;
        if (x < left + width / 2) return place;
        left += width;
    }
    return line.size();
}

double drawLine(Ui& ui, ImVec2 at, double scroll, float width, std::string_view line, std::span<const Tint> tints) {
    const ImFont& font = *ImGui::GetFont();
    ImDrawList& list = *ImGui::GetWindowDrawList();
    std::string_view rest = line;
    double x = 0;
    while (!rest.empty() && x < scroll + width) {
        while (!tints.empty() && tints.front().end <= line.size() - rest.size()) tints = tints.subspan(1);
        const Glyph glyph = takeGlyph(ui, font, rest, x);
        const ImVec2 low = at + toVec({std::round(x - scroll), 0});
        if ((x += glyph.width) < scroll) continue;
        if (glyph.code.empty()) {
            font.RenderChar(&list, font.FontSize, low,
                            ImGui::GetColorU32(tints.empty() ? ui.theme.text : tints.front().color),
                            static_cast<ImWchar>(glyph.character));
        } else {
            list.AddRect(low + ImVec2{1, 0}, low + toVec({glyph.width - 1, font.FontSize}), ui.theme.hover, ui.px(3));
            list.AddText(low + ui.px(3, 0), ui.theme.muted, glyph.code.c_str());
        }
    }
    return x;
}

std::vector<Tint> codeTints(const Theme& theme, std::string_view line) {
    constexpr std::size_t mostColoured = 4000;
    line = line.substr(0, mostColoured);
    Words words;
    const std::string_view comment = splitWords(line, words);
    const Command* const command = words.empty() ? nullptr : findCommand(words[0]);
    std::vector<Tint> tints;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const bool isName = command != nullptr && ((i == 1 && command->takesId()) || command->arguments == "NAME");
        ImU32 color = theme.text;
        if (i == 0 && command != nullptr) color = theme.command;
        else if (!isName && parseNumber(words[i])) color = theme.number;
        else if (!isName && command != nullptr) color = theme.keyword;
        tints.push_back({static_cast<std::size_t>(words[i].data() - line.data()) + words[i].size(), color});
    }
    if (!comment.empty()) tints.push_back({std::string_view::npos, theme.muted});
    return tints;
}

void drawCaret(Ui& ui, ImVec2 top) {
    const ImVec2 low{std::round(top.x), top.y - ui.px(1)};
    const ImVec2 high = low + ImVec2{ui.px(1) + 1, ImGui::GetFontSize() + ui.px(2)};
    ImGui::GetWindowDrawList()->AddRectFilled(low, high, ui.theme.text);
    ui.keyboard.caret = nearestPixel({low.x, high.y + ui.px(2)});
}

} // namespace rastrum::editor
