// Slices in vectors. Highway includes this once for each instruction set, hence the guard that toggles.
#if defined(RASTRUM_VECTOR_SLICES) == defined(HWY_TARGET_TOGGLE)
#ifdef RASTRUM_VECTOR_SLICES
#undef RASTRUM_VECTOR_SLICES
#else
#define RASTRUM_VECTOR_SLICES
#endif

#include "engine/raster/smooth/coverage.hpp"
#include "engine/raster/smooth/side.hpp"
#include "engine/render/kernels/vector_pixels.hpp"

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

constexpr int samplesInCell = cellWidth * samplesPerPixel;
constexpr std::size_t vectorsInRow = slicesPerRow / hn::MaxLanes(pixelTag);

/// Adding 2^23 to a float leaves its nearest whole number in the low bits. Samples are numbered with the other bits
/// left on, from this one at the left of the grid.
constexpr float roundingShift = 0x1p23F;
constexpr std::int32_t firstSample = std::bit_cast<std::int32_t>(roundingShift);

/// A sample's number is also that of the top cell in its column, once its place in the cell is dropped.
static_assert(samplesInCell == rowsInBand);
constexpr std::int32_t columnBits = (1 << 23) - samplesInCell;

HWY_INLINE FloatVector floats(float value) { return hn::Set(floatTag, value); }
HWY_INLINE IntVector ints(int value) { return hn::Set(intTag, value); }

/// The number of the cell's first sample.
HWY_INLINE IntVector firstSampleOf(Cell cell) {
    return hn::Or(hn::And(ints(static_cast<int>(cell)), ints(columnBits)), ints(firstSample));
}

/// Rounds positions along a slice to the samples of a grid.
struct SampleRounding {
    HWY_INLINE SampleRounding(const Region& band, int gridLeft)
        : shift(floats(roundingShift - static_cast<float>(gridLeft * samplesPerPixel))),
          least(ints(firstSample + (band.left - gridLeft) * samplesPerPixel)),
          most(ints(firstSample + (band.right - gridLeft) * samplesPerPixel)) {}

    HWY_INLINE IntVector nearest(FloatVector x) const { return hn::BitCast(intTag, hn::Add(x, shift)); }
    HWY_INLINE IntVector withinBand(IntVector sample) const { return hn::Min(hn::Max(sample, least), most); }

    FloatVector shift;
    IntVector least;
    IntVector most;
};

HWY_ALIGN constexpr auto staggers = [] {
    std::array<float, slicesPerRow> all{};
    for (std::size_t i = 0; i < all.size(); ++i) all[i] = staggerOf(static_cast<int>(i));
    return all;
}();

/// A line's staggered positions on the slices of a row, from where it meets the first of them.
struct LineRamp {
    HWY_INLINE explicit LineRamp(float slope) {
        for (int i = 0; i < slicesPerRow; i += lanes())
            bySlice[i / lanes()] =
                hn::Add(hn::Mul(hn::Iota(floatTag, i), floats(slope)), hn::Load(floatTag, staggers.data() + i));
    }

    HWY_INLINE FloatVector from(FloatVector atTop, int slice) const { return hn::Add(atTop, bySlice[slice / lanes()]); }

    FloatVector bySlice[vectorsInRow];
};

HWY_INLINE FloatVector onLine(const SidePart& part, FloatVector down) {
    return hn::Add(floats(part.x), hn::Mul(down, floats(part.slope)));
}

/// An arc's staggered positions on a vector of slices.
HWY_INLINE FloatVector onArc(const SidePart& part, int slice) {
    const FloatVector down = hn::Sub(countingFrom(floatTag, slice), floats(part.y));
    const FloatVector half = floats(part.halfHeight);
    const FloatVector square = hn::Max(hn::Mul(hn::Sub(half, down), hn::Add(half, down)), floats(0));
    const FloatVector centre =
        hn::Add(floats(part.x), hn::Load(floatTag, staggers.data() + (slice & (slicesPerRow - 1))));
    return hn::Add(hn::Add(centre, hn::Mul(down, floats(part.slope))), hn::Mul(floats(part.bulge), hn::Sqrt(square)));
}

