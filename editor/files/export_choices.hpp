#pragma once

#include "engine/formats/export.hpp"

namespace rastrum::editor {

/// What the export dialog offers beside the file's name.
struct ExportChoices {
    int scale = 1;
    std::optional<Pixel> size = std::nullopt;
    bool fit = false;
    bool selectionOnly = false;
    ArrayOptions array = {};
    bool operator==(const ExportChoices&) const = default;
};

/// Without the choices that the format has no use for.
ExportOptions optionsFor(const ExportChoices& choices, FileFormat format);

/// These primitives alone, with their masks and the groups round them, on the part of the canvas that they paint.
Result<Scene> croppedTo(Scene scene, std::span<const Key> keys);

} // namespace rastrum::editor
