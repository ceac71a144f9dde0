#pragma once

#include "tests/support/drawing.hpp"

namespace rastrum::test {

/// The mean error, out of 255, over the pixels that either side takes for partly covered.
template <class Inside> double coverageError(const Image& image, Inside&& inside) {
    constexpr int samples = 32;
    double error = 0;
    int edgePixels = 0;
    for (int i = 0; i < image.width * image.height; ++i) {
        const Point corner = centreOf({i % image.width, i / image.width}) - Point{0.5, 0.5};
        int hits = 0;
        for (int k = 0; k < samples * samples; ++k)
            hits += inside(corner + (centreOf({k % samples, k / samples}) + Point{0.5, 0.5}) / samples) ? 1 : 0;
        const double expected = 255.0 * hits / (samples * samples);
        const int actual = 255 - image.at(i % image.width, i / image.width).g;
        if (hits % (samples * samples) == 0 && actual == expected) continue;
        error += std::abs(actual - expected);
        ++edgePixels;
    }
    return error / std::max(edgePixels, 1);
}

} // namespace rastrum::test
