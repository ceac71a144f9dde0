#include "engine/support/memory.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <memory>

namespace rastrum {

void mapAhead(void* memory, std::size_t bytes) {
    const auto page = static_cast<std::size_t>(getpagesize());
    if (std::align(page, page, memory, bytes) != nullptr) madvise(memory, bytes / page * page, MADV_POPULATE_WRITE);
}

} // namespace rastrum
