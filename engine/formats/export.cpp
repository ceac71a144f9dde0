#include "engine/formats/export.hpp"

#include "engine/formats/writers/c_array.hpp"
#include "engine/formats/writers/course_script.hpp"
#include "engine/formats/writers/script_writer.hpp"
#include "engine/formats/writers/svg.hpp"
#include "engine/groups/tree.hpp"
#include "engine/image/encode.hpp"
#include "engine/language/translate.hpp"
#include "engine/reshaping/grid_fitting.hpp"
#include "engine/reshaping/stretching.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/progress.hpp"
#include "engine/support/stopwatch.hpp"
#include "engine/support/text.hpp"

namespace rastrum {
namespace {

Result<Image> drawnForExport(const Scene& scene, const ExportOptions& options) {
    const std::int64_t width = std::int64_t{scene.canvas().width} * options.scale;
    const std::int64_t height = std::int64_t{scene.canvas().height} * options.scale;
    if (std::max(width, height) > limits::canvasSide) {
        return Failure{tr("at that scale the picture would be {}×{}, over the limit of 16,384 a side", width, height)};
    }
    Image image = render(scene, {options.threads});
    return options.scale > 1 ? enlarged(image, options.scale) : std::move(image);
}

Result<Exported> rasterExport(const Scene& scene, ImageFormat format, const ExportOptions& options) {
    const Stopwatch stopwatch;
    const Result<Image> image = drawnForExport(scene, options);
    if (!image) return image.failure();
    const double rasterMilliseconds = stopwatch.milliseconds();
    Result<std::string> bytes = encodeImage(*image, format);
    if (!bytes) return bytes.failure();
    return Exported{std::move(*bytes), {}, rasterMilliseconds};
}

Result<Exported> arrayExport(const Scene& scene, FileFormat format, const ExportOptions& options) {
    if (format == FileFormat::Xbm && options.array.layout != ArrayLayout::Xbm)
        return Failure{tr("an .xbm file has only the xbm layout: end the name with .h for another")};
    const Stopwatch stopwatch;
    Result<Image> image = drawnForExport(scene, options);
    if (!image) return image.failure();
    const double rasterMilliseconds = stopwatch.milliseconds();
    const Image shown = forDisplay(std::move(*image), options.array);
    return Exported{format == FileFormat::Xbm ? xbmOf(shown, options.array.name) : cHeaderOf(shown, options.array),
                    {},
                    rasterMilliseconds};
}

Result<Exported> documentExport(const Scene& scene) {
    Exported document{documentText(scene)};
    if (document.bytes.size() > limits::scriptBytes)
        return Failure{tr("the document would be over the size limit of 512 MiB, and could not be opened again")};
    return document;
}

Result<Exported> exportAndWrite(const Scene& scene, const Path& path, const ExportOptions& options,
                                Durability ofPictures) {
    const std::optional<FileFormat> format = formatOf(path);
    if (!format) {
        return Failure{
            tr("cannot tell a format from {}: end it with .png, .bmp, .jpg, .tga, .svg, .h, .xbm, .rastrum or .txt",
               inQuotes(readablePath(path.filename())))};
    }
    try {
        ExportOptions named = options;
        if (named.array.name.empty()) named.array.name = readablePath(path.stem());
        Result<Exported> exported = exportScene(scene, *format, named);
        if (!exported) return exported;
        if (options.cancelled != nullptr && *options.cancelled) return Failure{tr("the export was cancelled")};
        stopIfCancelled();
        const Durability durability =
            isPictureFormat(*format) || isArrayFormat(*format) ? ofPictures : Durability::Document;
        if (MaybeFailure failure = writeFile(path, exported->bytes, durability)) return *failure;
        return exported;
    } catch (const std::bad_alloc&) {
        return Failure{tr("out of memory while making {}", printablePath(path))};
    }
}

} // namespace

Result<Scene> preparedForExport(const Scene& scene, const ExportOptions& options) {
    Result<Scene> prepared = options.size ? stretched(scene, *options.size) : scene;
    if (prepared && options.fit) fitToGrid({*prepared}, levelOf(*prepared, std::nullopt));
    return prepared;
}

Result<Exported> exportScene(const Scene& scene, FileFormat format, const ExportOptions& options) {
    if (options.scale < 1) return Failure{tr("the scale must be at least 1")};
    if (options.scale > 1 && !isPictureFormat(format) && !isArrayFormat(format))
        return Failure{tr("only pictures can be scaled, not scripts or documents")};
    if (options.size || options.fit) {
        const Result<Scene> prepared = preparedForExport(scene, options);
        return prepared ? exportScene(
                              *prepared, format,
                              {options.scale, options.threads, options.cancelled, std::nullopt, false, options.array})
                        : prepared.failure();
    }
    switch (format) {
    case FileFormat::CHeader:
    case FileFormat::Xbm: return arrayExport(scene, format, options);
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
    if (name.has_parent_path() || !staysInside(name)) {
        if (!staysInside(name) || !liesUnder(path.parent_path(), folder))
            return Failure{tr("{} would leave the output folder", inQuotes(name.string()))};
        if (MaybeFailure failure = createFolder(path.parent_path())) return *failure;
    }
    // A script chose this name, so a link is followed only if it stays within the folder.
    const bool follow = isLink(path) && liesUnder(endOfLinks(path), folder);
    return exportAndWrite(scene, path, options, follow ? Durability::Export : Durability::Output);
}

} // namespace rastrum