/// For each slice of a band, the first sample to the right of each side of a piece. It is scratch space, with room to
/// read a vector of rows from any row.
struct Crossings {
    enum Which : std::uint8_t { Left, Right };

    HWY_ALIGN std::array<std::array<std::array<std::int32_t, slicesPerRow>, 2>, rowsInBand + mostLanes> byRow;

    HWY_INLINE IntVector load(Which side, std::size_t row, int slice) const {
        return hn::Load(intTag, byRow[row][side].data() + slice);
    }
};

/// Where the side lies on its slices before `end`. The other slices of their rows get `absent`.
HWY_INLINE void findCrossings(const Side& side, int end, const Region& band, const SampleRounding& rounding,
                              IntVector absent, Crossings::Which which, Crossings& crossings) {
    const int origin = band.top * slicesPerRow;
    const auto rowAt = [&](int slice) {
        return crossings.byRow[static_cast<unsigned>(slice - origin) / slicesPerRow][which].data();
    };
    // A part fills its last vector to the end, and the next one writes over that from its own first slice.
    const auto storeFrom = [&](int lane, IntVector samples, std::int32_t* to) HWY_ATTR {
        hn::Store(hn::IfThenElse(hn::Lt(hn::Iota(intTag, 0), ints(lane)), hn::Load(intTag, to), samples), intTag, to);
    };
    const auto rounded = [&](FloatVector x) HWY_ATTR { return rounding.withinBand(rounding.nearest(x)); };
    int first = side.top();
    for (int i = 0; i < slicesPerRow; i += lanes()) hn::Store(absent, intTag, rowAt(first) + i);
    for (const SidePart& each : side.parts()) {
        const SidePart part = each;
        if (part.bulge == 0) {
            const LineRamp ramp(part.slope);
            int slice = first & -slicesPerRow;
            FloatVector down = floats(static_cast<float>(slice) - part.y);
            for (int i = 0; i < slicesPerRow; i += lanes())
                storeFrom(first - slice - i, rounded(ramp.from(onLine(part, down), i)), rowAt(slice) + i);
            while ((slice += slicesPerRow) < part.end) {
                down = hn::Add(down, floats(slicesPerRow));
                for (int i = 0; i < slicesPerRow; i += lanes())
                    hn::Store(rounded(ramp.from(onLine(part, down), i)), intTag, rowAt(slice) + i);
            }
        } else {
            for (int slice = first & -lanes(); slice < part.end; slice += lanes())
                storeFrom(first - slice, rounded(onArc(part, slice)), rowAt(slice) + (slice & (slicesPerRow - 1)));
        }
        first = part.end;
    }
    for (int i = 0; i < slicesPerRow; i += lanes())
        storeFrom(((end - 1) & (slicesPerRow - 1)) + 1 - i, absent, rowAt(end - 1) + i);
}

/// Lane k is all the lanes of `vectorAt(first + k)` combined. Halving them in pairs takes three steps a vector.
template <std::size_t Count, class VectorAt, class Combine>
HWY_INLINE auto foldEach(std::size_t first, const VectorAt& vectorAt, const Combine& combine) {
    if constexpr (Count == 1) {
        return vectorAt(first);
    } else {
        const auto low = foldEach<Count / 2>(first, vectorAt, combine);
        const auto high = foldEach<Count / 2>(first + Count / 2, vectorAt, combine);
        const hn::DFromV<std::remove_const_t<decltype(low)>> tag;
        return combine(ConcatEven(tag, high, low), ConcatOdd(tag, high, low));
    }
}

struct Least {
    HWY_INLINE IntVector operator()(IntVector a, IntVector b) const { return hn::Min(a, b); }
};

struct Greatest {
    HWY_INLINE IntVector operator()(IntVector a, IntVector b) const { return hn::Max(a, b); }
};

