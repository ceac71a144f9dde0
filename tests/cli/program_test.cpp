#include "tests/support/drawing.hpp"
#include "tests/support/program.hpp"

#include <nlohmann/json.hpp>

namespace rastrum::test {
namespace {

const char* const script = "resetCanvas 40 30\ndrawLine a 20 10 30 18\nsaveCanvas one\n";

TEST_CASE("a script runs from a file or a pipe, into a folder that is created") {
    const Scratch scratch;
    const Image expected = render(sceneOf(script));
    const Outcome outcome = runRastrum({scratch.write("s.txt", script), scratch / "new/folder"});
    CHECK((outcome.status == 0 && outcome.out.empty() && outcome.err.empty()));
    CHECK(imageAt(scratch / "new/folder/one.bmp") == expected);
    CHECK(runProgram({"env", "-C", scratch.path(), rastrumProgram}, std::string(script) + "show").out.empty());
    CHECK(imageAt(scratch / "one.bmp") == expected);

    const nlohmann::json stats =
        nlohmann::json::parse(runRastrum({"--threads", "2", "run", "-", scratch / "b", "--stats"}, script).out);
    for (const char* key : {"parse_ms", "raster_ms", "encode_ms"}) CHECK(stats.at(key).is_number());
}

TEST_CASE("exit statuses") {
    const Scratch scratch;
    const std::string bad = scratch.write("bad.txt", std::string("oops\n") + script);
    CHECK(runRastrum({"check", bad}).status == 1);
    CHECK(namesIn(scratch.path()).size() == 1);
    CHECK(runRastrum({bad, scratch.path()}).status == 1);
    CHECK(namesIn(scratch.path()).contains("one.bmp"));
    CHECK(contains(runRastrum({"check", "-"}, "drawLine a 0 0 1 1").err,
                   "<stdin>:1:1: warning: the script saves no picture"));
    CHECK(runRastrum({scratch / "none.txt"}).status == 2);
    CHECK(runRastrum({bad, bad}).status == 2);
    CHECK(runRastrum({"run", bad, "--dialect", "1999"}).status == 2);
    CHECK(runRastrum({"export", bad, scratch / "a.xyz"}).status == 2);
    CHECK(runRastrum({"export", bad, bad}).status == 2);
    CHECK(runRastrum({"export", scratch.write("doc.txt", "format 1"), scratch / "doc.txt"}).status == 2);
    CHECK(runRastrum({"compare", "-", scratch.path()}, "saveCanvas ../out").status == 2);
    CHECK(contains(runRastrum({"--help"}).out, "drawCurve ID"));
    CHECK(runRastrum({"--version"}).out == "rastrum " RASTRUM_VERSION "\n");
}

TEST_CASE("saveCanvas cannot leave the output folder through a link") {
    const Scratch scratch;
    scratch.write("outside/keep.bmp", "precious");
    std::filesystem::create_directory(scratch / "out");
    std::filesystem::create_symlink(scratch / "outside", scratch / "out/door");
    std::filesystem::create_symlink(scratch / "outside/keep.bmp", scratch / "out/keep.bmp");
    CHECK(
        runRastrum({"run", "-", scratch / "out"}, "saveCanvas door/keep\nsaveCanvas keep\nsaveCanvas sub/ok").status ==
        2);
    CHECK(contentsOf(scratch / "outside/keep.bmp") == "precious");
    CHECK(namesIn(scratch / "out/sub") == std::set<std::string>{"ok.bmp"});
}

TEST_CASE("a write that fails part way is reported, and the old file stays" * doctest::test_suite("linux")) {
    const Scratch scratch;
    std::string many;
    for (int i = 0; i < 500; ++i) many += "drawLine l" + std::to_string(i) + " 0 0 9 9\n";
    const std::string source = scratch.write("s.txt", many);
    for (const char* name : {"old.rastrum", "old.bmp"}) {
        const Outcome outcome = runRastrumLimited("-f 2", {"export", source, scratch.write(name, "old")});
        CHECK((outcome.status == 2 && contains(outcome.err, "cannot write")));
        CHECK(contentsOf(scratch / name) == "old");
    }
    CHECK(namesIn(scratch.path()).size() == 3);
}

TEST_CASE("the prompt helps, waits for counted points, and shows the canvas" * doctest::test_suite("linux")) {
    const Outcome outcome =
        runProgram({"script", "-qec", rastrumProgram, "/dev/null"},
                   "help rotate\nresetCanvas 4 2\nsetColor 255 0 0\ndrawPolygon 1 1 DDA\n0 0\nshow\nexit\n");
    CHECK(outcome.status == 0);
    CHECK(contains(outcome.out, "Turns a primitive"));
    CHECK(contains(outcome.out, "\x1b[38;2;255;0;0m\x1b[48;2;255;255;255m▀"));
}

TEST_CASE("the prompt keeps tabs and Chinese, whatever the locale" * doctest::test_suite("linux")) {
    for (const auto& [locale, name] : {std::pair{"LC_ALL=C", "图1"},
                                       {"LC_ALL=C.UTF-8", "图1"},
                                       {"LC_ALL=zh_XX.UTF-8", "图1"},
                                       {"LC_ALL=zh_XX.GBK", "\xCD\xBC\x31"}}) {
        const std::string setting = locale;
        CAPTURE(setting);
        const Scratch scratch;
        runProgram({"env", "-C", scratch.path(), setting, "script", "-qec", rastrumProgram, "/dev/null"},
                   std::string("resetCanvas\t10\t20\nsaveCanvas ") + name + "\nexit\n");
        CHECK(imageAt(scratch / "图1.bmp").region() == Region{0, 0, 10, 20});
    }
}

TEST_CASE("it links no window or GL library" * doctest::test_suite("linux")) {
    const std::string libraries = runProgram({"ldd", rastrumProgram}).out;
    CHECK(contains(libraries, "libc.so"));
    for (const char* name : {"libGL", "libglfw", "libX11", "libwayland"}) CHECK_FALSE(contains(libraries, name));
}

TEST_CASE("trace finds the last primitive of an id, and its clip") {
    const std::string text =
        "drawLine a 0 0 1 1\nresetCanvas 50 50\ndrawLine a 20 10 30 18\nclip a 0 0 40 40\nresetCanvas 9 9\n";
    const std::vector<std::string> rows = split(runRastrum({"trace", "-", "a", "--csv"}, text).out, '\n');
    REQUIRE(rows.size() == 12);
    CHECK(rows[0] == "k,p,x,y,why");
    CHECK(rows[2].starts_with("1,6,21,11,"));
    CHECK(runRastrum({"trace", "-", "a", "--clip"}, text).out.starts_with("Liang–Barsky"));
    CHECK(runRastrum({"trace", "-", "b"}, text).status == 2);
    const std::string cut = "drawLine a 0 0 99 99\nclip a 9 9 20 20\n";
    CHECK(runRastrum({"trace", "-", "b", "--clip"}, cut + "rename a b").status == 0);
    CHECK(
        contains(runRastrum({"trace", "-", "a", "--clip"}, cut + "drawLine b 0 5 9 5\ncopy b a").err, "never clipped"));
}

TEST_CASE("compare goes on past bad files, and names stay text in its report" * doctest::test_suite("linux")) {
    const Scratch scratch;
    const std::string source = scratch.write("s.txt", "resetCanvas 40 30\ndrawLine <b>id 2 2 30 18\nsaveCanvas one");
    const std::string png = contentsOf(scratch.writePng("good/one.png", render(sceneOf(contentsOf(source)))));
    scratch.writePng("=<i>blank/one.PNG", filledImage(40, 30, white));
    scratch.write("cut/one.bmp", png.substr(0, png.size() / 2));
    scratch.writePng("huge/one.png", filledImage(5000, 1, white));
    scratch.write("none/other.png", png);
    CHECK(runRastrum({"compare", source, scratch / "good"}).status == 0);

    const Outcome outcome = runProgram({"env", "-C", scratch.path(), rastrumProgram, "compare", source, "good",
                                        "=<i>blank", "cut", "huge", "none", "--report", "report"});
    CHECK(outcome.status == 1);
    for (const char* words : {"<b>id (line, Bresenham; line 2): 0% matched; absent", "truncated", "over the limit",
                              "missing", "1 of 5 folders"})
        CHECK(contains(outcome.out, words));
    const std::string html = contentsOf(scratch / "report/index.html");
    CHECK((contains(html, "=&lt;i&gt;blank") && contains(html, "&lt;b&gt;id") && !contains(html, "<i>")));
    CHECK(contains(contentsOf(scratch / "report/grades.csv"), "\n'=<i>blank,0,1,fail,0.000,absent\n"));
    CHECK(namesIn(scratch / "report/pictures") ==
          std::set<std::string>{"2-1-difference.png", "2-1-submitted.png", "expected-1.png"});
}

TEST_CASE("names in GBK are read, shown and matched" * doctest::test_suite("linux")) {
    const Scratch scratch;
    const std::string text = "resetCanvas 9 9\ndrawLine a 0 0 8 8\nsaveCanvas 图";
    const std::vector<std::string> folders{"作业/\xD5\xC5\xC8\xFD", "作业/\xC0\xEE\xCB\xC4"};
    scratch.writePng(folders[0] + "/\xCD\xBC.png", render(sceneOf(text)));
    scratch.write(folders[1] + "/\xCD\xBC.webp", "RIFF....WEBPVP8 ");
    std::vector<std::string> command{"env", "-C",       scratch.path(), rastrumProgram, "compare",
                                     "-",   folders[0], folders[1],     "--report",     "report"};
    const std::string table = runProgram(command, text).out;
    CHECK(contains(table, "作业/张三  pass"));
    CHECK(contains(table, "cannot read 作业/李四/图.webp: it is a WebP picture"));
    CHECK(contains(contentsOf(scratch / "report/grades.csv"), "\n作业/张三,1,1,"));
    CHECK(contains(contentsOf(scratch / "report/index.html"), "<h2>作业/李四</h2>"));
    command.emplace_back("--json");
    CHECK(nlohmann::json::parse(runProgram(command, text).out)["submissions"][0]["folder"] == "作业/张三");

    const Outcome checked = runRastrum({"check", scratch.write(folders[0] + "/s.txt", "drawImage p 0 0 图.png")});
    CHECK((checked.status == 0 && contains(checked.err, "张三/s.txt:1:1: warning")));
}

TEST_CASE("a mistyped action gets the nearest one") {
    const Outcome outcome = runRastrum({"chek", "first.txt"});
    CHECK((outcome.status == 2 && contains(outcome.err, "did you mean 'check'?")));
}

} // namespace
} // namespace rastrum::test
