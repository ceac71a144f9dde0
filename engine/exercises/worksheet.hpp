#pragma once

#include "engine/exercises/exercises.hpp"
#include "engine/geometry/pixel.hpp"

#include <random>

namespace rastrum {

/// One script of exercises, while it is being written.
class Worksheet {
public:
    Worksheet(std::string fileName, std::uint64_t seed) : script_{std::move(fileName), {}}, random_(seed) {}

    /// Both ends included. The standard's distributions differ from one library to another.
    int between(int least, int most);
    Pixel within(const Region& region);

    /// `draw` and each of `changes` are commands without their id, such as "translate 5 5".
    void add(const std::string& name, Pixel canvas, const std::string& draw,
             const std::vector<std::string>& changes = {});

    /// For the pictures that are added from now on.
    std::string_view color = "0 0 0";

    ExerciseScript take() { return std::move(script_); }

private:
    ExerciseScript script_;
    std::mt19937_64 random_;
};

/// "drawLine 0 0 9 9 DDA".
std::string commandWith(std::string_view command, const std::vector<Pixel>& points, std::string_view last = "");

/// "name_a", "name_b".
std::string variantOf(std::string_view name, int number);

void addLineExercises(Worksheet& sheet);
void addPolygonExercises(Worksheet& sheet);
void addEllipseExercises(Worksheet& sheet);
void addCurveExercises(Worksheet& sheet);
void addClipExercises(Worksheet& sheet);
void addTransformExercises(Worksheet& sheet);

} // namespace rastrum
