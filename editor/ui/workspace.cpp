#include "editor/ui/workspace.hpp"

#include "editor/editing/editing.hpp"
#include "editor/files/files.hpp"
#include "editor/ui/bars/bars.hpp"

#include <imgui_internal.h>

namespace rastrum::editor {
namespace {

constexpr ImGuiWindowFlags fixed = ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                                   ImGuiWindowFlags_NoFocusOnAppearing;
constexpr ImGuiWindowFlags still = ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;

/// A rectangle of the window, from which the panels are cut.
struct Area {
    ImVec2 low;
    ImVec2 high;

    ImVec2 size() const { return high - low; }
    /// Each leaves a line of one pixel between the part and the rest.
    Area cutTop(float height) { return {{low.x, std::exchange(low.y, low.y + height + 1)}, {high.x, low.y - 1}}; }
    Area cutLeft(float width) { return {{std::exchange(low.x, low.x + width + 1), low.y}, {low.x - 1, high.y}}; }
    Area cutBottom(float height) {
        return {{low.x, high.y - height}, {high.x, std::exchange(high.y, high.y - height - 1)}};
    }
    Area cutRight(float width) {
        return {{high.x - width, low.y}, {std::exchange(high.x, high.x - width - 1), high.y}};
    }
};

void window(const char* name, const Area& area, ImVec2 padding, ImGuiWindowFlags flags,
            const std::function<void()>& contents) {
    ImGui::SetNextWindowPos(area.low);
    ImGui::SetNextWindowSize({std::max(1.0F, area.size().x), std::max(1.0F, area.size().y)});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, padding);
    const bool visible = ImGui::Begin(name, nullptr, fixed | flags);
    ImGui::PopStyleVar();
    if (visible) contents();
    ImGui::End();
}

void panel(const char* name, const Area& area, ImVec2 padding, ImGuiWindowFlags flags,
           const std::function<void()>& contents) {
    window(name, area, padding, flags | ImGuiWindowFlags_NoBringToFrontOnFocus, contents);
}

/// A line that can be dragged. `size`, which is at 100% scale, grows as the pointer moves along `growth`.
void splitter(Ui& ui, const char* name, ImVec2 from, ImVec2 to, ImVec2 growth, float& size, float shownSize) {
    const ImVec2 reach = growth.x != 0 ? ui.px(3, 0) : ui.px(0, 3);
    window(name, {from - reach, to + reach}, {0, 0}, still | ImGuiWindowFlags_NoBackground, [&] {
        ImGui::InvisibleButton("grip", ImGui::GetWindowSize());
        if (!ImGui::IsItemHovered() && !ImGui::IsItemActive()) return;
        ImGui::SetMouseCursor(growth.x != 0 ? ImGuiMouseCursor_ResizeEW : ImGuiMouseCursor_ResizeNS);
        ImGui::GetWindowDrawList()->AddLine(from, to, ui.theme.accent, ui.px(2));
        const auto moved = static_cast<float>(dot(toPoint(ImGui::GetMousePos() - from), toPoint(growth)));
        if (ImGui::IsItemActive())
            size = std::max(0.0F, (shownSize + moved) / static_cast<float>(ui.editor.interfaceScale));
    });
}

float fitted(float wanted, float least, float most) { return std::round(std::max(least, std::min(wanted, most))); }

} // namespace

void Workspace::prepare(const Editor& editor) {
    const auto scale = static_cast<float>(editor.interfaceScale);
    applyTheme(themeFor(editor.settings.dark), scale);
    if (!fonts_.isStale(scale)) return;
    fonts_.rebuild(scale);
    renderer_.uploadFontAtlas();
}

void Workspace::drawBottomPanel(Ui& ui) {
    switch (ui.editor.bottomTab) {
    case BottomTab::Script: return script_.draw(ui);
    case BottomTab::Console: return console_.draw(ui);
    case BottomTab::Algorithm: return algorithm_.draw(ui);
    case BottomTab::Compare: return drawComparePanel(ui);
    }
}

