#pragma once

#include "engine/support/encoding.hpp"
#include "engine/support/files.hpp"

#include <vector>

namespace rastrum {

/// A script's bytes as UTF-8 with LF line ends. They may be UTF-8, UTF-16, UTF-32, GB18030 or Windows-1252.
std::string decodeScript(std::string bytes);

Result<std::string> readScript(const Path& path);

enum class LineEnd : std::uint8_t { Lf, CrLf, Cr };

/// All that `decodeScript` takes out of a file, so that saving can put it back.
struct TextForm {
    TextEncoding encoding = TextEncoding::Utf8;
    bool byteOrderMark = false;
    /// The commonest in the file.
    LineEnd lineEnd = LineEnd::Lf;
    /// Each line's own, if the file mixes them. They are kept while the number of lines is the same.
    std::vector<LineEnd> mixedLineEnds = {};
    bool operator==(const TextForm&) const = default;
};

TextForm textFormOf(std::string_view bytes);

/// "UTF-8", "GBK".
std::string encodingName(const TextForm& form);

/// The inverse of `decodeScript`. It fails, naming the character and its line, if the bytes would not read back as the
/// same text. UTF-8 never fails.
Result<std::string> encodeScript(std::string_view utf8Text, const TextForm& form);

} // namespace rastrum
