#pragma once

#include "engine/support/files.hpp"

#include <array>
#include <cstdint>

namespace rastrum {

/// TGA has no signature, so it is among the others.
enum class PictureKind : std::uint8_t { Png, Jpeg, Bmp, Gif, Other };

/// By the file's first bytes, whatever its name.
PictureKind pictureKindOf(std::string_view bytes);

/// "a WebP picture", if the bytes are of a well-known format that is not read.
std::optional<std::string_view> unreadKindOf(std::string_view bytes);

/// Those of the formats that are read.
constexpr std::array<std::string_view, 6> pictureExtensions{".png", ".jpg", ".jpeg", ".bmp", ".tga", ".gif"};

/// Whether the extension is a picture's, even of a format that is not read: loading that one tells the user why.
bool isPictureName(const Path& path);

} // namespace rastrum
