#include "engine/image/reduce.hpp"

#include "engine/support/parallel.hpp"

namespace rastrum {
namespace {

/// As seen on white, in 256ths of a level.
int brightness(Color c) { return 255 * 256 - (255 * 256 - 77 * c.r - 150 * c.g - 29 * c.b) * c.a / 255; }

struct Block {
    Color mean;
    Color darkest;
    Color lightest;
    int light = brightness(mean);
};

/// The first of the `large` pixels that goes into the small pixel `i`.
int firstOf(int i, int small, int large) { return static_cast<int>(ceilDivide(std::int64_t{i} * large, small)); }

bool isPlain(const Image& image, const Region& region) {
    const Rgba first = image.row(region.top)[region.left];
    Rgba differences = 0;
    for (int y = region.top; y < region.bottom; ++y) {
        for (int x = region.left; x < region.right; ++x) differences |= image.row(y)[x] ^ first;
    }
    return differences == 0;
}

Block blockOf(const Image& image, const Region& region) {
    const Color first = image.at(region.left, region.top);
    Block block{first, first, first};
    if (isPlain(image, region)) return block;
    std::array<std::int64_t, 4> sums{};
    int least = brightness(first);
    int most = least;
    for (int y = region.top; y < region.bottom; ++y) {
        for (int x = region.left; x < region.right; ++x) {
            const Color c = image.at(x, y);
            sums = {sums[0] + c.r * c.a, sums[1] + c.g * c.a, sums[2] + c.b * c.a, sums[3] + c.a};
            const int light = brightness(c);
            if (light < least) block.darkest = c;
            if (light > most) block.lightest = c;
            least = std::min(least, light);
            most = std::max(most, light);
        }
    }
    const auto share = [](std::int64_t sum, std::int64_t of) {
        return static_cast<std::uint8_t>(of > 0 ? (sum + of / 2) / of : 0);
    };
    block.mean = {share(sums[0], sums[3]), share(sums[1], sums[3]), share(sums[2], sums[3]),
                  share(sums[3], std::int64_t{region.width()} * region.height())};
    block.light = brightness(block.mean);
    return block;
}

/// A line crosses about five of the 25 blocks round its own, so their ink is a fifth of its. In a dense area the two
/// are alike.
Color shownFor(const Block& block, int brightnessAround) {
    const int own = block.light;
    const bool darker = own < brightnessAround;
    const Color ink = darker ? block.darkest : block.lightest;
    const int inked = std::abs(brightness(darker ? block.lightest : block.darkest) - own);
    if (inked == 0) return block.mean;
    const double alone =
        std::clamp((std::abs(brightnessAround - own) / static_cast<double>(inked) - 0.4) / 0.25, 0.0, 1.0);
    const auto mix = [&](int from, int to) {
        return static_cast<std::uint8_t>(std::lround(from + (to - from) * alone));
    };
    return {mix(block.mean.r, ink.r), mix(block.mean.g, ink.g), mix(block.mean.b, ink.b), mix(block.mean.a, ink.a)};
}

Region withNeighbours(const Region& r, const Image& within) {
    return intersect({r.left - 2, r.top - 2, r.right + 2, r.bottom + 2}, within.region());
}

} // namespace

Image reduced(const Image& image, int width, int height) {
    Image small = filledImage(width, height, white);
    reduceAgain(image, image.region(), small);
    return small;
}

Image thumbnail(const Image& image, int maxWidth, int maxHeight, Color /*background*/) {
    const auto parts = [](int whole, int part) { return (whole + part - 1) / part; };
    const int factor = std::max({1, parts(image.width, maxWidth), parts(image.height, maxHeight)});
    return reduced(image, parts(image.width, factor), parts(image.height, factor));
}

Region reduceAgain(const Image& image, const Region& changed, Image& small) {
    if (changed.empty()) return {};
    const auto into = [&](int x, int y) {
        return Pixel{x * small.width / image.width, y * small.height / image.height};
    };
    const Region made =
        withNeighbours(regionOf(into(changed.left, changed.top), into(changed.right - 1, changed.bottom - 1)), small);
    const Region read = withNeighbours(made, small);

    std::vector<int> columns;
    for (int x = read.left; x <= read.right; ++x) columns.push_back(firstOf(x, small.width, image.width));
    std::vector<Block> blocks(static_cast<std::size_t>(read.width() * read.height()));
    const auto at = [&](int x, int y) -> Block& {
        return blocks[static_cast<std::size_t>((y - read.top) * read.width() + x - read.left)];
    };
    runInParallel(static_cast<std::size_t>(read.height()), read.height() > 64 ? coreCount() : 1, [&](std::size_t row) {
        const int y = read.top + static_cast<int>(row);
        const int top = firstOf(y, small.height, image.height);
        const int bottom = firstOf(y + 1, small.height, image.height);
        for (std::size_t i = 0; i + 1 < columns.size(); ++i)
            at(read.left + static_cast<int>(i), y) = blockOf(image, {columns[i], top, columns[i + 1], bottom});
    });

    const auto brightnessAround = [&](int x, int y) {
        const Region near = withNeighbours({x, y, x + 1, y + 1}, small);
        int sum = 0;
        for (int row = near.top; row < near.bottom; ++row) {
            for (int column = near.left; column < near.right; ++column) sum += at(column, row).light;
        }
        return sum / (near.width() * near.height());
    };
    for (int y = made.top; y < made.bottom; ++y) {
        for (int x = made.left; x < made.right; ++x) {
            const Block& block = at(x, y);
            small.row(y)[x] =
                pack(block.darkest == block.lightest ? block.mean : shownFor(block, brightnessAround(x, y)));
        }
    }
    return made;
}

} // namespace rastrum
