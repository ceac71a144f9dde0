#pragma once

#include <memory>
#include <string>

namespace rastrum::editor {

/// The system's clipboard, for text of any size. GLFW must have been started.
class SystemClipboard {
public:
    SystemClipboard();
    SystemClipboard(const SystemClipboard&) = delete;
    SystemClipboard& operator=(const SystemClipboard&) = delete;
    ~SystemClipboard();

    static std::string read();
    void write(const std::string& text);

private:
    class LargeText;
    std::unique_ptr<LargeText> large_;
};

} // namespace rastrum::editor
