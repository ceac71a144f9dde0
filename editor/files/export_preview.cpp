#include "editor/files/export_preview.hpp"

#include "engine/formats/writers/c_array.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {
namespace {

ExportPreview::Picture previewOf(const Result<Scene>& scene, const ExportChoices& choices, FileFormat format) {
    constexpr double mostPixels = 4096.0 * 4096;
    if (!scene) return {{}, {1, 1}, scene.failure().message};
    const Pixel own{scene->canvas().width, scene->canvas().height};
    ExportOptions options = optionsFor(choices, format);
    const Point size = centreOf(options.size.value_or(own));
    if (size.x * size.y > mostPixels) options.size = nearestPixel(size * std::sqrt(mostPixels / (size.x * size.y)));
    const Result<Scene> prepared = preparedForExport(*scene, options);
    if (!prepared) return {{}, own, prepared.failure().message};
    Image image = render(*prepared);
    if (isArrayFormat(format)) return {forDisplay(std::move(image), options.array), own};
    if (format == FileFormat::Bmp || format == FileFormat::Jpeg) {
        for (Rgba& pixel : image.pixels) pixel = pack(over(unpack(pixel), white));
    }
    return {std::move(image), own};
}

} // namespace

void ExportPreview::follow(const Document& document, const ExportChoices& choices, FileFormat format) {
    const std::tuple wanted{document.revision(), choices, format};
    if (std::exchange(wanted_, wanted) == wanted) return;
    cancelJobs(jobs_, JobKind::Follows);
    const auto draw = [this, choices, format, scene = document.shown(), keys = selectedKeys(document)]() -> Completion {
        std::shared_ptr<const Picture> drawn;
        try {
            drawn = std::make_shared<Picture>(
                previewOf(choices.selectionOnly ? croppedTo(scene, keys) : scene, choices, format));
        } catch (const std::bad_alloc&) {
            drawn = std::make_shared<Picture>(Picture{{}, {1, 1}, tr("there is too little memory for a preview")});
        }
        return [this, drawn] { picture_ = drawn; };
    };
    startJob(jobs_, "", draw, JobKind::Follows);
}

bool ExportPreview::collect() {
    const Picture* const before = picture_.get();
    for (; !jobs_.empty() && jobs_.front().hasEnded(); jobs_.pop_front()) {
        if (!jobs_.front().progress.cancelled) jobs_.front().outcome.get()();
    }
    return picture_.get() != before;
}

void ExportPreview::clear() {
    cancelJobs(jobs_, JobKind::Follows);
    wanted_.reset();
    picture_.reset();
}

} // namespace rastrum::editor
