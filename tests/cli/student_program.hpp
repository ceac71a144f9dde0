#pragma once

#include "tests/support/files.hpp"

namespace rastrum::test {

enum class Bug : std::uint8_t {
    None,
    SwapsRedAndBlue,
    SteepTestLacksAbs,
    DdaAlwaysStepsInX,
    LinesOnlyGoRight,
    CrashesOnOnePoint,
    OriginAtBottom,
    PolygonLeftOpen,
    CornersNotSorted,
    FactorialOverflows,
    RotatesAboutOrigin,
    FactorIsTruncated,
    ClipsOnlyFirstEnd,
    KeepsParallelOutside,
    WindowNotSorted,
};

/// The course's task as a student might do it, with whole-number vertices and none of the engine's algorithms.
void runStudentProgram(Bug bug, const std::string& script, const Scratch& folder);

} // namespace rastrum::test
