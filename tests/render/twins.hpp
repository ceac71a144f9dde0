#pragma once

#include "engine/render/kernels/surface.hpp"
#include "tests/support/drawing.hpp"

namespace rastrum::test {

/// Two equal pictures: one for a kernel, and one for the plain code.
struct Twins {
    explicit Twins(const Canvas& canvas)
        : actual(filledImage(canvas.width, canvas.height, canvas.background)), expected(actual),
          tuned(surfaceOf(actual, canvas)), plain(surfaceOf(expected, canvas)) {}

    void plot(Pixel p, Color ink) const { *plain.at(p.x, p.y) = pack(over(ink, unpack(*plain.at(p.x, p.y)))); }
    bool same() const { return samePicture(actual, expected); }

    Image actual;
    Image expected;
    Surface tuned;
    Surface plain;
};

inline Canvas randomCanvas(Random& random) {
    return {random.whole(150, 166), 150, random.chance(0.8) ? random.opaqueColor() : random.color(),
            random.chance() ? Origin::TopLeft : Origin::BottomLeft};
}

} // namespace rastrum::test
