#include "engine/support/parallel.hpp"

#include "engine/language/language.hpp"
#include "engine/support/progress.hpp"

#include <algorithm>
#include <atomic>
#include <future>
#include <vector>

namespace rastrum {

void runInParallel(std::size_t count, int threads, const std::function<void(std::size_t)>& job) {
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
        for (std::size_t index = next++; index < count; index = next++) job(index);
    };
    const auto help = [&work, progress = Watched::current(), english = InEnglish::holds()] {
        const InEnglish asTheCaller(english);
        const Watched watched(progress);
        // The caller's loops alone tell their share.
        const Steps untold;
        work();
    };
    std::vector<std::future<void>> workers;
    for (std::size_t i = 1; i < std::min(count, static_cast<std::size_t>(threads)); ++i) {
        // With `deferred` allowed, a system that has no thread to spare still gets the work done.
        workers.push_back(std::async(std::launch::async | std::launch::deferred, help));
    }
    work();
    for (auto& worker : workers) worker.get();
}

} // namespace rastrum
