#pragma once

#include "engine/scene/scene.hpp"
#include "engine/script/diagnostic.hpp"

namespace rastrum {

struct SvgOptions {
    /// Where pictures may be read from. Without one, only those inside the file are.
    std::optional<Path> folder = std::nullopt;
    /// The canvas's width and height, to stretch the drawing to. Without them it has its own size.
    std::optional<Pixel> size = std::nullopt;
};

struct ImportedSvg {
    /// Nothing if the file is refused. The last diagnostic then says why.
    std::optional<Scene> scene;
    /// One warning for each kind of thing that is left out, at its first place in the file.
    std::vector<Diagnostic> diagnostics;
};

/// The bytes of an `.svg` or `.svgz` file as ordinary primitives and groups.
ImportedSvg importSvg(std::string bytes, const SvgOptions& options = {});

bool isSvgName(const Path& path);
/// By its first characters, for what has no name.
bool looksLikeSvg(std::string_view bytes);

} // namespace rastrum
