#include "tests/support/drawing.hpp"
#include "tests/support/program.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("on a machine with no fonts, a document draws the same bytes and a script says what to install") {
    const Scratch folder;
    const std::string script = "drawText a 5 30 \"图 a\"\nsetAntialias on\nsetFont \"DejaVu Serif\" 30\n"
                               "drawText b 5 90 \"Serif\"\nsetFont pixel 16\ndrawText c 5 120 \"点\"";
    REQUIRE(runRastrum({"export", folder.write("s.txt", script), folder / "d.rastrum"}).status == 0);
    const auto withoutFonts = [&](const char* file) {
        return runProgram(
            {"env", "RASTRUM_FONTS=" + folder / "none", rastrumProgram, "export", folder / file, folder / "out.png"});
    };
    CHECK(withoutFonts("d.rastrum").err.empty());
    CHECK(samePicture(imageAt(folder / "out.png"), render(sceneOf(script))));
    CHECK(contains(withoutFonts("s.txt").err,
                   "s.txt:1:17: error: the font file Inter-Regular.otf is missing: install fonts-inter"));
}

TEST_CASE("only a script that sets text loads the font libraries") {
    const auto loadsThem = [](const char* script) {
        return contains(runProgram({"env", "LD_DEBUG=files", rastrumProgram, "check", "-"}, script).err, "libfreetype");
    };
    CHECK_FALSE(loadsThem("drawLine a 0 0 9 9"));
    CHECK(loadsThem("drawText a 0 0 \"a\""));
}

} // namespace
} // namespace rastrum::test
