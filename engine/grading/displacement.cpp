#include "engine/grading/displacement.hpp"

namespace rastrum {
namespace {

std::vector<Pixel> spreadSample(std::span<const Pixel> pixels, std::size_t most) {
    std::vector<Pixel> sample;
    const std::size_t count = std::min(most, pixels.size());
    for (std::size_t i = 0; i < count; ++i)
        sample.push_back(pixels[count > 1 ? i * (pixels.size() - 1) / (count - 1) : 0]);
    return sample;
}

/// How many of the pixels find ink once moved; 0 as soon as too many have found none, or if most leave the picture.
std::size_t hitsAt(std::span<const Pixel> pixels, Pixel shift, const InkedImage& submitted, int tolerance,
                   double leastShare) {
    const auto mostMisses = static_cast<std::size_t>(static_cast<double>(pixels.size()) * (1 - leastShare));
    std::size_t hits = 0;
    std::size_t misses = 0;
    for (const Pixel p : pixels) {
        const Pixel moved{p.x + shift.x, p.y + shift.y};
        if (!submitted.image.region().contains(moved)) continue;
        if (findNear(submitted.image, moved, tolerance, [&](Rgba c) { return c != submitted.background; })) ++hits;
        else if (++misses > mostMisses) return 0;
    }
    return hits * 2 >= pixels.size() ? hits : 0;
}

} // namespace

std::vector<Pixel> strayPixels(const Reference& reference, const InkedImage& submitted, int tolerance) {
    std::vector<Pixel> stray;
    forEachInkPixel(submitted, [&](Pixel p, Rgba color) {
        if (!findColorNear(reference.picture.image, p, tolerance, color)) stray.push_back(p);
    });
    return stray;
}

bool fitsAt(std::span<const Pixel> pixels, Pixel shift, const InkedImage& submitted, int tolerance) {
    return hitsAt(pixels, shift, submitted, tolerance, leastMatched) > 0;
}

std::optional<Pixel> findShift(std::span<const Pixel> pixels, const InkedImage& submitted, std::span<const Pixel> stray,
                               int tolerance) {
    constexpr std::size_t mostTargets = 20'000;
    const std::vector<Pixel> probes = spreadSample(pixels, 40);
    const std::vector<Pixel> finerProbes = spreadSample(pixels, 400);
    const std::vector<Pixel> targets = spreadSample(stray, mostTargets);
    const int slack = std::min(tolerance, 1);

    // Some pixel of the shape has landed on a stray one. Several are tried, as any one may be hidden or off the canvas.
    std::optional<Pixel> best;
    std::size_t bestScore = 0;
    for (const Pixel anchor : spreadSample(pixels, 5)) {
        for (const Pixel target : targets) {
            const Pixel shift{target.x - anchor.x, target.y - anchor.y};
            if (std::max(std::abs(shift.x), std::abs(shift.y)) <= tolerance ||
                hitsAt(probes, shift, submitted, slack, leastMatched) == 0)
                continue;
            const std::size_t score = hitsAt(finerProbes, shift, submitted, slack, leastMatched) +
                                      hitsAt(finerProbes, shift, submitted, 0, 0);
            if (score > bestScore) {
                bestScore = score;
                best = shift;
            }
            if (score == 2 * finerProbes.size()) return best;
        }
    }
    return best;
}

} // namespace rastrum
