#include "engine/script/decode.hpp"

#include "engine/support/limits.hpp"
#include "engine/support/text.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <memory>

namespace rastrum {
namespace {

using namespace std::string_view_literals;

struct Encoding {
    const char* name;
    std::string_view mark;
    std::size_t unitBytes;
};

constexpr Encoding utf8{"UTF-8", "\xEF\xBB\xBF", 1};
constexpr Encoding utf16le{"UTF-16LE", "\xFF\xFE", 2};
constexpr Encoding utf16be{"UTF-16BE", "\xFE\xFF", 2};
constexpr Encoding gb18030{"GB18030", "\x84\x31\x95\x33", 1};
constexpr Encoding windows1252{"WINDOWS-1252", "", 1};
/// UTF-32's mark begins like UTF-16's, so it comes first.
constexpr std::array markedEncodings{Encoding{"UTF-32LE", "\xFF\xFE\0\0"sv, 4},
                                     Encoding{"UTF-32BE", "\0\0\xFE\xFF"sv, 4},
                                     utf8,
                                     utf16le,
                                     utf16be,
                                     gb18030};

std::string mendedUtf8(std::string_view bytes) {
    std::string text;
    while (!bytes.empty()) appendCharacter(text, takeCharacter(bytes));
    return text;
}

/// What the encoding does not allow becomes U+FFFD.
std::string convert(std::string& bytes, const Encoding& encoding) {
    // iconv would let through characters beyond Unicode.
    if (encoding.mark == utf8.mark) return mendedUtf8(bytes);
    iconv_t opened = iconv_open("UTF-8", encoding.name);
    if (reinterpret_cast<std::intptr_t>(opened) == -1) return mendedUtf8(bytes);
    const std::unique_ptr<void, decltype(&iconv_close)> converter(opened, iconv_close);
    std::string text;
    std::array<char, 1 << 14> block{};
    char* in = bytes.data();
    for (std::size_t inLeft = bytes.size(); inLeft > 0;) {
        char* out = block.data();
        std::size_t outLeft = block.size();
        const bool invalid =
            iconv(opened, &in, &inLeft, &out, &outLeft) == static_cast<std::size_t>(-1) && errno != E2BIG;
        text.append(block.data(), out);
        if (invalid) {
            const std::size_t skipped = std::min(inLeft, encoding.unitBytes);
            appendCharacter(text, replacementCharacter);
            in += skipped;
            inLeft -= skipped;
        }
    }
    return text;
}

/// Commands are ASCII, so in UTF-16 most second bytes are zero.
const Encoding* unmarkedUtf16(std::string_view bytes) {
    const std::string_view sample = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < sample.size(); ++i) zeros[i % 2] += sample[i] == 0 ? 1U : 0U;
    if (std::max(zeros[0], zeros[1]) * 8 <= sample.size()) return nullptr;
    return zeros[1] > zeros[0] ? &utf16le : &utf16be;
}

std::string toUtf8(std::string bytes) {
    for (const Encoding& encoding : markedEncodings) {
        if (!bytes.starts_with(encoding.mark)) continue;
        bytes.erase(0, encoding.mark.size());
        return encoding.mark == utf8.mark && isUtf8(bytes) ? std::move(bytes) : convert(bytes, encoding);
    }
    if (const Encoding* utf16 = unmarkedUtf16(bytes)) return convert(bytes, *utf16);
    if (isUtf8(bytes)) return bytes;

    // Whichever reading has the fewest impossible characters wins. Nearly any bytes pass for Windows-1252, so it is
    // charged for high bytes that stand together: those are Chinese, where an é or a dash stands alone.
    std::size_t fewestFaults = 0;
    for (std::size_t i = 1; i < bytes.size(); ++i) fewestFaults += (bytes[i - 1] & bytes[i] & 0x80) != 0 ? 1U : 0U;
    std::string best = convert(bytes, windows1252);
    for (const Encoding& encoding : {gb18030, utf8}) {
        std::string text = convert(bytes, encoding);
        std::size_t faults = 0;
        for (std::size_t at = 0; (at = text.find("\uFFFD", at)) != std::string::npos; ++at) ++faults;
        if (faults < fewestFaults) {
            fewestFaults = faults;
            best = std::move(text);
        }
    }
    return best;
}

} // namespace

std::string decodeScript(std::string bytes) {
    std::string text = toUtf8(std::move(bytes));
    std::size_t kept = text.find('\r');
    if (kept == std::string::npos) return text;
    for (std::size_t i = kept; i < text.size(); ++i) {
        if (text[i] != '\r') text[kept++] = text[i];
        else if (text[i + 1] != '\n') text[kept++] = '\n';
    }
    text.resize(kept);
    return text;
}

Result<std::string> readScript(const Path& path) {
    Result<std::string> bytes = readFile(path, limits::scriptBytes);
    if (!bytes) return bytes;
    return decodeScript(std::move(*bytes));
}

} // namespace rastrum
