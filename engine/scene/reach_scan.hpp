#pragma once

#include "engine/scene/scene.hpp"

namespace rastrum {

/// Sets a bit for each reach that shares a pixel with the region, and clears the others in the words that it uses.
void markTouching(std::span<const PackedRegion> reaches, const Region& region, BitWord* bits);

/// Calls `visit(place)`, in order, for each reach that shares a pixel with the region.
template <class Visit>
void forEachPlaceTouching(std::span<const PackedRegion> reaches, const Region& region, Visit&& visit) {
    constexpr std::size_t batch = 4096;
    std::array<BitWord, batch / 64> marks{};
    for (std::size_t first = 0; first < reaches.size(); first += batch) {
        const std::size_t count = std::min(batch, reaches.size() - first);
        markTouching(reaches.subspan(first, count), region, marks.data());
        for (std::size_t i = 0; i < count; i += 64) {
            for (BitWord left = marks[i / 64]; left != 0; left &= left - 1)
                visit(first + i + static_cast<std::size_t>(std::countr_zero(left)));
        }
    }
}

} // namespace rastrum
