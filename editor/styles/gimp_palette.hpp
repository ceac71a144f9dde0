#pragma once

#include "editor/base/settings.hpp"

namespace rastrum::editor {

/// A `.gpl` file's bytes, in any encoding that a script may have. Aseprite's `Channels: RGBA` is read too. A failure
/// names its line.
Result<ColorPalette> parseGimpPalette(std::string_view bytes);

/// One without a name takes the file's.
Result<ColorPalette> readGimpPalette(const Path& path);

} // namespace rastrum::editor
