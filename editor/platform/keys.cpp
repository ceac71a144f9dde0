#include "editor/platform/keys.hpp"

#include <GLFW/glfw3.h>

#include <cctype>

namespace rastrum::editor {
namespace {

bool isLetter(int key) { return key >= GLFW_KEY_A && key <= GLFW_KEY_Z; }

int modifierOf(int key) {
    if (key == GLFW_KEY_LEFT_SHIFT || key == GLFW_KEY_RIGHT_SHIFT) return GLFW_MOD_SHIFT;
    if (key == GLFW_KEY_LEFT_CONTROL || key == GLFW_KEY_RIGHT_CONTROL) return GLFW_MOD_CONTROL;
    return key == GLFW_KEY_LEFT_ALT || key == GLFW_KEY_RIGHT_ALT ? GLFW_MOD_ALT : 0;
}

std::string nameOf(int key) {
    switch (key) {
    case GLFW_KEY_ESCAPE: return "Escape";
    case GLFW_KEY_ENTER:
    case GLFW_KEY_KP_ENTER: return "Enter";
    case GLFW_KEY_TAB: return "Tab";
    case GLFW_KEY_BACKSPACE: return "Backspace";
    case GLFW_KEY_INSERT: return "Insert";
    case GLFW_KEY_DELETE: return "Delete";
    case GLFW_KEY_RIGHT: return "Right";
    case GLFW_KEY_LEFT: return "Left";
    case GLFW_KEY_DOWN: return "Down";
    case GLFW_KEY_UP: return "Up";
    case GLFW_KEY_PAGE_UP: return "PageUp";
    case GLFW_KEY_PAGE_DOWN: return "PageDown";
    case GLFW_KEY_HOME: return "Home";
    case GLFW_KEY_END: return "End";
    default: break;
    }
    if (key >= GLFW_KEY_F1 && key <= GLFW_KEY_F12) return "F" + std::to_string(key - GLFW_KEY_F1 + 1);
    return key > GLFW_KEY_SPACE && key <= GLFW_KEY_GRAVE_ACCENT ? std::string(1, static_cast<char>(key)) : "";
}

} // namespace

int keyByLayout(int key, int scancode) {
    const bool isDigit = key >= GLFW_KEY_0 && key <= GLFW_KEY_9;
    const char* const label = key < GLFW_KEY_ESCAPE && !isDigit ? glfwGetKeyName(key, scancode) : nullptr;
    const bool ascii = label != nullptr && label[0] > ' ' && label[1] == '\0';
    return ascii ? std::toupper(label[0]) : key;
}

int Modifiers::after(int key, bool down, int reported) {
    // A layout may make Caps Lock or another such key a modifier, so any of them may be letting go of any.
    const bool mayModify = key == GLFW_KEY_CAPS_LOCK || key == GLFW_KEY_UNKNOWN || key >= GLFW_KEY_LEFT_SHIFT;
    if (!mayModify) return reported;
    if (down) {
        held_.insert(key);
        return reported | modifierOf(key);
    }
    held_.erase(key);
    int stillHeld = 0;
    for (const int other : held_) stillHeld |= modifierOf(other);
    return reported & stillHeld;
}

std::string chordOf(int key, int modifiers) {
    const auto prefix = [&](int modifier, const char* name) {
        return std::string((modifiers & modifier) != 0 ? name : "");
    };
    const std::string name = nameOf(key);
    if (name.empty() || (key < GLFW_KEY_ESCAPE && !isLetter(key) && (modifiers & GLFW_MOD_CONTROL) == 0)) return "";
    return prefix(GLFW_MOD_CONTROL, "Ctrl+") + prefix(GLFW_MOD_ALT, "Alt+") + prefix(GLFW_MOD_SHIFT, "Shift+") + name;
}

} // namespace rastrum::editor
