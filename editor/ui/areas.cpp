#include "editor/ui/areas.hpp"

namespace rastrum::editor {
namespace {

constexpr ImGuiWindowFlags fixed = ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                                   ImGuiWindowFlags_NoFocusOnAppearing;

void window(const char* name, const Area& area, ImVec2 padding, ImGuiWindowFlags flags,
            const std::function<void()>& contents) {
    ImGui::SetNextWindowPos(area.low);
    ImGui::SetNextWindowSize({std::max(1.0F, area.size().x), std::max(1.0F, area.size().y)});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, padding);
    const bool visible = ImGui::Begin(name, nullptr, fixed | flags);
    ImGui::PopStyleVar();
    if (visible) contents();
    ImGui::End();
}

} // namespace

void panel(const char* name, const Area& area, ImVec2 padding, ImGuiWindowFlags flags,
           const std::function<void()>& contents) {
    window(name, area, padding, flags | ImGuiWindowFlags_NoBringToFrontOnFocus, contents);
}

void splitter(Ui& ui, const char* name, ImVec2 from, ImVec2 to, ImVec2 growth, float& size, float shownSize) {
    const ImVec2 reach = growth.x != 0 ? ui.px(3, 0) : ui.px(0, 3);
    window(name, {from - reach, to + reach}, {0, 0}, unscrolled | ImGuiWindowFlags_NoBackground, [&] {
        ImGui::InvisibleButton("grip", ImGui::GetWindowSize());
        if (!ImGui::IsItemHovered() && !ImGui::IsItemActive()) return;
        ImGui::SetMouseCursor(growth.x != 0 ? ImGuiMouseCursor_ResizeEW : ImGuiMouseCursor_ResizeNS);
        ImGui::GetWindowDrawList()->AddLine(from, to, ui.theme.accent, ui.px(2));
        const auto moved = static_cast<float>(dot(toPoint(ImGui::GetMousePos() - from), toPoint(growth)));
        if (ImGui::IsItemActive())
            size = std::max(1.0F, (shownSize + moved) / static_cast<float>(ui.editor.interfaceScale));
    });
}

} // namespace rastrum::editor
