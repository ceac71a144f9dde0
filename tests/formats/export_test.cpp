#include "engine/formats/export.hpp"
#include "engine/image/encode.hpp"
#include "engine/script/script.hpp"
#include "engine/support/text.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("a scale repeats each pixel, within the limit") {
    const Scene scene = sceneOf("resetCanvas 3 2\nsetBackground 0 0 0 0\nsetColor 255 0 0\ndrawLine a 1 1 1 1");
    const Image image = *decodeImage(exportScene(scene, FileFormat::Png, {4})->bytes);
    CHECK(image.region() == Region{0, 0, 12, 8});
    CHECK(cropped(image, {4, 4, 8, 8}) == filledImage(4, 4, red));
    CHECK(image.at(3, 4).a == 0);
    CHECK(contains(exportScene(scene, FileFormat::Png, {6000}).failure().message, "16,384"));
}

TEST_CASE("SVG has real shapes, and ids stay text") {
    const Scene scene =
        sceneOf("resetCanvas 40 30\ndrawLine \"><script>& 1 2 3 4\nsetFill 0 0 255 51\ndrawRectangle r 30 20 10 10\n"
                "drawEllipse e 0 0 20 10\nrotate e 10 5 30\ndrawCurve c 0 0 5 9 10 0\nfloodFill f 39 29");
    const std::string svg = exportScene(scene, FileFormat::Svg)->bytes;
    CHECK(contains(svg, R"(<line x1="1" y1="2" x2="3" y2="4" id="&quot;&gt;&lt;script&gt;&amp;")"));
    CHECK(contains(svg, R"(<rect x="10" y="10" width="20" height="10" id="r")"));
    CHECK(contains(svg, R"(fill="#0000ff" fill-opacity="0.2")"));
    CHECK(contains(svg, R"x(<ellipse cx="10" cy="5" rx="10" ry="5" transform="rotate(30 10,5)")x"));
    CHECK(contains(svg, R"(d="M0,0Q5,9 10,0")"));
    CHECK(contains(svg, "M-0.5,28.5h40v1h-40z"));
}

std::string svgOf(const Scene& scene) { return exportScene(scene, FileFormat::Svg)->bytes; }

TEST_CASE("in SVG, a stroke that reaches across its ellipse is an open path, which no renderer leaves a hole in") {
    CHECK(
        contains(svgOf(sceneOf("setWidth 20\ndrawCircle c 30 30 4")), R"(d="M34,30A4,4 0 0 1 26,30A4,4 0 0 1 34,30")"));
    CHECK(contains(svgOf(sceneOf("setWidth 7\ndrawCircle c 30 30 4")), "<circle"));
}

TEST_CASE("in SVG, only a path with corners has miter joins") {
    const auto isMitered = [](const std::string& shape) {
        return contains(svgOf(sceneOf("setWidth 9\nsetJoin miter\n" + shape)), "miter");
    };
    for (const char* shape : {"drawPolygon p 5 5", "drawPolygon p 5 5 40 20", "drawPolygon p 5 5 40 20 40.2 20 5 5"})
        CHECK_FALSE(isMitered(shape));
    for (const char* shape :
         {"drawPolygon p 5 5 40 20 9 30", "drawPolyline p 5 5 40 20 5 5", "drawRectangle r 1 1 9 9"})
        CHECK(isMitered(shape));
}

TEST_CASE("SVG has paths, rounded rectangles and the details of a style") {
    const std::string svg = svgOf(
        sceneOf("setAntialias on\nsetWidth 4\nsetFill 1 2 3\nsetFillRule nonzero\nsetJoin miter 9\n"
                "setCap butt\nsetDash 5 2\nsetDashOffset 1\ndrawPath p M1 2h3q1 1 2 0a5 4 30 1 0 2 2z\nsetDash none\n"
                "drawRoundedRectangle r 30 20 10 10 50\nsetJoin bevel\nsetArrows end\nsetColor 0 0 0 51\ndrawPolyline "
                "a 0 0 9 9 50 9"));
    for (const char* part :
         {R"(d="M 1 2 L 4 2 Q 5 3 6 2 A 5 4 30 1 0 8 4 Z")", R"(fill-rule="nonzero")", R"(stroke-miterlimit="9")",
          R"(stroke-linecap="butt" stroke-dasharray="5 2" stroke-dashoffset="1")", R"(height="10" rx="5" ry="5")",
          R"(stroke-linejoin="bevel")", R"(stroke-opacity="1" opacity="0.2")", R"(<path d="M 50 9 L 33.5 )"})
        CHECK_MESSAGE(contains(svg, part), part);
}

TEST_CASE("a course script of a path, an arc or a rounded rectangle stays near it") {
    const Scene scene = sceneOf("resetCanvas 90 90\ndrawPath p M5 5L40 9Q60 40 9 30ZM50 50h20v20z\n"
                                "drawArc a 10 10 80 60 20 250 pie\ndrawRoundedRectangle r 2 2 87 87 20");
    const PixelSet exact = inkOf(render(scene));
    const PixelSet plain = inkOf(render(sceneOf(exportScene(scene, FileFormat::CourseScript)->bytes)));
    CHECK(plain.size() > exact.size() * 9 / 10);
    for (const auto& [x, y] : plain) {
        bool near = false;
        for (int k = 0; k < 9; ++k) near = near || exact.contains({x + k % 3 - 1, y + k / 3 - 1});
        REQUIRE(near);
    }
}

std::string svgOfPicture(const std::string& file) {
    return svgOf(sceneOf(20, 20, {{"p", Picture{*decodePicture(file), {}}}}));
}

TEST_CASE("SVG embeds a JPEG's or a PNG's own bytes, and other pictures as PNG") {
    const Image noise = Random(5).image(9, 7);
    const std::string jpeg = *encodeImage(noise, ImageFormat::Jpeg);
    const std::string png = *encodeImage(noise, ImageFormat::Png);
    CHECK(contains(svgOfPicture(jpeg), "data:image/jpeg;base64," + toBase64(jpeg) + '"'));
    CHECK(contains(svgOfPicture(png + "tail"), "data:image/png;base64," + toBase64(png + "tail") + '"'));
    CHECK(contains(svgOfPicture(*encodeImage(noise, ImageFormat::Tga)), "png;base64," + toBase64(png) + '"'));
}

TEST_CASE("a picture too large for one SVG tag goes in as strips") {
    const Image noise = Random(6).image(1500, 1500);
    std::vector<Rgba> pixels;
    const std::string svg = svgOfPicture(*encodeImage(noise, ImageFormat::Png));
    CHECK(contains(svg, std::string(8000, ' ') + "\n<image"));
    for (const std::string& line : split(svg, '\n')) {
        CHECK(line.size() < 10'000'000);
        if (!line.starts_with("<image")) continue;
        CHECK(contains(line, "y=\"" + exactNumber(static_cast<double>(pixels.size()) / 1500 - 0.5)));
        const std::size_t start = line.find("base64,") + 7;
        const Image strip = *decodeImage(*fromBase64(line.substr(start, line.find('"', start) - start)));
        pixels.insert(pixels.end(), strip.pixels.begin(), strip.pixels.end());
    }
    CHECK(pixels == noise.pixels);
}

TEST_CASE("a course script of plain shapes draws the same, with no warning") {
    const Scene scene = sceneOf("resetCanvas 50 50\ndrawRectangle r 1 1 20 30 DDA\nsetColor 9 8 7\ndrawCircle c 25 25 "
                                "9\ndrawCurve b 0 0 9 40 30 3 49 49 B-spline");
    const Exported exported = *exportScene(scene, FileFormat::CourseScript);
    CHECK(exported.warnings.empty());
    CHECK(render(sceneOf(exported.bytes)) == render(scene));
}

TEST_CASE("a course script holds only the plain language in whole numbers, and warns of each loss") {
    const Exported exported = *exportScene(Random(72).scene(50, 200, true), FileFormat::CourseScript);
    CHECK(runScript(exported.bytes).diagnostics.empty());
    CHECK_FALSE(contains(exported.bytes, "."));
    const std::set<std::string> plain{"resetCanvas", "setColor",  "drawLine",  "drawPolygon",
                                      "drawEllipse", "drawCurve", "saveCanvas"};
    for (const std::string& line : split(exported.bytes, '\n')) CHECK(plain.contains(split(line, ' ')[0]));
    for (const char* loss : {"fill is", "width", "transparency", "anti-aliasing", "hidden", "rounded", "polyline",
                             "turned", "flood fill", "picture", "the path becomes", "the arc becomes",
                             "rounded rectangle", "dashes", "arrowheads", "caps", "bevels"}) {
        CAPTURE(loss);
        CHECK(std::ranges::any_of(exported.warnings,
                                  [&](const std::string& warning) { return contains(warning, loss); }));
    }
}

TEST_CASE("an export that is cancelled through its options writes nothing") {
    const Scratch scratch;
    const std::atomic<bool> cancelled = true;
    CHECK_FALSE(exportFile(Scene(), scratch / "a.png", {.cancelled = &cancelled}));
    CHECK(namesIn(scratch.path()).empty());
}

} // namespace
} // namespace rastrum::test
