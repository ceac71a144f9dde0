#pragma once

#include "engine/scene/scene.hpp"

#include <functional>

namespace rastrum::bench {

constexpr int canvasWidth = 1920;
constexpr int canvasHeight = 1080;

enum class Kind : std::uint8_t { Lines, Ellipses, Beziers, FilledPolygons };

/// The same shapes for every contender. An ellipse is its centre and its radii.
struct Workload {
    Kind kind = Kind::Lines;
    int width = 1;
    bool antialias = false;
    std::size_t pointsEach = 2;
    std::vector<Pixel> points = {};
    std::vector<Color> colors = {};

    const Pixel* shape(std::size_t i) const { return &points[i * pointsEach]; }
};

/// `reach` is how far apart a shape's points may lie; 0 means anywhere on the canvas.
Workload makeWorkload(Kind kind, int count, int reach, int width = 1, bool antialias = false);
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

/// Each `draw` floods the area round (1, 1), in red and in white by turns.
std::vector<Contender> openCvFloods(const Image& start);

} // namespace rastrum::bench
