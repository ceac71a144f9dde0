#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace rastrum {

/// What can be said of one exercise, in the words of a pattern: "SUBJECT fails whenever CONDITION".
struct Traits {
    /// The algorithm, if there is one, and the commands that are tried.
    std::vector<std::string> subjects;
    std::vector<std::string> conditions;
};

/// By name, the script's pictures that are exercises: those that hold one primitive, whose id is their own name.
std::map<std::string, Traits> exercisesIn(std::string_view script);

} // namespace rastrum
