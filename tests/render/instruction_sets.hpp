#pragma once

#include "engine/support/dispatch.hpp"

#include <doctest/doctest.h>

#include <functional>

namespace rastrum::test {

/// Each that this processor has. The best comes last, and stays in use.
inline void onEveryInstructionSet(const std::function<void()>& check) {
    for (int instructionSet = 0; instructionSet <= static_cast<int>(bestInstructionSet()); ++instructionSet) {
        CAPTURE(instructionSet);
        instructionSetInUse = static_cast<InstructionSet>(instructionSet);
        check();
    }
}

} // namespace rastrum::test
