#pragma once

#include <doctest/doctest.h>
#include <hwy/targets.h>

#include <functional>
#include <string>

namespace rastrum::test {

inline void onEveryInstructionSet(const std::function<void()>& check) {
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        INFO(std::string(hwy::TargetName(target)));
        hwy::SetSupportedTargetsForTest(target);
        check();
    }
    hwy::SetSupportedTargetsForTest(0);
}

} // namespace rastrum::test
