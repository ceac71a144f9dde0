#include "engine/analysis/trace.hpp"

#include "engine/cli/actions.hpp"
#include "engine/cli/terminal.hpp"
#include "engine/support/text.hpp"
#include "engine/support/word_characters.hpp"

#include <fmt/core.h>

namespace rastrum::cli {
namespace {

Result<Trace> traceFor(const Options& options, const LoadedScript& script, ScriptSummary& summary) {
    const std::string id = withPlainDigits(options.id);
    int lastLine = 0;
    std::optional<ClipStep> lastClip;
    const auto watch = [&](const ScriptStep& step, const Scene& scene) {
        const std::optional<Key> key = scene.keyOf(id);
        if (!key) return true;
        lastLine = step.line;
        if (step.key == key && step.command.starts_with("draw")) lastClip.reset();
        if (step.key == key && step.clip) lastClip = step.clip;
        return true;
    };
    summary = runLoaded(script, {.stepped = watch}).summary;
    if (lastLine == 0)
        return Failure{fmt::format("no primitive in {} has the id {}", printable(script.name), inQuotes(id))};
    if (options.traceClip)
        return lastClip ? traceClip(lastClip->before, lastClip->clip)
                        : Failure{fmt::format("{} is never clipped", inQuotes(id))};

    // A later resetCanvas or delete may have taken the primitive away.
    const Scene scene = sceneAtLine(script.text, script.options, lastLine);
    const Key key = *scene.keyOf(id);
    const std::vector<TracePart> parts = traceableParts(scene.at(key));
    if (parts.empty() && lastClip) return Failure{fmt::format("{} was clipped away; --clip shows how", inQuotes(id))};
    return tracePrimitive(scene, key,
                          options.traceFill ? TracePart::Fill
                          : parts.empty()   ? TracePart::Outline
                                            : parts.front());
}

} // namespace

Status printTrace(const Options& options, const LoadedScript& script) {
    ScriptSummary summary;
    const Result<Trace> trace = traceFor(options, script, summary);
    if (!trace) return complain(trace.failure());
    print(stdout, options.csv ? traceAsCsv(*trace) : traceAsTable(*trace));
    if (options.csv) {
        for (const std::string& note : trace->notes) print(stderr, fmt::format("rastrum: note: {}\n", note));
    }
    return statusOf(summary);
}

} // namespace rastrum::cli
