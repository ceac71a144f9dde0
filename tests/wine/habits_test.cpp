#include "engine/image/encode.hpp"
#include "engine/support/encoding.hpp"
#include "tests/support/random.hpp"
#include "tests/wine/wine.hpp"

#include <doctest/doctest.h>

namespace rastrum::test {
namespace {

TEST_CASE("Chinese and spaces in arguments, and a script in GBK or UTF-16 with CR LF") {
    const Scratch scratch;
    const std::string text = "# 实验一\r\nresetCanvas 20 20\r\ndrawLine 线段 0 0 9 9\r\nsaveCanvas 图 一\r\n";
    for (const std::string& bytes :
         {fromUtf8(text, TextEncoding::Gbk), "\xFF\xFE" + fromUtf8(text, TextEncoding::Utf16Le)}) {
        scratch.write("我的 作业/输入 😀.txt", bytes);
        CHECK(runUnderWine(scratch.path(), {"我的 作业\\输入 😀.txt", "输出 目录\\新"}).status == 0);
        CHECK(std::filesystem::remove(scratch / "输出 目录/新/图 一.bmp"));
        CHECK(runUnderWine(scratch.path(), {"trace", "我的 作业/输入 😀.txt", "线段", "--markdown"})
                  .out.starts_with("**Bresenham**: 线段\n"));
    }
}

TEST_CASE("wildcards are expanded, in any part of a path") {
    const Scratch scratch;
    scratch.write("s.txt", "resetCanvas 9 9\nsaveCanvas 1");
    for (const char* name : {"班级/乙/out", "班级/A b/out", "班级/.git/out", "班级/c/other"})
        scratch.writePng(Path(name) / "1.png", filledImage(9, 9, white));
    const Outcome outcome = runUnderWine(scratch.path(), {"compare", "?.TXT", "班级\\*\\out"});
    CHECK(outcome.status == 0);
    CHECK(outcome.out.find("班级\\A b\\out") < outcome.out.find("班级\\乙\\out"));
    CHECK(contains(outcome.out, "2 of 2 folders"));
    CHECK(contains(runUnderWine(scratch.path(), {"check", "*.none"}).err, "*.none"));
}

TEST_CASE("a pipe carries bytes unchanged") {
    const Scratch scratch;
    const Image noise = Random(1).image(200, 200);
    const std::string png = *encodeImage(noise, ImageFormat::Png);
    REQUIRE((contains(png, "\r\n") && contains(png, "\x1A")));
    CHECK(runProgram({"env", "-C", scratch.path(), "sh", "-c", "cat | wine \"$0\" export - piped.png",
                      unpacked("rastrum.exe")},
                     png)
              .status == 0);
    CHECK(runProgram({builtRastrum, "export", "-", scratch / "plain.png"}, png).status == 0);
    CHECK(contentsOf(scratch / "piped.png") == contentsOf(scratch / "plain.png"));
    CHECK(runProgram({"sh", "-c", "wine \"$0\" --version | cat", unpacked("rastrum.exe")}).out ==
          "rastrum " RASTRUM_VERSION "\n");
}

TEST_CASE("with no variable set, the language is the system's") {
    const Scratch scratch;
    std::filesystem::copy_file(unpacked("rastrum.exe"), scratch / "rastrum.exe");
    // Wine takes the system's language from the variables, and then they are cleared.
    const auto helpIn = [&](const std::string& locale) {
        return runProgram({"env", "-C", scratch.path(), "LC_ALL=" + locale, "wine", "cmd", "/c",
                           "set LC_ALL=&set LANG=&set LC_MESSAGES=&set LANGUAGE=&rastrum.exe /?"})
            .out;
    };
    CHECK(contains(helpIn("zh_CN.UTF-8"), "用法"));
    CHECK(contains(helpIn("de_DE.UTF-8"), "Usage"));
}

TEST_CASE("the console gets Chinese and colour") {
    const Scratch scratch;
    scratch.write("s.txt", "画线");
    const std::string shown =
        runProgram({"env", "-C", scratch.path(), "LANGUAGE=zh_CN", "script", "-qec",
                    "stty cols 100 rows 30; wine \"$RASTRUM_UNPACKED/rastrum.exe\" check s.txt", "/dev/null"})
            .out;
    for (const char* part : {"未知指令", "画线", "\x1b[91merror:"}) CHECK_MESSAGE(contains(shown, part), shown);
}

TEST_CASE("the programs need only what Windows has, and carry an icon, a version and a manifest") {
    const std::set<std::string> ofWindows{"ADVAPI32.dll", "GDI32.dll",  "IMM32.dll", "KERNEL32.dll",
                                          "SHELL32.dll",  "USER32.dll", "msvcrt.dll"};
    for (const std::string name : {"rastrum.exe", "rastrum-editor.exe", "freetype.dll", "harfbuzz.dll"}) {
        const std::string headers = runProgram({"x86_64-w64-mingw32-objdump", "-p", unpacked(name)}).out;
        for (const std::string& line : split(headers, '\n')) {
            if (contains(line, "DLL Name: ")) CHECK_MESSAGE(ofWindows.contains(split(line, ' ').back()), line);
        }
        if (name.ends_with(".dll")) continue;
        CHECK(contains(headers, name == "rastrum.exe" ? "(Windows CUI)" : "(Windows GUI)"));
        const std::string resources = runProgram({"wrestool", "--list", unpacked(name)}).out;
        for (const char* part : {"GLFW_ICON", "type=version", "--type=24 --name=1"}) CHECK(contains(resources, part));
        CHECK(contains(contentsOf(unpacked(name)), "PerMonitorV2"));
    }
    CHECK(namesIn(unpacked("licences")).size() >= 21);
    CHECK(contains(contentsOf(unpacked("licences/fonts-inter.txt")), "Open Font License"));
}

} // namespace
} // namespace rastrum::test
