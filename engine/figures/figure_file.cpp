#include "engine/figures/figure_file.hpp"

#include "engine/figures/figure.hpp"
#include "engine/figures/gif_writer.hpp"
#include "engine/figures/sheet.hpp"
#include "engine/formats/export.hpp"
#include "engine/language/translate.hpp"
#include "engine/render/render.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

namespace rastrum {
namespace {

/// A figure's inks, and the blends along their smooth edges.
std::vector<Color> figurePalette() {
    using namespace printed;
    constexpr int shades = 14;
    std::vector<Color> palette{white};
    const auto blend = [&](Color ink, Color ground) {
        for (int i = 1; i <= shades; ++i) {
            ink.a = static_cast<std::uint8_t>(255 * i / shades);
            palette.push_back(over(ink, ground));
        }
    };
    for (const Color ink : {text, faint, grid, pixel, current, focus, blue, green, purple}) blend(ink, white);
    for (const Color ground : {pixel, current}) {
        for (const Color ink : {text, focus, blue, green}) blend(ink, ground);
    }
    return palette;
}

/// A long trace is sampled evenly, and plays faster.
Result<std::string> animationOf(const TracedShape& traced, std::size_t lastStep) {
    constexpr std::size_t mostFrames = 200;
    constexpr int restAtEnd = 250;
    const std::size_t frames = std::min(lastStep + 1, mostFrames);
    const int hundredths = std::clamp(1500 / static_cast<int>(frames), 8, traced.trace.clip ? 200 : 90);
    const auto frameAt = [&](std::size_t i) -> Result<GifFrame> {
        const bool isLast = i + 1 == frames;
        const Result<Scene> figure = figureAt(traced, {isLast ? lastStep : i * lastStep / (frames - 1)}, true);
        if (!figure) return figure.failure();
        return GifFrame{render(*figure), isLast ? restAtEnd : hundredths};
    };
    return encodeGif(frames, frameAt, figurePalette());
}

} // namespace

MaybeFailure writeFigure(const TracedShape& traced, std::optional<std::size_t> step, const Path& path) {
    const Result<Stage> stage = stageFor(traced, step);
    if (!stage) return stage.failure();
    if (lowerCase(path.extension().string()) == ".gif") {
        const Result<std::string> gif = animationOf(traced, step.value_or(traced.trace.steps.size() - 1));
        return gif ? writeFile(path, *gif, Durability::Export) : gif.failure();
    }
    const std::optional<FileFormat> format = formatOf(path);
    if (!format || *format > FileFormat::Document)
        return Failure{tr("cannot tell a figure's format from {}: end it with .svg, .png, .gif or .rastrum",
                          inQuotes(readablePath(path.filename())))};
    const Result<Scene> figure = figureAt(traced, *stage);
    if (!figure) return figure.failure();
    ExportOptions options;
    if (isRasterFormat(*format)) options.size = {2 * figure->canvas().width, 2 * figure->canvas().height};
    const Result<Exported> exported = exportFile(*figure, path, options);
    return exported ? std::nullopt : MaybeFailure(exported.failure());
}

} // namespace rastrum
