#pragma once

#include "engine/geometry/path/contour.hpp"
#include "engine/geometry/pixel.hpp"

#include <memory>

namespace rastrum {

/// The shape of one character, filled by the nonzero rule. (0, 0) is the pen's place on the baseline, and y goes down.
struct Glyph {
    /// How many of its units make an em.
    double unitsPerEm = 1;
    std::vector<Contour> contours;
    Box box;
    std::size_t points = 0;
    /// No two glyphs of a run of the program have the same, which makes it a key for caches.
    std::uint64_t serial = 0;

    bool operator==(const Glyph& other) const { return unitsPerEm == other.unitsPerEm && contours == other.contours; }
};

using SharedGlyph = std::shared_ptr<const Glyph>;

SharedGlyph makeGlyph(double unitsPerEm, std::vector<Contour> contours);

/// How much of each pixel of a region a glyph covers, from 0 to 255.
struct GlyphPixels {
    explicit GlyphPixels(const Region& where);

    std::size_t indexOf(Pixel p) const {
        return static_cast<std::size_t>((p.y - region.top) * region.width() + p.x - region.left);
    }
    bool has(Pixel p) const { return region.contains(p) && alphas[indexOf(p)] != 0; }
    void add(Pixel p) {
        if (region.contains(p)) alphas[indexOf(p)] = 255;
    }

    Region region;
    std::vector<std::uint8_t> alphas;
};

/// The border of the pixels, where pixel (x, y) is the square from (x, y) to (x + 1, y + 1).
std::vector<Contour> borderOf(const GlyphPixels& pixels);

} // namespace rastrum
