#include "editor/document/timeline.hpp"

#include "engine/formats/writers/script_writer.hpp"
#include "engine/image/reduce.hpp"
#include "engine/language/translate.hpp"
#include "engine/render/render.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

Image thumbnailOf(Image picture) {
    constexpr double largestScale = 4;
    const double zoom =
        largestScale * std::min(1.0 * thumbnailSize.x / picture.width, 1.0 * thumbnailSize.y / picture.height);
    if (zoom >= 1) return picture;
    return reduced(picture, std::max(1, nearestWhole(picture.width * zoom)),
                   std::max(1, nearestWhole(picture.height * zoom)));
}

} // namespace

std::string_view Timeline::line(int number) const {
    std::string_view rest = std::string_view(*text).substr(lineStarts[static_cast<std::size_t>(number - 1)]);
    return takeLine(rest);
}

std::size_t Timeline::commandAt(int line) const {
    return static_cast<std::size_t>(
        std::max<std::ptrdiff_t>(0, std::ranges::upper_bound(commandLines, line) - commandLines.begin() - 1));
}

ScriptRun runForTimeline(SharedText text, const ScriptOptions& options) {
    constexpr std::size_t mostThumbnails = 60;

    Timeline timeline;
    timeline.text = std::move(text);
    timeline.options = options;
    for (std::string_view rest = *timeline.text; !rest.empty(); takeLine(rest))
        timeline.lineStarts.push_back(timeline.text->size() - rest.size());

    const auto record = [&](const ScriptStep& step, const Scene& scene) {
        if (!step.savedAs.empty()) {
            const bool pictured = timeline.pictures.size() < mostThumbnails;
            timeline.pictures.push_back(
                {step.savedAs, timeline.commandLines.size(), pictured ? thumbnailOf(render(scene)) : Image()});
        }
        timeline.commandLines.push_back(step.line);
        timeline.provenance.note(step, scene);
        return true;
    };
    ScriptResult result = runScript(*timeline.text, options, {.stepped = record});
    timeline.diagnostics = std::move(result.diagnostics);
    timeline.summary = result.summary;
    timeline.isPlainDocument = result.summary.isDocument && documentText(result.scene) == *timeline.text;
    return {std::move(timeline), std::move(result.scene)};
}

std::string skippedLines(std::span<const Diagnostic> diagnostics, std::size_t errors) {
    const auto first = std::ranges::find(diagnostics, Severity::Error, &Diagnostic::severity);
    return trCount(errors, "Skipped {} line. Line {}: {}", "Skipped {} lines. Line {}: {}", first->line,
                   first->message);
}

Moment momentAt(const Timeline& timeline, std::size_t command) {
    Moment moment;
    moment.command = command;
    const auto follow = [&](const ScriptStep& step, const Scene& scene) {
        moment.provenance.note(step, scene);
        if (step.line < timeline.commandLines[command]) return true;
        moment.step = step;
        return false;
    };
    moment.scene = runScript(*timeline.text, timeline.options, {.stepped = follow}).scene;
    return moment;
}

} // namespace rastrum::editor
