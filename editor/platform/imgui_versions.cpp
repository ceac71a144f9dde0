#include "editor/platform/imgui_versions.hpp"

#include <GLFW/glfw3.h>
#include <imgui.h>

namespace rastrum::editor {
namespace {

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

void prepareImGuiInput() {}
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

} // namespace rastrum::editor
