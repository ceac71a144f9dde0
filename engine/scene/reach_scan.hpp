#pragma once

#include "engine/scene/scene.hpp"

namespace rastrum {

/// Calls `visit(place)`, in order, for each reach that shares a pixel with the region.
template <class Visit>
void forEachPlaceTouching(std::span<const PackedRegion> reaches, const Region& region, Visit&& visit) {
    // One subtraction makes all four comparisons. Each 16-bit field of `bounds - reach` keeps its top bit if the
    // reach's side is at most the bound: wanted for left and top, unwanted for right and bottom.
    const auto field = [](int side, int index) { return static_cast<std::uint64_t>(side + 0x8000) << (16 * index); };
    const std::uint64_t bounds =
        field(region.right - 1, 0) | field(region.bottom - 1, 1) | field(region.left, 2) | field(region.top, 3);
    constexpr std::uint64_t topBits = 0x8000'8000'8000'8000;
    constexpr std::uint64_t touching = 0x0000'0000'8000'8000;

    // Collecting a batch without branches costs the same however the hits are scattered.
    constexpr std::size_t batch = 256;
    std::array<std::uint32_t, batch> hits{};
    for (std::size_t first = 0; first < reaches.size(); first += batch) {
        std::size_t count = 0;
        for (std::size_t place = first; place < std::min(reaches.size(), first + batch); ++place) {
            hits[count] = static_cast<std::uint32_t>(place);
            count += ((bounds - std::bit_cast<std::uint64_t>(reaches[place])) & topBits) == touching ? 1U : 0U;
        }
        for (std::size_t i = 0; i < count; ++i) visit(std::size_t{hits[i]});
    }
}

} // namespace rastrum
