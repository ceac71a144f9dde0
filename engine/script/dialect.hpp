#pragma once

#include "engine/script/words.hpp"

#include <cstdint>

namespace rastrum {

/// They differ only in `drawEllipse`: 2019 gives a centre and radii, 2020 two corners.
enum class Dialect : std::uint8_t { Auto, Year2019, Year2020 };

/// `Auto` if nothing in the script tells.
Dialect detectDialect(std::string_view text);

/// Whether a command that takes a list of points is in the 2019 form `NAME ID N ALG`, with N points to follow.
bool isCountedForm(const Words& words);

/// How many more numbers a command in the counted form is waiting for.
std::size_t numbersAwaited(const Words& words);

} // namespace rastrum
