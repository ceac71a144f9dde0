#include "engine/formats/export.hpp"

#include "engine/formats/writers/course_script.hpp"
#include "engine/formats/writers/script_writer.hpp"
#include "engine/formats/writers/svg.hpp"
#include "engine/image/encode.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/progress.hpp"
#include "engine/support/stopwatch.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum {
namespace {

Result<Exported> rasterExport(const Scene& scene, ImageFormat format, const ExportOptions& options) {
    const std::int64_t width = std::int64_t{scene.canvas().width} * options.scale;
    const std::int64_t height = std::int64_t{scene.canvas().height} * options.scale;
    if (std::max(width, height) > limits::canvasSide) {
        return Failure{
            fmt::format("at that scale the picture would be {}×{}, over the limit of 16,384 a side", width, height)};
    }
    const Stopwatch stopwatch;
    Image image = render(scene, {options.threads});
    if (options.scale > 1) image = enlarged(image, options.scale);
    const double rasterMilliseconds = stopwatch.milliseconds();
    Result<std::string> bytes = encodeImage(image, format);
    if (!bytes) return bytes.failure();
    return Exported{std::move(*bytes), {}, rasterMilliseconds};
}

Result<Exported> documentExport(const Scene& scene) {
    Exported document{documentText(scene)};
    if (document.bytes.size() > limits::scriptBytes)
        return Failure{"the document would be over the size limit of 512 MiB, and could not be opened again"};
    return document;
}

Result<Exported> exportAndWrite(const Scene& scene, const Path& path, const ExportOptions& options,
                                Durability ofPictures) {
    const std::optional<FileFormat> format = formatOf(path);
    if (!format) {
        return Failure{
            fmt::format("cannot tell a format from {}: end it with .png, .bmp, .jpg, .tga, .svg, .rastrum or .txt",
                        inQuotes(readablePath(path.filename())))};
    }
    try {
        Result<Exported> exported = exportScene(scene, *format, options);
        if (!exported) return exported;
        if (options.cancelled != nullptr && *options.cancelled) return Failure{"the export was cancelled"};
        stopIfCancelled();
        const Durability durability = isPictureFormat(*format) ? ofPictures : Durability::Document;
        if (MaybeFailure failure = writeFile(path, exported->bytes, durability)) return *failure;
        return exported;
    } catch (const std::bad_alloc&) {
        return Failure{fmt::format("out of memory while making {}", printablePath(path))};
    }
}

} // namespace

Result<Exported> exportScene(const Scene& scene, FileFormat format, const ExportOptions& options) {
    if (options.scale < 1) return Failure{"the scale must be at least 1"};
    if (options.scale > 1 && !isPictureFormat(format))
        return Failure{"only pictures can be scaled, not scripts or documents"};
    switch (format) {
    case FileFormat::Bmp: return rasterExport(scene, ImageFormat::Bmp, options);
    case FileFormat::Png: return rasterExport(scene, ImageFormat::Png, options);
    case FileFormat::Jpeg: return rasterExport(scene, ImageFormat::Jpeg, options);
    case FileFormat::Tga: return rasterExport(scene, ImageFormat::Tga, options);
    case FileFormat::Svg: return svgOf(scene, options);
    case FileFormat::CourseScript: return courseScriptOf(scene);
    case FileFormat::Document: break;
    }
    return documentExport(scene);
}

Result<Exported> exportFile(const Scene& scene, const Path& path, const ExportOptions& options) {
    return exportAndWrite(scene, path, options, Durability::Export);
}

Result<Exported> exportInto(const Path& folder, const Path& name, const Scene& scene, const ExportOptions& options) {
    const Path path = folder / name;
    if (MaybeFailure failure = createFolder(folder)) return *failure;
    if (name.has_parent_path()) {
        if (!staysInside(name) || !liesUnder(path.parent_path(), folder))
            return Failure{fmt::format("{} would leave the output folder", inQuotes(name.string()))};
        if (MaybeFailure failure = createFolder(path.parent_path())) return *failure;
    }
    // A script chose this name, so a link is followed only if it stays within the folder.
    std::error_code ignored;
    const bool follow = is_symlink(path, ignored) && liesUnder(endOfLinks(path), folder);
    return exportAndWrite(scene, path, options, follow ? Durability::Export : Durability::Output);
}

} // namespace rastrum
