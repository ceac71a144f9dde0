#pragma once

#include "engine/render/render.hpp"
#include "engine/script/file_format.hpp"

#include <atomic>

namespace rastrum {

struct ExportOptions {
    /// Each pixel becomes this many by this many. For SVG it multiplies the size shown.
    int scale = 1;
    int threads = 0;
    /// If another thread sets this while the file's contents are being made, no file is written.
    const std::atomic<bool>* cancelled = nullptr;
};

struct Exported {
    std::string bytes;
    /// What the format could not keep.
    std::vector<std::string> warnings = {};
    double rasterMilliseconds = 0;
};

Result<Exported> exportScene(const Scene& scene, FileFormat format, const ExportOptions& options = {});

/// Writes the scene in the format of the path's extension. The file appears whole or not at all.
Result<Exported> exportFile(const Scene& scene, const Path& path, const ExportOptions& options = {});

/// What `saveCanvas` does: the same, within `folder`, creating the folders on the way.
Result<Exported> exportInto(const Path& folder, const Path& name, const Scene& scene,
                            const ExportOptions& options = {});

} // namespace rastrum
