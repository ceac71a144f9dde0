#include "editor/scripting/scripting.hpp"

#include "editor/editing/editing.hpp"
#include "engine/formats/export.hpp"
#include "engine/script/completion.hpp"
#include "engine/script/decode.hpp"
#include "engine/script/session.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

using Kind = Transcript::Kind;

void adopt(Editor& editor, Document& document, ScriptRun& run, bool fromDisk) {
    if (run.timeline.summary.refused)
        return tell(editor, "Cannot run " + document.title, run.timeline.diagnostics.back().message);
    if (&document == &editor.document()) settle(editor);
    const bool hadEdits = !document.followsScript();
    const bool lookingBack = document.moment().has_value();
    const std::size_t lookingAt = lookingBack ? timelinePosition(document) : 0;
    document.returnToPresent();
    document.apply(ReplaceScene{std::make_shared<Scene>(std::move(run.scene))}, "# the script was run again");
    document.commit("Run script");
    document.scriptEdited =
        !fromDisk && (document.scriptEdited || !document.timeline || document.timeline->text != run.timeline.text);
    document.timeline = std::make_shared<const Timeline>(std::move(run.timeline));
    document.scriptState = document.history().state();
    if (document.draft == document.timeline->text || fromDisk) document.draft.reset();
    if (fromDisk && document.file && document.file->path == document.source->path) {
        document.file = document.source;
        document.fileHasSkippedLines = document.timeline->summary.errors > 0;
        document.savedState = document.scriptState;
    }
    // The drawing is now just what the script makes, so only the script's text can be unsaved.
    if (!document.file) document.savedState = document.scriptState;
    if (lookingBack) document.lookAt(lookingAt);
    if (const std::size_t errors = document.timeline->summary.errors; errors > 0)
        complain(editor, {fmt::format("The script has {}.", counted(errors, "error"))});
    else if (hadEdits) notify(editor, "The script has replaced the drawing. Undo brings your changes back.");
    else if (fromDisk) notify(editor, "Reloaded " + document.source->path.filename().string());
}

void startRun(Editor& editor, const Document& document, std::function<Result<std::string>()> getText,
              const ScriptOptions& options, bool fromDisk) {
    startJob(editor, "Running " + document.title,
             [=, getText = std::move(getText), serial = document.serial]() -> Completion {
                 Result<std::string> text = getText();
                 if (!text) return [failure = text.failure()](Editor& e) { complain(e, failure); };
                 return [=, run = std::make_shared<ScriptRun>(runForTimeline(std::move(*text), options))](Editor& e) {
                     if (Document* target = findDocument(e, serial)) adopt(e, *target, *run, fromDisk);
                 };
             });
}

MaybeFailure savePicture(const Path& folder, const std::string& name, const Scene& scene) {
    const Result<Exported> exported = exportInto(folder, name, scene);
    return exported ? std::nullopt : MaybeFailure(exported.failure());
}

} // namespace

bool runInConsole(Editor& editor, const std::string& text) {
    settle(editor);
    Document& document = editor.document();
    Transcript& transcript = document.transcript;
    Words words;
    splitWords(text, words);
    if (words.empty()) return true;
    if (editor.consoleHistory.empty() || editor.consoleHistory.back() != text) editor.consoleHistory.push_back(text);
    if (sameKeyword(words[0], "help")) {
        transcript.add(Kind::Remark, commandHelp(words.size() > 1 ? words[1] : ""));
        return true;
    }

    document.returnToPresent();
    transcript.echoPen(editor.pen);
    transcript.add(Kind::Typed, text);
    const Path folder = document.source ? folderOf(document.source->path) : editor.lastFolder;
    const ScriptHooks hooks{
        .report =
            [&](const Diagnostic& d) {
                transcript.add(
                    Kind::Problem,
                    fmt::format("{}: {}\n{}", d.severity == Severity::Error ? "error" : "warning", d.message, d.hint));
            },
        .save =
            [&](const std::string& name, const Scene& scene) {
                MaybeFailure failure = savePicture(folder, name, scene);
                if (!failure) transcript.add(Kind::Remark, "# saved " + (folder / name).string());
                return failure;
            },
        .changed = [&](Change change) { document.record(std::move(change)); },
    };
    const bool old = document.timeline && document.timeline->options.dialect == Dialect::Year2019;
    Session session(document.sceneForScript(), editor.pen,
                    {old ? Dialect::Year2019 : Dialect::Year2020, Origin::TopLeft, folder}, hooks);
    session.run(text);
    transcript.assumePen(editor.pen);
    document.commit(printable(shortened(words[0], 20)));
    return session.summary.errors == 0;
}

void beginDraft(Editor& editor) {
    Document& document = editor.document();
    if (!document.draft) document.draft = document.timeline ? document.timeline->text : documentText(document.scene());
    showBottom(editor, BottomTab::Script);
    editor.wantsDraftFocus = true;
}

