#pragma once

#include <cstddef>
#include <string_view>

namespace rastrum {

/// Which of a message's forms suits a count, by the C expression in `n` of a catalogue's `Plural-Forms`.
std::size_t pluralForm(std::string_view rule, std::size_t count);

} // namespace rastrum
