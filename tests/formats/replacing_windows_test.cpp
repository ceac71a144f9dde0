#include "engine/formats/export.hpp"

#include "engine/script/script.hpp"
#include "engine/support/file_names.hpp"
#include "tests/support/files.hpp"

#include <doctest/doctest.h>
#include <windows.h>

namespace rastrum::test {
namespace {

TEST_CASE("a file that another program holds open gives a clear error, and stays as it was") {
    const Scratch scratch;
    for (const char* name : {"作业 一.rastrum", "a.png"}) {
        const Path file = scratch.write(name, "old");
        for (const int share : {0, FILE_SHARE_READ, FILE_SHARE_READ | FILE_SHARE_WRITE}) {
            auto* const held =
                CreateFileW(file.c_str(), GENERIC_READ, static_cast<DWORD>(share), nullptr, OPEN_EXISTING, 0, nullptr);
            REQUIRE(held != INVALID_HANDLE_VALUE);
            const Result<Exported> refused = exportFile(Scene(), file);
            CloseHandle(held);
            CHECK((!refused && contains(refused.failure().message, "another program has it open")));
            CHECK(contentsOf(file) == "old");
        }
        CHECK(exportFile(Scene(), file));
        CHECK(contentsOf(file) != "old");
    }
    CHECK(namesIn(scratch.path()) == std::set<std::string>{"作业 一.rastrum", "a.png"});
}

TEST_CASE("a read-only file, a folder and a device are not written over") {
    const Scratch scratch;
    const Path file = scratch.write("a.rastrum", "old");
    SetFileAttributesW(file.c_str(), FILE_ATTRIBUTE_READONLY);
    CHECK(contains(exportFile(Scene(), file).failure().message, "Permission denied"));
    SetFileAttributesW(file.c_str(), FILE_ATTRIBUTE_NORMAL);
    CHECK(contentsOf(file) == "old");
    scratch.write("b.png/inside", "");
    for (const char* name : {"b.png", "NUL.png", "con.png"})
        CHECK(contains(exportFile(Scene(), scratch / name).failure().message, "not a plain file"));
    CHECK(contains(exportFile(Scene(), scratch / "gone/a.png").failure().message, "No such file"));
}

TEST_CASE("a script cannot leave its folder by a backslash, a drive, a network path, a stream or a device") {
    const Scratch scratch;
    const std::string secret = scratch.writePng("secret.png", filledImage(2, 2, black));
    scratch.writePng("work/art/own.png", filledImage(2, 2, black));
    const ScriptOptions options{Dialect::Auto, Origin::TopLeft, scratch / "work"};
    const std::vector<std::string> names{R"(..\secret.png)",
                                         R"(art\..\..\secret.png)",
                                         R"(.. \secret.png)",
                                         secret,
                                         secret.substr(2),
                                         "C:secret.png",
                                         R"(\\?\)" + secret,
                                         R"(\\.\NUL)",
                                         R"(\\localhost\c$\a.png)",
                                         "//localhost/c$/a.png",
                                         "art/own.png:hidden",
                                         "CON",
                                         "nul.png",
                                         R"(art\Aux .txt)",
                                         "COM1",
                                         "lpt².bmp",
                                         "CONOUT$"};
    for (const std::string& name : names) {
        INFO(name);
        CHECK(contains(runScript("saveCanvas " + name, options).diagnostics.at(0).message, "would leave"));
        CHECK(contains(runScript("drawImage p 0 0 " + name, options).diagnostics.at(0).message, "not in or under"));
        CHECK(!exportInto(scratch / "work", name + ".bmp", Scene()));
    }
    CHECK(namesIn(scratch.path()) == std::set<std::string>{"secret.png", "work"});
    CHECK(runScript(R"(drawImage p 0 0 art\own.png)", options).scene.size() == 1);
    for (const char* name : {R"(new\图 1.png)", "console.png", "com10.png"})
        CHECK(exportInto(scratch / "work", name, Scene()));
    CHECK(namesIn(scratch / "work/new") == std::set<std::string>{"图 1.png"});
}

TEST_CASE("a network path keeps its two slashes") {
    CHECK(wholePath(R"(\\server\share\a\..\b.txt)").string() == R"(\\server\share\b.txt)");
    CHECK(folderOf(R"(\\server\share\b.txt)").string() == R"(\\server\share)");
}

} // namespace
} // namespace rastrum::test
