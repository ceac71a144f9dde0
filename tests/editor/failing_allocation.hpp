#pragma once

namespace rastrum::test {

/// While this lives, the calling thread's `new` fails once, after so many that succeed.
struct FailingAllocation {
    explicit FailingAllocation(int allowed);
    FailingAllocation(const FailingAllocation&) = delete;
    FailingAllocation& operator=(const FailingAllocation&) = delete;
    ~FailingAllocation();
};

} // namespace rastrum::test
