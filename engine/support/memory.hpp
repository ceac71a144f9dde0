#pragma once

#include <cstddef>

namespace rastrum {

/// A hint that all of this memory is about to be written. The system then maps it in one go, not a page at a time.
void mapAhead(void* memory, std::size_t bytes);

/// A hint for a large table that is read at random, to be given before it is first written.
void preferHugePages(void* memory, std::size_t bytes);

/// How much to allocate for `bytes`, so that the system is likely to start it on a huge page.
std::size_t roomForHugePages(std::size_t bytes);

/// `mapAhead` for the first `bytes` of a new allocation of `room` bytes, in huge pages where they fit.
void mapInHugePages(void* memory, std::size_t room, std::size_t bytes);

/// Room for `count` elements that are all about to be written, in as few page faults as the system allows.
template <class Buffer> void reserveMapped(Buffer& buffer, std::size_t count) {
    constexpr std::size_t size = sizeof(typename Buffer::value_type);
    buffer.reserve(roomForHugePages(count * size) / size);
    mapInHugePages(buffer.data(), buffer.capacity() * size, count * size);
}

} // namespace rastrum
