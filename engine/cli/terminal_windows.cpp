#include "engine/cli/terminal.hpp"

#include "engine/system/wide_text.hpp"

#include <windows.h>

namespace rastrum::cli {
namespace {

HANDLE handleOf(std::FILE* stream) {
    return GetStdHandle(stream == stdin ? STD_INPUT_HANDLE : stream == stdout ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

void writeToConsole(HANDLE console, std::string_view text) {
    constexpr std::size_t mostAtOnce = 8192;
    const std::wstring wide = toWide(text);
    for (std::wstring_view rest = wide; !rest.empty();) {
        auto count = static_cast<DWORD>(std::min(rest.size(), mostAtOnce));
        if (count < rest.size() && IS_HIGH_SURROGATE(rest[count - 1])) --count;
        if (WriteConsoleW(console, rest.data(), count, nullptr, nullptr) == 0) return;
        rest.remove_prefix(count);
    }
}

/// The colours of messages are set in the way that every console knows. Any other is for one that takes escapes.
void applyEscape(HANDLE console, std::string_view escape, WORD usual) {
    const auto ink = [&](WORD color) {
        SetConsoleTextAttribute(console, (usual & 0xFFF0) | color | FOREGROUND_INTENSITY);
    };
    if (escape == "\x1b[1;31m") return ink(FOREGROUND_RED);
    if (escape == "\x1b[1;33m") return ink(FOREGROUND_RED | FOREGROUND_GREEN);
    if (escape == "\x1b[0m") return static_cast<void>(SetConsoleTextAttribute(console, usual));
    DWORD mode = 0;
    GetConsoleMode(console, &mode);
    if (SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0) writeToConsole(console, escape);
    SetConsoleMode(console, mode);
}

} // namespace

void print(std::FILE* stream, std::string_view text) {
    if (!isTerminal(stream)) return static_cast<void>(std::fwrite(text.data(), 1, text.size(), stream));
    auto* const console = handleOf(stream);
    CONSOLE_SCREEN_BUFFER_INFO state{};
    GetConsoleScreenBufferInfo(console, &state);
    while (!text.empty()) {
        const bool isEscape = text.starts_with('\x1b');
        const std::string_view part =
            text.substr(0, isEscape ? std::min(text.find('m'), text.size()) + 1 : text.find('\x1b'));
        if (isEscape) applyEscape(console, part, state.wAttributes);
        else writeToConsole(console, part);
        text.remove_prefix(part.size());
    }
}

// `isatty` would say so of NUL as well.
bool isTerminal(std::FILE* stream) {
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stream), &mode) != 0;
}

std::optional<Pixel> terminalSize() {
    CONSOLE_SCREEN_BUFFER_INFO state{};
    if (GetConsoleScreenBufferInfo(handleOf(stdout), &state) == 0) return std::nullopt;
    // A line that fills the last column would be followed by an empty one.
    return Pixel{state.srWindow.Right - state.srWindow.Left, state.srWindow.Bottom - state.srWindow.Top + 1};
}

} // namespace rastrum::cli
