#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

// Rows of one bit a pixel, 64 to a word, the leftmost pixel in the lowest bit.

namespace rastrum {

using BitWord = std::uint64_t;
constexpr BitWord allBits = ~BitWord{0};

constexpr int wordsFor(int pixels) { return (pixels + 63) / 64; }

/// A picture's worth of rows, all clear at first.
class BitRows {
public:
    /// A row has a bit to spare. An odd number of words keeps a column from crowding into a few sets of the cache.
    BitRows(int width, int height)
        : words_(wordsFor(width + 1) | 1), bits_(static_cast<std::size_t>(words_ * height)) {}

    BitWord* row(int y) { return bits_.data() + words_ * y; }

private:
    std::ptrdiff_t words_;
    std::vector<BitWord> bits_;
};

/// Calls `change(word, mask)` for each word that holds some of the bits `left` to `right - 1`.
template <class Change> void changeBits(BitWord* row, int left, int right, Change&& change) {
    const int last = (right - 1) >> 6;
    BitWord mask = allBits << (left & 63);
    for (int word = left >> 6; word < last; ++word, mask = allBits) change(row[word], mask);
    change(row[last], mask & allBits >> (-right & 63));
}

inline void setBits(BitWord* row, int left, int right) {
    changeBits(row, left, right, [](BitWord& word, BitWord mask) { word |= mask; });
}

inline void clearBits(BitWord* row, int left, int right) {
    changeBits(row, left, right, [](BitWord& word, BitWord mask) { word &= ~mask; });
}

inline bool hasBit(const BitWord* row, int x) { return (row[x >> 6] >> (x & 63) & 1) != 0; }

/// The first x from `from` whose bit is `value`; `end` if there is none before it.
inline int findBit(const BitWord* row, int from, int end, bool value) {
    const BitWord flip = value ? 0 : allBits;
    for (int x = from; x < end; x = (x | 63) + 1) {
        const BitWord found = (row[x >> 6] ^ flip) >> (x & 63);
        if (found != 0) return std::min(end, x + std::countr_zero(found));
    }
    return end;
}

/// Where the run of set bits that holds `x` begins.
inline int runStart(const BitWord* row, int x) {
    for (; x >= 0; x = (x & ~63) - 1) {
        const BitWord gaps = ~row[x >> 6] << (63 - (x & 63));
        if (gaps != 0) return x - std::countl_zero(gaps) + 1;
    }
    return 0;
}

} // namespace rastrum
