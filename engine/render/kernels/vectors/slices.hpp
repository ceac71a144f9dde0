// A vector's lanes are the slices of one row, so a cell takes a few shifts however an edge passes through it.
// Highway includes this once for each instruction set, hence the guard that toggles.
#if defined(RASTRUM_VECTOR_SLICES) == defined(HWY_TARGET_TOGGLE)
#ifdef RASTRUM_VECTOR_SLICES
#undef RASTRUM_VECTOR_SLICES
#else
#define RASTRUM_VECTOR_SLICES
#endif

#include "engine/raster/smooth/coverage.hpp"
#include "engine/raster/smooth/side.hpp"
#include "engine/render/kernels/vectors/pixels.hpp"

HWY_BEFORE_NAMESPACE();
namespace rastrum::HWY_NAMESPACE {

constexpr int samplesInCell = cellWidth * samplesPerPixel;
constexpr std::size_t vectorsInRow = slicesPerRow / hn::MaxLanes(pixelTag);

constexpr int bitsFor(unsigned powerOfTwo) { return std::countr_zero(powerOfTwo); }

/// Adding 2^23 to a float leaves its nearest whole number in the low bits. Samples are numbered with the other bits
/// left on, from this one at the left of cell 0.
constexpr float roundingShift = 0x1p23F;
constexpr std::int32_t firstSample = std::bit_cast<std::int32_t>(roundingShift);

/// A sample's number is also that of the top cell in its column, once its place in the cell is dropped.
static_assert(samplesInCell == rowsInBand);
constexpr std::int32_t columnBits = -samplesInCell;

HWY_INLINE FloatVector floats(float value) { return hn::Set(floatTag, value); }
HWY_INLINE IntVector ints(int value) { return hn::Set(intTag, value); }

/// The number of the cell's first sample.
HWY_INLINE IntVector firstSampleOf(Cell cell) {
    return hn::Or(hn::And(ints(static_cast<int>(cell)), ints(columnBits)), ints(firstSample));
}

/// The cells of those rows that hold the samples.
HWY_INLINE IntVector cellsAt(IntVector samples, IntVector rows) {
    return hn::Add(hn::And(hn::Sub(samples, ints(firstSample)), ints(columnBits)), rows);
}

/// Rounds positions along a slice to the samples of a band's cells.
struct SampleRounding {
    HWY_INLINE explicit SampleRounding(const Region& band)
        : shift(floats(roundingShift - static_cast<float>(firstCellOf(band).x * samplesPerPixel))),
          least(ints(firstSample + (band.left - firstCellOf(band).x) * samplesPerPixel)),
          most(ints(firstSample + (band.right - firstCellOf(band).x) * samplesPerPixel)) {}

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

/// Appends the chosen lanes, and writes over up to a vector more.
HWY_INLINE Cell* appendChosen(IntVector cells, hn::Mask<IntTag> chosen, Cell* end) {
    hn::StoreU(hn::BitCast(pixelTag, hn::Compress(cells, chosen)), pixelTag, end);
    return end + hn::CountTrue(intTag, chosen);
}

/// For a vector of rows, appends the cells from `first` to `last`: the first of every row, then the second, and so on.
/// A loop over each row's cells would end in a wrongly guessed branch every other time.
HWY_INLINE Cell* listCells(IntVector first, IntVector last, Cell* end) {
    const IntVector beyond = hn::Add(last, ints(1));
    for (IntVector cells = first; !hn::AllFalse(intTag, hn::Lt(cells, beyond));
         cells = hn::Add(cells, ints(rowsInBand)))
        end = appendChosen(cells, hn::Lt(cells, beyond), end);
    return end;
}

/// How far each cell's pixels lie from those of cell 0 in a picture's memory.
HWY_INLINE IntVector startsOf(IntVector cells, int stride) {
    const IntVector x = hn::ShiftLeft<bitsFor(cellWidth)>(hn::ShiftRight<bitsFor(rowsInBand)>(cells));
    return hn::Add(x, hn::Mul(hn::And(cells, ints(rowsInBand - 1)), ints(stride)));
}

} // namespace rastrum::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
