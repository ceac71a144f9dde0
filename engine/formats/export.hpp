#pragma once

#include "engine/formats/writers/exported.hpp"
#include "engine/render/render.hpp"
#include "engine/script/file_format.hpp"

namespace rastrum {

/// At the options' `size`, and fitted if they say so.
Result<Scene> preparedForExport(const Scene& scene, const ExportOptions& options);

Result<Exported> exportScene(const Scene& scene, FileFormat format, const ExportOptions& options = {});

/// Writes the scene in the format of the path's extension. The file appears whole or not at all.
Result<Exported> exportFile(const Scene& scene, const Path& path, const ExportOptions& options = {});

/// What `saveCanvas` does: the same, within `folder`, creating the folders on the way.
Result<Exported> exportInto(const Path& folder, const Path& name, const Scene& scene,
                            const ExportOptions& options = {});

} // namespace rastrum
