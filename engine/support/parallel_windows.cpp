#include "engine/support/parallel.hpp"

#include <windows.h>

#include <algorithm>
#include <bit>

namespace rastrum {

int coreCount() {
    DWORD_PTR allowed = 0;
    DWORD_PTR all = 0;
    GetProcessAffinityMask(GetCurrentProcess(), &allowed, &all);
    return std::max(1, std::popcount(allowed));
}

} // namespace rastrum
