#pragma once

#include "engine/image/image.hpp"

#include <optional>

namespace rastrum {

/// A picture as it looks on white paper, with the runs of its pixels that are not background.
struct InkedImage {
    Image image;
    Rgba background = 0;
    /// Row by row, from the left.
    std::vector<Span> runs;
    std::size_t inkCount = 0;
};

InkedImage inked(Image image, Color background);

/// The colour of most of the picture, if one has most of it.
Color dominantColor(const Image& image);

template <class Visit> void forEachInkPixel(const InkedImage& picture, Visit&& visit) {
    for (const Span& run : picture.runs) {
        for (int x = run.left; x < run.right; ++x) visit(Pixel{x, run.y}, picture.image.row(run.y)[x]);
    }
}

/// A pixel at most `tolerance` away in x and in y whose colour is `accepted`; `at` itself if it will do.
template <class Accept> std::optional<Pixel> findNear(const Image& image, Pixel at, int tolerance, Accept&& accepted) {
    if (image.region().contains(at) && accepted(image.row(at.y)[at.x])) return at;
    const Region near =
        intersect(image.region(), {at.x - tolerance, at.y - tolerance, at.x + tolerance + 1, at.y + tolerance + 1});
    for (int y = near.top; y < near.bottom; ++y) {
        for (int x = near.left; x < near.right; ++x) {
            if (accepted(image.row(y)[x])) return Pixel{x, y};
        }
    }
    return std::nullopt;
}

inline std::optional<Pixel> findColorNear(const Image& image, Pixel at, int tolerance, Rgba color) {
    return findNear(image, at, tolerance, [color](Rgba other) { return other == color; });
}

/// The 8-connected pieces that a picture's ink falls into.
class InkPieces {
public:
    explicit InkPieces(const InkedImage& picture);

    /// The same number for all the pixels of one piece. `pixel` must be ink.
    std::size_t pieceAt(Pixel pixel);

private:
    std::size_t rootOf(std::size_t run);

    std::span<const Span> runs_;
    std::vector<std::size_t> parents_;
};

/// Blue and orange, which stay apart with every common kind of colour blindness.
constexpr Color missingColor{0, 114, 178};
constexpr Color strayColor{230, 126, 0};
constexpr Color matchedColor{190, 194, 200};

/// On white: the expected ink that is missing, and the submitted ink that is stray or matched.
Image differenceImage(const InkedImage& expected, const InkedImage& submitted, int tolerance);

} // namespace rastrum
