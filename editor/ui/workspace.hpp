#pragma once

#include "editor/ui/canvas/canvas_view.hpp"
#include "editor/ui/dialogs/dialogs.hpp"
#include "editor/ui/panels/algorithm_panel.hpp"
#include "editor/ui/panels/class_panel.hpp"
#include "editor/ui/panels/inspector.hpp"
#include "editor/ui/panels/primitive_list.hpp"
#include "editor/ui/script/console_panel.hpp"
#include "editor/ui/script/script_panel.hpp"
#include "engine/language/language.hpp"

namespace rastrum::editor {

/// Lays the panels out in the window and routes the keys.
class Workspace {
public:
    struct Frame {
        /// Whether it was drawn, and should be shown.
        bool isSeen = false;
        bool hasCrosshair = false;
    };

    /// Before each frame: brings the fonts and the theme up to date.
    void prepare(const Editor& editor);
    /// Gives the input to the panels. That is quick; only a frame that is to be seen takes time.
    Frame draw(Editor& editor, FrameInput input, bool toBeSeen);
    /// Whether the next frame will differ from the last even if nothing more happens.
    bool isUnsettled(const Editor& editor) const {
        return fonts_.isStale(static_cast<float>(editor.interfaceScale)) || dialogs_.isChanging(editor) ||
               editor.panels.wantedField != Field::None;
    }
    /// The foot of the caret, while a text field has the keyboard.
    std::optional<Pixel> caret() const { return keyboard_.isTaken() ? std::optional(keyboard_.caret) : std::nullopt; }

private:
    bool drawPanels(Ui& ui);
    void drawBottomPanel(Ui& ui);
    void routeKeys(Ui& ui);

    Fonts fonts_;
    /// The one that the fonts were last told of.
    const Language* language_ = nullptr;
    Renderer renderer_;
    Keyboard keyboard_;
    CanvasView canvas_;
    PrimitiveList list_;
    Inspector inspector_;
    ScriptPanel script_;
    ConsolePanel console_;
    AlgorithmPanel algorithm_;
    ClassPanel class_;
    Dialogs dialogs_;
    float optionsHeight_ = 0;
};

} // namespace rastrum::editor
