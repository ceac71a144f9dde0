#include "editor/ui/event_loop.hpp"

#include "editor/base/user_folders.hpp"
#include "editor/platform/input.hpp"
#include "editor/platform/input_method.hpp"
#include "editor/ui/workspace.hpp"
#include "engine/support/text.hpp"

#include <GLFW/glfw3.h>
#include <fmt/core.h>

namespace rastrum::editor {
namespace {

constexpr int framesToSettle = 4;

/// Waiting input is dealt with unseen, so that it never queues behind slow drawing. A long run of it is still shown
/// now and then.
struct Pacing {
    double lastSeen = 0;
    double secondsToDraw = 0;

    bool isDue() const { return glfwGetTime() - lastSeen > std::max(0.1, 3 * secondsToDraw); }
};

void drawFrame(Window& window, Input& input, Workspace& workspace, Editor& editor, Pacing& pacing, double elapsed) {
    const double start = glfwGetTime();
    workspace.prepare(editor);
    FrameInput events = input.nextFrame(workspace.caret().has_value());
    window.beginFrame(elapsed);
    const Workspace::Frame frame = workspace.draw(editor, std::move(events), !input.hasEvents() || pacing.isDue());
    placeInputMethod(workspace.caret());
    if (!frame.isSeen) return;
    window.present(frame.hasCrosshair);
    window.setTitle(
        fmt::format("{}{} – Rastrum", printable(editor.document().title), editor.document().isModified() ? " *" : ""));
    pacing = {glfwGetTime(), glfwGetTime() - start};
}

} // namespace

void runUntilQuit(Window& window, Editor& editor, Recovery& recovery) {
    Input input(window.handle());
    Workspace workspace;
    Pacing pacing;
    int framesOwed = framesToSettle;
    double lastFrame = glfwGetTime();
    Settings keptSettings = editor.settings;
    while (!editor.quitting) {
        if (framesOwed > 0) glfwPollEvents();
        else glfwWaitEventsTimeout(secondsUntilUpdate(editor));
        // A held button may be scrolling a list or repeating.
        if (input.hasEvents() || ImGui::IsAnyMouseDown()) framesOwed = framesToSettle;
        editor.interfaceScale =
            editor.settings.interfaceScale > 0 ? editor.settings.interfaceScale : window.displayScale();
        if (window.takeCloseRequest()) {
            if (editor.desk.prompts.questions.empty()) perform(editor, actionNamed("Quit"));
            if (!editor.quitting && glfwGetWindowAttrib(window.handle(), GLFW_ICONIFIED) == GLFW_TRUE)
                glfwRestoreWindow(window.handle());
        }
        if (update(editor, glfwGetTime())) framesOwed = std::max(framesOwed, 3);
        recovery.update(editor.desk.tabs, editor.now);
        if (window.isMinimized()) framesOwed = 0;
        // Kept as they change, so that they outlive a crash. A failure is reported at the end.
        if (framesOwed == 0 && keptSettings != editor.settings) {
            keptSettings = editor.settings;
            saveSettings(keptSettings, settingsFile());
        }
        if (framesOwed == 0) continue;

        if (workspace.isUnsettled(editor)) {
            input.pause();
            framesOwed = framesToSettle;
        }
        drawFrame(window, input, workspace, editor, pacing, editor.now - std::exchange(lastFrame, editor.now));
        if (!workspace.isUnsettled(editor)) --framesOwed;
    }
}

} // namespace rastrum::editor
