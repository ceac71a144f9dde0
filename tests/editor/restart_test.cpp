#include "editor/base/user_folders.hpp"
#include "editor/files/recovery.hpp"
#include "tests/editor/driver.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("settings come back, and damaged ones are ignored") {
    const Scratch scratch;
    Settings settings;
    settings.dark = false;
    settings.sideWidth = 333;
    addRecentFile(settings.recentFiles, "/a/图.txt");
    addRecentFile(settings.recentFiles, "/\xD7\xF7\xD2\xB5/a.txt");
    CHECK(settings.recentFiles[0] == "/作业/a.txt");
    REQUIRE_FALSE(saveSettings(settings, scratch / "new/s.json"));
    CHECK(loadSettings(scratch / "new/s.json") == settings);
    CHECK(std::filesystem::status(scratch / "new").permissions() == std::filesystem::perms::owner_all);
    for (const char* damaged : {"{\"dark\": fal", "[1]", R"({"dark": 3})", R"({"windowWidth": -5})"})
        CHECK(loadSettings(scratch.write("s.json", damaged)) == Settings());
}

TEST_CASE("unsaved work is offered back once its editor has gone, and not before") {
    const Scratch scratch;
    Driver first;
    first.run("drawLine a 0 0 99 99");
    const Scene work = first.scene();
    first.type("half typed");
    first.key("K");
    first.drag({5, 5}, {{20, 20}});
    std::optional<Recovery> firstRecovery(scratch.path());
    firstRecovery->update(first.desk.tabs, first.now);
    firstRecovery->waitForWrites();

    Driver second;
    Recovery secondRecovery(scratch.path());
    secondRecovery.offer(second.desk);
    secondRecovery.removeOwnFiles();
    CHECK(second.desk.prompts.questions.empty());

    firstRecovery.reset();
    secondRecovery.offer(second.desk);
    CHECK(second.question().text.ends_with("1 drawing: Test"));
    second.choose("Recover");
    CHECK(second.scene() == work);
    CHECK((second.document().title == "Test" && second.script().text.text() == "half typed" &&
           second.document().isModified()));
    secondRecovery.update(second.desk.tabs, second.now);
    secondRecovery.waitForWrites();
    CHECK(namesIn(scratch.path()).size() == 1);
    secondRecovery.removeOwnFiles();
    CHECK(namesIn(scratch.path()).empty());
}

TEST_CASE("a recovered script is still its file's, in its encoding, and reverting goes back to that file") {
    const Scratch scratch;
    const std::string original = "# \xCD\xBC\xD0\xCE\xD1\xA7\r\ndrawEllipse 1 50 50 10 20\r\n";
    {
        Driver first;
        openFile(first.files, scratch.write("s.txt", original), {Dialect::Year2019});
        first.wait();
        first.run("translate 1 5 0");
        first.type("drawCircle c 5 5 5\n");
        Recovery recovery(scratch / "state/recovery");
        recovery.update(first.desk.tabs, first.now);
    }
    CHECK(std::filesystem::status(scratch / "state").permissions() == std::filesystem::perms::owner_all);
    Driver d;
    Recovery recovery(scratch / "state/recovery");
    recovery.offer(d.desk);
    d.choose("Recover");
    d.act("Revert Script…");
    d.choose("Revert");
    CHECK(d.script().text.text() == "# 图形学\ndrawEllipse 1 50 50 10 20\n");
    d.script().text.undo();
    d.act("Add Mouse Edits to Script");
    d.key("Ctrl+S");
    CHECK(contentsOf(scratch / "s.txt") == original + "drawCircle c 5 5 5\r\ntranslate 1 5 0\r\n");
    CHECK(d.shape("1") == Shape(Ellipse{{55, 50}, {10, 0}, {0, 20}}));
}

TEST_CASE("work that the first release left behind is recovered, and its script cannot be reverted away") {
    const Scratch scratch;
    scratch.write("editor-abcdef/3.rastrum", "# Old\nformat 1\ndrawCircle c 5 5 5\n");
    scratch.write("editor-abcdef/3.txt", "drawCircle c 5 5 5\ndrawLi");
    Driver d;
    Recovery recovery(scratch.path());
    recovery.offer(d.desk);
    d.choose("Recover");
    d.act("Revert Script…");
    CHECK((!d.isAsking() && d.script().text.text().ends_with("drawLi") && d.scene().keyOf("c") &&
           d.document().isModified()));
}

} // namespace
} // namespace rastrum::test
