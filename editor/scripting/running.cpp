#include "editor/scripting/running.hpp"

#include "engine/formats/export.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

constexpr double typingPauseSeconds = 0.15;

/// A script may save several pictures. The one to show is the one that the line goes into.
Viewpoint pictureMadeBy(int line) {
    return [line](const ScriptRun& run) -> std::optional<std::size_t> {
        const Timeline& timeline = run.timeline;
        const auto next = std::ranges::find_if(timeline.pictures, [&](const SavedPicture& picture) {
            return timeline.commandLines[picture.command] >= line;
        });
        return next != timeline.pictures.end() ? std::optional(next->command) : std::nullopt;
    };
}

void takeRun(Document& document, PreparedRun& run, bool amend) {
    Script& script = document.script;
    if (amend) script.runs.erase(document.history().state());
    else if (script.timeline && script.sceneState) script.runs.emplace(*script.sceneState, script.timeline);
    document.replaceScene(std::move(run.scene), std::move(run.moment), std::move(run.picture), amend);
    script.runs[document.history().state()] = run.timeline;
    script.timeline = script.checked = run.timeline;
    script.options = run.timeline->options;
    script.sceneState = document.history().state();
    script.playing = false;
}

void takeTypedRun(Document& document, PreparedRun& run) {
    Following& following = document.script.following;
    document.script.checked = run.timeline;
    if (document.history().isOpen()) following.runOverState.reset();
    if (run.timeline->summary.refused || following.runOverState != document.history().state()) return;
    takeRun(document, run, following.typedState == document.history().state());
    following.typedState = document.history().state();
}

std::optional<std::uint64_t> replaceableState(const Document& document) {
    return document.followsScript() ? document.script.sceneState : std::nullopt;
}

bool textHasRun(const Script& script) {
    return script.timeline ? script.text.equals(script.timeline->text) : script.text.text().empty();
}

void runTyping(Desk& desk, Document& document) {
    Script& script = document.script;
    script.following.runRevision = script.following.seenRevision = script.text.revision();
    script.following.runOverState = replaceableState(document);
    cancelJobs(desk.jobs, JobKind::Follows, document.serial);
    const auto work = [text = script.text.snapshot(), options = script.options,
                       line = static_cast<int>(script.text.lineOf(script.text.caret())) + 1]() -> DocumentWork {
        return [run = prepareRun(text, options, pictureMadeBy(line))](Document& target) { takeTypedRun(target, *run); };
    };
    startJobFor(desk, document, tr("Running {}", document.title), work, JobKind::Follows);
}

std::shared_ptr<const Timeline> timelineRebuilding(const Scene& scene, const ScriptOptions& options) {
    return std::make_shared<const Timeline>(
        runForTimeline(std::make_shared<const std::string>(documentText(scene)), options).timeline);
}

bool mirrorIsStale(const Document& document) { return document.script.mirrorsDrawing() && !document.followsScript(); }

void takeMirror(Document& document, const std::shared_ptr<const Timeline>& timeline) {
    Script& script = document.script;
    document.returnToPresent();
    if (script.timeline) script.text.replaceAll(*timeline->text);
    else script.text = TextBuffer(timeline->text);
    if (!script.saved && document.savedState == document.history().state()) script.saved = timeline->text;
    script.timeline = script.checked = timeline;
    script.sceneState = document.history().state();
}

void startMirroring(Desk& desk) {
    Document& document = desk.document();
    const std::uint64_t state = document.history().state();
    if (std::exchange(document.script.following.rewrittenState, state) == state) return;
    cancelJobs(desk.jobs, JobKind::Follows, document.serial);
    const auto work = [scene = document.scene(), options = document.script.options, state]() -> DocumentWork {
        return [state, timeline = timelineRebuilding(scene, options)](Document& target) {
            target.script.following.rewrittenState.reset();
            if (mirrorIsStale(target) && target.history().state() == state) takeMirror(target, timeline);
        };
    };
    startJobFor(desk, document, tr("Writing out {}", document.title), work, JobKind::Follows);
}

} // namespace

Viewpoint viewpointOf(const Document& document) {
    return [command = document.moment() ? std::optional(document.moment()->command) : std::nullopt](const ScriptRun&) {
        return command;
    };
}

std::shared_ptr<PreparedRun> prepareRun(SharedText text, const ScriptOptions& options, const Viewpoint& viewpoint) {
    ScriptRun run = runForTimeline(std::move(text), options);
    const std::optional<std::size_t> command = viewpoint(run);
    auto prepared = std::make_shared<PreparedRun>();
    if (command && *command + 1 < run.timeline.commandLines.size()) prepared->moment = momentAt(run.timeline, *command);
    prepared->timeline = std::make_shared<const Timeline>(std::move(run.timeline));
    prepared->scene = std::move(run.scene);
    prepared->picture.update(prepared->moment ? prepared->moment->scene : prepared->scene, damageToEverything);
    return prepared;
}

