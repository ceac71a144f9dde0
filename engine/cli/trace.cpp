#include "engine/tracing/trace.hpp"

#include "engine/cli/actions.hpp"
#include "engine/cli/terminal.hpp"
#include "engine/support/text.hpp"
#include "engine/support/word_characters.hpp"

#include <fmt/core.h>

#include <map>

namespace rastrum::cli {
namespace {

Result<Trace> traceFor(const Options& options, const LoadedScript& script, ScriptSummary& summary) {
    const std::string id = withPlainDigits(options.id);
    int lastLine = 0;
    std::optional<ClipStep> lastClip;
    std::map<Key, ClipStep> clips;
    const auto watch = [&](const ScriptStep& step, const Scene& scene) {
        constexpr std::array replacing{"copy", "delete", "floodFill", "placeImage"};
        if (step.command == "resetCanvas") clips.clear();
        if (step.key &&
            (step.command.starts_with("draw") || std::ranges::find(replacing, step.command) != replacing.end()))
            clips.erase(*step.key);
        if (step.clip) clips[*step.key] = *step.clip;

        const std::optional<Key> key = scene.keyOf(id);
        if (key) lastLine = step.line;
        if (key && step.key == key) lastClip = clips.contains(*key) ? std::optional(clips[*key]) : std::nullopt;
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
