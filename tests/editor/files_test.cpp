#include "editor/base/user_folders.hpp"
#include "editor/files/folder_listing.hpp"
#include "tests/editor/driver.hpp"

#include <sys/resource.h>

#include <csignal>

namespace rastrum::test {
namespace {

const char* const script = "resetCanvas 40 30\ndrawLine a 2 2 30 18\nsaveCanvas one\n";

TEST_CASE("opening a script writes nothing, and Save never overwrites it") {
    const Scratch scratch;
    Driver d;
    d.open(scratch.write("作业.txt", script));
    CHECK(namesIn(scratch.path()).size() == 1);
    d.run("translate a 1 1");
    d.key("Ctrl+S");
    CHECK(d.desk.prompts.fileRequest->suggestedName == "作业.rastrum");
    d.chooseFileAt(scratch / "作业.txt");
    CHECK(contentsOf(scratch / "作业.txt") == script);
    CHECK(sceneOf(contentsOf(scratch / "作业.txt.rastrum")) == d.scene());
    CHECK_FALSE(d.document().isModified());
    CHECK(d.settings.recentFiles.at(0) == scratch / "作业.txt.rastrum");
}

TEST_CASE("closing and overwriting ask first") {
    const Scratch scratch;
    Driver d;
    d.run("drawLine a 0 0 9 9");
    d.key("Ctrl+Q");
    d.choose("Cancel");
    CHECK_FALSE(d.quitting);
    d.key("Ctrl+Q");
    d.choose("Save");
    d.chooseFileAt(scratch.write("old.rastrum", "old"));
    d.choose("Cancel");
    CHECK(contentsOf(scratch / "old.rastrum") == "old");
    d.chooseFileAt(scratch / "old.rastrum");
    d.choose("Replace");
    CHECK((d.quitting && contains(contentsOf(scratch / "old.rastrum"), "drawLine a")));
}

TEST_CASE("a quit that is cancelled at a later tab keeps the earlier ones") {
    Driver d;
    d.run("drawLine a 0 0 9 9");
    newDocument(d.desk.tabs, 9, 9);
    d.run("drawLine b 0 0 9 9");
    d.key("Ctrl+Q");
    d.choose("Don't Save");
    d.choose("Cancel");
    CHECK((!d.quitting && d.desk.tabs.documents().size() == 2 && d.desk.tabs.documents()[0]->scene().size() == 1));
}

TEST_CASE("saving starts beside the tab's own file, and a saved document is its own script") {
    const Scratch scratch;
    Driver d;
    d.open(scratch.write("mine/a.rastrum", "format 1\n"));
    d.files.lastFolder = scratch / "theirs";
    d.act("Save As…");
    CHECK(startFolder(d.files) == scratch / "mine");
    d.run("drawLine a 0 0 9 9");
    d.chooseFileAt(scratch / "mine/b");
    CHECK(d.script().text.text() == contentsOf(scratch / "mine/b.rastrum"));
    CHECK((d.desk.prompts.questions.empty() && !d.document().isModified()));
}

TEST_CASE("a folder that has gone, or a file changed on disk, leaves the work open") {
    const Scratch scratch;
    Driver d;
    d.open(scratch.write("sub/a.rastrum", "format 1\n"));
    d.run("drawLine a 0 0 9 9");
    scratch.write("sub/a.rastrum", "format 1\ndrawCircle theirs 5 5 5\n");
    d.wait();
    d.choose("Keep Mine");
    d.key("Ctrl+S");
    CHECK(contains(d.question().text, "changed on disk"));
    std::filesystem::remove_all(scratch / "sub");
    d.choose("Overwrite");
    CHECK(contains(d.question().text, "No such file"));
    CHECK(d.document().isModified());
    d.choose("Save Elsewhere…");
    d.chooseFileAt(scratch / "b");
    CHECK(sceneOf(contentsOf(scratch / "b.rastrum")) == d.scene());
}

TEST_CASE("a write that fails half-way, as on a full disk, leaves the old file and the work") {
    const Scratch scratch;
    Driver d;
    d.open(scratch.write("a.rastrum", "format 1\n"));
    d.run("drawLine a 0 0 9 9");
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit tiny{20, usual.rlim_max};
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
    setrlimit(RLIMIT_FSIZE, &tiny);
    d.key("Ctrl+S");
    setrlimit(RLIMIT_FSIZE, &usual);
    CHECK(d.question().text.starts_with("Cannot write"));
    CHECK(d.document().isModified());
    CHECK(namesIn(scratch.path()).size() == 1);
    CHECK(contentsOf(scratch / "a.rastrum") == "format 1\n");
}

TEST_CASE("a document with a bad line opens with the rest, and saving keeps that line") {
    const Scratch scratch;
    Driver d;
    d.open(scratch.write("a.rastrum", "format 1\ndrawLine a 0 0 oops\ndrawCircle c 5 5 5\n"));
    CHECK(contains(d.question().text, "Line 2"));
    d.choose("OK");
    CHECK(d.scene().size() == 1);
    d.run("translate c 1 2");
    d.key("Ctrl+S");
    CHECK(contentsOf(scratch / "a.rastrum") == "format 1\ndrawLine a 0 0 oops\ndrawCircle c 5 5 5\ntranslate c 1 2\n");
    d.open(scratch.write("new.rastrum", "format 99\n"));
    CHECK((d.desk.tabs.documents().size() == 2 && contains(d.question().text, "format 99")));
}

TEST_CASE("pictures open, are placed, and export; a cancelled job leaves nothing") {
    const Scratch scratch;
    const Image picture = Random(91).image(9, 7);
    Driver d;
    d.act("Place Picture or SVG…");
    d.chooseFileAt(scratch.writePng("p.png", picture));
    CHECK(d.selected() == "picture1 ");
    d.open(scratch / "p.png");
    d.files.exporting.scale = 2;
    d.key("Ctrl+E");
    d.chooseFileAt(scratch / "large.tga");
    CHECK(imageAt(scratch / "large.tga") == enlarged(render(d.scene()), 2));
    CHECK(d.scene().canvas().region() == picture.region());

    openFile(d.files, scratch.write("s.txt", script));
    d.desk.jobs.front().progress.cancelled = true;
    d.wait();
    CHECK(d.desk.tabs.documents().size() == 2);
    d.open(scratch.write("broken.png", "nonsense"));
    CHECK(contains(d.question().text, "not a PNG"));
}

TEST_CASE("a placed picture lands in the middle of the view, and one larger than the canvas is fitted to it") {
    const Scratch scratch;
    Driver d;
    d.document().viewport.centreOn(d.scene().canvas(), {150, 60});
    placePicture(d.desk, scratch.writePng("small.png", filledImage(11, 7, red)));
    d.wait();
    CHECK(std::get<Picture>(d.shape("picture1")).placement == translation({145, 57}));
    d.key("Delete");
    placePicture(d.desk, scratch.writePng("large.png", filledImage(800, 400, red)));
    d.wait();
    CHECK(inkOf(render(d.scene())).size() == 200 * 100);
}

TEST_CASE("saving goes on in the background, and what is drawn meanwhile is still unsaved") {
    const Scratch scratch;
    Driver d;
    d.run("drawLine a 0 0 9 9");
    const Scene saved = d.scene();
    d.key("Ctrl+S");
    chooseFile(d.files, scratch / "a");
    REQUIRE(hasJobs(d.desk.jobs, JobKind::Writes));
    d.run("drawLine b 0 0 9 9");
    SUBCASE("closing waits for it, and then asks about the rest") {
        d.key("Ctrl+W");
        CHECK(sceneOf(contentsOf(scratch / "a.rastrum")) == saved);
        CHECK(d.question().title == "Save a.rastrum?");
    }
    SUBCASE("a second save comes after it") {
        d.key("Ctrl+S");
        CHECK(sceneOf(contentsOf(scratch / "a.rastrum")) == d.scene());
        CHECK_FALSE((d.isAsking() || d.document().isModified()));
    }
}

TEST_CASE("every example runs clean") {
    for (const Example& example : examples) {
        Driver d;
        openExample(d.desk.tabs, example);
        CHECK((d.script().timeline->diagnostics.empty() && d.scene().size() > 10));
    }
}

TEST_CASE("a folder lists folders first and numbers in order, and typed paths resolve") {
    const Scratch scratch;
    for (const char* name : {"10.png", "9.PNG", "z/a.txt", ".hidden.png", "note.txt"}) scratch.write(name, "");
    std::string names;
    const auto listed = listFolder(scratch.path(), std::array<std::string, 1>{".png"});
    for (const FolderEntry& entry : *listed) names += entry.name + ' ';
    CHECK(names == "z 9.PNG 10.png ");
    CHECK(resolveTyped("/a/b", "../c/") == "/a/c");
    CHECK(resolveTyped("/a/b", "~/x") == homeFolder() / "x");
}

} // namespace
} // namespace rastrum::test
