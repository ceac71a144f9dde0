#include "engine/grading/ink.hpp"

#include "engine/render/kernels/rows.hpp"

#include <numeric>

namespace rastrum {

InkedImage inked(Image image, Color background) {
    if (!isOpaque(image)) {
        for (Rgba& pixel : image.pixels) pixel = pack(over(unpack(pixel), white));
    }
    InkedImage picture{std::move(image), pack(over(background, white)), {}, 0};
    const int width = picture.image.width;
    std::vector<BitWord> blank(static_cast<std::size_t>(wordsFor(width)));
    for (int y = 0; y < picture.image.height; ++y) {
        markRow(picture.image.row(y), width, picture.background, blank.data());
        for (int left = findBit(blank.data(), 0, width, false); left < width;) {
            const int right = findBit(blank.data(), left, width, true);
            picture.runs.push_back({y, left, right});
            picture.inkCount += static_cast<std::size_t>(right - left);
            left = findBit(blank.data(), right, width, false);
        }
    }
    return picture;
}

Color dominantColor(const Image& image) {
    // Boyer and Moore's majority vote, over a sample.
    constexpr std::size_t sampleEvery = 37;
    Rgba leader = 0;
    std::size_t lead = 0;
    for (std::size_t i = 0; i < image.pixels.size(); i += sampleEvery) {
        if (lead == 0) leader = image.pixels[i];
        lead = image.pixels[i] == leader ? lead + 1 : lead - 1;
    }
    return unpack(leader);
}

InkPieces::InkPieces(const InkedImage& picture) : runs_(picture.runs), parents_(runs_.size()) {
    std::iota(parents_.begin(), parents_.end(), 0);
    std::size_t above = 0;
    for (std::size_t i = 0; i < runs_.size(); ++i) {
        const Span& run = runs_[i];
        while (runs_[above].y < run.y - 1 || (runs_[above].y == run.y - 1 && runs_[above].right < run.left)) ++above;
        for (std::size_t j = above; runs_[j].y == run.y - 1 && runs_[j].left <= run.right; ++j)
            parents_[rootOf(i)] = rootOf(j);
    }
}

std::size_t InkPieces::rootOf(std::size_t run) {
    while (parents_[run] != run) run = parents_[run] = parents_[parents_[run]];
    return run;
}

std::size_t InkPieces::pieceAt(Pixel pixel) {
    const auto run = std::partition_point(runs_.begin(), runs_.end(), [&](const Span& s) {
        return s.y < pixel.y || (s.y == pixel.y && s.right <= pixel.x);
    });
    return rootOf(static_cast<std::size_t>(run - runs_.begin()));
}

Image differenceImage(const InkedImage& expected, const InkedImage& submitted, int tolerance) {
    Image difference = filledImage(std::max(expected.image.width, submitted.image.width),
                                   std::max(expected.image.height, submitted.image.height), white);
    forEachInkPixel(submitted, [&](Pixel p, Rgba color) {
        difference.row(p.y)[p.x] = pack(findColorNear(expected.image, p, tolerance, color) ? matchedColor : strayColor);
    });
    forEachInkPixel(expected, [&](Pixel p, Rgba color) {
        if (!findColorNear(submitted.image, p, tolerance, color)) difference.row(p.y)[p.x] = pack(missingColor);
    });
    return difference;
}

} // namespace rastrum
