#include "editor/app/editor.hpp"

#include "editor/files/opening.hpp"
#include "editor/files/script_file.hpp"
#include "editor/scripting/playback.hpp"
#include "editor/scripting/running.hpp"
#include "editor/teaching/class_grading.hpp"
#include "editor/teaching/comparing.hpp"
#include "engine/language/language.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_points.hpp"

namespace rastrum::editor {
namespace {

constexpr double frameSeconds = 1.0 / 60;
constexpr double fileCheckSeconds = 0.5;

bool isAnimating(const Editor& editor) {
    return editor.algorithm.playing || editor.document().script.playing || editor.files.exportPreview.isBusy() ||
           isGrading(editor.document()) || (!editor.desk.jobs.empty() && !editor.desk.prompts.isAsking());
}

/// Says whether the notice has gone.
bool ageNotice(Notice& notice, double now) {
    if (notice.text.empty()) return false;
    if (!notice.until) notice.until = now + (notice.isProblem ? 5 : 3);
    if (now < *notice.until) return false;
    notice = {};
    return true;
}

void updateTeaching(Editor& editor, double elapsed) {
    if (!editor.panels.isShown(Panel::Algorithm)) return closeAlgorithmView(editor.algorithm, editor.document());
    const Toolbox& toolbox = editor.toolbox;
    TraceRequest request{.mayMoveCanvas = !editor.tool().isBusy(), .zoomsToNewShape = toolbox.isChosen("Select")};
    if (toolbox.isChosen("Clip")) {
        request.clipping = toolbox.clip.cuts;
        request.zoomsToNewShape = true;
    }
    updateAlgorithmView(editor.algorithm, editor.document(), request, elapsed);
}

} // namespace

Editor::Editor() = default;

Editor::~Editor() = default;

ToolContext Editor::toolContext() {
    ToolContext context{document(), toolbox.options, toolbox.clip, toolbox.pointer, {}};
    if (algorithm.trace) context.jumpToStep = [&view = algorithm](Pixel pixel) { return jumpToPixel(view, pixel); };
    context.chooseTool = [this](std::string_view name) { toolbox.choose(toolNamed(name), document()); };
    return context;
}

Pointer withSnapping(Editor& editor, Pointer pointer) {
    const Document& document = editor.document();
    const Settings& settings = editor.settings;
    editor.snap.reset();
    const SnapRules rules{settings.gridShown && settings.snapsToGrid ? settings.gridSpacing : 0,
                          settings.snapsToShapes};
    if ((rules.gridSpacing == 0 && !rules.toShapes) || document.moment()) return pointer;
    editor.snapTargets.follow(document, editor.tool().isBusy());
    std::optional<SnapSubject> subject = editor.tool().snapSubject(editor.toolContext(), pointer);
    if (!subject || pointer.ctrl) return pointer;
    if (const std::optional<SetPrimitive>& drawn = document.gesture.unfinished; drawn && drawn->primitive) {
        for (const EditablePoint& placed : editablePoints(drawn->primitive->shape)) {
            if (placed.role == EditablePoint::Role::Node) subject->anchors.push_back(placed.point);
        }
    }
    editor.snap = snap(document, editor.snapTargets, *subject, rules);
    if (editor.snap) pointer.snapped = pointer.at + editor.snap->offset;
    return pointer;
}

bool followLanguage(Editor& editor) {
    const Language* const before = &currentLanguage();
    setLanguage(editor.settings.language.empty() ? editor.systemLanguage : editor.settings.language);
    if (&currentLanguage() == before) return false;
    editor.algorithm.madeFrom[1] = 0;
    editor.algorithm.keepsStep = true;
    for (const auto& document : editor.desk.tabs.documents()) {
        document->notice = {};
        if (document->compared) compareAgain(*document->compared);
        retellProblems(editor.desk, *document);
    }
    return true;
}

void openPath(Editor& editor, const Path& path, const ScriptOptions& options) {
    std::error_code ignored;
    if (!is_directory(path, ignored)) return openFile(editor.files, path, options);
    startJob(editor.desk.jobs, tr("Waiting"), [&editor, path]() -> Completion {
        return [&editor, path] {
            if (!openClass(editor.document(), path)) return;
            editor.document().script.wantsToBeSeen = false;
            editor.panels.show(Panel::Script, false);
            editor.panels.show(Panel::Compare);
        };
    });
}

bool update(Editor& editor, double now) {
    const double elapsed = now - std::exchange(editor.now, now);
    Desk& desk = editor.desk;
    bool changed = followLanguage(editor);
    changed = collectJobs(desk) || changed;
    if (!desk.prompts.fileRequest) editor.files.exportPreview.clear();
    changed = editor.files.exportPreview.collect() || changed;
    if (now >= editor.nextFileCheck) {
        editor.nextFileCheck = now + fileCheckSeconds;
        changed = reloadIfChanged(desk) || changed;
    }
    Document& document = editor.document();
    document.viewport.interfaceScale = editor.interfaceScale;
    if (std::exchange(document.script.wantsToBeSeen, false)) editor.panels.show(Panel::Script);
    changed = ageNotice(document.notice, now) || changed || isAnimating(editor);
    attempt(desk, [&] {
        playTimeline(document, elapsed);
        if (document.gesture.adjustment.empty()) editor.tool().update(editor.toolContext());
        followScript(desk, elapsed, editor.panels.isShown(Panel::Script));
        updateTeaching(editor, elapsed);
        changed = updateClass(document) || changed;
        updateComparison(desk);
    });
    return changed;
}

double secondsUntilUpdate(const Editor& editor) {
    return isAnimating(editor) || isWaitingForPause(editor.document()) ? frameSeconds : fileCheckSeconds;
}

} // namespace rastrum::editor
