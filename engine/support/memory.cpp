#include "engine/support/memory.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <memory>

namespace rastrum {

namespace {

void advise(void* memory, std::size_t bytes, std::size_t page, int advice) {
    if (std::align(page, page, memory, bytes) != nullptr) madvise(memory, bytes / page * page, advice);
}

} // namespace

void mapAhead(void* memory, std::size_t bytes) {
    advise(memory, bytes, static_cast<std::size_t>(getpagesize()), MADV_POPULATE_WRITE);
}

void preferHugePages(void* memory, std::size_t bytes) { advise(memory, bytes, std::size_t{2} << 20, MADV_HUGEPAGE); }

} // namespace rastrum
