#include "editor/app/canvas_typing.hpp"
#include "editor/lettering/resetting.hpp"
#include "tests/editor/driver.hpp"

namespace rastrum::test {
namespace {

std::string wordsOf(const Driver& d, const char* id) { return std::get<TextShape>(d.shape(id)).lettering->words; }

TEST_CASE("lines that are typed on the canvas are one text and one undo step") {
    Driver d;
    d.key("T");
    d.click({{20, 40}});
    typeOnCanvas(d, "时间 t");
    CHECK(pressOnCanvas(d, "Enter"));
    typeOnCanvas(d, "\"#x");
    CHECK(pressOnCanvas(d, "Backspace"));
    CHECK(pressOnCanvas(d, "Escape"));
    CHECK(d.scene() == Driver(R"(drawText text1 20 40 "时间 t\n\"#")").scene());
    CHECK(d.document().transcript.lines().back().text == R"(drawText text1 20 40 "时间 t\n\"#")");
    d.key("Ctrl+Z");
    CHECK(d.scene().size() == 0);
}

TEST_CASE("a click puts the caret between two letters, also in turned text") {
    Driver d("setFont pixel 16\ndrawText t 40 40 \"abcd\"\nrotate t 40 40 90");
    d.key("T");
    d.click({{45, 56}});
    typeOnCanvas(d, "-");
    d.key("V");
    CHECK(wordsOf(d, "t") == "ab-cd");
    CHECK(d.document().history().undoLabel() == "Edit text");
}

TEST_CASE("a double-click opens a text with all its words selected, and a text left blank goes") {
    Driver d("drawText t 40 40 \"old\"\ndrawLine l 0 0 0 190\ngroup g t l");
    d.doubleClick({50, 35});
    CHECK(d.selected() == "t ");
    d.doubleClick({50, 35});
    typeOnCanvas(d, "new");
    pressOnCanvas(d, "Escape");
    CHECK(wordsOf(d, "t") == "new");
    CHECK(d.toolbox.isChosen("Select"));
    d.key("Enter");
    pressOnCanvas(d, "Delete");
    pressOnCanvas(d, "Escape");
    CHECK(d.idsOf(d.scene().keys()) == "l g ");
    d.key("Ctrl+Z");
    CHECK(wordsOf(d, "t") == "new");
}

TEST_CASE("a click that is followed by no words leaves nothing, and a missing glyph is told of") {
    Driver d;
    d.key("T");
    d.click({{20, 40}});
    d.click({{20, 140}});
    CHECK_FALSE(d.document().history().canUndo());
    typeOnCanvas(d, "\U0010FFF0");
    CHECK(d.notice().text.find("U+10FFF0") != std::string::npos);
}

TEST_CASE("the inspector sets a text in another font and size, in its place") {
    Driver d("drawText t 40 40 \"字 a\"");
    d.select("t");
    adjustTexts(d.document(), "Change font", [](std::string&, TextStyle& style) {
        style = {"mono", 24, Align::Right};
    });
    CHECK(d.scene() == Driver("setFont mono 24\nsetAlign right\ndrawText t 40 40 \"字 a\"").scene());
}

} // namespace
} // namespace rastrum::test
