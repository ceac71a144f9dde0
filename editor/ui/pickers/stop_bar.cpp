#include "editor/ui/pickers/stop_bar.hpp"

#include "editor/styles/gradients.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {
namespace {

void drawRamp(Ui& ui, std::span<const GradientStop> stops, ImVec2 low, ImVec2 high) {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(low, high, ink::paper);
    list.AddRectFilled({low.x, (low.y + high.y) / 2}, high, rgb(0xB8BCC4));
    GradientStop last{0, stops.front().color};
    for (std::size_t i = 0; i <= stops.size(); ++i) {
        const GradientStop next = i < stops.size() ? stops[i] : GradientStop{1, last.color};
        const auto xOf = [&](double at) { return std::lerp(low.x, high.x, static_cast<float>(at)); };
        list.AddRectFilledMultiColor({xOf(last.at), low.y}, {xOf(next.at), high.y}, toInk(last.color),
                                     toInk(next.color), toInk(next.color), toInk(last.color));
        last = next;
    }
    list.AddRect(low, high, rgb(0x808898, 150), 0, 0, ui.px(1));
}

} // namespace

void stopBar(Ui& ui, std::vector<GradientStop>& stops, std::size_t& chosen, float width) {
    ImGui::InvisibleButton("stops", {std::max(width, ui.px(20)), ImGui::GetFrameHeight()});
    const ImVec2 low = ImGui::GetItemRectMin() + ui.px(5, 3);
    const ImVec2 high = ImGui::GetItemRectMax() - ui.px(5, 3);
    const double pointer = (ImGui::GetMousePos().x - low.x) / (high.x - low.x);
    if (ImGui::IsItemActivated()) {
        const auto gap = [&](const GradientStop& stop) { return std::abs(stop.at - pointer) * (high.x - low.x); };
        const auto nearest = std::ranges::min_element(stops, {}, gap);
        chosen =
            gap(*nearest) <= ui.px(7) ? static_cast<std::size_t>(nearest - stops.begin()) : addStop(stops, pointer);
    } else if (ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left, ui.px(3))) {
        chosen = moveStop(stops, chosen, pointer);
    }
    if (!ImGui::IsItemActive()) tooltip(ui, tr("Click to add a stop; drag one to move it"));

    drawRamp(ui, stops, low, high);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    for (std::size_t i = 0; i < stops.size(); ++i) {
        const float x = std::round(std::lerp(low.x, high.x, static_cast<float>(stops[i].at)));
        const ImVec2 top = ImVec2{x, low.y} - ui.px(5, 3);
        const ImVec2 bottom = ImVec2{x, high.y} + ui.px(5, 3);
        list.AddRectFilled(top, bottom, i == chosen ? ui.theme.accent : ui.theme.muted, ui.px(3));
        list.AddRectFilled(top + ui.px(2, 2), bottom - ui.px(2, 2), toInk(stops[i].color) | IM_COL32_A_MASK, ui.px(2));
    }
}

} // namespace rastrum::editor
