#pragma once

#include <cstdint>
#include <string_view>

namespace rastrum {

enum class ByteOrder : std::uint8_t { LittleEndian, BigEndian };

/// The number in the `size` bytes at `offset`. Bytes past the end count as zero, so a short file cannot be overrun.
inline std::uint32_t numberAt(std::string_view bytes, std::size_t offset, std::size_t size,
                              ByteOrder order = ByteOrder::LittleEndian) {
    std::uint32_t number = 0;
    for (std::size_t i = 0; i < size; ++i) {
        const std::size_t at = offset + (order == ByteOrder::BigEndian ? i : size - 1 - i);
        number = number << 8 | (at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : 0U);
    }
    return number;
}

} // namespace rastrum
