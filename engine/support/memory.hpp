#pragma once

#include <cstddef>

namespace rastrum {

/// A hint that all of this memory is about to be written. The system then maps it in one go, not a page at a time.
void mapAhead(void* memory, std::size_t bytes);

/// A hint for a large table that is read at random, to be given before it is first written.
void preferHugePages(void* memory, std::size_t bytes);

} // namespace rastrum
