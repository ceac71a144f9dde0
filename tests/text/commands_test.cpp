#include "engine/formats/export.hpp"
#include "engine/formats/writers/script_writer.hpp"
#include "engine/script/script.hpp"
#include "engine/text/typesetting.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"

namespace rastrum::test {
namespace {

/// It has only an L, two pixels wide and three high.
constexpr std::string_view tinyFont = R"(STARTFONT 2.1
FONT -test-tiny-medium-r-normal--4-40-75-75-c-40-iso10646-1
SIZE 4 75 75
FONTBOUNDINGBOX 4 4 0 -1
STARTPROPERTIES 5
PIXEL_SIZE 4
FONT_ASCENT 3
FONT_DESCENT 1
CHARSET_REGISTRY "ISO10646"
CHARSET_ENCODING "1"
ENDPROPERTIES
CHARS 1
STARTCHAR L
ENCODING 76
SWIDTH 750 0
DWIDTH 3 0
BBX 2 3 0 0
BITMAP
80
80
C0
ENDCHAR
ENDFONT
)";

const Lettering& letteringOf(const Scene& scene, Key key = 0) {
    return *std::get<TextShape>(scene.at(key).shape).lettering;
}

std::size_t linesStarting(const std::string& text, std::string_view start) {
    return static_cast<std::size_t>(
        std::ranges::count_if(split(text, '\n'), [&](const std::string& line) { return line.starts_with(start); }));
}

TEST_CASE("between quotes, signs and spaces are text, and there are three escapes") {
    for (const auto& [typed, words] :
         std::vector<std::pair<std::string, std::string>>{{R"("a, #b  c" # "comment")", "a, #b  c"},
                                                          {R"("1\n\"2\" \\n")", "1\n\"2\" \\n"},
                                                          {"\"，１　\t% //\"", "，１　\t% //"},
                                                          {"“他说\"好\"”", "他说\"好\""},
                                                          {"\"“好”\"", "“好”"},
                                                          {R"("")", ""}}) {
        const Scene scene = sceneOf("drawText t 1,2," + typed);
        CHECK(letteringOf(scene).words == words);
        CHECK(sceneOf(documentText(scene)) == scene);
    }
    // Elsewhere a quote is a letter like any other.
    CHECK(sceneOf("drawLine \"a 0 0 1 1 # \"\ndrawText \"b 0 0 \"c\"").keyOf("\"b"));
}

TEST_CASE("a mistake in a text command is pointed at, and changes nothing") {
    const Scratch folder;
    folder.write("bad.ttf", "not a font");
    folder.write("cut.ttf", contentsOf("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf").substr(0, 3000));
    for (const auto& [command, column, message] : std::vector<std::tuple<std::string, int, std::string>>{
             {"drawText t 1 2 hello", 16, "double quotes"},
             {"drawText t 1 2 \"hello", 16, "no closing quote"},
             {R"(drawText t 1 2 "C:\temp")", 19, "escapes"},
             {R"(drawText t 1 2 "a" "b")", 20, "unexpected"},
             {"drawText t 1 2 \"a\x1B[0m\"", 16, "control characters"},
             {"drawText t 1 2 \"" + std::string(50'001, 'a') + '"', 16, "50,000"},
             {"setFont snas 12", 9, "no font named 'snas'"},
             {"setFont DejaVu Sans 12", 16, "double quotes"},
             {"setFont sans 0", 14, "limit"},
             {"setAlign middle", 10, "alignment"},
             {"loadFont f bad.ttf", 12, "'bad.ttf' is not a TTF"},
             {"loadFont f cut.ttf", 12, "damaged"},
             {"loadFont f none.ttf", 12, "No such file"},
             {"loadFont f ../up.ttf", 12, "not in or under"},
             {"loadFont mono bad.ttf", 10, "built-in"},
             {"embedGlyph g 16 M0 0A1 1 0 0 0 2 2", 17, "only lines"},
             {"embedText sans 9 left \"a\" g 0 0", 27, "no glyph has been embedded"}}) {
        const std::string start = command.substr(0, 40);
        INFO(start);
        const ScriptResult result = runScript(command, {.folder = folder.path()});
        REQUIRE(result.diagnostics.size() == 1);
        CHECK(result.diagnostics[0].severity == Severity::Error);
        CHECK(result.diagnostics[0].column == column);
        CHECK(contains(result.diagnostics[0].message, message));
        CHECK(result.scene.size() == 0);
    }
}

TEST_CASE("every built-in font has Chinese, and a character that none has is pointed at") {
    for (const std::string_view font : builtInFonts) {
        const std::string start = "setFont " + std::string(font) + " 16\n";
        CHECK(runScript(start + "drawText t 0 0 \"计算机图形學 αβ≤∞ é\"").diagnostics.empty());
        const ScriptResult result = runScript(start + "drawText t 0 0 \"a\\n\U0010FFFD\"");
        REQUIRE(result.diagnostics.size() == 1);
        CHECK(result.diagnostics[0].severity == Severity::Warning);
        CHECK(result.diagnostics[0].column == 20);
        CHECK(contains(result.diagnostics[0].message, "U+10FFFD"));
        CHECK(result.scene.size() == 1);
    }
}

TEST_CASE("an installed font is found by its name, however that is spelt") {
    CHECK(std::ranges::count(installedFonts(), "DejaVu Sans Bold") == 1);
    const Scene scene = sceneOf("setFont dejavu-sans-bold 20\ndrawText t 5 30 \"a\"");
    CHECK(letteringOf(scene).style.font == "DejaVu Sans Bold");
    CHECK(scene == sceneOf("setFont \"DejaVu Sans Bold\" 20\ndrawText t 5 30 \"a\""));
    CHECK(sceneOf(documentText(scene)) == scene);
}

TEST_CASE("a loaded font draws its own bits, and its document needs it no more") {
    const Scratch folder;
    folder.write("my fonts/tiny.bdf", tinyFont);
    const std::string start = "loadFont tiny my fonts/tiny.bdf\nsetFont tiny 4\n";
    const ScriptResult loaded = runScript(start + "drawText t 1 3 \"LL\"", {.folder = folder.path()});
    CHECK(loaded.diagnostics.empty());
    CHECK(inkOf(render(loaded.scene)) == PixelSet{{1, 0}, {1, 1}, {1, 2}, {2, 2}, {4, 0}, {4, 1}, {4, 2}, {5, 2}});
    const ScriptResult lacking = runScript(start + "drawText t 1 3 \"L中\"", {.folder = folder.path()});
    CHECK(contains(lacking.diagnostics.at(0).message, "'tiny' has no glyph for '中' (U+4E2D)"));

    const std::string document = documentText(loaded.scene);
    CHECK(sceneOf(document) == loaded.scene);
    CHECK(contains(runScript(document + "drawText u 0 0 \"LLL\"").diagnostics.at(0).message, "no font named 'tiny'"));
}

TEST_CASE("a document holds each glyph once, and saves to the same bytes again") {
    for (const std::string origin : {"top-left", "bottom-left"}) {
        const Scene scene = sceneOf("setOrigin " + origin +
                                    "\ndrawText a 5 30 \"图图 a\"\nsetAlign right\ndrawText b 90.5 60 \"a图\"\n"
                                    "rotate b 3 4 25\ncopy b c\nsetFont sans 50\ndrawText d 99 99 \"图\"");
        const std::string document = documentText(scene);
        CHECK(document.starts_with("format 2\n"));
        // Two outlines, and their pixels at 16.
        CHECK(linesStarting(document, "embedGlyph") == 4);
        CHECK(linesStarting(document, "embedText") == 3);
        CHECK(document.size() < 5000);
        CHECK(contains(document, "\ndrawText a 5 30 \"图图 a\"\n"));
        const Scene opened = sceneOf(document);
        CHECK(opened == scene);
        CHECK(letteringOf(opened).font == nullptr);
        CHECK(documentText(opened) == document);
        CHECK(samePicture(render(opened), render(scene)));
    }
    CHECK(documentText(sceneOf("setFont mono 9\nsetAlign right\ndrawLine a 0 0 5 5")).starts_with("format 1\n"));
}

TEST_CASE("words that are changed in a document's file are set afresh") {
    std::string document = documentText(sceneOf("drawText t 5 30 \"old\""));
    document.replace(document.rfind("old"), 3, "new");
    CHECK(sceneOf(document) == sceneOf("drawText t 5 30 \"new\""));
}

TEST_CASE("SVG has the glyphs as paths and the words as text, and a course script says that it drops them") {
    const Scene scene = sceneOf("setColor 255 0 0\nsetFont pixel 16\n"
                                R"(drawText t 10 20 "|\n<b>&\"图")");
    const std::string svg = exportScene(scene, FileFormat::Svg)->bytes;
    CHECK(contains(svg, R"(fill="#ff0000")"));
    CHECK(contains(svg, "13.5 7.5"));
    CHECK(contains(svg, R"(<tspan x="0" y="16">&lt;b&gt;&amp;&quot;图</tspan></text>)"));
    CHECK(contains(exportScene(scene, FileFormat::CourseScript)->warnings.at(0), "the text is dropped"));
}

} // namespace
} // namespace rastrum::test
