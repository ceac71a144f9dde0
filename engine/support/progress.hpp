#pragma once

#include <atomic>
#include <cstddef>
#include <exception>

// How a window follows and stops long work without every function taking a parameter for it: the work's thread is
// `Watched`, and each long loop counts its `Steps`.

namespace rastrum {

/// Shared between the work and whoever waits for it.
struct Progress {
    /// From 0 to 1; negative while it is not known.
    std::atomic<double> share = -1;
    std::atomic<bool> cancelled = false;
};

/// Unwinds watched work that has been cancelled.
struct Cancelled : std::exception {};

/// While this lives, the thread's `Steps` answer to `progress`, if there is one.
class Watched {
public:
    explicit Watched(Progress* progress);
    Watched(const Watched&) = delete;
    Watched& operator=(const Watched&) = delete;
    ~Watched();

    /// What the calling thread answers to.
    static Progress* current();

private:
    Progress* before_;
};

/// A loop's way through its work. Only the outermost one tells its share, and with a total of 0 that is not known.
class Steps {
public:
    explicit Steps(std::size_t total = 0);
    Steps(const Steps&) = delete;
    Steps& operator=(const Steps&) = delete;
    ~Steps();

    /// Throws `Cancelled` if the work is.
    void reach(std::size_t done) const {
        if (progress_ != nullptr) report(done);
    }

private:
    void report(std::size_t done) const;

    Progress* progress_;
    std::size_t total_;
    bool tellsShare_;
};

void stopIfCancelled();

} // namespace rastrum
