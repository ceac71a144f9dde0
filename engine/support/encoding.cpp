#include "engine/support/encoding.hpp"

#include "engine/support/text.hpp"
#include "engine/system/code_pages.hpp"

#include <algorithm>
#include <array>

namespace rastrum {
namespace {

constexpr std::string_view replacementText = "\uFFFD";

std::size_t unitBytes(TextEncoding encoding) {
    if (encoding == TextEncoding::Utf32Le || encoding == TextEncoding::Utf32Be) return 4;
    return encoding == TextEncoding::Utf16Le || encoding == TextEncoding::Utf16Be ? 2 : 1;
}

std::string mendedUtf8(std::string_view bytes) {
    std::string text;
    while (!bytes.empty()) appendCharacter(text, takeCharacter(bytes));
    return text;
}

std::string convert(std::string_view bytes, TextEncoding from, TextEncoding to, std::string_view substitute) {
    std::optional<std::string> converted = convertByName(bytes, std::string(encodingName(from)),
                                                         std::string(encodingName(to)), unitBytes(from), substitute);
    return converted ? std::move(*converted) : mendedUtf8(bytes);
}

std::size_t faultsIn(std::string_view bytes, TextEncoding encoding) {
    const std::string text = toUtf8(bytes, encoding);
    std::size_t faults = 0;
    for (std::size_t at = 0; (at = text.find(replacementText, at)) != std::string::npos; ++at) ++faults;
    return faults;
}

/// Whether the text, read as UTF-8, has only byte pairs that are everyday Chinese in GBK, and is no word of any one
/// alphabet.
bool isGbkByChance(std::string_view text) {
    std::u32string letters;
    while (!text.empty()) {
        const char32_t c = takeCharacter(text);
        if (c < 0x80) continue;
        if (c >= 0x800 || c % 0x40 <= 0x20) return false;
        const bool isAccent = c >= 0x300 && c <= 0x36F;
        if (!isAccent) letters += c;
    }
    // Latin, Greek, Cyrillic, Armenian, Hebrew and Arabic.
    constexpr std::array<std::pair<char32_t, char32_t>, 6> alphabets{
        {{0xA0, 0x2BF}, {0x386, 0x3CE}, {0x400, 0x4FF}, {0x531, 0x587}, {0x5D0, 0x5EA}, {0x620, 0x6FF}}};
    return std::ranges::none_of(alphabets, [&](const auto& alphabet) {
        return std::ranges::all_of(letters, [&](char32_t c) { return c >= alphabet.first && c <= alphabet.second; });
    });
}

} // namespace

std::string_view encodingName(TextEncoding encoding) {
    constexpr std::array names{"UTF-8",    "UTF-16LE", "UTF-16BE", "UTF-32LE",
                               "UTF-32BE", "GBK",      "GB18030",  "Windows-1252"};
    return names[static_cast<std::size_t>(encoding)];
}

std::string toUtf8(std::string_view bytes, TextEncoding encoding) {
    // iconv would let through characters beyond Unicode.
    if (encoding == TextEncoding::Utf8) return mendedUtf8(bytes);
    return convert(bytes, encoding, TextEncoding::Utf8, replacementText);
}

std::optional<std::string> toUtf8(std::string_view bytes, const std::string& encoding) {
    // Files that declare these are written in their supersets.
    const std::string name = encoding == "gb2312" || encoding == "gbk" ? "GB18030"
                             : encoding == "iso-8859-1"                ? "WINDOWS-1252"
                                                                       : encoding;
    return convertByName(bytes, name, "UTF-8", 1, replacementText);
}

std::string fromUtf8(std::string_view text, TextEncoding encoding) {
    return encoding == TextEncoding::Utf8 ? std::string(text) : convert(text, TextEncoding::Utf8, encoding, "");
}

TextEncoding likeliestEncoding(std::string_view bytes) {
    if (isUtf8(bytes)) return TextEncoding::Utf8;

    // Whichever reading has the fewest impossible characters wins. Nearly any bytes pass for Windows-1252, so it is
    // charged for high bytes that stand together: those are Chinese, where an é or a dash stands alone.
    TextEncoding best = TextEncoding::Windows1252;
    std::size_t fewestFaults = 0;
    for (std::size_t i = 1; i < bytes.size(); ++i) fewestFaults += (bytes[i - 1] & bytes[i] & 0x80) != 0 ? 1U : 0U;
    for (const TextEncoding encoding : {TextEncoding::Gb18030, TextEncoding::Utf8}) {
        if (const std::size_t faults = faultsIn(bytes, encoding); faults < fewestFaults) {
            fewestFaults = faults;
            best = encoding;
        }
    }
    return best;
}

TextEncoding likeliestEncodingOfShortText(std::string_view bytes) {
    return isGbkByChance(bytes) ? TextEncoding::Gb18030 : likeliestEncoding(bytes);
}

} // namespace rastrum
