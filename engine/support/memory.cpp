#include "engine/support/memory.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <memory>

namespace rastrum {

namespace {

constexpr std::size_t hugePage = std::size_t{2} << 20;

void advise(void* memory, std::size_t bytes, std::size_t page, int advice) {
    if (std::align(page, page, memory, bytes) != nullptr) madvise(memory, bytes / page * page, advice);
}

} // namespace

void mapAhead(void* memory, std::size_t bytes) {
    advise(memory, bytes, static_cast<std::size_t>(getpagesize()), MADV_POPULATE_WRITE);
}

void preferHugePages(void* memory, std::size_t bytes) { advise(memory, bytes, hugePage, MADV_HUGEPAGE); }

std::size_t roomForHugePages(std::size_t bytes) {
    // Half a huge page is cleared in less time than its small pages are mapped. Linux starts a mapping on a huge page
    // if it is a whole number of them long, and that includes the allocator's own few bytes.
    constexpr std::size_t allocatorsShare = 256;
    if (bytes < hugePage / 2) return bytes;
    return (bytes + allocatorsShare + hugePage - 1) / hugePage * hugePage - allocatorsShare;
}

void mapInHugePages(void* memory, std::size_t room, std::size_t bytes) {
    if (bytes < hugePage / 2) return;
    const auto page = static_cast<std::size_t>(getpagesize());
    const std::size_t lead = reinterpret_cast<std::uintptr_t>(memory) % page;
    char* const start = static_cast<char*>(memory) - lead;
    preferHugePages(start, (lead + room + page - 1) / page * page);
    // The allocator has already touched the first small page, which rules out a huge one unless it is asked for.
    constexpr int collapseAdvice = 25;
    if (reinterpret_cast<std::uintptr_t>(start) % hugePage == 0) madvise(start, hugePage, collapseAdvice);
    mapAhead(memory, bytes);
}

} // namespace rastrum
