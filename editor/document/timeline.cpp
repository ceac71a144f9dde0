#include "editor/document/timeline.hpp"

#include "engine/render/render.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {

std::string_view Timeline::line(int number) const {
    std::string_view rest = std::string_view(text).substr(lineStarts[static_cast<std::size_t>(number - 1)]);
    return takeLine(rest);
}

std::size_t Timeline::commandAt(int line) const {
    return static_cast<std::size_t>(
        std::max<std::ptrdiff_t>(0, std::ranges::upper_bound(commandLines, line) - commandLines.begin() - 1));
}

ScriptRun runForTimeline(std::string text, const ScriptOptions& options) {
    constexpr std::size_t mostThumbnails = 60;

    Timeline timeline;
    timeline.text = std::move(text);
    timeline.options = options;
    for (std::string_view rest = timeline.text; !rest.empty(); takeLine(rest))
        timeline.lineStarts.push_back(timeline.text.size() - rest.size());

    const auto record = [&](const ScriptStep& step, const Scene& scene) {
        if (!step.savedAs.empty()) {
            const bool pictured = timeline.pictures.size() < mostThumbnails;
            timeline.pictures.push_back(
                {step.savedAs, timeline.commandLines.size(),
                 pictured ? thumbnail(render(scene), thumbnailSize.x, thumbnailSize.y, scene.canvas().background)
                          : Image()});
        }
        timeline.commandLines.push_back(step.line);
        timeline.provenance.note(step, scene);
        return true;
    };
    ScriptResult result = runScript(timeline.text, options, {.stepped = record});
    timeline.diagnostics = std::move(result.diagnostics);
    timeline.summary = result.summary;
    return {std::move(timeline), std::move(result.scene)};
}

std::string skippedLines(std::span<const Diagnostic> diagnostics, std::size_t errors) {
    const auto first = std::ranges::find(diagnostics, Severity::Error, &Diagnostic::severity);
    return fmt::format("Skipped {}. Line {}: {}", counted(errors, "line"), first->line, first->message);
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
    moment.scene = runScript(timeline.text, timeline.options, {.stepped = follow}).scene;
    return moment;
}

} // namespace rastrum::editor
