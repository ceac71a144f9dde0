#include "editor/ui/workspace.hpp"

#include "editor/files/opening.hpp"
#include "editor/ui/areas.hpp"
#include "editor/ui/bars/bars.hpp"
#include "editor/ui/panels/compare_panel.hpp"
#include "engine/language/translate.hpp"

#include <imgui_internal.h>

namespace rastrum::editor {
namespace {

float fitted(float wanted, float least, float most) { return std::round(std::max(least, std::min(wanted, most))); }

} // namespace

void Workspace::prepare(const Editor& editor) {
    const auto scale = static_cast<float>(editor.interfaceScale);
    applyTheme(themeFor(editor.settings.dark), scale);
    // Labels go to ImGui as they are, so the fonts need all of their characters beforehand.
    if (std::exchange(language_, &currentLanguage()) != &currentLanguage()) fonts_.need(allTranslations());
    if (!fonts_.isStale(scale)) return;
    fonts_.rebuild(scale);
    renderer_.uploadFontAtlas();
}

void Workspace::drawBottomPanel(Ui& ui) {
    switch (ui.editor.panels.bottom) {
    case Panel::Script: return script_.draw(ui);
    case Panel::Console: return console_.draw(ui);
    case Panel::Algorithm: return algorithm_.draw(ui);
    case Panel::Compare: return drawComparePanel(ui);
    }
}

bool Workspace::drawPanels(Ui& ui) {
    Settings& settings = ui.editor.settings;
    Panels& panels = ui.editor.panels;
    Area rest{{0, 0}, ImGui::GetIO().DisplaySize};
    ImGui::GetBackgroundDrawList()->AddRectFilled(rest.low, rest.high, ui.theme.line);

    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ui.px(8, 6));
    panel("menus", rest.cutTop(ImGui::GetFrameHeight()), ui.px(6, 0), unscrolled | ImGuiWindowFlags_MenuBar,
          [&] { drawMenuBar(ui); });
    ImGui::PopStyleVar();
    panel("options", rest.cutTop(std::max(ui.px(38), optionsHeight_)), ui.px(12, 7), unscrolled,
          [&] { optionsHeight_ = drawOptionsBar(ui); });
    const Area status = rest.cutBottom(ui.px(26));
    panel("tools", rest.cutLeft(ui.px(44)), ui.px(6, 6), ImGuiWindowFlags_NoScrollbar, [&] { drawToolPalette(ui); });

    Area side = rest.cutRight(fitted(ui.px(settings.sideWidth), ui.px(264), rest.size().x / 2));
    splitter(ui, "side edge", side.low, {side.low.x, side.high.y}, {-1, 0}, settings.sideWidth, side.size().x);
    constexpr float listShare = 0.39F;
    const float listHeight = settings.listHeight > 0 ? ui.px(settings.listHeight) : listShare * side.size().y;
    const Area list = side.cutTop(fitted(listHeight, ui.px(90), side.size().y - ui.px(120)));
    splitter(ui, "list edge", side.low, {side.high.x, side.low.y}, {0, 1}, settings.listHeight, list.size().y);

    panel("tabs", rest.cutTop(ui.px(30)), {0, 0}, unscrolled, [&] { drawDocumentTabs(ui); });
    panels.placeScript(settings.scriptBeside, rest.size().x >= ui.px(640));
    const bool bottomOpen = settings.bottomOpen;
    const Area bottom =
        bottomOpen
            ? rest.cutBottom(fitted(ui.px(settings.bottomHeight) - ui.px(30), ui.px(120), rest.size().y - ui.px(150)))
            : Area();
    const Area bottomTabs = rest.cutBottom(ui.px(30));
    if (bottomOpen)
        splitter(ui, "bottom edge", bottomTabs.low, {bottomTabs.high.x, bottomTabs.low.y}, {0, -1},
                 settings.bottomHeight, bottom.size().y + ui.px(30));

    const bool scriptBeside = panels.scriptIsBeside() && panels.isShown(Panel::Script);
    const Area script = scriptBeside
                            ? rest.cutLeft(fitted(ui.px(settings.scriptWidth), ui.px(340), rest.size().x - ui.px(200)))
                            : Area();
    if (scriptBeside)
        splitter(ui, "script edge", rest.low, {rest.low.x, rest.high.y}, {1, 0}, settings.scriptWidth, script.size().x);

