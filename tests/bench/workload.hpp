#pragma once

#include "engine/scene/scene.hpp"

#include <functional>

namespace rastrum::bench {

constexpr int canvasWidth = 1920;
constexpr int canvasHeight = 1080;

enum class Kind : std::uint8_t { Lines, Polylines, Polygons, Ellipses, Beziers };

/// The same shapes for every contender. An ellipse is its centre and its radii.
struct Workload {
    Kind kind = Kind::Lines;
    /// Shapes with no width are filled.
    double width = 1;
    bool antialias = false;
    std::size_t pointsEach = 2;
    std::vector<Point> points = {};
    /// The same points, for the calls that take whole numbers. Empty if they are fractional.
    std::vector<Pixel> pixels = {};
    std::vector<Color> colors = {};

    bool filled() const { return width == 0; }
    std::span<const Point> shape(std::size_t i) const { return {&points[i * pointsEach], pointsEach}; }
    const Pixel* wholeShape(std::size_t i) const { return &pixels[i * pointsEach]; }
};

/// At whole coordinates. `reach` is how far apart a shape's points may lie; 0 means anywhere on the canvas.
Workload makeWorkload(Kind kind, int count, int reach, double width = 1, bool antialias = false);

// These are anti-aliased, and at fractional coordinates.
Workload scatteredPoints(Kind kind, int count, std::size_t pointsEach, double reach, double width);
Workload ellipseOutlines(int count, double width);
Workload smallDiscs(int count);
Workload brushStrokes(int count);
Workload chartLine(std::size_t points);

Scene sceneOf(const Workload& workload);

/// Draws onto a canvas of its own, which it first clears to white.
struct Contender {
    std::string name;
    std::function<void()> draw;
    std::function<Image()> picture;
};

/// The workload must outlive them.
std::vector<Contender> aggContenders(const Workload& workload);
std::vector<Contender> openCvContenders(const Workload& workload);
std::vector<Contender> cairoContenders(const Workload& workload);

/// Anti-aliased ellipses or rectangles of up to that size, each filled with a gradient of three stops.
Scene gradientScene(int count, double size, bool radial);
/// Each of its own words and colour.
Scene labelScene(int count, double size, bool chinese, bool antialias);
/// For those two kinds of scene, which must outlive it.
Contender cairoFigures(const Scene& scene);

/// Each `draw` floods the area round (1, 1), in red and in white by turns.
std::vector<Contender> openCvFloods(const Image& start);

} // namespace rastrum::bench
