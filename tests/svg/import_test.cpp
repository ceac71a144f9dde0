#include "engine/formats/export.hpp"
#include "engine/formats/import_svg.hpp"
#include "engine/formats/writers/script_writer.hpp"
#include "engine/groups/tree.hpp"
#include "engine/image/encode.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"
#include "tests/support/likeness.hpp"

#include <fmt/core.h>

namespace rastrum::test {
namespace {

std::string svgWith(std::string_view body) {
    return fmt::format("<svg xmlns='http://www.w3.org/2000/svg' width='20' height='10'>\n{}</svg>", body);
}

Scene opened(const std::string& file, const SvgOptions& options = {}) {
    ImportedSvg imported = importSvg(file, options);
    const std::string remark = imported.diagnostics.empty() ? "" : imported.diagnostics[0].message;
    REQUIRE(remark == std::string());
    return std::move(imported.scene).value();
}

const Primitive& named(const Scene& scene, std::string_view id) { return scene.at(scene.keyOf(id).value()); }

TEST_CASE("shapes keep their kinds, ids and groups, and SVG's pixel centres become whole numbers") {
    const Scene scene = opened(svgWith("<g id='both'><rect id='r' x='2' y='3' width='4' height='5' fill='red'/>"
                                       "<circle id='c' cx='10.5' cy='5.5' r='2' transform='translate(1)'/></g>"));
    CHECK(named(scene, "r").shape == Shape(Rectangle{{1.5, 2.5}, {5.5, 7.5}}));
    CHECK(named(scene, "c").shape == Shape(Ellipse{{11, 5}, {2, 0}, {0, 2}}));
    CHECK(scene.groupOf(*scene.keyOf("c")) == scene.keyOf("both"));
    const Image image = render(scene);
    CHECK((image.at(2, 3) == red && image.at(5, 7) == red && image.at(1, 3).a == 0 && image.at(6, 7).a == 0));
    CHECK(sceneOf(documentText(scene)) == scene);
}

TEST_CASE("ids that a script could not spell, or that repeat, are made ones that it can") {
    const Scene scene =
        opened(svgWith("<path id='a b#' d='M0 0h2v2z'/><path id='x' d='M0 0h3v2z'/><path id='x' d='M0 0h4v2z'/>"));
    CHECK((scene.keyOf("a_b_") && scene.keyOf("x") && scene.keyOf("x-1")));
    CHECK(sceneOf(documentText(scene)) == scene);
}

TEST_CASE("every colour syntax gives its colour") {
    for (const char* blueAs : {"blue", "BLUE", "#00f", "#00ff", "#0000ff", "#0000FFff", "rgb(0,0,255)",
                               "rgb(0% 0% 100%)", "rgba(0, 0, 255, 1)", "rgb(0 0 255 / 100%)", "hsl(240, 100%, 50%)",
                               "hsla(240deg 100% 50% / 1)", "currentColor"}) {
        const Scene scene =
            opened(svgWith(fmt::format("<rect id='r' width='2' height='2' color='blue' fill='{}'/>", blueAs)));
        CHECK_MESSAGE(named(scene, "r").style.fill == blue, blueAs);
    }
}

TEST_CASE("a style beats a sheet, a sheet an attribute, and !important them all") {
    const Scene scene = opened(svgWith("<style>.k{fill:red} #b{fill:blue} g>rect{fill:blue!important}</style>"
                                       "<rect id='a' class='k' fill='blue' width='2' height='2'/>"
                                       "<rect id='b' class='k' width='2' height='2'/>"
                                       "<rect id='c' class='k' style='fill:blue' width='2' height='2'/>"
                                       "<g><rect id='d' style='fill:red' width='2' height='2'/></g>"));
    CHECK(named(scene, "a").style.fill == red);
    for (const char* id : {"b", "c", "d"}) CHECK_MESSAGE(named(scene, id).style.fill == blue, id);
}

TEST_CASE("text stays text, in whatever encoding is declared, and Illustrator's entities are put in") {
    const auto wordsOf = [](const std::string& head, const std::string& words) {
        const Scene scene = opened(head + svgWith("<text id='t' y='8'>" + words + "</text>"));
        return std::get<TextShape>(named(scene, "t").shape).lettering->words;
    };
    CHECK(wordsOf("", " a &lt;\n  b ") == "a < b");
    CHECK(wordsOf("<?xml version='1.0' encoding='GBK'?>", "\xcd\xbc") == "图");
    CHECK(wordsOf("<?xml version='1.0' encoding='ISO-8859-1'?>", "\xe9t\xe9") == "été");
    CHECK(wordsOf("<!DOCTYPE svg [<!ENTITY in 'b'><!ENTITY out \"a&in;\">]>", "&out;c") == "abc");
    std::string wide = "\xff\xfe";
    for (const char c : svgWith("<rect id='r' width='2' height='2'/>")) wide += {c, '\0'};
    CHECK(opened(wide).keyOf("r"));
}

TEST_CASE("what is left out is named once for each kind, at its first place, and the rest opens") {
    const ImportedSvg imported = importSvg(svgWith("<rect width='2' height='2' filter='url(#f)'/>\n"
                                                   "<rect width='3' height='2' filter='url(#f)' mask='url(#m)'/>\n"
                                                   "<rect width='4' height='2' fill='url(#p) red'><set/></rect>\n"
                                                   "<filter id='f'/><mask id='m'/><pattern id='p'/>"));
    std::string remarks;
    for (const Diagnostic& remark : imported.diagnostics)
        remarks += fmt::format("{} {}\n", remark.line, remark.message);
    CHECK(remarks ==
          "2 filters are left out (2 times)\n3 masks are left out\n4 patterns are left out\n4 animation is left out\n");
    CHECK(imported.scene.value().size() == 3);
}

TEST_CASE("malformed XML is refused at its place") {
    const ImportedSvg imported = importSvg(svgWith("<g>\n  <rect></g>"));
    REQUIRE(imported.diagnostics.size() == 1);
    CHECK((!imported.scene && imported.diagnostics[0].line == 3 && imported.diagnostics[0].column == 11));
    for (const char* other : {"", "<html/>", "<svg/><svg/>", "\x1f\x8bnonsense"})
        CHECK_MESSAGE(!importSvg(other).scene, other);
}

TEST_CASE("pictures come from the file itself or from its folder, and from nowhere else") {
    const Scratch scratch;
    const Image image = Random(3).image(20, 10);
    const std::string outside = scratch.writePng("outside.png", image);
    scratch.writePng("art/a b.png", image);

    const auto showing = [](const std::string& link) { return svgWith("<image href='" + link + "'/>"); };
    const SvgOptions options{scratch / "art"};
    for (const std::string& link : {std::string("a%20b.png"), "data:image/png;base64," + toBase64(contentsOf(outside))})
        CHECK(shareOff(render(opened(showing(link), options)), image) == 0);
    for (const std::string& link : std::vector<std::string>{"../outside.png", outside, "file://" + outside}) {
        const ImportedSvg imported = importSvg(showing(link), options);
        CHECK_MESSAGE((imported.scene.value().size() == 0 && imported.diagnostics.size() == 1), link);
    }
}

TEST_CASE("our own export opens again to the same picture") {
    std::vector<Path> files(std::filesystem::directory_iterator(SOURCE_DIR "/editor/examples"), {});
    for (const char* name : {"1", "2", "2-figure"})
        files.emplace_back(fmt::format(SOURCE_DIR "/tests/formats/format-{}.rastrum", name));
    for (const Path& file : files) {
        const Scene scene = sceneOf(contentsOf(file));
        const double off = shareOff(render(opened(exportScene(scene, FileFormat::Svg)->bytes)), render(scene));
        CHECK_MESSAGE(off <= 0.001, file.filename(), " is off by ", off);
    }
}

TEST_CASE("turned text and rounded rectangles are saved with their gradients and nibs where they are") {
    const Scene scene =
        opened(svgWith("<linearGradient id='g'><stop/><stop offset='1' stop-color='red'/></linearGradient>"
                       "<rect width='9' height='5' rx='2' fill='url(#g)' stroke='red' transform='skewX(30)'/>"
                       "<text y='5' fill='url(#g)' transform='rotate(9)'>ab</text>"));
    CHECK(sceneOf(documentText(scene)) == scene);
}

TEST_CASE("a stretched nib, a focus and a spread survive a document and an SVG file") {
    const Scene scene = sceneOf("resetCanvas 60 40\nsetAntialias on\nsetWidth 6\nsetNib 2 0 0 0.5\n"
                                "setFill radial 30 20 8 focus 0.5 0 0 reflect 0 255 0 0 255 1 0 0 255 255\n"
                                "drawRectangle r 9.5 5 49.5 35");
    const Image image = render(scene);
    CHECK((image.at(3, 20) == white && image.at(4, 20) == black && image.at(15, 20) == black));
    CHECK((image.at(30, 3) == white && image.at(30, 4) == black && image.at(30, 6) == black));
    CHECK(image.at(34, 20) == red);
    CHECK((image.at(38, 20) == blue && image.at(42, 20) == red));
    CHECK(sceneOf(documentText(scene)) == scene);
    CHECK(shareOff(render(opened(exportScene(scene, FileFormat::Svg)->bytes)), image) == 0);
}

} // namespace
} // namespace rastrum::test
