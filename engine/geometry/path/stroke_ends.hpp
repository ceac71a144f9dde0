#pragma once

#include <cstdint>

namespace rastrum {

/// How a wide stroke or a dash ends: in a half disc, at once, or in a half square.
enum class Cap : std::uint8_t { Round, Butt, Square };

enum class Arrows : std::uint8_t { None, Start, End, Both };

} // namespace rastrum
