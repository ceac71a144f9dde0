#include "engine/tracing/trace.hpp"

#include "engine/cli/actions.hpp"
#include "engine/cli/terminal.hpp"
#include "engine/figures/figure_file.hpp"
#include "engine/language/language.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"
#include "engine/support/word_characters.hpp"

#include <map>

namespace rastrum::cli {
namespace {

/// The script as it stood when it last had a primitive of the id.
struct Subject {
    ScriptSummary summary;
    std::string id;
    /// Nothing if it never had one.
    std::optional<Scene> scene;
    std::optional<ClipStep> lastClip;
};

Subject findSubject(const Options& options, const LoadedScript& script) {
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
    const ScriptSummary summary = runLoaded(script, {.stepped = watch}).summary;
    // A later resetCanvas or delete may have taken the primitive away.
    return {summary, id,
            lastLine > 0 ? std::optional(sceneAtLine(script.text, script.options, lastLine)) : std::nullopt, lastClip};
}

Result<TracedShape> traceFor(const Options& options, const Subject& subject) {
    const Scene& scene = *subject.scene;
    const std::string& id = subject.id;
    const std::optional<ClipStep>& lastClip = subject.lastClip;
    const Key key = *scene.keyOf(id);
    const auto traced = [&](Result<Trace> trace, const Shape& shape, TracePart part) -> Result<TracedShape> {
        if (!trace) return trace.failure();
        return TracedShape{std::move(*trace), shape, id, part, scene.canvas().yUp()};
    };
    if (options.traceClip && !lastClip) return Failure{tr("{} is never clipped", inQuotes(id))};
    if (options.traceClip)
        return traced(traceClip(lastClip->before, lastClip->clip), lastClip->before, TracePart::Outline);

    const std::vector<TracePart> parts = traceableParts(scene.at(key));
    if (parts.empty() && lastClip) return Failure{tr("{} was clipped away; --clip shows how", inQuotes(id))};
    const TracePart part = options.traceFill ? TracePart::Fill : parts.empty() ? TracePart::Outline : parts.front();
    return traced(tracePrimitive(scene, key, part), scene.at(key).shape, part);
}

} // namespace

Status printTrace(const Options& options, const LoadedScript& script) {
    const Subject subject = findSubject(options, script);
    if (!subject.scene)
        return complain({tr("no primitive in {} has the id {}", printable(script.name), inQuotes(subject.id))});
    const Result<TracedShape> traced = traceFor(options, subject);
    if (!traced) return complain(traced.failure());
    if (!options.figure.empty()) {
        std::error_code ignored;
        if (std::filesystem::equivalent(options.script, options.figure, ignored))
            return complain({tr("writing over {} would lose some of what it holds: choose another name",
                                printablePath(options.figure))});
        if (const MaybeFailure failure = writeFigure(*traced, options.step, options.figure)) return complain(*failure);
    }
    const Trace& trace = traced->trace;
    if (options.csv) {
        for (const std::string& note : trace.notes) print(stderr, fmt::format("rastrum: note: {}\n", note));
        const bool isTranslated = &currentLanguage() != languages().data();
        const InEnglish forPrograms;
        print(stdout, isTranslated ? traceAsCsv(traceFor(options, subject)->trace) : traceAsCsv(trace));
    }
    if (options.markdown) print(stdout, traceAsMarkdown(trace, traced->id));
    if (options.latex) print(stdout, traceAsLatex(trace, traced->id));
    if (!options.csv && !options.markdown && !options.latex && options.figure.empty())
        print(stdout, traceAsTable(trace));
    return statusOf(subject.summary);
}

} // namespace rastrum::cli
