#pragma once

#include <cstddef>

namespace rastrum {

/// A hint that all of this memory is about to be written. The system then maps it in one go, not a page at a time.
void mapAhead(void* memory, std::size_t bytes);

/// A hint for a large table that is read at random, to be given before it is first written.
void preferHugePages(void* memory, std::size_t bytes);

/// Room for `count` elements that are all about to be written, in as few page faults as the system allows.
template <class Buffer> void reserveMapped(Buffer& buffer, std::size_t count) {
    constexpr std::size_t leastWorthHints = 1 << 18;
    const std::size_t bytes = count * sizeof(typename Buffer::value_type);
    buffer.reserve(count);
    if (bytes < leastWorthHints) return;
    preferHugePages(buffer.data(), bytes);
    mapAhead(buffer.data(), bytes);
}

/// For a program that draws picture after picture: has the allocator keep the memory of one for the next, in huge
/// pages, instead of giving it back to the system. It affects the whole process, so the engine never calls it.
void keepFreedMemory();

} // namespace rastrum
