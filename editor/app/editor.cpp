#include "editor/app/editor.hpp"

#include "editor/editing/editing.hpp"
#include "editor/files/files.hpp"
#include "editor/scripting/scripting.hpp"
#include "editor/teaching/picture_overlay.hpp"

namespace rastrum::editor {
namespace {

constexpr double frameSeconds = 1.0 / 60;
constexpr double fileCheckSeconds = 0.5;

std::unique_ptr<Tool> makeTool(ToolKind kind) {
    switch (kind) {
    case ToolKind::Line:
    case ToolKind::Rectangle:
    case ToolKind::Circle:
    case ToolKind::Ellipse: return makeDragTool(kind);
    case ToolKind::Polygon:
    case ToolKind::Bezier:
    case ToolKind::Spline: return makePointListTool(kind);
    case ToolKind::Pencil: return makePencilTool();
    case ToolKind::Bucket: return makeBucketTool();
    case ToolKind::Picker: return makePickerTool();
    case ToolKind::Clip: return makeClipTool();
    case ToolKind::Select: break;
    }
    return makeSelectTool();
}

bool finishesInMemory(Editor& editor, const Completion& work) {
    try {
        work(editor);
        return true;
    } catch (const std::bad_alloc&) {
        return false;
    }
}

bool isAnimating(const Editor& editor) {
    return editor.algorithm.playing || editor.timelinePlaying || (!editor.jobs.empty() && !editor.isAsking());
}

} // namespace

Editor::Editor() : tool(makeSelectTool()) {
    documents.push_back(std::make_unique<Document>("Untitled", Scene()));
    std::error_code ignored;
    lastFolder = lastSaveFolder = std::filesystem::current_path(ignored);
}

bool update(Editor& editor, double now) {
    const double elapsed = now - std::exchange(editor.now, now);
    bool changed = !editor.isAsking() && collectJobs(editor);
    if (now >= editor.nextFileCheck) {
        editor.nextFileCheck = now + fileCheckSeconds;
        changed = reloadIfChanged(editor) || changed;
    }
    if (!editor.notice.text.empty() && now >= editor.notice.until) {
        editor.notice = {};
        changed = true;
    }
    changed = changed || isAnimating(editor);
    attempt(editor, [elapsed](Editor& e) {
        playTimeline(e);
        if (e.adjustment.empty()) e.tool->update(e);
        updateAlgorithmView(e, elapsed);
        updatePictureOverlay(e);
    });
    return changed;
}

double secondsUntilUpdate(const Editor& editor) { return isAnimating(editor) ? frameSeconds : fileCheckSeconds; }

std::string asSentence(std::string message) {
    if (!message.empty() && message[0] >= 'a' && message[0] <= 'z')
        message[0] = static_cast<char>(message[0] - 'a' + 'A');
    return message;
}

void notify(Editor& editor, std::string text) { editor.notice = {std::move(text), false, editor.now + 3}; }

void complain(Editor& editor, const Failure& failure) {
    editor.notice = {asSentence(failure.message), true, editor.now + 5};
}

void tell(Editor& editor, std::string title, std::string text) {
    editor.questions.push_back({std::move(title), asSentence(std::move(text)), {{"OK"}}});
}

void answer(Editor& editor, std::size_t choice) {
    const Completion run = editor.questions.front().choices[choice].run;
    editor.questions.pop_front();
    if (run) run(editor);
}

void attempt(Editor& editor, const Completion& work) {
    if (finishesInMemory(editor, work)) return;
    bool historyLost = editor.document().dropBrokenHistory();
    editor.adjustment.clear();
    while (!finishesInMemory(editor, settle) && editor.document().dropBrokenHistory()) historyLost = true;
    // What is tried on every frame fails on every frame.
    if (!historyLost && !editor.questions.empty()) return;
    tell(editor, "Out of memory",
         historyLost
             ? "There was not enough memory to finish that. Your work is still open, but can no longer be undone."
             : "There is not enough memory for that. Your work is still open.");
}

void settle(Editor& editor) {
    finishAdjustment(editor);
    editor.document().rollBack();
    editor.tool = makeTool(editor.toolKind);
}

void chooseTool(Editor& editor, ToolKind kind) {
    editor.toolKind = kind;
    editor.options.clipWindow.reset();
    editor.options.cutShapes.clear();
    settle(editor);
}

Document& addDocument(Editor& editor, std::unique_ptr<Document> document) {
    settle(editor);
    if (editor.documents.size() == 1 && editor.document().isUntouchedBlank()) editor.documents.pop_back();
    document->serial = ++editor.lastSerial;
    editor.documents.push_back(std::move(document));
    activate(editor, editor.documents.size() - 1);
    return editor.document();
}

void activate(Editor& editor, std::size_t index) {
    chooseTool(editor, editor.toolKind);
    editor.active = index;
    editor.notice = {};
    editor.timelinePlaying = false;
}

Document* findDocument(Editor& editor, int serial) {
    const auto found =
        std::ranges::find(editor.documents, serial, [](const auto& document) { return document->serial; });
    return found != editor.documents.end() ? found->get() : nullptr;
}

void showBottom(Editor& editor, BottomTab tab) {
    editor.bottomTab = tab;
    editor.settings.bottomOpen = true;
}

} // namespace rastrum::editor
