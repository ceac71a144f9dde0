#include "engine/scene/shape_queries.hpp"
#include "engine/tracing/trace.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"

namespace rastrum::test {
namespace {

/// The column's cells that are not empty, with a space after each.
std::string column(const Trace& trace, std::string_view name) {
    const auto index = static_cast<std::size_t>(std::ranges::find(trace.columns, name) - trace.columns.begin());
    std::string cells;
    for (const TraceStep& step : trace.steps) cells += step.cells.at(index).empty() ? "" : step.cells[index] + ' ';
    return cells;
}

Trace outlineTrace(std::string_view script) { return *tracePrimitive(sceneOf(script), 0, TracePart::Outline); }

PixelSet tracedPixels(const Trace& trace, const Region& canvas) {
    PixelSet pixels;
    for (const TraceStep& step : trace.steps) {
        REQUIRE(step.cells.size() == trace.columns.size());
        for (const Span& span : step.spans) {
            if (span.y < 0 || span.y >= canvas.bottom) continue;
            for (int x = std::max(0, span.left); x < std::min(span.right, canvas.right); ++x) pixels.emplace(x, span.y);
        }
    }
    return pixels;
}

TEST_CASE("the textbook's decision values") {
    CHECK(column(outlineTrace("drawLine a 20 10 30 18"), "p") == "6 2 -2 14 10 6 2 -2 14 10 ");
    CHECK(column(outlineTrace("drawCircle a 0 0 10"), "p") == "-9 -6 -1 6 -3 8 5 ");
    CHECK(column(outlineTrace("drawEllipse a -8 -6 8 6"), "p") == "-332 -224 -44 208 -108 288 244 -23 361 297 ");
    CHECK(column(outlineTrace("drawLine a 0 0 4 1 DDA"), "real y") == "0 0.25 0.5 0.75 1 ");
    CHECK(outlineTrace("drawLine a 0 0 8 3").otherPixels == std::vector<Pixel>{{4, 2}});
}

TEST_CASE("a trace's pixels are exactly the drawn ones") {
    Random random(80);
    for (int i = 0; i < 500; ++i) {
        const Shape shape = random.shape(60);
        if (!hasOutline(shape)) continue;
        const bool fill = canBeFilled(shape) && random.chance();
        const Scene scene = sceneOf(60, 60, {{"a", shape, fill ? Style{black, red, Join::Round, false, 0} : Style{}}});
        CAPTURE(i);
        REQUIRE(tracedPixels(*tracePrimitive(scene, 0, fill ? TracePart::Fill : TracePart::Outline),
                             scene.canvas().region()) == inkOf(render(scene)));
    }
    const Scene flooded = sceneOf("resetCanvas 40 40\nsetColor 255 255 254\ndrawCircle c 20 20 9\nfloodFill f 0 "
                                  "0\nsetColor 255 255 255\ndrawCircle cover 20 20 9");
    CHECK(tracedPixels(*tracePrimitive(flooded, 1, TracePart::Fill), flooded.canvas().region()) ==
          inkOf(render(flooded)));
}

TEST_CASE("a huge shape's trace is as long as its visible part") {
    for (const char* script :
         {"drawLine a -99999999 -99999000 99999999 99999000", "drawCircle a 300 40000300 40000000",
          "drawEllipse a -80000000 -9000000 300 9000000", "drawCurve a -9e7 9e7 300 -89999400 9e7 9e7"}) {
        const Trace trace = outlineTrace(script);
        CHECK((trace.steps.size() >= 300 && trace.steps.size() < 1300));
        CHECK(trace.notes.size() == 1);
    }
}

TEST_CASE("a curve's step knows its t, and the construction there ends in its pixel") {
    Random random(81);
    for (int i = 0; i < 90; ++i) {
        const Curve curve{random.points(6, 0, 100), static_cast<CurveKind>(i % 3)};
        const Trace trace = *tracePrimitive(sceneOf(100, 100, {{"c", curve}}), 0, TracePart::Outline);
        for (const TraceStep& step : trace.steps)
            REQUIRE(distance(constructionAt(curve, step.t).back().at(0),
                             centreOf({step.spans[0].left, step.spans[0].y})) < 0.9);
    }
}

TEST_CASE("clipping traces") {
    const Line line{{-10, 0}, {30, 20}};
    const Box window{{0, 0}, {20, 10}};
    const Trace codes = *traceClip(line, {window, ClipAlgorithm::CohenSutherland});
    CHECK(column(codes, "code 0") == "0001 0000 0000 0000 ");
    CHECK(column(codes, "code 1") == "1010 1010 1000 0000 ");
    const Trace parameters = *traceClip(line, {window, ClipAlgorithm::LiangBarsky});
    CHECK(column(parameters, "p") == "-40 40 -20 20 ");
    CHECK(column(parameters, "u1") == "0.25 0.25 0.25 0.25 ");
    CHECK(column(parameters, "u2") == "1 0.75 0.75 0.5 ");
    CHECK(column(*traceClip(Polygon{{{-5, 5}, {10, 5}, {10, 30}}}, {window}), "count") == "3 4 4 4 4 ");
    CHECK(column(*traceClip(circleAt({}, 3), {window}), "action") == "keep drop drop drop ");
    CHECK_FALSE(traceClip(FloodFill{}, {window}));
    CHECK(contains(traceAsCsv(codes), "\n\"(-10, 0)\",0001,"));
}

TEST_CASE("Weiler-Atherton's trace walks each piece, and Sutherland-Hodgman's explains its bridge") {
    const Polygon u{{{0, 0}, {10, 0}, {10, 20}, {20, 20}, {20, 0}, {30, 0}, {30, 30}, {0, 30}}};
    const Box window{{-5, -5}, {35, 10}};
    const Trace pieces = *traceClip(u, {window, ClipAlgorithm::WeilerAtherton});
    CHECK(column(pieces, "from") == "I1 I2 I3 I4 I2 I1 I4 I3 ");
    CHECK(column(pieces, "piece") == "1 1 2 2 ");
    CHECK(contains(pieces.steps.back().why, "2 separate pieces"));
    const Trace bridged = *traceClip(u, {window});
    CHECK((contains(bridged.notes.at(0), "bridges") && contains(bridged.notes.at(1), "ghost line")));
}

TEST_CASE("the trace of a dashed outline, or of a nonzero fill, has the drawn pixels") {
    Random random(82);
    for (int i = 0; i < 300; ++i) {
        const Shape shape = random.shape(60);
        if (!hasOutline(shape)) continue;
        const bool fill = canBeFilled(shape) && random.chance();
        Style style = fill ? Style{black, red, Join::Round, false, 0} : Style{};
        style.details = StyleDetails{.fillRule = FillRule::NonZero, .dashes = {3, 2}};
        const Scene scene = sceneOf(60, 60, {{"a", shape, style}});
        CAPTURE(i);
        REQUIRE(tracedPixels(*tracePrimitive(scene, 0, fill ? TracePart::Fill : TracePart::Outline),
                             scene.canvas().region()) == inkOf(render(scene)));
    }
}

TEST_CASE("every trace's CSV is ASCII") {
    const Scene scene = sceneOf(
        "resetCanvas 60 60\nsetFill 1 2 3\ndrawLine a 20 10 30 18\ndrawLine b 9 0 0 5 DDA\n"
        "drawEllipse e 0 0 30 14\ndrawCircle c 9 9 7\ndrawOval o 30 30 9 4 -2 5\n"
        "drawPolygon p 0 0 20 5 9 30\ndrawCurve s 0 0 9 40 30 3 49 49 B-spline\n"
        "drawCurve z 0 0 9 40 30 3\ndrawPath d M0 0L9 9Q30 0 40 20\ndrawArc g 0 0 30 20 10 200 pie\nfloodFill f 59 0");
    std::string csv;
    for (const Key key : scene.keys()) {
        const Primitive& primitive = scene.at(key);
        for (const TracePart part : traceableParts(primitive)) csv += traceAsCsv(*tracePrimitive(scene, key, part));
        if (!canBeClipped(primitive.shape)) continue;
        for (const ClipAlgorithm algorithm : {ClipAlgorithm::CohenSutherland, ClipAlgorithm::LiangBarsky})
            csv += traceAsCsv(*traceClip(primitive.shape, {{{2, 2}, {25, 15}}, algorithm}));
    }
    csv += traceAsCsv(*traceClip(scene.at(5).shape, {{{2, 2}, {25, 15}}, ClipAlgorithm::WeilerAtherton}));
    CHECK(contains(csv, "p = 2*8 - 10 = 6."));
    CHECK(contains(csv, "<= 0"));
    CHECK(std::ranges::all_of(csv, [](char c) { return (c & 0x80) == 0; }));
}

} // namespace
} // namespace rastrum::test
