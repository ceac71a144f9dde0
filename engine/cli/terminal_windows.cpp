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

/// The colours of messages are set in the way that every console knows.
void applyEscape(HANDLE console, std::string_view escape, WORD usual) {
    const WORD ink = escape == "\x1b[1;31m"   ? FOREGROUND_RED
                     : escape == "\x1b[1;33m" ? FOREGROUND_RED | FOREGROUND_GREEN
                                              : 0;
    SetConsoleTextAttribute(console, ink == 0 ? usual : (usual & 0xFFF0) | ink | FOREGROUND_INTENSITY);
}

/// A picture has any colours, which only escapes can give. Says whether the console takes them.
bool wroteWithEscapes(HANDLE console, std::string_view text) {
    DWORD mode = 0;
    GetConsoleMode(console, &mode);
    if (SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) == 0) return false;
    writeToConsole(console, text);
    SetConsoleMode(console, mode);
    return true;
}

} // namespace

void print(std::FILE* stream, std::string_view text) {
    if (!isTerminal(stream)) return static_cast<void>(std::fwrite(text.data(), 1, text.size(), stream));
    auto* const console = handleOf(stream);
    if (text.starts_with("\x1b[38;") && wroteWithEscapes(console, text)) return;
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