void adoptRun(Document& document, PreparedRun& run) {
    const ScriptSummary& summary = run.timeline->summary;
    document.script.checked = run.timeline;
    if (summary.refused) return complain(document, {run.timeline->diagnostics.back().message});
    document.settle();
    const bool hadEdits = document.hasMouseEdits();
    takeRun(document, run, false);
    if (summary.errors > 0)
        complain(document, {trCount(summary.errors, "The script has {} error.", "The script has {} errors.")});
    else if (hadEdits) notify(document, tr("The script has replaced the drawing. Undo brings your changes back."));
}

void retellProblems(Desk& desk, Document& document) {
    const std::shared_ptr<const Timeline> old = document.script.checked;
    if (!old || old->diagnostics.empty()) return;
    const auto work = [old]() -> DocumentWork {
        return [old, retold = std::make_shared<const Timeline>(runForTimeline(old->text, old->options).timeline)](
                   Document& target) {
            if (target.script.checked == old) target.script.checked = retold;
            if (target.script.timeline == old) target.script.timeline = retold;
        };
    };
    startJobFor(desk, document, tr("Running {}", document.title), work, JobKind::Follows);
}

void runScriptAgain(Desk& desk, const ScriptOptions& options) {
    Document& document = desk.document();
    refreshMirroredText(document);
    Script& script = document.script;
    script.options = options;
    script.following.runRevision = script.text.revision();
    script.following.runOverState = replaceableState(document);
    cancelJobs(desk.jobs, JobKind::Follows, document.serial);
    startJobFor(desk, document, tr("Running {}", document.title),
                [text = script.text.snapshot(), options, viewpoint = viewpointOf(document),
                 state = document.history().state()]() -> DocumentWork {
                    return [state, run = prepareRun(text, options, viewpoint)](Document& target) {
                        target.settle();
                        if (target.history().state() == state) adoptRun(target, *run);
                        else
                            complain(target,
                                     {tr("The drawing was changed while the script ran, and is kept as it is.")});
                    };
                });
}

bool isWaitingForPause(const Document& document) {
    const Following& following = document.script.following;
    return !textHasRun(document.script) && !document.history().isOpen() &&
           (following.runRevision != document.script.text.revision() ||
            following.runOverState != replaceableState(document));
}

void followScript(Desk& desk, double elapsedSeconds, bool textIsShown) {
    Document& document = desk.document();
    Script& script = document.script;
    Following& following = script.following;
    following.quietSeconds += elapsedSeconds;
    if (std::exchange(following.seenRevision, script.text.revision()) != script.text.revision()) {
        following.quietSeconds = 0;
        following.rewrittenState.reset();
        cancelJobs(desk.jobs, JobKind::Follows, document.serial);
    }
    if (textHasRun(script)) script.checked = script.timeline;
    if (isWaitingForPause(document) && following.quietSeconds >= typingPauseSeconds) runTyping(desk, document);
    else if (textIsShown && mirrorIsStale(document) && !document.history().isOpen()) startMirroring(desk);
}

void afterCatchingUp(Desk& desk, Document& document, const DocumentWork& then) {
    document.settle();
    if (isWaitingForPause(document)) runTyping(desk, document);
    afterJobs(desk, document, then);
}

void refreshMirroredText(Document& document) {
    document.settle();
    if (mirrorIsStale(document)) takeMirror(document, timelineRebuilding(document.scene(), document.script.options));
}

void revertScript(Desk& desk) {
    Script& script = desk.document().script;
    desk.prompts.questions.push_back(
        {tr("Go back to the saved script?"),
         tr("What you have typed since is taken out. Ctrl+Z in the text brings it back."),
         {{tr("Revert"), [&script] { script.text.replaceAll(*script.saved); }}, {tr("Cancel")}}});
}

void runAndSavePictures(Desk& desk, const Path& folder) {
    const Script& script = desk.document().script;
    const auto work = [&desk, folder, text = script.text.snapshot(), options = script.options]() -> Completion {
        std::size_t saved = 0;
        MaybeFailure firstFailure;
        const auto save = [&](const std::string& name, const Scene& scene) -> MaybeFailure {
            const Result<Exported> exported = exportInto(folder, name, scene);
            if (exported) ++saved;
            else if (!firstFailure) firstFailure = exported.failure();
            return exported ? std::nullopt : MaybeFailure(exported.failure());
        };
        runScript(*text, options, {.save = save});
        return [&desk, folder, saved, firstFailure] {
            if (firstFailure) tell(desk.prompts, tr("Not every picture was saved"), firstFailure->message);
            else
                notify(desk.document(),
                       trCount(saved, "Saved {} picture in {}", "Saved {} pictures in {}", readablePath(folder)));
        };
    };
    startJob(desk.jobs, tr("Saving pictures"), work, JobKind::Writes);
}

} // namespace rastrum::editor
