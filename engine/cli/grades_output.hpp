#pragma once

#include "engine/grading/grading.hpp"

namespace rastrum::cli {

/// One row a folder, then the details.
std::string gradesAsTable(const Grades& grades, bool colored);

std::string gradesAsJson(const Grades& grades);

} // namespace rastrum::cli
