#include "engine/system/code_pages.hpp"

#include "engine/system/wide_text.hpp"

#include <windows.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>

namespace rastrum {
namespace {

constexpr UINT gbk = 936;
constexpr UINT gb18030 = 54936;
// Windows numbers these, but does not convert them.
constexpr UINT utf16Little = 1200;
constexpr UINT utf16Big = 1201;
constexpr UINT utf32Little = 12000;
constexpr UINT utf32Big = 12001;

bool isWideUnicode(UINT page) {
    return page == utf16Little || page == utf16Big || page == utf32Little || page == utf32Big;
}

std::optional<UINT> codePageNamed(std::string name) {
    constexpr std::array<std::pair<std::string_view, UINT>, 15> named{{
        {"utf-8", CP_UTF8},
        {"us-ascii", CP_UTF8},
        {"utf-16", utf16Little},
        {"utf-16le", utf16Little},
        {"utf-16be", utf16Big},
        {"utf-32le", utf32Little},
        {"utf-32be", utf32Big},
        {"gbk", gbk},
        {"gb18030", gb18030},
        {"big5", 950},
        {"shift_jis", 932},
        {"euc-jp", 20932},
        {"euc-kr", 949},
        {"koi8-r", 20866},
        {"latin1", 28591},
    }};
    constexpr std::array<std::pair<std::string_view, UINT>, 3> numbered{
        {{"windows-", 0}, {"cp", 0}, {"iso-8859-", 28590}}};
    for (char& c : name) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    UINT page = 0;
    for (const auto& [known, number] : named) page = name == known ? number : page;
    for (const auto& [prefix, base] : numbered) {
        if (name.starts_with(prefix) &&
            std::from_chars(name.data() + prefix.size(), name.data() + name.size(), page).ec == std::errc())
            page += base;
    }
    // GBK is the part of GB18030 that nearly all texts keep to.
    if (page == gb18030 && IsValidCodePage(page) == 0) return gbk;
    return isWideUnicode(page) || (page != 0 && IsValidCodePage(page) != 0) ? std::optional(page) : std::nullopt;
}

std::size_t unitOf(UINT page) { return page >= utf32Little ? 4 : 2; }
std::size_t shiftOf(UINT page, std::size_t byte) { return 8 * (page % 2 == 0 ? byte : unitOf(page) - 1 - byte); }

std::wstring decodeWideUnicode(std::string_view bytes, UINT page) {
    std::wstring text;
    for (const std::size_t unit = unitOf(page); bytes.size() >= unit; bytes.remove_prefix(unit)) {
        char32_t c = 0;
        for (std::size_t i = 0; i < unit; ++i) c |= char32_t{static_cast<unsigned char>(bytes[i])} << shiftOf(page, i);
        if (c > 0x10FFFF || (unit == 4 && c >= 0xD800 && c <= 0xDFFF)) c = 0xFFFD;
        if (c > 0xFFFF) text += static_cast<wchar_t>(0xD800 + ((c - 0x10000) >> 10));
        text += static_cast<wchar_t>(c > 0xFFFF ? 0xDC00 + (c & 0x3FF) : c);
    }
    return bytes.empty() ? text : text + L'\uFFFD';
}

std::string encodeWideUnicode(std::wstring_view text, UINT page) {
    std::string bytes;
    for (std::size_t at = 0; at < text.size(); ++at) {
        char32_t c = text[at];
        if (unitOf(page) == 4 && IS_HIGH_SURROGATE(c)) c = 0x10000 + ((c & 0x3FF) << 10) + (text[++at] & 0x3FFU);
        for (std::size_t i = 0; i < unitOf(page); ++i) bytes += static_cast<char>(c >> shiftOf(page, i));
    }
    return bytes;
}

/// Adds nothing unless all of the bytes are valid.
bool appendDecoded(std::wstring& text, std::string_view bytes, UINT page) {
    const std::size_t before = text.size();
    const auto size = static_cast<int>(bytes.size());
    text.resize(before + bytes.size());
    text.resize(before + static_cast<std::size_t>(
                             MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, bytes.data(), size, &text[before], size)));
    return text.size() > before;
}

/// Left to itself, Windows would put a question mark for what is invalid.
std::wstring decodeCodePage(std::string_view bytes, UINT page, const std::wstring& substitute) {
    std::wstring text;
    if (appendDecoded(text, bytes, page)) return text;
    while (!bytes.empty()) {
        std::size_t length = 1;
        while (length <= 4 && !appendDecoded(text, bytes.substr(0, length), page)) length *= 2;
        if (length > 4) text += substitute;
        bytes.remove_prefix(std::min(bytes.size(), length > 4 ? 1 : length));
    }
    return text;
}

std::string encodeCodePage(std::wstring_view text, UINT page, std::string_view substitute) {
    std::string bytes;
    while (!text.empty()) {
        const int units = IS_HIGH_SURROGATE(text[0]) ? 2 : 1;
        std::array<char, 4> encoded{static_cast<char>(text[0])};
        BOOL lost = FALSE;
        // GB18030 has every character, and takes neither option.
        const int size = text[0] < 0x80
                             ? 1
                             : WideCharToMultiByte(page, page == gb18030 ? 0 : WC_NO_BEST_FIT_CHARS, text.data(), units,
                                                   encoded.data(), 4, nullptr, page == gb18030 ? nullptr : &lost);
        bytes +=
            size == 0 || lost != FALSE ? substitute : std::string_view(encoded.data(), static_cast<std::size_t>(size));
        text.remove_prefix(static_cast<std::size_t>(units));
    }
    return bytes;
}

} // namespace

std::optional<std::string> convertByName(std::string_view bytes, const std::string& from, const std::string& to,
                                         std::size_t /*unit*/, std::string_view substitute) {
    const std::optional<UINT> source = codePageNamed(from);
    const std::optional<UINT> target = codePageNamed(to);
    if (!source || !target) return std::nullopt;
    const std::wstring text =
        isWideUnicode(*source) ? decodeWideUnicode(bytes, *source) : decodeCodePage(bytes, *source, toWide(substitute));
    if (*target == CP_UTF8) return fromWide(text);
    return isWideUnicode(*target) ? encodeWideUnicode(text, *target) : encodeCodePage(text, *target, substitute);
}

} // namespace rastrum