using RowValues = std::array<std::int32_t, rowsInBand>;

/// Lane k is all the crossings of row `first + k` combined.
template <class Combine>
HWY_NOINLINE IntVector foldRowsFrom(const Crossings& crossings, Crossings::Which side, int first, Combine combine) {
    const auto rowAt = [&](std::size_t k) HWY_ATTR {
        const std::size_t row = static_cast<std::size_t>(first) + k;
        IntVector all = crossings.load(side, row, 0);
        for (int i = lanes(); i < slicesPerRow; i += lanes()) all = combine(all, crossings.load(side, row, i));
        return all;
    };
    return foldEach<hn::MaxLanes(intTag)>(0, rowAt, combine);
}

/// The bits from `first` up; none unless it is from 0 to 31.
HWY_INLINE PixelVector onesFrom(IntVector first) {
    const PixelVector count = hn::BitCast(pixelTag, first);
#if HWY_TARGET <= HWY_AVX2
    return hn::Shl(hn::Set(pixelTag, ~0U), count);
#else
    const PixelVector inWord = hn::And(count, hn::Set(pixelTag, 31));
    return hn::IfThenElseZero(hn::Eq(inWord, count), hn::Shl(hn::Set(pixelTag, ~0U), inWord));
#endif
}

/// Lane k is the alphas of a cell: how many of each pixel's 256 samples are set, up to 255. `wordsOf(k, slice)` is a
/// vector of that cell's words, and is asked for in order.
template <class WordsOf> HWY_INLINE PixelVector countSamples(const WordsOf& wordsOf) {
#if HWY_TARGET == HWY_SCALAR
    // The bits are summed in ever wider fields.
    std::uint64_t sums = 0;
    for (int slice = 0; slice < slicesPerRow; ++slice) {
        std::uint32_t word = hn::GetLane(wordsOf(0, slice));
        word -= word >> 1 & 0x5555'5555;
        word = (word & 0x3333'3333) + (word >> 2 & 0x3333'3333);
        word = (word + (word >> 4)) & 0x0F0F'0F0F;
        sums += (word | std::uint64_t{word} << 24) & 0x00FF'00FF'00FF'00FF;
    }
    sums -= sums >> 8 & 0x0001'0001'0001'0001;
    return hn::Set(pixelTag, static_cast<std::uint32_t>(sums | sums >> 24));
#else
    const hn::Repartition<std::uint8_t, PixelTag> byteTag;
    const auto add = [&](PixelVector a, PixelVector b) HWY_ATTR {
        return hn::BitCast(pixelTag, hn::SaturatedAdd(hn::BitCast(byteTag, a), hn::BitCast(byteTag, b)));
    };
    const auto countsOf = [&](std::size_t k) HWY_ATTR {
        auto sum = hn::Zero(byteTag);
        for (int i = 0; i < slicesPerRow; i += lanes())
            sum = hn::Add(sum, hn::PopulationCount(hn::BitCast(byteTag, wordsOf(k, i))));
        return hn::BitCast(pixelTag, sum);
    };
    return foldEach<hn::MaxLanes(pixelTag)>(0, countsOf, add);
#endif
}

/// Sets the bits from `first` to the lanes of the mask. They must be noted in order.
HWY_INLINE void noteSlices(hn::Mask<IntTag> slices, int first, std::uint32_t& bits) {
    if constexpr (hn::MaxLanes(intTag) >= 8)
        hn::StoreMaskBits(intTag, slices, reinterpret_cast<std::uint8_t*>(&bits) + first / 8);
    else bits = (first == 0 ? 0 : bits) | static_cast<std::uint32_t>(bitsOf(intTag, slices)) << first;
}

/// A lane for each of the slices from `first`, true where its bit is set.
HWY_INLINE hn::Mask<PixelTag> slicesIn(const std::uint32_t& bits, int first) {
    const BitWord shifted = bits >> first;
    return hn::LoadMaskBits(pixelTag, reinterpret_cast<const std::uint8_t*>(&shifted));
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
