#include "engine/figures/figure.hpp"
#include "engine/figures/figure_file.hpp"
#include "engine/figures/sheet.hpp"
#include "engine/formats/export.hpp"
#include "engine/render/render.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/script/script.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"
#include "tests/support/random.hpp"

#include <doctest/doctest.h>
#include <fmt/core.h>

namespace rastrum::test {
namespace {

TracedShape tracedFrom(const std::string& script, TracePart part = TracePart::Outline) {
    const Scene scene = sceneOf(script);
    const Key key = scene.keys().back();
    return {*tracePrimitive(scene, key, part), scene.at(key).shape, scene.at(key).id, part, scene.canvas().yUp()};
}

Scene figureOf(const TracedShape& traced, std::optional<std::size_t> step = std::nullopt) {
    return *figureAt(traced, *stageFor(traced, step));
}

/// Where each text stands, of those whose ids begin so.
std::map<std::string, Point> textsIn(const Scene& figure, std::string_view name = "") {
    std::map<std::string, Point> texts;
    for (const Key key : figure.keys()) {
        const auto* text = std::get_if<TextShape>(&figure.at(key).shape);
        if (text != nullptr && figure.at(key).id.starts_with(name))
            texts[text->lettering->words] = text->placement.origin;
    }
    return texts;
}

TEST_CASE("read against its own axes, a line's figure has just the chosen pixels, up to the step") {
    for (const char* origin : {"top-left", "bottom-left"}) {
        const std::string script = fmt::format("setOrigin {}\ndrawLine a 20 10 30 18", origin);
        const Scene figure = figureOf(tracedFrom(script), 3);
        const Image picture = render(figure);
        const auto xs = textsIn(figure, "x");
        const auto ys = textsIn(figure, "y");
        CHECK((ys.at("10").y < ys.at("18").y) == (origin[0] == 't'));
        std::vector<Pixel> chosen;
        for (int x = 20; x <= 30; ++x) {
            for (int y = 10; y <= 18; ++y) {
                const Pixel centre = nearestPixel({xs.at(std::to_string(x)).x, ys.at(std::to_string(y)).y - 4});
                const PixelSet colors = [&] {
                    PixelSet seen;
                    for (const Pixel by : {Pixel{9, 9}, {-9, 9}, {9, -9}, {-9, -9}}) {
                        const Color c = picture.at(centre.x + by.x, centre.y + by.y);
                        if (c == printed::pixel || c == printed::current) seen.insert({c.r, c.b});
                    }
                    return seen;
                }();
                if (!colors.empty()) chosen.push_back({x, y});
                if (!colors.empty()) CHECK((colors.begin()->first == printed::current.r) == (x == 23));
            }
        }
        CHECK(chosen == std::vector<Pixel>{{20, 10}, {21, 11}, {22, 12}, {23, 12}});
        CHECK((textsIn(figure).contains("p = -2") && figure.keyOf("candidate2") && !figure.keyOf("candidate3")));
        CHECK((textsIn(figure, "value").size() == 2 && textsIn(figure, "value").contains("6")));
        CHECK(picture.at(0, 0) == white);
    }
}

TEST_CASE("each kind of figure has its textbook parts") {
    const Line line{{0, 5}, {100, 90}};
    const TracedShape clip{*traceClip(line, {{{30, 30}, {70, 60}}, ClipAlgorithm::CohenSutherland}), line, "c"};
    CHECK(textsIn(figureOf(clip), "outcode").size() == 9);
    CHECK((textsIn(figureOf(clip)).contains("P0 0101") && textsIn(figureOf(clip)).contains("P1 0000")));

    const TracedShape missed{*traceClip(line, {{{30, 95}, {70, 120}}, ClipAlgorithm::CohenSutherland}), line, "c"};
    CHECK((figureOf(clip).keyOf("kept") && !figureOf(missed).keyOf("kept")));

    const Scene curve = figureOf(tracedFrom("drawCurve c 0 0 30 90 80 90 110 0 Bezier"));
    CHECK((textsIn(curve).contains("P3") && curve.keyOf("control-polygon") && curve.keyOf("level2") &&
           !curve.keyOf("level3")));

    const Scene fill = figureOf(tracedFrom("setFill 0 0 0\ndrawPolygon p 0 0 10 8 20 0 20 15 0 15", TracePart::Fill));
    CHECK((textsIn(fill, "words").size() == 4 && fill.keyOf("edges") && fill.keyOf("scanline")));

    const Scene large = figureOf(tracedFrom("drawCircle c 300 300 200"), 90);
    CHECK((large.keyOf("overview") && large.keyOf("candidate2") && large.canvas().width < 900));
}

TEST_CASE("any shape's figure fits its sheet, keeps its size from step to step, and is a drawing like any other") {
    Random random(17);
    for (int i = 0; i < 40; ++i) {
        Primitive primitive{"<id>", random.shape(i % 4 == 0 ? 400 : 20), random.style()};
        if (i == 0) primitive.shape = Line{{-1e8, -9e7}, {1e8, 9e7}};
        if (i == 1) primitive.shape = Line{{5, 5}, {5, 5}};
        const Scene scene = sceneOf(400, 400, {primitive});
        std::vector<TracedShape> all;
        for (const TracePart part : traceableParts(primitive))
            all.push_back({*tracePrimitive(scene, 0, part), primitive.shape, primitive.id, part});
        if (const Result<Trace> cut = traceClip(primitive.shape, {{{5, 5}, {15, 12}}}))
            all.push_back({*cut, primitive.shape, primitive.id});
        for (const TracedShape& traced : all) {
            if (traced.trace.steps.empty()) continue;
            INFO(i, " ", traced.trace.algorithm);
            const Scene first = *figureAt(traced, {0}, true);
            CHECK(figureAt(traced, {traced.trace.steps.size() - 1}, true)->canvas() == first.canvas());
            const Scene figure = figureOf(traced);
            for (const Key key : figure.keys()) {
                const Box box = tightBox(figure.at(key).shape);
                const Box sheet = boxOf(figure.canvas().region());
                CHECK_MESSAGE((box.empty() || (sheet.contains(box.low) && sheet.contains(box.high))),
                              figure.at(key).id);
            }
            if (i < 6)
                CHECK(samePicture(render(sceneOf(exportScene(figure, FileFormat::Document)->bytes)), render(figure)));
        }
    }
}

TEST_CASE("a GIF has a frame for each step, and starts with the first step's figure") {
    const Scratch scratch;
    const TracedShape traced = tracedFrom("drawLine a 0 0 6 3");
    const auto framesIn = [&](std::optional<std::size_t> step) {
        REQUIRE_FALSE(writeFigure(traced, step, scratch / "a.GIF"));
        const std::string gif = contentsOf(scratch / "a.GIF");
        int frames = 0;
        for (std::size_t at = 0; (at = gif.find("\x21\xF9\x04", at)) != std::string::npos; ++at)
            frames += gif[at + 8] == ',' ? 1 : 0;
        return frames;
    };
    CHECK((framesIn(2) == 3 && framesIn(std::nullopt) == 7));
    const Image shown = imageAt(scratch / "a.GIF");
    const Image drawn = render(*figureAt(traced, {0}, true));
    REQUIRE(shown.region() == drawn.region());
    int worst = 0;
    for (std::size_t i = 0; i < shown.pixels.size(); ++i)
        worst = std::max(worst, std::abs(unpack(shown.pixels[i]).g - unpack(drawn.pixels[i]).g));
    CHECK(worst <= 20);
    CHECK(contains(writeFigure(traced, 7, scratch / "b.png")->message, "0 to 6"));
    CHECK(contains(writeFigure(traced, 0, scratch / "b.txt")->message, ".gif"));
}

TEST_CASE("tables for a report keep an id as text") {
    const Trace trace = tracedFrom("drawLine a 20 10 23 11").trace;
    const std::string markdown = traceAsMarkdown(trace, "<b>|*[x](y)_`");
    CHECK(markdown.starts_with("**Bresenham**: &lt;b&gt;\\|\\*\\[x\\]\\(y\\)\\_\\`\n\n| k | p | x | y | why "
                               "|\n|--:|--:|--:|--:|---|\n| 0 |  | 20 | 10 | Start"));
    CHECK(std::ranges::count(markdown, '\n') == 8);
    const std::string latex = traceAsLatex(trace, "\\input{a}%$&#_^~");
    CHECK(contains(latex, R"(\textbackslash{}input\{a\}\%\$\&\#\_\textasciicircum{}\textasciitilde{})"));
    CHECK(contains(latex, R"(1 & $-$1 & 21 & 10 & As p = $-$1 $\leq$ 0)"));
    CHECK(std::ranges::all_of(latex, [](char c) { return (c & 0x80) == 0; }));
    CHECK(contains(traceAsLatex(tracedFrom("drawLine a 0 0 99 9").trace, "a"), "\\endhead"));
}

} // namespace
} // namespace rastrum::test
