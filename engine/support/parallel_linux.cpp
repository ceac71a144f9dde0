#include "engine/support/parallel.hpp"

#include <sched.h>

#include <algorithm>

namespace rastrum {

int coreCount() {
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? std::max(1, CPU_COUNT(&allowed)) : 1;
}

} // namespace rastrum
