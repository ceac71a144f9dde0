#include "editor/platform/announce.hpp"

#include "engine/system/wide_text.hpp"

#include <windows.h>

#include <cstdio>

namespace rastrum::editor {

// The editor has no console. Only a pipe or a file can take its words, and a person sees neither.
void announce(const std::string& text, bool isProblem) {
    const DWORD kind = GetFileType(GetStdHandle(isProblem ? STD_ERROR_HANDLE : STD_OUTPUT_HANDLE));
    const bool isRedirected = kind == FILE_TYPE_DISK || kind == FILE_TYPE_PIPE;
    if (isRedirected) {
        static_cast<void>(std::fputs((text + '\n').c_str(), isProblem ? stderr : stdout));
        static_cast<void>(std::fflush(nullptr));
    }
    if (isProblem || !isRedirected)
        MessageBoxW(nullptr, toWide(text).c_str(), L"Rastrum", MB_OK | (isProblem ? MB_ICONERROR : MB_ICONINFORMATION));
}

} // namespace rastrum::editor
