#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace rastrum {

enum class TextEncoding : std::uint8_t { Utf8, Utf16Le, Utf16Be, Utf32Le, Utf32Be, Gbk, Gb18030, Windows1252 };

/// "UTF-8", "GBK".
std::string_view encodingName(TextEncoding encoding);

/// Bytes that the encoding does not allow become U+FFFD.
std::string toUtf8(std::string_view bytes, TextEncoding encoding);

/// By a name such as an XML file declares. Nothing if the system does not know it.
std::optional<std::string> toUtf8(std::string_view bytes, const std::string& encoding);

/// Characters that the encoding lacks are left out.
std::string fromUtf8(std::string_view text, TextEncoding encoding);

/// Which of UTF-8, GB18030 and Windows-1252 reads the bytes best. GBK is a part of GB18030.
TextEncoding likeliestEncoding(std::string_view bytes);

/// The same for a name or a typed line. In so few bytes, GBK may by chance be UTF-8 too, as that of 图 and 郑伟 is.
TextEncoding likeliestEncodingOfShortText(std::string_view bytes);

} // namespace rastrum
