#include "editor/scripting/offers.hpp"
#include "editor/text/arithmetic.hpp"
#include "editor/text/search.hpp"
#include "editor/text/text_keys.hpp"
#include "engine/support/text.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"

namespace rastrum::test {
namespace {

using namespace editor;

struct Typist {
    explicit Typist(std::string start) : text(std::move(start)) {}
    void press(const std::string& chords) {
        for (const std::string& chord : split(chords, ' ')) REQUIRE(pressInLines(text, chord, clipboard, 3));
    }

    TextBuffer text;
    std::string copied;
    Clipboard clipboard{[this] { return copied; }, [this](const std::string& words) { copied = words; }};
};

TEST_CASE("through random keys the text stays whole characters in true lines, and undo and redo reach both ends") {
    const std::vector<std::string> chords = split(
        "Left Right Up Down Home End PageUp PageDown Shift+Left Shift+Down Ctrl+Left "
        "Ctrl+Shift+Right Backspace Delete Ctrl+Backspace Ctrl+Delete Enter Tab Ctrl+X Ctrl+C Ctrl+V Ctrl+Z Ctrl+Y",
        ' ');
    constexpr std::array pieces{"a", "10 ", "😀", "𠮷", "图", "囿", "é", "#", "\n"};
    const std::string start = "# 😀\ndrawLine\t图 1 2\n\nend";
    for (unsigned seed = 0; seed < 40; ++seed) {
        Random random(seed);
        Typist typist(start);
        TextBuffer& text = typist.text;
        for (int i = 0; i < 200; ++i) {
            const SharedText before = text.snapshot();
            const std::string copy(before->begin(), before->end());
            if (random.chance(0.05))
                text.replaceAll(std::string(pieces[random.index(pieces.size())]) + "图\n囿" +
                                pieces[random.index(pieces.size())]);
            else if (random.chance(0.3)) text.type(pieces[random.index(pieces.size())]);
            else typist.press(chords[random.index(chords.size())]);
            REQUIRE(*before == copy);
            REQUIRE(text.equals(before) == (text.text() == copy));
            REQUIRE((isUtf8(text.textIn({0, text.caret()})) && isUtf8(text.textIn(text.selection())) &&
                     isUtf8(text.text())));
            std::string lines;
            for (std::size_t line = 0; line < text.lineCount(); ++line)
                (lines += text.textIn(text.lineRange(line))) += '\n';
            REQUIRE(lines == text.text() + '\n');
            REQUIRE(std::ssize(lines) - std::ranges::count(lines, '\n') ==
                    std::ssize(text.text()) + 1 - static_cast<std::ptrdiff_t>(text.lineCount()));
        }
        while (text.canRedo()) text.redo();
        const std::string end = text.text();
        while (text.canUndo()) text.undo();
        CHECK(text.text() == start);
        while (text.canRedo()) text.redo();
        CHECK(text.text() == end);
    }
}

TEST_CASE("the keys move by characters, words and columns, and a line of typing is one undo step") {
    Typist typist("drawLine a -1.5 2\nx\n图形 😀 end");
    TextBuffer& text = typist.text;
    typist.press("Ctrl+Right Ctrl+Right Ctrl+Shift+Right Ctrl+C");
    CHECK(typist.copied == " -1.5");
    typist.press("Home Right Right Right Right Down Down Delete Shift+Right Ctrl+X");
    CHECK(typist.copied == "😀");
    CHECK(text.textIn(wordAround(text, 13)) == "-1.5");
    const std::string before = text.text();
    for (const char* piece : {"a", "b", "\n", "c", "d"}) text.type(piece);
    typist.press("Ctrl+Z");
    CHECK(text.text().ends_with("图形ab\n end"));
    typist.press("Ctrl+Z");
    CHECK(text.text() == before);
}

TEST_CASE("pasting keeps tabs and every character, and a field of one line keeps the lines too") {
    Typist typist("");
    typist.copied = "10\t20 😀\r\n𠮷\r\n";
    typist.press("Ctrl+V");
    CHECK(typist.text.text() == "10\t20 😀\n𠮷\n");
    TextBuffer line;
    pressInLine(line, "Ctrl+V", typist.clipboard);
    CHECK(line.text() == "10\t20 😀\n𠮷");
}

TEST_CASE("finding ignores case and goes round") {
    const std::vector<std::size_t> matches = findAll("Line 图 drawLINE line", "line");
    CHECK(matches == std::vector<std::size_t>{0, 13, 18});
    CHECK(nearestMatch(matches, 13, false) == 1);
    CHECK(nearestMatch(matches, 19, false) == 0);
    CHECK(nearestMatch(matches, 0, true) == 2);
}

TEST_CASE("completion works at the caret, after any kind of space") {
    const Scene scene = sceneOf("drawCircle 图一 5 5 5\ndrawCircle 图丁 5 5 5");
    const auto completed = [&](const std::string& before, const std::string& after) {
        TextBuffer text(before + after);
        text.moveCaret(before.size());
        completeCommonPart(text, offersAtCaret(text, scene));
        return text.text();
    };
    CHECK(completed("show\ntransl", " a 1 1") == "show\ntranslate a 1 1");
    CHECK(completed("delete\t", "") == "delete\t图");
    CHECK(completed("drawLine a 1,2,3,4,b", "") == "drawLine a 1,2,3,4,Bresenham ");
    CHECK(completed("# transl", "") == "# transl");
}

TEST_CASE("a number field does sums, and refuses what it cannot read whole") {
    for (const auto& [typed, value] : {std::pair{"10+5", 15.0},
                                       {" 600 / 2 - 1 ", 299},
                                       {"-(2+3)*4", -20},
                                       {"2--1", 3},
                                       {"１２＋３", 15},
                                       {"3×−2", -6},
                                       {"1e2", 100},
                                       {"2.5 px", 2.5}}) {
        CHECK(*evaluate(typed, "px") == value);
    }
    for (const char* typed : {"", "10+", "10 5", "1,5", "5cm", "(1", "1/0", "nan", "0x10"})
        CHECK_MESSAGE(!evaluate(typed, "px"), typed);
    CHECK_FALSE(evaluate(std::string(100'000, '(')));
}

} // namespace

} // namespace rastrum::test
