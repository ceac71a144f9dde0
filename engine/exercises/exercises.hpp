#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace rastrum {

struct ExerciseScript {
    std::string fileName;
    std::string text;
    std::size_t pictures = 0;
};

/// Scripts in the course's plain 2020 language, with one hard case in each picture. A picture and its one primitive
/// have the same name, which no other has. The seed changes the numbers, and never the cases or their names.
std::vector<ExerciseScript> makeExercises(std::uint64_t seed);

} // namespace rastrum
