#include "engine/script/decode.hpp"
#include "engine/support/text.hpp"
#include "tests/support/drawing.hpp"

namespace rastrum::test {
namespace {

const char* const clean =
    "drawCurve 曲线 -1 2.5 30 40 Bezier\ndrawLine a1 0 0 9 9 DDA\nclip a1 1 1 5 5 Cohen-Sutherland\n";

std::string utf16(std::u16string_view text, bool littleEndian) {
    std::string bytes;
    for (const char16_t unit : text) {
        for (const int shift : {littleEndian ? 0 : 8, littleEndian ? 8 : 0}) bytes += static_cast<char>(unit >> shift);
    }
    return bytes;
}

TEST_CASE("files as people save them give the clean file's scene") {
    const std::u16string wide =
        u"drawCurve 曲线 -1 2.5 30 40 Bézier\r\ndrawLine a1 0 0 9 9 DDA\r\nclip a1 1 1 5 5 Cohen–Sutherland";
    const std::string gbk = "drawCurve \xC7\xFA\xCF\xDF -1\xA1\xA1"
                            "2.5 30 40 Bezier\rdrawLine a1 0 0 \xA3\xB9 9 DDA\rclip a1 1 1 5 5 Cohen-Sutherland\r";
    const std::string untidy = "% one\n\n  // two\nDRAWCURVE\t曲线\u00A0−1,2.5，３０\u3000 +4e1 BÉZIER # "
                               "three\ndrawline a１ 0, 0, 9., 9 dda\nClip a1 1 1 5 5 cohensutherland\n\x1A";
    for (const std::string& bytes : std::vector<std::string>{
             std::string("\xEF\xBB\xBF") + clean,
             utf16(u"\uFEFF" + wide, true),
             utf16(u"\uFEFF" + wide, false),
             utf16(wide, true),
             utf16(wide, false),
             gbk,
             untidy,
         }) {
        CAPTURE(bytes);
        CHECK(sceneOf(decodeScript(bytes)) == sceneOf(clean));
    }
}

TEST_CASE("Windows-1252, and UTF-8 with a stray byte") {
    CHECK(decodeScript("B\xE9zier Cohen\x96Sutherland\xA0"
                       "1") == "Bézier Cohen–Sutherland\u00A01");
    CHECK(decodeScript("曲线和旋转 １ # \xFF") == "曲线和旋转 １ # \uFFFD");
}

TEST_CASE("bytes for a character beyond Unicode do not pass for UTF-8") {
    CHECK(decodeScript("\xEF\xBB\xBF\xF5\x8F\x98\x9A") == "\uFFFD\uFFFD\uFFFD\uFFFD");
    CHECK(isUtf8(decodeScript("\n\xE8\x90\x86\xF5\x8F\x98\x9A\x15\xFF\x1F\x93")));
}

TEST_CASE("line ends keep the line numbers") { CHECK(decodeScript("a\r\n\r\nb\r\rc\n") == "a\n\nb\n\nc\n"); }

} // namespace
} // namespace rastrum::test
