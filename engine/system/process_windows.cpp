#include "engine/system/process.hpp"

#include "engine/system/wide_text.hpp"

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <algorithm>
#include <cstdio>

// It needs windows.h before it.
#include <shellapi.h>

namespace rastrum {
namespace {

/// Windows' own matching also tries a file's short name, by which "*.txt" finds "a.txt2".
bool matchesWildcards(std::wstring_view name, std::wstring_view pattern) {
    const auto same = [](wchar_t a, wchar_t b) { return CompareStringOrdinal(&a, 1, &b, 1, TRUE) == CSTR_EQUAL; };
    std::size_t next = 0;
    std::size_t afterStar = 0;
    std::size_t starTook = 0;
    for (std::size_t at = 0; at < name.size();) {
        if (next < pattern.size() && pattern[next] == L'*') {
            afterStar = ++next;
            starTook = at;
        } else if (next < pattern.size() && (pattern[next] == L'?' || same(pattern[next], name[at]))) {
            ++next;
            ++at;
        } else if (afterStar > 0) {
            next = afterStar;
            at = ++starTook;
        } else {
            return false;
        }
    }
    return pattern.find_first_not_of(L'*', next) == std::wstring_view::npos;
}

std::vector<std::wstring> namesMatching(const std::wstring& folder, std::wstring_view pattern) {
    std::vector<std::wstring> names;
    WIN32_FIND_DATAW entry{};
    auto* const search = FindFirstFileW((folder + L'*').c_str(), &entry);
    if (search == INVALID_HANDLE_VALUE) return names;
    do {
        const bool hidden = entry.cFileName[0] == L'.' || (entry.dwFileAttributes & FILE_ATTRIBUTE_HIDDEN) != 0;
        if (!hidden && matchesWildcards(entry.cFileName, pattern)) names.emplace_back(entry.cFileName);
    } while (FindNextFileW(search, &entry) != 0);
    FindClose(search);
    std::ranges::sort(names);
    return names;
}

/// Any part of the path may have wildcards. `from` is where to look for the next.
void appendMatches(const std::wstring& path, std::size_t from, std::vector<std::string>& matches) {
    const std::size_t wildcard = path.find_first_of(L"*?", from);
    if (wildcard == std::wstring::npos) {
        if (GetFileAttributesW(path.c_str()) != INVALID_FILE_ATTRIBUTES) matches.push_back(fromWide(path));
        return;
    }
    const std::size_t start = path.find_last_of(L"\\/:", wildcard) + 1;
    const std::size_t end = std::min(path.size(), path.find_first_of(L"\\/", wildcard));
    for (const std::wstring& name :
         namesMatching(path.substr(0, start), std::wstring_view(path).substr(start, end - start)))
        appendMatches(std::wstring(path).replace(start, end - start, name), start + name.size(), matches);
}

} // namespace

std::vector<std::string> startProcess(int /*count*/, char** /*arguments*/) {
    for (std::FILE* stream : {stdin, stdout, stderr}) {
        if (_fileno(stream) >= 0) _setmode(_fileno(stream), _O_BINARY);
    }
    // An empty drive is an error like any other, and not a reason for a dialog.
    SetErrorMode(SEM_FAILCRITICALERRORS);

    // Those of `main` have lost what the system's code page lacks.
    int count = 0;
    wchar_t** const words = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> arguments;
    for (int i = 1; i < count; ++i) {
        const std::wstring word = words[i] == std::wstring_view(L"/?") ? L"--help" : words[i];
        const std::size_t before = arguments.size();
        if (!word.starts_with(L'-') && word.find_first_of(L"*?") != std::wstring::npos)
            appendMatches(word, 0, arguments);
        if (arguments.size() == before) arguments.push_back(fromWide(word));
    }
    LocalFree(words);
    return arguments;
}

} // namespace rastrum
