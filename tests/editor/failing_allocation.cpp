#include "tests/editor/failing_allocation.hpp"

#include <cstdlib>
#include <new>

namespace {

/// Negative while none is to fail.
thread_local int allocationsLeft = -1;

} // namespace

rastrum::test::FailingAllocation::FailingAllocation(int allowed) { allocationsLeft = allowed; }

rastrum::test::FailingAllocation::~FailingAllocation() { allocationsLeft = -1; }

[[gnu::noinline]] void* operator new(std::size_t bytes) {
    void* const memory = allocationsLeft >= 0 && allocationsLeft-- == 0 ? nullptr : std::malloc(bytes > 0 ? bytes : 1);
    if (memory == nullptr) throw std::bad_alloc();
    return memory;
}

[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }

[[gnu::noinline]] void operator delete(void* memory, std::size_t /*bytes*/) noexcept { std::free(memory); }
