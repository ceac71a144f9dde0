#pragma once

#include "engine/scene/scene.hpp"

#include <random>

namespace rastrum::test {

/// Seeded, and the same with every standard library.
class Random {
public:
    explicit Random(unsigned seed) : engine_(seed) {}

    int whole(int least, int most) {
        return least + static_cast<int>(engine_() % static_cast<std::uint64_t>(std::int64_t{most} - least + 1));
    }
    std::size_t index(std::size_t count) { return engine_() % count; }
    double real(double least, double most) {
        return least + (most - least) * std::ldexp(static_cast<double>(engine_() >> 11), -53);
    }
    bool chance(double probability = 0.5) { return real(0, 1) < probability; }
    Pixel pixel(int least, int most) { return {whole(least, most), whole(least, most)}; }
    Point point(double least, double most) { return {real(least, most), real(least, most)}; }

    std::vector<Point> points(int count, double least, double most);
    std::vector<Point> wholePoints(int count, int least, int most);
    Color opaqueColor();
    Color color();
    Image image(int width, int height);
    Style style();
    /// Of lines, Bézier curves and arcs.
    Contour contour(double least, double most);
    std::vector<Contour> contours(double least, double most);

    /// Any kind but a flood fill, in and round a canvas of this side.
    Shape shape(int side);
    Scene scene(int side, int primitives, bool withFloodFills);

private:
    std::mt19937_64 engine_;
};

} // namespace rastrum::test
