#include "engine/support/progress.hpp"

#include <utility>

namespace rastrum {
namespace {

thread_local Progress* watcher = nullptr;
thread_local int openLoops = 0;

} // namespace

Watched::Watched(Progress* progress) : before_(std::exchange(watcher, progress)) {}

Watched::~Watched() { watcher = before_; }

Progress* Watched::current() { return watcher; }

Steps::Steps(std::size_t total)
    : progress_(watcher), total_(total), tellsShare_(openLoops++ == 0 && total > 0 && watcher != nullptr) {}

Steps::~Steps() {
    --openLoops;
    if (tellsShare_) progress_->share = -1;
}

void stopIfCancelled() {
    if (watcher != nullptr && watcher->cancelled.load(std::memory_order_relaxed)) throw Cancelled();
}

void Steps::report(std::size_t done) const {
    stopIfCancelled();
    if (tellsShare_)
        progress_->share.store(static_cast<double>(done) / static_cast<double>(total_), std::memory_order_relaxed);
}

} // namespace rastrum
