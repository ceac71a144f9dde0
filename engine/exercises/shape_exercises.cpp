#include "engine/exercises/worksheet.hpp"
#include "engine/geometry/affine.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

// Each kind of case comes at least three times, since fewer failures than that make no pattern.

namespace rastrum {
namespace {

constexpr Pixel usualCanvas{200, 200};
constexpr Region usualRoom{10, 10, 190, 190};
constexpr std::array lineAlgorithmWords{"DDA", "Bresenham"};

/// Two points that far apart, somewhere in the room.
std::vector<Pixel> pairApart(Worksheet& sheet, Pixel by, const Region& room = usualRoom) {
    const Pixel from = sheet.within({room.left + std::max(0, -by.x), room.top + std::max(0, -by.y),
                                     room.right - std::max(0, by.x), room.bottom - std::max(0, by.y)});
    return {from, {from.x + by.x, from.y + by.y}};
}

void addLinesBy(Worksheet& sheet, const char* algorithm) {
    const auto add = [&](std::string_view name, const std::vector<Pixel>& ends, Pixel canvas = usualCanvas) {
        sheet.add(fmt::format("{}_{}", lowerCase(algorithm), name), canvas, commandWith("drawLine", ends, algorithm));
    };
    // Octants are numbered from the x axis towards the y axis. Each line is drawn back again, in the opposite one.
    for (int octant = 0; octant < 4; ++octant) {
        for (int i = 0; i < 2; ++i) {
            const int major = sheet.between(120, 170);
            const int minor = major * (i == 0 ? sheet.between(45, 70) : sheet.between(10, 13)) / 100;
            const std::array<Pixel, 4> ways{{{major, minor}, {minor, major}, {-minor, major}, {-major, minor}}};
            const std::vector<Pixel> ends = pairApart(sheet, ways[static_cast<std::size_t>(octant)]);
            add(variantOf(fmt::format("octant{}", octant + 1), i), ends);
            add(variantOf(fmt::format("octant{}", octant + 5), i), {ends[1], ends[0]});
        }
    }
    constexpr std::array<std::pair<const char*, Pixel>, 4> straight{
        {{"level", {1, 0}}, {"upright", {0, 1}}, {"slope_1", {1, 1}}, {"slope_minus_1", {1, -1}}}};
    for (const auto& [name, way] : straight) {
        for (int i = 0; i < 2; ++i) {
            const int length = sheet.between(60, 170);
            const std::vector<Pixel> ends = pairApart(sheet, {way.x * length, way.y * length});
            add(variantOf(name, i), ends);
            add(variantOf(fmt::format("{}_reversed", name), i), {ends[1], ends[0]});
        }
    }
    for (int i = 0; i < 3; ++i) add(variantOf("one_point", i), pairApart(sheet, {0, 0}));
    for (const auto& [name, color] : {std::pair{"red", "220 40 0"}, {"green", "0 160 90"}, {"blue", "30 60 230"}}) {
        sheet.color = color;
        add(name, pairApart(sheet, {sheet.between(120, 170), sheet.between(50, 90)}));
    }
    sheet.color = "0 0 0";
    add("across_wide_canvas", {{0, 0}, {999, 99}}, {1000, 100});
    add("across_tall_canvas", {{99, 0}, {0, 999}}, {100, 1000});
    add("across_odd_canvas", {{300, 0}, {0, 176}}, {301, 177});
}

/// Every `stride`th of `count` places round the middle of the canvas. Every other one is drawn in by `dent`.
std::vector<Pixel> ringOf(Worksheet& sheet, int count, int stride = 1, double dent = 1) {
    const int start = sheet.between(0, 359);
    const double radius = sheet.between(70, 88);
    std::vector<Pixel> points(static_cast<std::size_t>(count));
    for (int i = 0; Pixel & p : points) {
        const Point centre{100, 100};
        p = nearestPixel(rotation(centre, start + 360.0 * i * stride /
                                                      count)(centre + Point{i % 2 == 0 ? radius : radius * dent, 0}));
        ++i;
    }
    return points;
}

std::vector<Pixel> scattered(Worksheet& sheet, int count) {
    constexpr double leastApart = 60;
    std::vector<Pixel> points;
    while (std::ssize(points) < count) {
        const Pixel p = sheet.within(usualRoom);
        if (points.empty() || distance(centreOf(p), centreOf(points.back())) >= leastApart) points.push_back(p);
    }
    return points;
}

std::vector<Pixel> withRepeat(std::vector<Pixel> points, int index) {
    points.insert(points.begin() + index, points[static_cast<std::size_t>(index)]);
    return points;
}

} // namespace

void addLineExercises(Worksheet& sheet) {
    for (const char* algorithm : lineAlgorithmWords) addLinesBy(sheet, algorithm);
}

// They have few enough edges that one which is missing makes a picture fail.
void addPolygonExercises(Worksheet& sheet) {
    for (const char* algorithm : lineAlgorithmWords) {
        for (int i = 0; i < 3; ++i) {
            const auto add = [&](std::string_view name, const std::vector<Pixel>& points) {
                sheet.add(variantOf(fmt::format("polygon_{}_{}", lowerCase(algorithm), name), i), usualCanvas,
                          commandWith("drawPolygon", points, algorithm));
            };
            add("triangle", ringOf(sheet, 3));
            add("reversed", ringOf(sheet, 4 + i, -1));
            const std::vector<Pixel> box = pairApart(sheet, {sheet.between(60, 170), sheet.between(60, 170)});
            add("rectangle", {box[0], {box[1].x, box[0].y}, box[1], {box[0].x, box[1].y}});
            add("concave", ringOf(sheet, 6, 1, 0.15 + 0.1 * i));
            add("self_crossing", ringOf(sheet, 5, i == 1 ? -2 : 2));
            add("repeated_vertex", withRepeat(ringOf(sheet, 4), i));
        }
    }
}

void addEllipseExercises(Worksheet& sheet) {
    const auto add = [&](const std::string& name, Pixel size, Pixel canvas = usualCanvas) {
        sheet.add("ellipse_" + name, canvas,
                  commandWith("drawEllipse", pairApart(sheet, size, {10, 10, canvas.x - 10, canvas.y - 10})));
    };
    const auto even = [&](int least, int most) { return 2 * sheet.between(least / 2, most / 2); };
    constexpr std::array<std::pair<const char*, Pixel>, 4> orders{
        {{"", {1, 1}}, {"_x_reversed", {-1, 1}}, {"_y_reversed", {1, -1}}, {"_both_reversed", {-1, -1}}}};
    for (const auto& [order, sign] : orders) {
        const int longer = even(120, 170);
        const int shorter = even(50, 90);
        add(fmt::format("wide{}", order), {sign.x * longer, sign.y * shorter});
        add(fmt::format("tall{}", order), {sign.x * shorter, sign.y * longer});
        add(fmt::format("circle{}", order), {sign.x * longer, sign.y * longer});
    }
    for (int i = 0; i < 3; ++i) {
        add(variantOf("flat", i), {even(140, 170), 8 + 2 * i});
        add(variantOf("narrow", i), {8 + 2 * i, even(140, 170)});
        add(fmt::format("height_{}", i), {even(140, 170), i});
        add(fmt::format("width_{}", i), {i, even(140, 170)});
        add(variantOf("tiny", i), {2 + 2 * i, 2 + i});
        add(variantOf("odd_size", i), {even(90, 170) + 1, even(40, 80) + 1});
        add(variantOf("large", i), {even(900, 970) - 150 * i, even(600, 660) + 130 * i}, {1000, 1000});
    }
}

void addCurveExercises(Worksheet& sheet) {
    const auto addBy = [&](const char* algorithm, std::string_view prefix, const std::vector<int>& counts) {
        const auto add = [&](const std::string& name, const std::vector<Pixel>& points) {
            sheet.add(fmt::format("{}_{}", prefix, name), usualCanvas, commandWith("drawCurve", points, algorithm));
        };
        for (const int count : counts) {
            for (int i = 0; i < 3; ++i) add(variantOf(fmt::format("{}_points", count), i), scattered(sheet, count));
        }
        for (int i = 0; i < 3; ++i) {
            std::vector<Pixel> loop = ringOf(sheet, 4 + i);
            add(variantOf("repeated_point", i), withRepeat(loop, i));
            loop.push_back(loop.front());
            add(variantOf("closed", i), loop);
        }
    };
    // Factorials overflow 32 bits at degree 13, and 64 bits at degree 21.
    addBy("Bezier", "bezier", {2, 3, 4, 6, 10, 15, 24});
    addBy("B-spline", "bspline", {4, 5, 8, 20});
}

} // namespace rastrum
