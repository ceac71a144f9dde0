#include "engine/script/decode.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/limits.hpp"
#include "engine/support/text.hpp"

#include <algorithm>
#include <array>

namespace rastrum {
namespace {

using namespace std::string_view_literals;

struct MarkedEncoding {
    TextEncoding encoding;
    std::string_view mark;
};

/// UTF-32's mark begins like UTF-16's, so it comes first.
constexpr std::array<MarkedEncoding, 6> markedEncodings{{
    {TextEncoding::Utf32Le, "\xFF\xFE\0\0"sv},
    {TextEncoding::Utf32Be, "\0\0\xFE\xFF"sv},
    {TextEncoding::Utf8, "\xEF\xBB\xBF"},
    {TextEncoding::Utf16Le, "\xFF\xFE"},
    {TextEncoding::Utf16Be, "\xFE\xFF"},
    {TextEncoding::Gb18030, "\x84\x31\x95\x33"},
}};

/// What a mark says, or else a pattern of zeros, for which the mark is empty.
std::optional<MarkedEncoding> evidentEncodingOf(std::string_view bytes) {
    for (const MarkedEncoding& marked : markedEncodings) {
        if (bytes.starts_with(marked.mark)) return marked;
    }
    // Commands are ASCII, so in UTF-16 most second bytes are zero.
    const std::string_view sample = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < sample.size(); ++i) zeros[i % 2] += sample[i] == 0 ? 1U : 0U;
    if (std::max(zeros[0], zeros[1]) * 8 <= sample.size()) return std::nullopt;
    return MarkedEncoding{zeros[1] > zeros[0] ? TextEncoding::Utf16Le : TextEncoding::Utf16Be, ""};
}

std::string unmarkedUtf8(std::string bytes) {
    const std::optional<MarkedEncoding> evident = evidentEncodingOf(bytes);
    if (evident) bytes.erase(0, evident->mark.size());
    if ((!evident || evident->encoding == TextEncoding::Utf8) && isUtf8(bytes)) return bytes;
    return toUtf8(bytes, evident ? evident->encoding : likeliestEncoding(bytes));
}

std::vector<LineEnd> lineEndsOf(std::string_view text) {
    std::vector<LineEnd> ends;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '\r') ends.push_back(LineEnd::Cr);
        else if (text[i] == '\n' && i > 0 && text[i - 1] == '\r') ends.back() = LineEnd::CrLf;
        else if (text[i] == '\n') ends.push_back(LineEnd::Lf);
    }
    return ends;
}

std::string withLineEnds(std::string_view text, const TextForm& form) {
    const bool sameLines = std::ranges::count(text, '\n') == std::ssize(form.mixedLineEnds);
    std::string ended;
    std::size_t line = 0;
    for (const char c : text) {
        if (c != '\n') {
            ended += c;
            continue;
        }
        const LineEnd end = sameLines ? form.mixedLineEnds[line++] : form.lineEnd;
        // An LF straight after a CR would make one line end of the two.
        if (end != LineEnd::Lf || ended.ends_with('\r')) ended += '\r';
        if (end != LineEnd::Cr) ended += '\n';
    }
    return ended;
}

/// "'é' (U+00E9) on line 3", for the first character of `text` that `readBack` does not have.
std::optional<std::string> firstLoss(std::string_view text, std::string_view readBack) {
    for (std::size_t line = 1; !text.empty();) {
        const char* const start = text.data();
        const char32_t character = takeCharacter(text);
        if (readBack.empty() || takeCharacter(readBack) != character) {
            return tr("{} (U+{:04X}) on line {}", inQuotes({start, text.data()}), static_cast<std::uint32_t>(character),
                      line);
        }
        if (character == '\n') ++line;
    }
    return std::nullopt;
}

} // namespace

std::string decodeScript(std::string bytes) {
    std::string text = unmarkedUtf8(std::move(bytes));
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

TextForm textFormOf(std::string_view bytes) {
    const std::optional<MarkedEncoding> evident = evidentEncodingOf(bytes);
    const TextEncoding encoding = evident ? evident->encoding : likeliestEncoding(bytes);
    TextForm form{encoding, evident && !evident->mark.empty()};
    const std::string text = toUtf8(bytes, encoding);
    if (encoding == TextEncoding::Gb18030 && fromUtf8(text, TextEncoding::Gbk) == bytes)
        form.encoding = TextEncoding::Gbk;

    std::vector<LineEnd> ends = lineEndsOf(text);
    const auto uses = [&](LineEnd end) { return std::ranges::count(ends, end); };
    for (const LineEnd end : {LineEnd::CrLf, LineEnd::Cr}) {
        if (uses(end) > uses(form.lineEnd)) form.lineEnd = end;
    }
    if (uses(form.lineEnd) < std::ssize(ends)) form.mixedLineEnds = std::move(ends);
    return form;
}

std::string encodingName(const TextForm& form) { return std::string(encodingName(form.encoding)); }

Result<std::string> encodeScript(std::string_view utf8Text, const TextForm& form) {
    std::string bytes = fromUtf8((form.byteOrderMark ? "\uFEFF" : "") + withLineEnds(utf8Text, form), form.encoding);
    if (form.encoding == TextEncoding::Utf8) return bytes;
    if (const auto lost = firstLoss(utf8Text, toUtf8(fromUtf8(utf8Text, form.encoding), form.encoding)))
        return Failure{tr("{} cannot hold {}", encodingName(form), *lost)};
    // A file without a mark does not say what it is, and the guess may now fall on another encoding.
    if (const auto lost = firstLoss(utf8Text, decodeScript(bytes)))
        return Failure{tr("in {}, {} would be misread when the file is opened", encodingName(form), *lost)};
    return bytes;
}

} // namespace rastrum
