#pragma once

#include "engine/scene/scene.hpp"

namespace rastrum {

/// The words that could finish the last word of `line`: a command's name, an id, or one of the command's keywords.
std::vector<std::string> completions(std::string_view line, const Scene& scene);

/// Every command with its arguments and what it does; or just one, by name.
std::string commandHelp(std::string_view name = {});

} // namespace rastrum
