#include "engine/render/tolerant_flood.hpp"

#include "engine/render/painter.hpp"

namespace rastrum {

void markRowWithin(const Rgba* row, int count, Rgba wanted, int tolerance, BitWord* bits) {
    const Color seed = unpack(wanted);
    std::fill_n(bits, wordsFor(count), 0);
    for (int x = 0; x < count; ++x) {
        const Color c = unpack(row[x]);
        const int apart =
            std::max({std::abs(c.r - seed.r), std::abs(c.g - seed.g), std::abs(c.b - seed.b), std::abs(c.a - seed.a)});
        bits[x / 64] |= BitWord{apart <= tolerance} << (x % 64);
    }
}

void paintTolerantFlood(const Surface& surface, const Canvas& canvas, const FloodFill& flood, Color color,
                        std::vector<Span>* taken) {
    const Pixel seed = nearestPixel(flood.seed);
    if (!canvas.region().contains(seed)) return;
    const Rgba old = *surface.at(seed.x, seed.y);
    const auto mark = [&](int y, BitWord* bits) {
        markRowWithin(surface.at(0, y), canvas.width, old, flood.tolerance, bits);
    };
    floodFill(canvas.width, canvas.height, seed, flood.connectivity, mark, [&](const FloodStep& step) {
        paintSpan(surface, step.span, color);
        if (taken != nullptr) taken->push_back(step.span);
    });
}

} // namespace rastrum