bool Workspace::drawPanels(Ui& ui) {
    Settings& settings = ui.editor.settings;
    Area rest{{0, 0}, ImGui::GetIO().DisplaySize};
    ImGui::GetBackgroundDrawList()->AddRectFilled(rest.low, rest.high, ui.theme.line);

    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ui.px(8, 6));
    panel("menus", rest.cutTop(ImGui::GetFrameHeight()), ui.px(6, 0), still | ImGuiWindowFlags_MenuBar,
          [&] { drawMenuBar(ui); });
    ImGui::PopStyleVar();
    panel("options", rest.cutTop(ui.px(38)), ui.px(12, 7), still, [&] { drawOptionsBar(ui); });
    const Area status = rest.cutBottom(ui.px(26));
    panel("tools", rest.cutLeft(ui.px(44)), ui.px(6, 6), ImGuiWindowFlags_NoScrollbar, [&] { drawToolPalette(ui); });

    Area side = rest.cutRight(fitted(ui.px(settings.sideWidth), ui.px(264), rest.size().x / 2));
    splitter(ui, "side edge", side.low, {side.low.x, side.high.y}, {-1, 0}, settings.sideWidth, side.size().x);
    const Area list = side.cutTop(fitted(ui.px(settings.listHeight), ui.px(90), side.size().y - ui.px(120)));
    splitter(ui, "list edge", side.low, {side.high.x, side.low.y}, {0, 1}, settings.listHeight, list.size().y);

    panel("tabs", rest.cutTop(ui.px(30)), {0, 0}, still, [&] { drawDocumentTabs(ui); });
    const bool bottomOpen = settings.bottomOpen;
    const Area bottom =
        bottomOpen
            ? rest.cutBottom(fitted(ui.px(settings.bottomHeight) - ui.px(30), ui.px(110), rest.size().y - ui.px(150)))
            : Area();
    const Area bottomTabs = rest.cutBottom(ui.px(30));
    if (bottomOpen)
        splitter(ui, "bottom edge", bottomTabs.low, {bottomTabs.high.x, bottomTabs.low.y}, {0, -1},
                 settings.bottomHeight, bottom.size().y + ui.px(30));

    // The canvas comes before the panels that show what the pointer has done on it.
    bool crosshair = false;
    ImGui::PushStyleColor(ImGuiCol_WindowBg, ui.theme.backdrop);
    panel("canvas", rest, {0, 0}, still, [&] { crosshair = canvas_.draw(ui); });
    ImGui::PopStyleColor();
    panel("list", list, {0, 0}, still, [&] { list_.draw(ui); });
    panel("inspector", side, ui.px(12, 10), 0, [&] { inspector_.draw(ui); });
    panel("bottom tabs", bottomTabs, {0, 0}, still, [&] { drawBottomTabs(ui); });
    if (bottomOpen) panel("bottom", bottom, ui.px(10, 8), still, [&] { drawBottomPanel(ui); });
    panel("status", status, ui.px(12, 3), still, [&] { drawStatusBar(ui); });
    return crosshair;
}

/// Before the panels, so that a key which closes a dialog or ends typing does nothing else.
void Workspace::routeKeys(Editor& editor, const FrameInput& input) {
    if (!editor.adjustment.empty() && input.pressed("Escape")) {
        editor.adjustment.clear();
        editor.document().rollBack();
        return ImGui::ClearActiveID();
    }
    const bool elsewhere = ImGui::GetIO().WantTextInput || (ImGui::IsAnyItemActive() && !canvas_.isHeld()) ||
                           ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
    if (elsewhere || dialogs_.isOpen()) return;
    for (const std::string& chord : input.chords) attempt(editor, [&](Editor& e) { pressKey(e, chord); });
}

bool Workspace::draw(Editor& editor, const FrameInput& input) {
    fonts_.need(input.typed);
    routeKeys(editor, input);
    // A request that its panel does not take up this frame is dropped, or the window would never sleep.
    const bool bottomOpen = editor.settings.bottomOpen;
    editor.wantsDraftFocus =
        editor.wantsDraftFocus && bottomOpen && editor.bottomTab == BottomTab::Script && editor.document().draft;
    editor.wantsConsoleFocus = editor.wantsConsoleFocus && bottomOpen && editor.bottomTab == BottomTab::Console;
    Ui ui{editor, input, themeFor(editor.settings.dark), fonts_, renderer_};
    const bool crosshair = drawPanels(ui);

    dialogs_.draw(ui);
    const bool fieldInUse = ImGui::IsAnyItemActive() && !canvas_.isHeld();
    ImGui::Render();
    renderer_.draw(*ImGui::GetDrawData());

    // Going straight from one field to another ends the first one's edit.
    if (const ImGuiID id = ImGui::GetActiveID(); std::exchange(activeField_, id) != id && id != 0)
        finishAdjustment(editor);
    for (const Completion& change : ui.deferred) attempt(editor, change);
    if (!fieldInUse) finishAdjustment(editor);
    for (const std::string& file : input.droppedFiles) {
        if (!editor.isAsking()) openFile(editor, file);
    }
    return crosshair;
}

} // namespace rastrum::editor
