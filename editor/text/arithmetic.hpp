#pragma once

#include "engine/support/result.hpp"

namespace rastrum::editor {

/// The value of what was typed into a number field: numbers with + - * / and brackets, and then `unit` if wished.
Result<double> evaluate(std::string_view typed, std::string_view unit = {});

} // namespace rastrum::editor
