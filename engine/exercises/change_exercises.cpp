#include "engine/exercises/worksheet.hpp"
#include "engine/geometry/cohen_sutherland.hpp"
#include "engine/geometry/liang_barsky.hpp"

#include <fmt/core.h>

// Exercises in which a shape is clipped or transformed.

namespace rastrum {
namespace {

struct ClipSheet {
    Worksheet& sheet;
    const char* algorithm;
    const char* prefix;
    Pixel low = sheet.within({58, 58, 68, 68});
    Pixel high = sheet.within({132, 132, 142, 142});

    Box window() const { return {centreOf(low), centreOf(high)}; }

    void add(std::string_view name, Pixel from, Pixel to, const std::vector<Pixel>& corners = {}) const {
        sheet.add(fmt::format("{}_{}", prefix, name), {200, 200}, commandWith("drawLine", {from, to}, "DDA"),
                  {commandWith("clip", corners.empty() ? std::vector{low, high} : corners, algorithm)});
    }

    /// The nine regions are numbered row by row.
    Pixel pointIn(int region) const {
        const Pixel corner{6 + 71 * (region % 3), 6 + 71 * (region / 3)};
        return sheet.within({corner.x, corner.y, corner.x + 46, corner.y + 46});
    }

    /// A line that only grazes the window could rightly come out either way.
    bool isClearCut(Pixel from, Pixel to) const {
        const Segment line{centreOf(from), centreOf(to)};
        const bool slants = std::min(std::abs(to.x - from.x), std::abs(to.y - from.y)) >= 12;
        return slants &&
               liangBarsky(line, window().grown(4)).has_value() == liangBarsky(line, window().grown(-4)).has_value();
    }

    /// With `hits`, it must enter the window, or must not.
    std::vector<Pixel> lineBetween(int first, int second, std::optional<bool> hits = std::nullopt) const {
        for (;;) {
            std::vector ends{pointIn(first), pointIn(second)};
            const bool enters = liangBarsky({centreOf(ends[0]), centreOf(ends[1])}, window()).has_value();
            if (isClearCut(ends[0], ends[1]) && hits.value_or(enters) == enters) return ends;
        }
    }

    void addOutcodePairs() const {
        for (int pair = 0; pair < 81; ++pair) {
            const std::vector<Pixel> ends = lineBetween(pair / 9, pair % 9);
            add(fmt::format("{:04b}_to_{:04b}", outcode(centreOf(ends[0]), window()),
                            outcode(centreOf(ends[1]), window())),
                ends[0], ends[1]);
        }
    }

    void addCorners() const {
        constexpr std::array<Pixel, 4> sidesOfCorner{{{1, 3}, {5, 1}, {3, 7}, {7, 5}}};
        for (int i = 0; const Pixel sides : sidesOfCorner) {
            for (const bool hits : {true, false}) {
                const std::vector<Pixel> ends = lineBetween(sides.x, sides.y, hits);
                add(variantOf(hits ? "cuts_corner" : "misses_corner", i), ends[0], ends[1]);
            }
            ++i;
        }
        for (int i = 0; i < 3; ++i) {
            const std::vector<Pixel> ends = lineBetween(i, 8 - i, true);
            add(variantOf("window_x_reversed", i), ends[0], ends[1], {{high.x, low.y}, {low.x, high.y}});
            add(variantOf("window_y_reversed", i), ends[0], ends[1], {{low.x, high.y}, {high.x, low.y}});
            add(variantOf("window_both_reversed", i), ends[0], ends[1], {high, low});
        }
    }

    void addParallels() const {
        const auto addBoth = [&](const char* name, int i, Pixel at) {
            const int start = sheet.between(10, 45);
            const int end = sheet.between(155, 190);
            const Pixel reach = i == 0 ? Pixel{start, end} : Pixel{end, start};
            add(variantOf(fmt::format("level_{}", name), i), {reach.x, at.y}, {reach.y, at.y});
            add(variantOf(fmt::format("upright_{}", name), i), {at.x, reach.x}, {at.x, reach.y});
        };
        for (int i = 0; i < 2; ++i) {
            addBoth("through", i, pointIn(4));
            addBoth("along_edge", i, i == 0 ? low : high);
            addBoth("outside", i, pointIn(8 * i));
        }
    }
};

constexpr Pixel transformCanvas{500, 500};

/// Coordinates are multiples of 4, so that scaling leaves them whole, and no way of rounding is favoured.
Pixel nearMiddle(Worksheet& sheet, Pixel offset) {
    const Pixel jitter = sheet.within({-2, -2, 3, 3});
    return {248 + offset.x + 4 * jitter.x, 248 + offset.y + 4 * jitter.y};
}

std::string shapeToTransform(Worksheet& sheet, std::string_view kind) {
    const std::vector points{nearMiddle(sheet, {-36, -28}), nearMiddle(sheet, {40, -12}), nearMiddle(sheet, {24, 32}),
                             nearMiddle(sheet, {-12, 16})};
    if (kind == "line") return commandWith("drawLine", {points[0], points[2]}, "DDA");
    if (kind == "ellipse") return commandWith("drawEllipse", {points[0], points[2]});
    return kind == "polygon" ? commandWith("drawPolygon", points, "DDA") : commandWith("drawCurve", points, "Bezier");
}

void addTransformsOf(Worksheet& sheet, std::string_view kind) {
    const auto add = [&](std::string_view name, const std::vector<std::string>& changes) {
        const bool turns = std::ranges::any_of(changes, [](const std::string& c) { return c.starts_with("rotate"); });
        if (kind != "ellipse" || !turns)
            sheet.add(fmt::format("{}_{}", kind, name), transformCanvas, shapeToTransform(sheet, kind), changes);
    };
    const auto move = [&](int x, int y) {
        return commandWith("translate", {{4 * x * sheet.between(4, 7), 4 * y * sheet.between(8, 10)}});
    };
    const auto about = [&](const char* command, const char* amount) {
        return commandWith(command, {nearMiddle(sheet, {12, -12})}, amount);
    };
    add("translate", {move(1, 1)});
    add("translate_back", {move(-1, -1)});
    for (const char* degrees : {"30", "90", "180", "250"})
        add(fmt::format("rotate_{}", degrees), {about("rotate", degrees)});
    add("rotate_minus_45", {about("rotate", "-45")});
    add("scale_half", {about("scale", "0.5")});
    add("scale_one_and_a_half", {about("scale", "1.5")});
    add("scale_double", {about("scale", "2")});
    add("translate_twice", {move(1, -1), move(1, 1)});
    add("translate_then_scale", {move(-1, 1), about("scale", "1.5")});
    add("scale_then_translate", {about("scale", "0.5"), move(1, -1)});
    add("rotate_twice", {about("rotate", "90"), about("rotate", "40")});
    add("rotate_then_translate", {about("rotate", "60"), move(-1, 1)});
    add("translate_scale_rotate", {move(1, 1), about("scale", "1.5"), about("rotate", "120")});
}

} // namespace

void addClipExercises(Worksheet& sheet) {
    for (const ClipSheet& clips :
         {ClipSheet{sheet, "Cohen-Sutherland", "cohen_sutherland"}, ClipSheet{sheet, "Liang-Barsky", "liang_barsky"}}) {
        clips.addOutcodePairs();
        clips.addCorners();
        clips.addParallels();
    }
}

void addTransformExercises(Worksheet& sheet) {
    for (const char* kind : {"line", "polygon", "ellipse", "curve"}) addTransformsOf(sheet, kind);
}

} // namespace rastrum
