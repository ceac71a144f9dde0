#include "editor/files/exporting.hpp"
#include "engine/formats/import_svg.hpp"
#include "engine/formats/writers/c_array.hpp"
#include "engine/support/text.hpp"
#include "tests/editor/driver.hpp"
#include "tests/support/likeness.hpp"

namespace rastrum::test {
namespace {

const char* const badge = "<svg width='20' height='10'><rect id='bar' x='2.3' y='1.2' width='9' height='3' fill='red'/>"
                          "<circle cx='15' cy='6' r='3' fill='blue'/></svg>";

TEST_CASE("an SVG file opens with its remarks, and saving leaves it alone") {
    const Scratch scratch;
    const std::string text = "<svg width='9' height='9'>\n<rect id='r' width='4' height='4' filter='url(#f)'/></svg>";
    Driver d;
    d.open(scratch.write("art.svg", text));
    CHECK(d.question().text == "Line 2, column 2: filters are left out");
    d.choose("OK");
    CHECK(d.run("translate r 1 1"));
    d.key("Ctrl+S");
    CHECK(d.desk.prompts.fileRequest.value().suggestedName == "art.rastrum");
    d.chooseFileAt(scratch / "art.svg");
    CHECK(contentsOf(scratch / "art.svg") == text);
    CHECK(sceneOf(contentsOf(scratch / "art.svg.rastrum")) == d.scene());
    d.open(scratch.write("broken.svg", "<svg>\n<g></svg>"));
    CHECK(contains(d.question().text, "Line 2, column 6: this is not well-formed XML"));
}

TEST_CASE("placed or pasted, SVG is one group and one undo step, upright under either origin") {
    const Scratch scratch;
    const std::string png = toBase64(contentsOf(scratch.writePng("p.png", Random(2).image(5, 4))));
    std::string svg = badge;
    svg.insert(svg.find("<rect"), "<rect width='20' height='10' fill='yellow'/><text y='9' font-size='8'>F</text>"
                                  "<image x='12' href='data:image/png;base64," +
                                      png + "'/>");
    const Image expected = render(*importSvg(svg).scene);
    for (const char* origin : {"", "setOrigin bottom-left"}) {
        Driver d(std::string("resetCanvas 20 10\n") + origin);
        d.act("Place Picture or SVG…");
        d.chooseFileAt(scratch.write("badge.svg", svg));
        CHECK(d.selected() == "badge ");
        CHECK(shareOff(render(d.scene()), expected) == 0);
        d.key("Ctrl+Z");
        CHECK(d.scene().size() == 0);
        d.copied = svg;
        d.key("Ctrl+V");
        CHECK(d.selected() == "drawing ");
        CHECK(shareOff(render(d.scene()), expected) == 0);
    }
}

TEST_CASE("Fit to Pixels is one step, and its echo does the same") {
    const std::string start = "setAntialias on\ndrawRectangle a 2.3 2.2 9.2 9.4\ndrawRectangle b 22.3 2.4 29.2 9.7\n";
    Driver d(start);
    const Scene before = d.scene();
    d.select("a");
    d.key("Ctrl+Shift+F");
    CHECK(d.shape("a") == Shape(Rectangle{{2, 2}, {9, 9}}));
    CHECK(d.scene() == sceneOf("resetCanvas 200 200\n" + start + d.document().transcript.lines().back().text));
    d.key("Ctrl+Z");
    CHECK(d.scene() == before);
}

TEST_CASE("the selection alone is exported on the pixels that it paints, with its group's mask") {
    const Scratch scratch;
    for (const char* origin : {"", "setOrigin bottom-left\n"}) {
        Driver d(std::string(origin) +
                 "drawLine other 0 0 99 99\nsetWidth 0\nsetFill 255 0 0\ndrawRectangle a 9.5 19.5 49.5 29.5\n"
                 "drawRectangle m -0.5 -0.5 29.5 99.5\ngroup g a m\nsetMask g m");
        d.select("a");
        exportTo(d.desk, scratch / "a.png", {.selectionOnly = true});
        d.wait();
        CHECK(imageAt(scratch / "a.png") == filledImage(20, 10, red));
    }
}

TEST_CASE("the preview is of the last choices, dithering included") {
    Driver d("setBackground 100 100 100");
    ExportPreview& preview = d.files.exportPreview;
    const ExportChoices choices{.size = Pixel{16, 8}, .array = {.dither = Dither::Bayer}};
    preview.follow(d.document(), {}, FileFormat::Png);
    preview.follow(d.document(), choices, FileFormat::CHeader);
    while (preview.isBusy()) preview.collect();
    CHECK(preview.picture()->image == forDisplay(filledImage(16, 8, {100, 100, 100}), choices.array));
    CHECK(preview.picture()->ownSize == Pixel{200, 200});
}

} // namespace
} // namespace rastrum::test
