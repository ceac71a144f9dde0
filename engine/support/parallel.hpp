#pragma once

#include <cstddef>
#include <functional>

namespace rastrum {

/// The number of cores that this process may use.
int coreCount();

/// Calls `job(0)` to `job(count - 1)` on up to `threads` threads, the caller's among them.
/// An exception from a job is thrown again here once all have stopped.
void runInParallel(std::size_t count, int threads, const std::function<void(std::size_t)>& job);

} // namespace rastrum
