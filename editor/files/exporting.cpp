#include "editor/files/exporting.hpp"

#include "editor/scripting/running.hpp"
#include "engine/formats/export.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

std::string listOfWarnings(const std::vector<std::string>& warnings) {
    constexpr std::size_t most = 12;
    std::string text;
    for (std::size_t i = 0; i < std::min(most, warnings.size()); ++i) text += warnings[i] + '\n';
    return warnings.size() > most ? text + tr("and {} more", warnings.size() - most) : text;
}

Completion exported(Desk& desk, const Result<Scene>& scene, const Path& path, const ExportChoices& choices) {
    const ExportOptions options = optionsFor(choices, formatOf(path).value_or(FileFormat::Document));
    const Result<Exported> outcome = scene ? exportFile(*scene, path, options) : scene.failure();
    if (!outcome)
        return [&desk, failure = outcome.failure()] { tell(desk.prompts, tr("Not exported"), failure.message); };
    return [&desk, path, warnings = outcome->warnings] {
        if (warnings.empty()) return notify(desk.document(), tr("Exported {}", readablePath(path)));
        tell(desk.prompts,
             trCount(warnings.size(), "Exported {1} with {0} change", "Exported {1} with {0} changes",
                     readablePath(path.filename())),
             listOfWarnings(warnings));
    };
}

} // namespace

void askToExport(Files& files) {
    // The other choices are kept, as they suit a display and not a drawing.
    files.exporting.size.reset();
    files.exporting.selectionOnly = false;
    files.desk.prompts.fileRequest = {FileRequest::Kind::Save,
                                      tr("Export"),
                                      {".png", ".bmp", ".jpg", ".tga", ".svg", ".h", ".xbm", ".txt", ".rastrum"},
                                      suggestedName(files.desk.document(), ".png"),
                                      [&files](const Path& path) { exportTo(files.desk, path, files.exporting); },
                                      true};
}

void exportTo(Desk& desk, const Path& path, const ExportChoices& choices) {
    afterCatchingUp(desk, desk.document(), [&desk, path, choices](const Document& document) {
        startJob(
            desk.jobs, tr("Exporting {}", readablePath(path.filename())),
            [&desk, path, choices, scene = document.shown(), keys = selectedKeys(document)] {
                return exported(desk, choices.selectionOnly ? croppedTo(scene, keys) : scene, path, choices);
            },
            JobKind::Writes);
    });
}

} // namespace rastrum::editor
