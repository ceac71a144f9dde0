#include "editor/platform/system_clipboard.hpp"

#include <GLFW/glfw3.h>

// Text on the clipboard of Windows ends its lines with CR LF, and may be of any size.

namespace rastrum::editor {

class SystemClipboard::LargeText {};

SystemClipboard::SystemClipboard() = default;
SystemClipboard::~SystemClipboard() = default;

std::string SystemClipboard::read() {
    const char* const held = glfwGetClipboardString(nullptr);
    std::string text;
    for (const char c : std::string_view(held != nullptr ? held : "")) {
        if (c == '\n' && text.ends_with('\r')) text.pop_back();
        text += c;
    }
    return text;
}

void SystemClipboard::write(const std::string& text) {
    std::string lines;
    for (const char c : text) {
        if (c == '\n' && !lines.ends_with('\r')) lines += '\r';
        lines += c;
    }
    glfwSetClipboardString(nullptr, lines.c_str());
}

} // namespace rastrum::editor
