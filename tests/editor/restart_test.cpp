#include "editor/files/recovery.hpp"
#include "tests/editor/driver.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("settings come back, and damaged ones are ignored") {
    const Scratch scratch;
    Settings settings;
    settings.dark = false;
    settings.sideWidth = 333;
    addRecentFile(settings, "/a/图.txt");
    REQUIRE_FALSE(saveSettings(settings, scratch / "new/s.json"));
    CHECK(loadSettings(scratch / "new/s.json") == settings);
    for (const char* damaged : {"{\"dark\": fal", "[1]", R"({"dark": 3})", R"({"windowWidth": -5})"})
        CHECK(loadSettings(scratch.write("s.json", damaged)) == Settings());
}

TEST_CASE("unsaved work is offered back once its editor has gone, and not before") {
    const Scratch scratch;
    Driver first;
    runInConsole(first, "drawLine a 0 0 99 99");
    const Scene work = first.scene();
    first.document().draft = "half typed";
    first.key("K");
    first.drag({5, 5}, {{20, 20}});
    std::optional<Recovery> firstRecovery(scratch.path());
    firstRecovery->update(first);
    firstRecovery->waitForWrites();

    Driver second;
    Recovery secondRecovery(scratch.path());
    secondRecovery.offer(second);
    secondRecovery.removeOwnFiles();
    CHECK(second.questions.empty());

    firstRecovery.reset();
    secondRecovery.offer(second);
    CHECK(second.question().text.ends_with("1 drawing: Test"));
    second.choose("Recover");
    CHECK(second.scene() == work);
    CHECK((second.document().title == "Test" && second.document().draft == "half typed" &&
           second.document().isModified()));
    secondRecovery.update(second);
    secondRecovery.waitForWrites();
    CHECK(namesIn(scratch.path()).size() == 1);
    secondRecovery.removeOwnFiles();
    CHECK(namesIn(scratch.path()).empty());
}

} // namespace
} // namespace rastrum::test
