#include "editor/platform/input_method.hpp"

#include <windows.h>

// These need windows.h before them.
#include <GLFW/glfw3.h>
#include <GLFW/glfw3native.h>
#include <imm.h>

#include <utility>

namespace rastrum::editor {

void placeInputMethod(std::optional<Pixel> caret) {
    // A new window has its input method on, as if it had a caret.
    static std::optional<Pixel> inUse = Pixel{-1, -1};
    const std::optional<Pixel> before = std::exchange(inUse, caret);
    if (before == caret) return;
    auto* const window = glfwGetWin32Window(glfwGetCurrentContext());
    if (!before) ImmAssociateContextEx(window, nullptr, IACE_DEFAULT);
    auto* const context = ImmGetContext(window);
    if (context == nullptr) return;
    if (caret) {
        // Some input methods put their candidates by the one, and some by the other.
        COMPOSITIONFORM composition{CFS_FORCE_POSITION, {caret->x, caret->y}, {}};
        CANDIDATEFORM candidates{0, CFS_CANDIDATEPOS, {caret->x, caret->y}, {}};
        ImmSetCompositionWindow(context, &composition);
        ImmSetCandidateWindow(context, &candidates);
    } else {
        ImmNotifyIME(context, NI_COMPOSITIONSTR, CPS_CANCEL, 0);
    }
    ImmReleaseContext(window, context);
    if (!caret) ImmAssociateContextEx(window, nullptr, 0);
}

} // namespace rastrum::editor
