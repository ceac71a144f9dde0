#include "engine/support/memory.hpp"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>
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

void keepFreedMemory() {
#ifdef __GLIBC__
    // Enough for a picture of 1920×1080 and its file.
    constexpr int room = 20 << 20;
    mallopt(M_MMAP_THRESHOLD, room + 4096);
    mallopt(M_TRIM_THRESHOLD, 2 * room);
    // The hint stays with the heap when the block is freed.
    if (void* const block = std::malloc(room)) {
        preferHugePages(block, room);
        std::free(block);
    }
#endif
}

} // namespace rastrum
