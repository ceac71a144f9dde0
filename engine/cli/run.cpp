#include "engine/cli/actions.hpp"
#include "engine/cli/terminal.hpp"
#include "engine/formats/export.hpp"
#include "engine/formats/import_svg.hpp"
#include "engine/image/picture_kind.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/upright_picture.hpp"
#include "engine/script/decode.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/stopwatch.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::cli {
namespace {

/// Splits a run's time three ways. What is neither drawing nor writing is reading the script and building the scene.
class Timing {
public:
    template <class Write> Result<Exported> measure(Write&& write) {
        const Stopwatch stopwatch;
        Result<Exported> exported = write();
        const double raster = exported ? exported->rasterMilliseconds : 0;
        raster_ += raster;
        encode_ += stopwatch.milliseconds() - raster;
        return exported;
    }

    void report(const Options& options, const LoadedScript& script) const {
        if (!options.stats) return;
        print(stdout,
              fmt::format("{{\"parse_ms\": {:.3f}, \"raster_ms\": {:.3f}, \"encode_ms\": {:.3f}}}\n",
                          script.loadMilliseconds + whole_.milliseconds() - raster_ - encode_, raster_, encode_));
    }

private:
    Stopwatch whole_;
    double raster_ = 0;
    double encode_ = 0;
};

void warnIfNothingIsSaved(const LoadedScript& script, const ScriptSummary& summary) {
    if (summary.saves > 0 || summary.refused) return;
    const auto lines = static_cast<int>(std::count(script.text.begin(), script.text.end(), '\n')) +
                       (script.text.ends_with('\n') ? 0 : 1);
    diagnosticPrinter(script.name)({Severity::Warning, lines, 1, tr("the script saves no picture"),
                                    tr("add 'saveCanvas NAME', or use 'rastrum export'")});
}

/// An SVG file is read at the size that is wanted, so that its text is set for that.
ScriptResult readAnyKind(const LoadedScript& input, std::optional<Pixel> size) {
    if (input.kind == InputKind::Script) return runLoaded(input);
    std::optional<Scene> scene;
    if (input.kind == InputKind::Svg) {
        ImportedSvg imported = importSvg(input.text, {input.options.folder, size});
        std::ranges::for_each(imported.diagnostics, diagnosticPrinter(input.name));
        scene = std::move(imported.scene);
    } else if (const Result<SharedPicture> picture = decodePicture(input.text)) {
        scene = sceneOfPicture(*picture);
    } else {
        print(stderr, fmt::format("{}: error: {}\n", printable(input.name), picture.failure().message));
    }
    const ScriptSummary summary{.errors = scene ? 0U : 1U, .refused = !scene};
    return {scene ? std::move(*scene) : Scene(), {}, summary, {}};
}

} // namespace

Result<LoadedScript> loadScript(const Options& options) {
    const Stopwatch stopwatch;
    const bool piped = options.script == "-";
    Result<std::string> bytes =
        piped ? readStandardInput(limits::scriptBytes) : readFile(options.script, limits::scriptBytes);
    if (!bytes) return bytes.failure();
    const InputKind kind = isSvgName(options.script) || looksLikeSvg(*bytes) ? InputKind::Svg
                           : isPictureName(options.script) || (piped && pictureKindOf(*bytes) == PictureKind::Png)
                               ? InputKind::Picture
                               : InputKind::Script;
    return LoadedScript{piped ? "<stdin>" : readablePath(options.script),
                        kind == InputKind::Script ? decodeScript(std::move(*bytes)) : std::move(*bytes),
                        {options.dialect, options.origin, folderOf(options.script)},
                        stopwatch.milliseconds(),
                        kind};
}

ScriptResult runLoaded(const LoadedScript& script, ScriptHooks hooks) {
    hooks.report = diagnosticPrinter(script.name);
    return runScript(script.text, script.options, std::move(hooks));
}

Status statusOf(const ScriptSummary& summary) {
    return summary.failedToWrite ? Status::Trouble : summary.errors > 0 ? Status::Errors : Status::Success;
}

Status runAndSave(const Options& options, const LoadedScript& script) {
    if (const MaybeFailure failure = createFolder(options.output)) return complain(*failure);
    Timing timing;
    const auto save = [&](const std::string& name, const Scene& scene) -> MaybeFailure {
        const Result<Exported> exported = timing.measure([&] {
            return exportInto(options.output, name, scene, {1, options.threads});
        });
        return exported ? std::nullopt : MaybeFailure(exported.failure());
    };
    const ScriptResult result = runLoaded(script, {.save = save, .show = showInTerminal});
    warnIfNothingIsSaved(script, result.summary);
    timing.report(options, script);
    return statusOf(result.summary);
}

Status check(const LoadedScript& script) {
    const ScriptSummary summary = readAnyKind(script, std::nullopt).summary;
    if (!summary.isDocument && script.kind == InputKind::Script) warnIfNothingIsSaved(script, summary);
    return statusOf(summary);
}

Status exportFinalScene(const Options& options, const LoadedScript& script) {
    ExportOptions exporting = options.exporting;
    exporting.threads = options.threads;
    if (exporting.array != ArrayOptions() && !isArrayFormat(formatOf(options.output).value_or(FileFormat::CHeader)))
        return complain({tr("--layout, --dither and --invert are for .h and .xbm files")});
    Timing timing;
    const ScriptResult result = readAnyKind(script, exporting.size);
    if (script.kind == InputKind::Svg) exporting.size.reset();
    if (result.summary.refused) return Status::Errors;
    std::error_code ignored;
    const bool losesNothing =
        result.summary.errors == 0 && result.summary.isDocument && formatOf(options.output) == FileFormat::Document;
    if (std::filesystem::equivalent(options.script, options.output, ignored) && !losesNothing) {
        return complain({tr("writing over {} would lose some of what it holds: choose another name",
                            printablePath(options.output))});
    }
    const Result<Exported> exported =
        timing.measure([&] { return exportFile(result.scene, options.output, exporting); });
    if (!exported) return complain(exported.failure());
    for (const std::string& warning : exported->warnings)
        print(stderr, fmt::format("{}: warning: {}\n", printablePath(options.output), warning));
    timing.report(options, script);
    return statusOf(result.summary);
}

} // namespace rastrum::cli
