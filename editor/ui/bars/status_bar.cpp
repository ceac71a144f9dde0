#include "editor/ui/bars/bars.hpp"
#include "editor/ui/widgets/action_items.hpp"
#include "editor/ui/widgets/buttons.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/number_fields.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

/// The first job that has run long enough to be worth a word.
Job* slowJob(Jobs& jobs) {
    constexpr double unnoticedMilliseconds = 300;
    const auto job = std::ranges::find_if(jobs, [&](const Job& j) {
        return !j.progress.cancelled && !j.hasEnded() && j.age.milliseconds() > unnoticedMilliseconds;
    });
    return job != jobs.end() ? &*job : nullptr;
}

void drawProgress(Ui& ui, Job& job) {
    caption(ui, job.label + "…");
    const ImVec2 low = ImGui::GetCursorScreenPos() + ui.px(0, 8);
    const ImVec2 size = ui.px(160, 5);
    const double share = job.progress.share;
    // A piece goes to and fro while the share is not known.
    const auto from = static_cast<float>(share < 0 ? 0.35 + 0.35 * std::sin(ui.editor.now * 4) : 0);
    const float to = share < 0 ? from + 0.3F : static_cast<float>(share);
    ImGui::GetWindowDrawList()->AddRectFilled(low, low + size, ui.theme.hover, size.y / 2);
    ImGui::GetWindowDrawList()->AddRectFilled(low + ImVec2{size.x * from, 0}, low + ImVec2{size.x * to, size.y},
                                              ui.theme.accent, size.y / 2);
    ImGui::Dummy(size);
    ImGui::SameLine();
    if (ImGui::Button(tr("Cancel"))) job.progress.cancelled = true;
}

void drawSwitch(Ui& ui, const char* label) {
    const Action& action = actionNamed(label);
    if (toggleButton(ui, action.icon, action.isOn(ui.editor))) ui.later(action);
    tooltip(ui, tr(action.label), action.shortcut());
}

/// They end at `right`. Gives where they begin.
float drawLiningSwitches(Ui& ui, float right, float top) {
    Settings& settings = ui.editor.settings;
    const float spacingWidth = ui.px(52);
    const float left =
        right - 2 * ImGui::GetFrameHeight() - ui.px(4) - (settings.gridShown ? spacingWidth + ui.px(4) : 0);
    ImGui::SetCursorScreenPos({left, top});
    if (settings.gridShown) {
        ImGui::SetNextItemWidth(spacingWidth);
        numberField(ui, "spacing", settings.gridSpacing, {1, widestGridSpacing, " px"});
        tooltip(ui, tr("Grid spacing"), tr("drag, or click and type"));
        ImGui::SameLine(0, ui.px(4));
    }
    drawSwitch(ui, "Grid");
    ImGui::SameLine(0, ui.px(4));
    drawSwitch(ui, "Snap to Shapes");
    return left;
}

std::string hintOf(Ui& ui) {
    Editor& editor = ui.editor;
    if (ui.keyboard.isTaken() && editor.tool().typing() == nullptr)
        return tr("Typing. Esc gives the keys back to the canvas.");
    const std::string hint = editor.tool().hint(editor.toolContext());
    return editor.snap ? tr("{} Ctrl stops the snapping.", hint) : hint;
}

} // namespace

void drawStatusBar(Ui& ui) {
    Editor& editor = ui.editor;
    const Document& document = editor.document();
    const Canvas& canvas = document.shown().canvas();
    const ImVec2 start = ImGui::GetCursorScreenPos() + ui.px(0, 2);
    const float right = start.x + ImGui::GetContentRegionAvail().x;
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ui.px(8, 2));
    const float switches = drawLiningSwitches(ui, right - ui.px(198), start.y - ui.px(2));
    ImGui::SetCursorScreenPos(start - ui.px(0, 2));
    if (Job* job = slowJob(editor.desk.jobs)) drawProgress(ui, *job);
    else drawText(ui, start, ui.theme.muted, hintOf(ui), switches - start.x - ui.px(130));

    if (editor.toolbox.pointer) {
        const Pixel at = nearestPixel(editor.toolbox.pointer->aim());
        drawText(ui, {switches - ui.px(122), start.y}, canvas.region().contains(at) ? ui.theme.text : ui.theme.muted,
                 fmt::format("x {}   y {}", at.x, at.y), ui.px(120));
    }
    drawText(ui, {right - ui.px(185), start.y}, ui.theme.muted, fmt::format("{} × {}", canvas.width, canvas.height));
    drawText(ui, {right - ui.px(76), start.y}, ui.theme.text,
             roundedNumber(100 * document.viewport.zoom, document.viewport.zoom < 0.1 ? 1 : 0) + "%");
    ImGui::SetCursorScreenPos({right - ImGui::GetFrameHeight(), start.y - ui.px(2)});
    actionButton(ui, "Fit in Window");
    ImGui::PopStyleVar();
}

} // namespace rastrum::editor
