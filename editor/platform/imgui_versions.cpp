#include "editor/platform/imgui_versions.hpp"

#include <GLFW/glfw3.h>
#include <imgui.h>
#include <imgui_internal.h>

namespace rastrum::editor {
namespace {

/// The keys that ImGui's text fields use.
constexpr std::array<std::pair<int, ImGuiKey>, 20> keys{{
    {GLFW_KEY_TAB, ImGuiKey_Tab},
    {GLFW_KEY_LEFT, ImGuiKey_LeftArrow},
    {GLFW_KEY_RIGHT, ImGuiKey_RightArrow},
    {GLFW_KEY_UP, ImGuiKey_UpArrow},
    {GLFW_KEY_DOWN, ImGuiKey_DownArrow},
    {GLFW_KEY_PAGE_UP, ImGuiKey_PageUp},
    {GLFW_KEY_PAGE_DOWN, ImGuiKey_PageDown},
    {GLFW_KEY_HOME, ImGuiKey_Home},
    {GLFW_KEY_END, ImGuiKey_End},
    {GLFW_KEY_INSERT, ImGuiKey_Insert},
    {GLFW_KEY_DELETE, ImGuiKey_Delete},
    {GLFW_KEY_BACKSPACE, ImGuiKey_Backspace},
    {GLFW_KEY_ENTER, ImGuiKey_Enter},
    {GLFW_KEY_ESCAPE, ImGuiKey_Escape},
    {GLFW_KEY_A, ImGuiKey_A},
    {GLFW_KEY_C, ImGuiKey_C},
    {GLFW_KEY_V, ImGuiKey_V},
    {GLFW_KEY_X, ImGuiKey_X},
    {GLFW_KEY_Y, ImGuiKey_Y},
    {GLFW_KEY_Z, ImGuiKey_Z},
}};

ImVec2 narrowed(Point p) { return {static_cast<float>(p.x), static_cast<float>(p.y)}; }

} // namespace

#if IMGUI_VERSION_NUM >= 18900

void prepareImGuiInput() { ImGui::GetIO().ConfigInputTrickleEventQueue = false; }
void feedPointer(Point position) { ImGui::GetIO().AddMousePosEvent(narrowed(position).x, narrowed(position).y); }
void feedButton(int button, bool down) { ImGui::GetIO().AddMouseButtonEvent(button, down); }
void feedWheel(Point turn) { ImGui::GetIO().AddMouseWheelEvent(narrowed(turn).x, narrowed(turn).y); }

void feedModifiers(int modifiers) {
    ImGuiIO& io = ImGui::GetIO();
    io.AddKeyEvent(ImGuiMod_Ctrl, (modifiers & GLFW_MOD_CONTROL) != 0);
    io.AddKeyEvent(ImGuiMod_Shift, (modifiers & GLFW_MOD_SHIFT) != 0);
    io.AddKeyEvent(ImGuiMod_Alt, (modifiers & GLFW_MOD_ALT) != 0);
}

#else

void prepareImGuiInput() {
    for (const auto& [ours, theirs] : keys) ImGui::GetIO().KeyMap[theirs] = ours;
}
void feedPointer(Point position) { ImGui::GetIO().MousePos = narrowed(position); }
void feedButton(int button, bool down) { ImGui::GetIO().MouseDown[button] = down; }

void feedWheel(Point turn) {
    ImGui::GetIO().MouseWheelH += narrowed(turn).x;
    ImGui::GetIO().MouseWheel += narrowed(turn).y;
}

void feedModifiers(int modifiers) {
    ImGuiIO& io = ImGui::GetIO();
    io.KeyCtrl = (modifiers & GLFW_MOD_CONTROL) != 0;
    io.KeyShift = (modifiers & GLFW_MOD_SHIFT) != 0;
    io.KeyAlt = (modifiers & GLFW_MOD_ALT) != 0;
}

#endif

void focusTextField(const char* label) {
    ImGui::SetWindowFocus();
    ImGui::GetCurrentContext()->NavNextActivateId = ImGui::GetID(label);
    ImGui::GetCurrentContext()->NavNextActivateFlags = ImGuiActivateFlags_PreferInput;
}

void feedKey(int key, bool down) {
    for (const auto& [ours, theirs] : keys) {
        if (ours != (key == GLFW_KEY_KP_ENTER ? GLFW_KEY_ENTER : key)) continue;
#if IMGUI_VERSION_NUM >= 18900
        ImGui::GetIO().AddKeyEvent(theirs, down);
#else
        ImGui::GetIO().KeysDown[ours] = down;
#endif
    }
}

} // namespace rastrum::editor
