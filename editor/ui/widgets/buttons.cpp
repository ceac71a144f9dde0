#include "editor/ui/widgets/buttons.hpp"

#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/number_fields.hpp"
#include "engine/language/translate.hpp"

#include <fmt/core.h>

namespace rastrum::editor {

bool iconButton(Ui& ui, std::string_view icon, std::string_view tip, bool enabled) {
    const float side = ImGui::GetFrameHeight();
    ImGui::BeginDisabled(!enabled);
    const bool clicked = ImGui::InvisibleButton(std::string(icon).c_str(), {side, side});
    if (ImGui::IsItemHovered())
        ImGui::GetWindowDrawList()->AddRectFilled(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), ui.theme.hover,
                                                  ui.px(4));
    drawCentred(ImGui::GetItemRectMin() + ImVec2{side, side} * 0.5F, ui.theme.text, icon);
    ImGui::EndDisabled();
    if (!tip.empty()) tooltip(ui, tip);
    return clicked;
}

bool toggleButton(Ui& ui, std::string_view icon, bool on) {
    const float side = ImGui::GetFrameHeight();
    const bool clicked = ImGui::InvisibleButton(std::string(icon).c_str(), {side, side});
    if (on || ImGui::IsItemHovered())
        ImGui::GetWindowDrawList()->AddRectFilled(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                                                  ImGui::GetColorU32(on ? ui.theme.accent : ui.theme.hover), ui.px(4));
    drawCentred(ImGui::GetItemRectMin() + ImVec2{side, side} * 0.5F, on ? ink::paper : ui.theme.muted, icon);
    return clicked;
}

bool primaryButton(Ui& ui, const char* label, float width) {
    for (const ImGuiCol part : {ImGuiCol_Button, ImGuiCol_ButtonActive}) ImGui::PushStyleColor(part, ui.theme.accent);
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered, rgb(0x5592FA));
    ImGui::PushStyleColor(ImGuiCol_Text, ink::paper);
    const bool clicked = ImGui::Button(label, {width, 0});
    ImGui::PopStyleColor(4);
    return clicked;
}

bool segmented(Ui& ui, const char* id, int& choice, std::span<const char* const> labels, float width) {
    float natural = 0;
    for (const char* label : labels) natural += ImGui::CalcTextSize(tr(label)).x;
    const auto count = static_cast<float>(labels.size());
    const float padding = width > 0 ? (width - natural) / count : ui.px(18);
    const ImVec2 start = ImGui::GetCursorScreenPos();
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(start, start + ImVec2{natural + padding * count, ImGui::GetFrameHeight()},
                       ImGui::GetColorU32(ui.theme.field), ui.px(4));

    const int before = choice;
    ImGui::PushID(id);
    for (int i = 0; const char* label : labels) {
        if (i > 0) ImGui::SameLine(0, 0);
        if (ImGui::InvisibleButton(label, {ImGui::CalcTextSize(tr(label)).x + padding, ImGui::GetFrameHeight()}))
            choice = i;
        const ImVec2 low = ImGui::GetItemRectMin();
        const ImVec2 high = ImGui::GetItemRectMax();
        const bool chosen = i++ == choice;
        if (chosen || ImGui::IsItemHovered())
            list.AddRectFilled(low + ui.px(2, 2), high - ui.px(2, 2),
                               ImGui::GetColorU32(chosen ? ui.theme.accent : ui.theme.hover), ui.px(3));
        drawCentred((low + high) * 0.5F, chosen ? ink::paper : ui.theme.text, tr(label));
    }
    ImGui::PopID();
    return choice != before;
}

std::optional<std::ptrdiff_t> transport(Ui& ui, std::size_t position, std::size_t count, const Action& play,
                                        float width) {
    const bool playing = play.isOn(ui.editor);
    const float countWidth = ImGui::CalcTextSize(fmt::format("{0} / {0}", count).c_str()).x + ui.px(4);
    const float barWidth = width - 5 * ImGui::GetFrameHeight() - countWidth - 2 * ImGui::GetStyle().ItemSpacing.x;
    const auto at = static_cast<std::ptrdiff_t>(position);
    const auto last = static_cast<std::ptrdiff_t>(count) - 1;
    std::optional<std::ptrdiff_t> wanted;
    const auto step = [&](const char* icon, const char* tip, std::ptrdiff_t target, bool enabled) {
        if (iconButton(ui, icon, tip, enabled)) wanted = target;
        ImGui::SameLine(0, 0);
    };
    step(icon::first, tr("First"), 0, at > 0);
    step(icon::previous, tr("Back"), at - 1, at > 0);
    if (iconButton(ui, playing ? icon::pause : icon::play, playing ? tr("Pause") : tr("Play"))) ui.later(play);
    ImGui::SameLine(0, 0);
    step(icon::next, tr("Forward"), at + 1, at < last);
    step(icon::last, tr("Last"), last, at < last);
    ImGui::SameLine();
    if (const auto share = scrubBar(ui, last > 0 ? static_cast<double>(at) / static_cast<double>(last) : 1, barWidth)) {
        if (const std::ptrdiff_t target = std::lround(*share * static_cast<double>(last)); target != at)
            wanted = target;
    }
    ImGui::SameLine();
    ImGui::Dummy({countWidth, ImGui::GetFrameHeight()});
    drawText(ui, ImGui::GetItemRectMin() + ImVec2{0, ImGui::GetStyle().FramePadding.y}, ui.theme.muted,
             fmt::format("{} / {}", position + 1, count));
    return wanted;
}

} // namespace rastrum::editor
