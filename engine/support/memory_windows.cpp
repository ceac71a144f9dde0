#include "engine/support/memory.hpp"

// These are hints, and Windows takes none of them: its large pages need a privilege, and its heap has no such settings.

namespace rastrum {

void mapAhead(void* /*memory*/, std::size_t /*bytes*/) {}
void preferHugePages(void* /*memory*/, std::size_t /*bytes*/) {}
void keepFreedMemory() {}

} // namespace rastrum
