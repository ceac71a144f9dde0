#pragma once

#include "engine/grading/reference.hpp"

namespace rastrum {

enum class Cause : std::uint8_t { Flipped, Anticlockwise, Color, Size, Shifted, Absent, Unclipped };

std::string_view causeName(Cause cause);

/// One assumption about what the student's program did.
struct Finding {
    Cause cause = Cause::Flipped;
    /// In words, with the figures.
    std::string detail;
    /// Empty if it is about the whole picture.
    std::string id = {};
    /// What follows the cause's name, where `detail` would repeat that.
    std::string brief = {};
};

/// The scene as a program that misreads the script in some way would have it.
struct Reading {
    std::vector<Finding> assumptions;
    Reference reference;
    /// The same with every `clip` ignored, if that differs.
    std::optional<Reference> unclipped;
};

struct Explanation {
    /// With all of these assumed the picture passes. Empty if no such set was found.
    std::vector<Finding> findings;
    /// Otherwise, the reading that comes nearest, if that is clearly nearer than the true one.
    const Reading* nearest = nullptr;
};

/// Looks for the fewest assumptions under which a redrawn scene passes. The first reading is the true one.
Explanation explain(std::span<const Reading> readings, const InkedImage& submitted, int tolerance);

} // namespace rastrum
