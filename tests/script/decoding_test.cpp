#include "engine/script/decode.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"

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

TEST_CASE("a file's name is read as GBK only where it is no name in UTF-8" * doctest::test_suite("linux")) {
    CHECK(readablePath("/作业/\xD6\xA3\xCE\xB0/\xCD\xBC.bmp") == "/作业/郑伟/图.bmp");
    CHECK(readablePath("M\xFCller") == "Müller");
    for (const char* name : {"José", "Jose\u0301", "Ирина", "дима", "αβγ", "a//b/", "😀"})
        CHECK(readablePath(name) == name);
}

std::string savedAgain(const std::string& bytes) { return *encodeScript(decodeScript(bytes), textFormOf(bytes)); }

TEST_CASE("a script is saved in the form in which it was read") {
    using namespace std::string_literals;
    const std::u16string wide = u"show # 曲线 😀\r\nexit\r\n";
    for (const auto& [bytes, name] : std::vector<std::pair<std::string, std::string>>{
             {"", "UTF-8"},
             {"show # 𠮷\nexit", "UTF-8"},
             {"\xEF\xBB\xBFshow\r\n\r\n", "UTF-8"},
             {"a\r\nb\nc\r\r\n\n", "UTF-8"},
             {utf16(u"\uFEFF" + wide, true), "UTF-16LE"},
             {utf16(u"\uFEFF" + wide, false), "UTF-16BE"},
             {utf16(wide, true), "UTF-16LE"},
             {utf16(wide, false), "UTF-16BE"},
             {"\xFF\xFE\0\0a\0\0\0\n\0\0\0"s, "UTF-32LE"},
             {"\0\0\xFE\xFF\0\0\0a\0\0\0\r"s, "UTF-32BE"},
             {"# \xC7\xFA\xCF\xDF\rshow\r", "GBK"},

             {"# B\xE9zier \x96 curve\r\n", "Windows-1252"},
         }) {
        CHECK(encodingName(textFormOf(bytes)) == name);
        CHECK(savedAgain(bytes) == bytes);
    }
    CHECK(textFormOf("show\n") == TextForm{});
}

// Wine lacks this code page.
TEST_CASE("so is one with GB18030's characters of four bytes" * doctest::test_suite("linux")) {
    for (const std::string bytes : {"# \xC7\xFA\xCF\xDF \x94\x39\xFC\x36\n", "\x84\x31\x95\x33show\n"}) {
        CHECK(encodingName(textFormOf(bytes)) == "GB18030");
        CHECK(savedAgain(bytes) == bytes);
    }
}

TEST_CASE("an edited script takes the file's commonest line end, and keeps every line") {
    CHECK(*encodeScript("a\nb\nc\nd\n", textFormOf("a\r\nb\nc\r\n")) == "a\r\nb\r\nc\r\nd\r\n");
    CHECK(decodeScript(*encodeScript("a\n\n", textFormOf("a\rb\n"))) == "a\n\n");
}

TEST_CASE("text that its encoding would damage is refused, with the character and its line") {
    CHECK(encodeScript("# 曲线\n# 😀\n", {TextEncoding::Gbk}).failure().message ==
          "GBK cannot hold '😀' (U+1F600) on line 2");
    CHECK(contains(encodeScript("é\n\n曲", {TextEncoding::Windows1252}).failure().message, "'曲' (U+66F2) on line 3"));
    CHECK(contains(encodeScript("#\n# Ã©", {TextEncoding::Windows1252}).failure().message, "line 2 would be misread"));
}

} // namespace
} // namespace rastrum::test