void runScriptAgain(Editor& editor, const ScriptOptions& options) {
    const Document& document = editor.document();
    if (!document.draft && !document.timeline) return;
    startRun(
        editor, document, [text = document.scriptText()] { return Result<std::string>(decodeScript(text)); }, options,
        false);
}

void adoptAsScript(Editor& editor, std::string text) {
    const Document& document = editor.document();
    const ScriptOptions options{Dialect::Auto, Origin::TopLeft, folderOf(document.source->path)};
    startJob(editor, "Reading " + document.title,
             [text = std::move(text), options, serial = document.serial,
              state = document.history().state()]() -> Completion {
                 return [=, timeline =
                                std::make_shared<const Timeline>(runForTimeline(text, options).timeline)](Editor& e) {
                     Document* const target = findDocument(e, serial);
                     if (target == nullptr) return;
                     target->returnToPresent();
                     if (!target->scriptIsModified()) target->draft.reset();
                     target->timeline = timeline;
                     target->scriptState = state;
                 };
             });
}

void runAndSavePictures(Editor& editor, const Path& folder) {
    startJob(
        editor, "Saving pictures",
        [folder, timeline = editor.document().timeline]() -> Completion {
            std::size_t saved = 0;
            MaybeFailure firstFailure;
            const auto save = [&](const std::string& name, const Scene& scene) {
                MaybeFailure failure = savePicture(folder, name, scene);
                if (!failure) ++saved;
                else if (!firstFailure) firstFailure = failure;
                return failure;
            };
            runScript(timeline->text, timeline->options, {.save = save});
            return [=](Editor& e) {
                if (firstFailure) tell(e, "Not every picture was saved", firstFailure->message);
                else notify(e, fmt::format("Saved {} in {}", counted(saved, "picture"), folder.string()));
            };
        },
        JobKind::Writes);
}

void reloadScript(Editor& editor) {
    const Document& document = editor.document();
    const Path path = document.source->path;
    ScriptOptions options = document.timeline ? document.timeline->options : ScriptOptions();
    options.folder = folderOf(path);
    startRun(
        editor, document, [path] { return readScript(path); }, options, true);
}

bool reloadIfChanged(Editor& editor) {
    Document& document = editor.document();
    if (!document.source || !document.timeline || editor.isAsking() || !editor.jobs.empty() || editor.tool->isBusy())
        return false;
    const std::optional<FileStamp> stamp = stampOf(document.source->path);
    if (!stamp || std::exchange(document.source->stamp, stamp) == stamp) return false;
    const bool savedElsewhere = document.file && document.file->path != document.source->path;
    if (!document.isModified() && !savedElsewhere) {
        reloadScript(editor);
    } else {
        editor.questions.push_back({document.source->path.filename().string() + " has changed on disk",
                                    "Reloading replaces what you have changed here. Undo brings the drawing back, but "
                                    "not edits to the script's text.",
                                    {{"Reload", reloadScript}, {"Keep Mine"}}});
    }
    return true;
}

std::size_t timelinePosition(const Document& document) {
    return document.moment() ? document.moment()->command
                             : std::max<std::size_t>(1, document.timeline->commandLines.size()) - 1;
}

void goToCommand(Editor& editor, std::ptrdiff_t command) {
    settle(editor);
    editor.document().lookAt(static_cast<std::size_t>(std::max<std::ptrdiff_t>(0, command)));
}

void togglePlayingTimeline(Editor& editor) {
    const Document& document = editor.document();
    editor.timelinePlaying = document.timeline && !editor.timelinePlaying;
    if (editor.timelinePlaying && timelinePosition(document) + 1 >= document.timeline->commandLines.size())
        goToCommand(editor, 0);
    editor.nextTimelineStep = editor.now + 0.3;
}

void playTimeline(Editor& editor) {
    // Whatever has brought the canvas back to the present has ended the playback.
    if (!editor.document().moment()) editor.timelinePlaying = false;
    if (!editor.timelinePlaying || editor.now < editor.nextTimelineStep) return;
    // However long the script, it plays in about half a minute.
    constexpr std::size_t mostSteps = 300;
    const std::size_t commands = editor.document().timeline->commandLines.size();
    const std::size_t next = timelinePosition(editor.document()) + 1 + commands / mostSteps;
    goToCommand(editor, static_cast<std::ptrdiff_t>(next));
    editor.timelinePlaying = next + 1 < commands;
    editor.nextTimelineStep = editor.now + std::clamp(30.0 / static_cast<double>(commands + 1), 0.1, 0.35);
}

void editFromHere(Editor& editor) {
    Document& document = editor.document();
    if (!document.moment()) return;
    auto scene = std::make_shared<Scene>(document.moment()->scene);
    const std::string remark = fmt::format("# the scene after line {}", document.moment()->step.line);
    const std::vector<Key> selected = selectedKeys(editor);
    document.returnToPresent();
    document.apply(ReplaceScene{std::move(scene)}, remark);
    document.commit("Edit from here");
    document.selection.set(selected);
}

} // namespace rastrum::editor
