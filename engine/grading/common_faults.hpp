#pragma once

#include "engine/exercises/traits.hpp"
#include "engine/grading/compare.hpp"

namespace rastrum {

/// One picture of a script of exercises, and how a program did at it.
struct GradedExercise {
    std::string_view name;
    const Traits* traits = nullptr;
    const PictureResult* result = nullptr;
};

/// What one program's failures have in common, a sentence each; nothing if they have no pattern.
std::vector<std::string> commonFaults(std::vector<GradedExercise> exercises);

} // namespace rastrum
