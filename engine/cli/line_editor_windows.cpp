#include "engine/cli/line_editor.hpp"

#include "engine/cli/terminal.hpp"
#include "engine/script/decode.hpp"
#include "engine/system/wide_text.hpp"

#include <windows.h>

#include <array>

namespace rastrum::cli {

// The console has editing and history of its own.
LineEditor::LineEditor() : editing_(false) {}

std::optional<std::string> LineEditor::readLine(const char* prompt) const {
    constexpr wchar_t controlZ = 0x1A;
    print(stdout, prompt);
    std::wstring line;
    while (!line.ends_with(L'\n')) {
        std::array<wchar_t, 4096> block{};
        DWORD count = 0;
        if (ReadConsoleW(GetStdHandle(STD_INPUT_HANDLE), block.data(), block.size(), &count, nullptr) == 0 ||
            count == 0)
            return std::nullopt;
        line.append(block.data(), count);
    }
    if (line.starts_with(controlZ)) return std::nullopt;
    line.erase(line.find_last_not_of(L"\r\n") + 1);
    return decodeScript(fromWide(line)) + '\n';
}

} // namespace rastrum::cli
