#include "editor/files/exporting.hpp"
#include "editor/scripting/running.hpp"
#include "tests/editor/driver.hpp"

// What the user does between a job's start and its completion. `pressKey`, unlike the driver's `key`, lets none end.

namespace rastrum::test {
namespace {

const std::string line = "drawLine a 20 10 130 98\n";

struct Busy : Driver {
    explicit Busy(const std::string& name, const std::string& text) : file(scratch.write(name, text)) { open(file); }

    Scratch scratch;
    Path file;
};

TEST_CASE("work done in a saved tab while quitting waits for another is asked about") {
    Busy d("a.rastrum", "format 1\n");
    d.run("drawCircle first 5 5 5");
    d.open(d.scratch.write("b.rastrum", "format 1\n"));
    d.run("drawCircle second 5 5 5");
    d.key("Ctrl+Q");
    d.choose("Save");
    answer(d.desk.prompts, 0);
    d.desk.tabs.activate(1);
    d.run("drawCircle late 5 5 5");
    d.wait();
    CHECK((!d.quitting && d.question().title == "Save a.rastrum?"));
}

TEST_CASE("closing waits to see what a save under way leaves unsaved") {
    Busy d("a.rastrum",
           "format 1\nresetCanvas 600 600\nsetOrigin top-left\nsetBackground 255 255 255\ndrawCircle c 5 5 5\n");
    d.run("delete c");
    for (const char* chord : {"Ctrl+S", "Ctrl+Z", "Ctrl+W"}) pressKey(d, chord);
    d.wait();
    CHECK(d.question().title == "Save a.rastrum?");
}

TEST_CASE("an export that waits its turn is written even if its tab is closed, or the editor") {
    for (const char* chord : {"Ctrl+W", "Ctrl+Q"}) {
        Busy d("s.txt", line);
        for (const char* name : {"one.png", "two.png"}) exportTo(d.desk, d.scratch / name);
        pressKey(d, chord);
        CHECK_FALSE(d.quitting);
        d.wait();
        CHECK(namesIn(d.scratch.path()).contains("two.png"));
        CHECK((d.quitting || d.document().title == "Test"));
    }
}

TEST_CASE("a save that had to wait neither brings its tab back nor gives up over later edits") {
    Busy d("a.rastrum", "format 1\n# mine\n" + line);
    d.run("translate a 1 0");
    exportTo(d.desk, d.scratch / "a.png");
    pressKey(d, "Ctrl+S");
    while (!namesIn(d.scratch.path()).contains("a.png") || hasJobs(d.desk.jobs, JobKind::Writes)) collectJobs(d.desk);
    d.run("translate a 1 0");
    const Scene drawing = d.scene();
    d.desk.tabs.activate(0);
    d.wait();
    CHECK(d.document().title == "Test");
    CHECK(contains(contentsOf(d.file), "# mine\n" + line + "translate a"));
    CHECK(d.desk.tabs.documents()[1]->scene() == drawing);
}

TEST_CASE("a reload or a run keeps what is drawn while it is under way") {
    Busy d("s.txt", line);
    SUBCASE("reload") {
        d.scratch.write("s.txt", "drawCircle theirs 5 5 5");
        update(d, d.now + 1);
    }
    SUBCASE("run") { pressKey(d, "F5"); }
    REQUIRE(d.desk.jobs.size() == 1);
    d.run("drawCircle mine 5 5 5");
    d.wait();
    CHECK((d.scene().keyOf("mine") && d.document().isModified()));
    CHECK((d.isAsking() || d.notice().isProblem));
}

TEST_CASE("typing in one tab does not stop another's canvas from following") {
    Busy d("s.txt", line);
    const Document& first = d.document();
    d.script().text.type("drawCircle c 5 5 5\n");
    for (const double seconds : {0, 1}) update(d, d.now + seconds);
    d.desk.tabs.activate(0);
    d.script().text.type("show");
    followScript(d.desk, 1, true);
    d.wait();
    CHECK(first.scene().keyOf("c"));
}

TEST_CASE("a script saved from a document is a copy, and the document keeps its comments") {
    Busy d("a.rastrum", "format 1\n# mine\n");
    d.act("Save Script As…");
    d.chooseFileAt(d.scratch / "copy");
    d.key("Ctrl+S");
    CHECK((contentsOf(d.file) == "format 1\n# mine\n" && contentsOf(d.scratch / "copy.txt") == contentsOf(d.file)));
}

TEST_CASE("a drawing that no file makes any more is unsaved") {
    Busy d("s.txt", line);
    d.type("delete a");
    d.key("Ctrl+S");
    d.key("Ctrl+Z");
    CHECK(d.document().isModified());
}

} // namespace

} // namespace rastrum::test
