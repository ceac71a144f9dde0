// The kernels that cover and blend, against setting and counting one sample at a time.

#include "engine/raster/smooth/convex_sides.hpp"
#include "engine/raster/smooth/round_stroke.hpp"
#include "engine/render/kernels/even_odd_grid.hpp"
#include "engine/render/kernels/rows.hpp"
#include "engine/render/kernels/union_grid.hpp"
#include "tests/render/instruction_sets.hpp"
#include "tests/render/twins.hpp"

namespace rastrum::test {
namespace {

class PlainSamples {
public:
    explicit PlainSamples(const Region& band)
        : band_(band), samples_(static_cast<std::size_t>(band.height() * slicesPerRow),
                                std::vector<char>(static_cast<std::size_t>(band.width() * samplesPerPixel))) {}

    void add(const Piece& piece) {
        for (int slice = piece.left.top(); slice < std::min(piece.left.end(), piece.right.end()); ++slice) {
            for (std::size_t i = crossing(piece.left, slice), end = crossing(piece.right, slice); i < end; ++i)
                along(slice)[i] = 1;
        }
    }

    void add(const Side& side) {
        for (int slice = side.top(); slice < side.end(); ++slice) {
            for (char& sample : std::span(along(slice)).subspan(crossing(side, slice))) sample ^= 1;
        }
    }

    void blend(const Twins& twins, Color ink) {
        for (int y = band_.top; y < band_.bottom; ++y) {
            for (int x = 0; x < band_.width(); ++x) {
                std::ptrdiff_t count = 0;
                for (int slice = y * slicesPerRow; slice < (y + 1) * slicesPerRow; ++slice) {
                    const auto first = along(slice).begin() + x * samplesPerPixel;
                    count += std::count(first, first + samplesPerPixel, 1);
                }
                const unsigned alpha = std::min(static_cast<unsigned>(count), 255U);
                twins.plot({band_.left + x, y}, {ink.r, ink.g, ink.b, multiplyAlpha(ink.a, alpha)});
            }
        }
    }

private:
    std::vector<char>& along(int slice) { return samples_[static_cast<std::size_t>(slice - band_.top * slicesPerRow)]; }

    std::size_t crossing(const Side& side, int slice) const {
        const SidePart part = *std::ranges::find_if(side.parts(), [&](const SidePart& p) { return slice < p.end; });
        const int inRow = slice % slicesPerRow;
        const float down = static_cast<float>(slice) - part.y;
        const float half = std::sqrt(std::max((part.halfHeight - down) * (part.halfHeight + down), 0.0F));
        const float atTopOfRow = part.x + (static_cast<float>(slice - inRow) - part.y) * part.slope;
        const double sample =
            std::nearbyint(part.bulge == 0 ? atTopOfRow + (static_cast<float>(inRow) * part.slope + staggerOf(slice))
                                           : part.x + staggerOf(slice) + down * part.slope + part.bulge * half);
        return static_cast<std::size_t>(
            std::clamp<double>(sample - band_.left * samplesPerPixel, 0, band_.width() * samplesPerPixel));
    }

    Region band_;
    std::vector<std::vector<char>> samples_;
};

/// `cover(random, band, add)` hands pieces or sides to `add`. One grid serves all the bands, as it does a painter.
template <class Grid, class Cover> void checkAgainstPlainSamples(Cover&& cover) {
    onEveryInstructionSet([&] {
        Random random(49);
        Grid grid;
        for (int i = 0; i < 150; ++i) {
            Canvas canvas = randomCanvas(random);
            canvas.width += i % 10 == 0 ? 400 : 0;
            const Twins twins(canvas);
            const int top = random.whole(0, canvas.height - rowsInBand);
            const Region band{i % 2 == 0 ? 0 : random.whole(0, 70), top,
                              i % 3 == 0 ? canvas.width : random.whole(71, 150), top + random.whole(1, rowsInBand)};
            PlainSamples plain(band);
            grid.prepare(twins.tuned, band);
            cover(random, band, [&](const auto& part) {
                if constexpr (requires { part.left; }) addPiece(grid, part, band);
                else addSide(grid, part, band);
                plain.add(part);
            });
            const Color ink = random.chance(0.7) ? random.opaqueColor() : random.color();
            blendCoverage(twins.tuned, takeCoverage(grid, band), ink);
            plain.blend(twins, ink);
            CAPTURE(i);
            REQUIRE(twins.same());
        }
    });
}

Descents randomContours(Random& random, bool closed) {
    Descents contours;
    for (int left = random.whole(1, 3); left > 0; --left) {
        const int count = random.whole(1, 9);
        addContour(contours,
                   random.chance(0.15)  ? random.points(count, -1e8, 1e8)
                   : random.chance(0.3) ? random.wholePoints(count, -30, 190)
                                        : random.points(count, -30, random.chance(0.8) ? 190 : 600),
                   closed);
    }
    return contours;
}

TEST_CASE("rule 5: the union of pieces has the coverage of its samples") {
    checkAgainstPlainSamples<UnionGrid>([](Random& random, const Region& band, const auto& add) {
        Stroker stroker;
        Piece piece;
        Descents contours = randomContours(random, random.chance());
        const double radius = random.real(0.1, random.chance() ? 2 : 40);
        for (Descent& descent : contours.all) strokeDescent(stroker, contours, descent, radius, band, add);
        traceConvex(Oval({random.point(0, 150), random.point(-40, 40), random.point(-40, 40)}), band, piece);
        add(piece);
    });
}

TEST_CASE("rule 5: the inside of many contours has the coverage of its samples") {
    checkAgainstPlainSamples<EvenOddGrid>([](Random& random, const Region& band, const auto& add) {
        Side side;
        Descents contours = randomContours(random, true);
        for (Descent& descent : contours.all) {
            traceDescent(contours, descent, band, side);
            add(side);
        }
    });
}

} // namespace
} // namespace rastrum::test