    // Where there is no room for both, the class gives way to the script.
    const bool classShown = ui.editor.document().gradedClass && (!scriptBeside || rest.size().x >= ui.px(560));
    const Area students =
        classShown ? rest.cutLeft(fitted(ui.px(settings.classWidth), ui.px(240), rest.size().x - ui.px(200))) : Area();
    if (classShown)
        splitter(ui, "class edge", rest.low, {rest.low.x, rest.high.y}, {1, 0}, settings.classWidth, students.size().x);

    // The canvas comes before the panels that show what the pointer has done on it.
    bool crosshair = false;
    ImGui::PushStyleColor(ImGuiCol_WindowBg, ui.theme.backdrop);
    panel("canvas", rest, {0, 0}, unscrolled, [&] { crosshair = canvas_.draw(ui); });
    ImGui::PopStyleColor();
    panel("list", list, {0, 0}, unscrolled, [&] { list_.draw(ui); });
    panel("inspector", side, ui.px(12, 6), 0, [&] { inspector_.draw(ui); });
    if (scriptBeside) panel("script", script, ui.px(8, 8), unscrolled, [&] { script_.draw(ui); });
    if (classShown) panel("class", students, ui.px(8, 6), unscrolled, [&] { class_.draw(ui); });
    panel("bottom tabs", bottomTabs, {0, 0}, unscrolled, [&] { drawBottomTabs(ui); });
    if (bottomOpen) panel("bottom", bottom, ui.px(10, 8), unscrolled, [&] { drawBottomPanel(ui); });
    panel("status", status, ui.px(12, 3), unscrolled, [&] { drawStatusBar(ui); });
    return crosshair;
}

/// Before the panels, so that a key which closes a dialog or ends typing does nothing else.
void Workspace::routeKeys(Ui& ui) {
    Editor& editor = ui.editor;
    if (!editor.document().gesture.adjustment.empty() && ui.input.take("Escape")) {
        editor.document().cancelGesture();
        return ImGui::ClearActiveID();
    }
    const bool elsewhere = keyboard_.isTaken() || (ImGui::IsAnyItemActive() && !canvas_.isHeld()) ||
                           ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
    if (elsewhere || dialogs_.isOpen() || dialogs_.isChanging(editor)) return;
    for (const std::string& chord : std::exchange(ui.input.chords, {})) {
        // The script's panel has a use for these wherever the keyboard is.
        if (chord.ends_with("F3")) ui.input.chords.push_back(chord);
        else attempt(editor.desk, [&] { pressKey(editor, chord); });
    }
}

Workspace::Frame Workspace::draw(Editor& editor, FrameInput input, bool toBeSeen) {
    Ui ui{editor, input, keyboard_, themeFor(editor.settings.dark), fonts_, renderer_, toBeSeen};
    const bool wasTyping = keyboard_.isTaken() && !dialogs_.isOpen();
    routeKeys(ui);
    dialogs_.prepare(ui);
    const bool crosshair = drawPanels(ui);
    // A request that its panel has not taken up is dropped, or the window would never sleep.
    if (editor.panels.wantedField != Field::Console || !editor.panels.isShown(Panel::Console))
        editor.panels.wantedField = Field::None;
    dialogs_.draw(ui);
    keyboard_.endFrame();
    for (const std::string& chord : input.chords) {
        if (const Action* action = wasTyping ? actionWhileTyping(chord) : nullptr) ui.later(*action);
    }

    const bool sliderIsHeld = ImGui::IsAnyItemActive() && !canvas_.isHeld();
    // Characters that the fonts have yet to get would show as something else for a moment.
    const bool isSeen = toBeSeen && !fonts_.isStale(static_cast<float>(editor.interfaceScale));
    ImGui::Render();
    if (isSeen) renderer_.draw(*ImGui::GetDrawData());
    else renderer_.discard();

    for (const EditorWork& change : ui.deferred) attempt(editor.desk, [&] { change(editor); });
    if (!sliderIsHeld) editor.document().finishAdjustment();
    for (const std::string& file : input.droppedFiles) {
        if (!editor.desk.prompts.isAsking()) openPath(editor, file);
    }
    return {isSeen, crosshair};
}

} // namespace rastrum::editor
