#include "editor/editing/restacking.hpp"
#include "engine/formats/writers/script_writer.hpp"
#include "tests/editor/driver.hpp"

namespace rastrum::test {
namespace {

const std::string lesson = "resetCanvas 200 200\ndrawLine a 20 10 130 98 # mine\n";

struct Typing : Driver {
    explicit Typing(const std::string& bytes = lesson, const std::string& name = "s.txt")
        : file(scratch.write(name, bytes)) {
        open(file);
        act("Edit Text");
    }

    Scratch scratch;
    Path file;
};

TEST_CASE("the canvas follows the typing as one undo step, and keeps the selection") {
    Typing d;
    d.select("a");
    for (const char* piece : {"drawCirc", "le c 5 5 ", "5\n"}) d.type(piece);
    CHECK(d.scene() == sceneOf(lesson + "drawCircle c 5 5 5"));
    CHECK(samePicture(d.document().picture().image(), render(d.scene())));
    CHECK(d.selected() == "a ");
    d.key("Ctrl+Z");
    CHECK((d.scene() == sceneOf(lesson) && !d.document().history().canUndo()));
    CHECK((d.script().text.text() == lesson && !d.document().isModified() && !d.document().hasMouseEdits()));
    d.key("Ctrl+Y");
    CHECK((d.script().text.text() == lesson + "drawCircle c 5 5 5\n" && d.document().followsScript()));
}

TEST_CASE("typing and taking it back leaves nothing to save") {
    Typing d;
    d.type("delete a");
    CHECK((d.scene().size() == 0 && d.document().isModified()));
    d.script().text.undo();
    d.wait();
    CHECK((d.scene().size() == 1 && !d.document().isModified()));
}

TEST_CASE("the canvas shows the picture that the caret's line goes into") {
    Typing d("drawCircle a 5 5 5\nsaveCanvas one\nresetCanvas 9 9\ndrawCircle b 5 5 5\nsaveCanvas two\n");
    d.script().text.type("drawCircle first 1 1 1\n");
    d.wait();
    CHECK(d.idsOf(d.scene().keys()) == "first a ");
    d.type("delete b");
    CHECK((!d.document().moment() && d.scene().size() == 0));
}

TEST_CASE("mouse edits hold the canvas, while errors are still found, until they are added, dropped or undone") {
    Typing d;
    d.select("a");
    d.key("Right");
    const Scene moved = d.scene();
    d.type("drawCircle c 5 5 5\noops\n");
    CHECK((d.scene() == moved && d.script().checked->diagnostics.at(0).line == 4));
    const Scene typed = sceneOf(lesson + "drawCircle c 5 5 5");
    SUBCASE("added") {
        d.key("F5");
        d.choose("Add to Script");
        CHECK(d.script().text.text() == lesson + "drawCircle c 5 5 5\noops\ntranslate a 1 0\n");
        CHECK(d.scene() == sceneOf(lesson + "drawCircle c 5 5 5\ntranslate a 1 0"));
    }
    SUBCASE("dropped") {
        d.key("F5");
        d.choose("Drop Them");
        CHECK(d.scene() == typed);
        d.key("Ctrl+Z");
        CHECK(d.scene() == moved);
    }
    SUBCASE("undone") {
        d.key("Ctrl+Z");
        CHECK(d.scene() == typed);
    }
}

TEST_CASE("a run that ends while a shape is being drawn does not take it away") {
    Typing d;
    d.script().text.type("drawCircle c 5 5 5\n");
    for (const double seconds : {0, 1}) update(d, d.now + seconds);
    REQUIRE(d.desk.jobs.size() == 1);
    d.toolbox.choose(toolNamed("Line"), d.document());
    d.tool().press(d.toolContext(), {{1, 1}});
    d.tool().move(d.toolContext(), {{9, 9}});
    d.wait();
    d.release({{9, 9}});
    CHECK(d.idsOf(d.scene().keys()) == "a line1 ");
}

TEST_CASE("any mouse edits, added to a script of either dialect, make the same drawing again") {
    for (unsigned seed = 0; seed < 60; ++seed) {
        CAPTURE(seed);
        Random random(seed);
        const std::string start = seed % 2 == 0 ? "drawPolygon 1 3 DDA\n1 1 50 9 9 70\n" : "setWidth 3\n";
        Typing d(start + "drawLine 2 0 0 9 9\ndrawLine 3 5 0 9 9\ndrawCircle 4 9 9 9\ndrawCircle 5 1 1 9\n" +
                 (seed % 3 == 0 ? "exit\nrest" : "show"));
        Document& document = d.document();
        for (int i = 0; i < 8; ++i) {
            d.options().pen = random.style();
            commitShape(document, newShape(document, random.shape(100), d.options().pen, "new"));
            document.selection.set(d.scene().keys()[random.index(d.scene().size())]);
            constexpr std::array keys{"Delete", "Left", "]", "Home", "End", "PageUp", "Ctrl+H", "Ctrl+L", "Ctrl+D"};
            d.key(keys[random.index(keys.size())]);
        }
        d.run("setBackground 1 2 3\nrestyle new1");
        const Scene drawing = d.scene();
        d.act("Add Mouse Edits to Script");
        INFO(d.script().text.text());
        CHECK((d.scene() == drawing && document.followsScript()));
        // Some of the random B-splines are short of points, which is warned of.
        for (const Diagnostic& problem : d.script().timeline->diagnostics) CHECK(contains(problem.message, "point"));
    }
}

TEST_CASE("a drawing's own text follows the mouse, and the drawing follows its text") {
    Driver d;
    d.act("Edit Text");
    d.run("drawCircle c 5 5 5");
    d.wait();
    CHECK(d.script().text.text() == documentText(d.scene()));
    d.type("drawCircle d 9 9 9\n");
    d.run("delete c");
    d.wait();
    CHECK((d.script().text.text() == documentText(d.scene()) && d.idsOf(d.scene().keys()) == "d "));
    CHECK(d.document().isModified());
}

TEST_CASE("Save writes what was typed to the script, in its own encoding and line ends") {

    for (const TextForm& form :
         {TextForm(), TextForm{TextEncoding::Utf8, true, LineEnd::CrLf}, textFormOf("# \xCD\xBC\xD0\xCE\xD1\xA7\r\n"),
          textFormOf(std::string("\xFF\xFE#\0\r\0", 6))}) {
        CAPTURE(encodingName(form));
        const std::string start = "# 图形学\n" + lesson;
        const std::string typed =
            encodingName(form) == "GBK" ? "drawCircle 图\t5 5 5\n" : "drawCircle 图 5 5 5 # 😀\t𠮷\n";
        Typing d(*encodeScript(start, form));
        d.type(typed);
        d.key("Ctrl+S");
        CHECK(contentsOf(d.file) == *encodeScript(start + typed, form));
        CHECK_FALSE((d.isAsking() || d.document().isModified()));
        d.key("Ctrl+S");
        CHECK((!d.isAsking() && namesIn(d.scratch.path()).size() == 1));
    }
}

TEST_CASE("what a script's encoding cannot hold is asked about, and so are bytes that could not be read") {
    Typing d("# caf\xE9\n");
    d.type("# 图\n");
    d.key("Ctrl+S");
    CHECK(contentsOf(d.file) == "# caf\xE9\n");
    d.choose("Save in UTF-8");
    CHECK(contentsOf(d.file) == "# café\n# 图\n");

    Typing damaged("\xEF\xBB\xBF# \xFF\n");
    damaged.type("show\n");
    damaged.key("Ctrl+S");
    CHECK(contains(damaged.question().text, "not UTF-8"));
}

TEST_CASE("with both typing and mouse edits, Save keeps both") {
    SUBCASE("a script and a document") {
        Typing d;
        d.run("translate a 1 0");
        d.type("# more\n");
        d.key("Ctrl+S");
        d.chooseFileAt(d.scratch / "s");
        CHECK(contentsOf(d.file) == lesson + "# more\n");
        CHECK(sceneOf(contentsOf(d.scratch / "s.rastrum")) == d.scene());
        CHECK_FALSE(d.document().isModified());
    }
    SUBCASE("one document") {
        Typing d("format 1\n" + lesson, "d.rastrum");
        d.run("translate a 1 0");
        d.type("# more\n");
        d.key("Ctrl+S");
        CHECK(contentsOf(d.file) == "format 1\n" + lesson + "# more\ntranslate a 1 0\n");
        CHECK_FALSE(d.document().isModified());
    }
}

TEST_CASE("reverting and reloading ask first, and the text's undo takes them back") {
    Typing d;
    d.type("delete a\n");
    d.act("Revert Script…");
    d.choose("Revert");
    CHECK((d.script().text.text() == lesson && d.scene().size() == 1));
    d.script().text.undo();
    d.scratch.write("s.txt", "drawCircle theirs 5 5 5");
    d.wait();
    d.choose("Reload");
    CHECK(d.scene().keyOf("theirs"));
    d.script().text.undo();
    CHECK(d.script().text.text() == lesson + "delete a\n");
}

TEST_CASE("Save As keeps what was typed under the new name, and leaves the old file alone from then on") {
    Typing d;
    d.type("# precious\n");
    d.key("Ctrl+Shift+S");
    d.chooseFileAt(d.scratch / "copy");
    d.type("# more\n");
    d.key("Ctrl+S");
    CHECK((contentsOf(d.file) == lesson && contentsOf(d.scratch / "copy.txt") == lesson + "# precious\n# more\n"));
}

TEST_CASE("a typed shape and a drawn one of the same id are both kept") {
    Typing d;
    d.run("drawCircle b 1 1 1");
    d.type("drawCircle b 9 9 9\n");
    d.act("Add Mouse Edits to Script");
    CHECK((d.shape("b") == Shape(circleAt({9, 9}, 9)) && d.shape("b_") == Shape(circleAt({1, 1}, 1))));
}

TEST_CASE("an export holds what was typed a moment before") {
    Typing d;
    d.script().text.replaceAll("resetCanvas 7 5");
    pressKey(d, "Ctrl+E");
    d.chooseFileAt(d.scratch / "out.png");
    CHECK(imageAt(d.scratch / "out.png") == filledImage(7, 5, white));
}

} // namespace

} // namespace rastrum::test
