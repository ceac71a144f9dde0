#pragma once

#include "editor/ui/canvas/canvas_view.hpp"
#include "editor/ui/dialogs/dialogs.hpp"
#include "editor/ui/panels/algorithm_panel.hpp"
#include "editor/ui/panels/inspector.hpp"
#include "editor/ui/panels/primitive_list.hpp"
#include "editor/ui/script/console_panel.hpp"
#include "editor/ui/script/script_panel.hpp"

namespace rastrum::editor {

/// Lays the panels out in the window and routes the keys.
class Workspace {
public:
    /// Before each frame: brings the fonts and the theme up to date.
    void prepare(const Editor& editor);
    /// Draws the frame, and says whether the pointer should be a crosshair.
    bool draw(Editor& editor, const FrameInput& input);
    /// Whether the next frame will differ from the last even if nothing more happens.
    bool isUnsettled(const Editor& editor) const {
        return fonts_.isStale(static_cast<float>(editor.interfaceScale)) || dialogs_.isChanging(editor) ||
               editor.wantsDraftFocus || editor.wantsRename || editor.wantsConsoleFocus;
    }

private:
    bool drawPanels(Ui& ui);
    void drawBottomPanel(Ui& ui);
    void routeKeys(Editor& editor, const FrameInput& input);

    Fonts fonts_;
    Renderer renderer_;
    CanvasView canvas_;
    PrimitiveList list_;
    Inspector inspector_;
    ScriptPanel script_;
    ConsolePanel console_;
    AlgorithmPanel algorithm_;
    Dialogs dialogs_;
    ImGuiID activeField_ = 0;
};

} // namespace rastrum::editor
