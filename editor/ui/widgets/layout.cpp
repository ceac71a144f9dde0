#include "editor/ui/widgets/layout.hpp"

#include <numeric>

namespace rastrum::editor {

void Flow::add(const std::function<void()>& group, bool afterDivider) {
    // A group's width is known only once it has been drawn, so the last frame's is used.
    ImGuiStorage& widths = *ImGui::GetStateStorage();
    const ImGuiID id = ImGui::GetID(("flow " + std::to_string(groups_)).c_str());
    const float gap = afterDivider ? ui_.px(12) : ui_.px(4);
    if (groups_++ > 0 && ImGui::GetItemRectMax().x + 2 * gap + widths.GetFloat(id) <= right_) {
        const ImVec2 top{ImGui::GetItemRectMax().x + gap, ImGui::GetItemRectMin().y + ui_.px(2)};
        if (afterDivider)
            ImGui::GetWindowDrawList()->AddRectFilled(top, top + ImVec2{1, ImGui::GetFrameHeight() - ui_.px(4)},
                                                      ui_.theme.line);
        ImGui::SameLine(0, 2 * gap);
    }
    ImGui::BeginGroup();
    group();
    ImGui::EndGroup();
    widths.SetFloat(id, ImGui::GetItemRectSize().x);
}

void alignRight(float width) {
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::max(0.0F, ImGui::GetContentRegionAvail().x - width));
}

void popupBelow(Ui& ui, const char* name, const std::function<void()>& contents) {
    if (!ImGui::IsPopupOpen(name)) return;
    const ImVec2 low = ImGui::GetItemRectMin();
    const ImVec2 high = ImGui::GetItemRectMax();
    const bool onItem = ImGui::IsMouseHoveringRect(low, high);
    // Its size is known only once it has been drawn, which the first frame does unseen.
    ImGuiStorage& sizes = *ImGui::GetStateStorage();
    const ImGuiID widthId = ImGui::GetID((std::string(name) + " width").c_str());
    const ImGuiID heightId = ImGui::GetID((std::string(name) + " height").c_str());
    const ImVec2 last =
        ImGui::GetIO().DisplaySize - ImVec2{sizes.GetFloat(widthId), sizes.GetFloat(heightId)} - ui.px(6, 6);
    ImGui::SetNextWindowPos(
        {std::max(0.0F, std::min(low.x, last.x)), std::max(0.0F, std::min(high.y + ui.px(4), last.y))});
    if (!ImGui::BeginPopup(name)) return;

    const bool typing = ui.keyboard.isTaken();
    ImGui::BeginGroup();
    contents();
    ImGui::EndGroup();
    const ImVec2 size = ImGui::GetItemRectSize() + ImGui::GetStyle().WindowPadding * 2;
    sizes.SetFloat(widthId, size.x);
    sizes.SetFloat(heightId, size.y);
    const bool inside =
        ImGui::IsMouseHoveringRect(ImGui::GetWindowPos(), ImGui::GetWindowPos() + ImGui::GetWindowSize(), false);
    const bool byKey = !typing && (ui.input.pressed("Escape") || ui.input.pressed("Enter"));
    if (byKey || (ui.input.pressIsComing && !inside && !onItem)) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
}

void narrowToFit(std::vector<float>& widths, float room, float least, float step) {
    while (std::reduce(widths.begin(), widths.end()) > room && std::ranges::max(widths) > least)
        *std::ranges::max_element(widths) -= step;
}

void forVisibleRows(std::size_t count, float rowHeight, const std::function<void(std::size_t)>& drawRow) {
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(count), rowHeight);
    while (clipper.Step()) {
        for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row) {
            ImGui::PushID(row);
            drawRow(static_cast<std::size_t>(row));
            ImGui::PopID();
        }
    }
}

void scrollToRow(std::size_t row, float rowHeight, float covered) {
    const float top = static_cast<float>(row) * rowHeight;
    const float room = ImGui::GetWindowHeight() - covered;
    if (top < ImGui::GetScrollY() || top + rowHeight > ImGui::GetScrollY() + room)
        ImGui::SetScrollY(std::max(0.0F, top - std::floor(room / rowHeight / 2) * rowHeight));
}

void scrollbar(Ui& ui, const char* id, ImVec2 low, ImVec2 high, double& position, double shown, double total) {
    if (total <= shown || high.x <= low.x || high.y <= low.y) return;
    const ImVec2 along = high.y - low.y > high.x - low.x ? ImVec2{0, 1} : ImVec2{1, 0};
    const auto measure = [&](ImVec2 v) { return dot(toPoint(v), toPoint(along)); };
    const double length = measure(high - low);
    const double knob = std::min(length - 1, std::max<double>(ui.px(24), length * shown / total));
    const auto knobStart = [&] { return (length - knob) * std::min(1.0, position / (total - shown)); };

    ImGui::SetCursorScreenPos(low);
    ImGui::InvisibleButton(id, high - low);
    float& grip = *ImGui::GetStateStorage()->GetFloatRef(ImGui::GetID(id));
    if (ImGui::IsItemActive()) {
        const double pointer = measure(ImGui::GetMousePos() - low);
        const double onKnob = pointer - knobStart();
        if (ImGui::IsItemActivated()) grip = static_cast<float>(onKnob >= 0 && onKnob <= knob ? onKnob : knob / 2);
        position = std::clamp((pointer - grip) / (length - knob), 0.0, 1.0) * (total - shown);
    }
    ImGui::GetWindowDrawList()->AddRectFilled(
        low + along * static_cast<float>(knobStart()) + ui.px(3, 3),
        high - along * static_cast<float>(length - knobStart() - knob) - ui.px(3, 3),
        ImGui::IsItemHovered() || ImGui::IsItemActive() ? ui.theme.muted : ui.theme.hover, ui.px(3));
}

} // namespace rastrum::editor
