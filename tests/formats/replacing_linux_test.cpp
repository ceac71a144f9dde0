#include "engine/formats/export.hpp"
#include "engine/formats/import_svg.hpp"
#include "engine/script/script.hpp"
#include "tests/support/files.hpp"

#include <doctest/doctest.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

namespace rastrum::test {
namespace {

namespace fs = std::filesystem;

struct stat statusOf(const std::string& path) {
    struct stat status {};
    REQUIRE(stat(path.c_str(), &status) == 0);
    return status;
}

TEST_CASE("every export goes through a link, also to a file that is not there yet, and keeps permissions") {
    for (const std::string extension : {".png", ".svg", ".txt", ".rastrum"}) {
        CAPTURE(extension);
        const Scratch scratch;
        const std::string real = scratch.write("far/real", "old");
        fs::permissions(real, fs::perms{0640});
        fs::create_symlink("far/real", scratch / "step");
        fs::create_symlink("step", scratch / ("link" + extension));
        fs::create_symlink("far/new", scratch / ("dangling" + extension));
        for (const std::string& name : {"link" + extension, "dangling" + extension}) {
            REQUIRE(exportFile(Scene(), scratch / name));
            CHECK(fs::is_symlink(scratch / name));
        }
        CHECK(contentsOf(real) == contentsOf(scratch / "far/new"));
        CHECK(fs::status(real).permissions() == fs::perms{0640});
    }
}

TEST_CASE("an export leaves a loop of links, and a pipe, as they are") {
    const Scratch scratch;
    fs::create_symlink("loop.png", scratch / "loop.png");
    REQUIRE(mkfifo((scratch / "pipe").c_str(), 0600) == 0);
    fs::create_symlink("pipe", scratch / "pipe.png");
    for (const char* name : {"loop.png", "pipe.png"})
        CHECK(contains(exportFile(Scene(), scratch / name).failure().message, "not a plain file"));
    CHECK((fs::is_symlink(scratch / "loop.png") && fs::is_fifo(scratch / "pipe")));
}

TEST_CASE("saveCanvas keeps permissions, and follows only a link that stays in its folder") {
    const Scratch scratch;
    fs::permissions(scratch.write("out/own.png", "old"), fs::perms{0600});
    fs::create_symlink("real.png", scratch / "out/inner.png");
    fs::create_symlink("../escaped.png", scratch / "out/outer.png");
    for (const char* name : {"own.png", "inner.png", "outer.png"}) REQUIRE(exportInto(scratch / "out", name, Scene()));
    CHECK(fs::status(scratch / "out/own.png").permissions() == fs::perms{0600});
    CHECK(imageAt(scratch / "out/real.png").width == 600);
    CHECK(namesIn(scratch.path()) == std::set<std::string>{"out"});
}

TEST_CASE("a file keeps its owner, whoever saves it" * doctest::skip(geteuid() != 0)) {
    constexpr uid_t owner = 4321;
    constexpr uid_t colleague = 4322;
    constexpr gid_t team = 4323;
    const Scratch scratch;
    fs::permissions(scratch.path(), fs::perms::all);
    for (const char* name : {"a.png", "a.rastrum"}) {
        const std::string path = scratch.write(name, "old");
        fs::permissions(path, fs::perms{0660});
        REQUIRE(chown(path.c_str(), owner, team) == 0);
        REQUIRE(exportFile(Scene(), path));
        CHECK((statusOf(path).st_uid == owner && statusOf(path).st_gid == team));
    }

    const std::string document = scratch / "a.rastrum";
    const pid_t child = fork();
    if (child == 0)
        _exit(setgid(team) == 0 && setuid(colleague) == 0 && !writeFile(document, "new", Durability::Document) ? 0 : 1);
    int status = 0;
    waitpid(child, &status, 0);
    CHECK(status == 0);
    CHECK((contentsOf(document) == "new" && statusOf(document).st_uid == owner));
    CHECK(namesIn(scratch.path()).size() == 2);
}

TEST_CASE("saving goes through a link, keeps permissions, and leaves nothing else behind") {
    const Scratch scratch;
    fs::permissions(scratch.write("real.rastrum", "old"), fs::perms::owner_read | fs::perms::owner_write);
    fs::create_symlink("real.rastrum", scratch / "link.rastrum");
    REQUIRE(exportFile(Scene(), scratch / "link.rastrum"));
    CHECK(contentsOf(scratch / "real.rastrum").starts_with("format 1\n"));
    CHECK(fs::status(scratch / "real.rastrum").permissions() == (fs::perms::owner_read | fs::perms::owner_write));
    CHECK(namesIn(scratch.path()) == std::set<std::string>{"link.rastrum", "real.rastrum"});
    CHECK(contains(exportFile(Scene(), scratch / "gone/a.rastrum").failure().message, "No such file"));
}

TEST_CASE("neither a script nor an SVG file reads through a link that leaves its folder") {
    const Scratch scratch;
    scratch.writePng("work/own.png", filledImage(2, 2, black));
    fs::create_symlink(scratch.writePng("secret.png", filledImage(2, 2, black)), scratch / "work/link.png");
    for (const std::string name : {"own.png", "link.png"}) {
        const std::size_t read = name == "own.png" ? 1 : 0;
        const ScriptResult result =
            runScript("drawImage p 0 0 " + name, {Dialect::Auto, Origin::TopLeft, scratch / "work"});
        CHECK((result.scene.size() == read && result.summary.errors == 1 - read));
        const ImportedSvg imported =
            importSvg("<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><image href='" + name + "'/></svg>",
                      {scratch / "work"});
        CHECK((imported.scene.value().size() == read && imported.diagnostics.size() == 1 - read));
    }
}

} // namespace
} // namespace rastrum::test
