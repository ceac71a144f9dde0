#include "editor/ui/bars/bars.hpp"
#include "editor/ui/widgets/action_items.hpp"
#include "editor/ui/widgets/labels.hpp"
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
    if (ImGui::Button("Cancel")) job.progress.cancelled = true;
}

} // namespace

void drawStatusBar(Ui& ui) {
    Editor& editor = ui.editor;
    const Document& document = editor.document();
    const Canvas& canvas = document.shown().canvas();
    const ImVec2 start = ImGui::GetCursorScreenPos() + ui.px(0, 2);
    const float right = start.x + ImGui::GetContentRegionAvail().x;
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, ui.px(8, 2));
    if (Job* job = slowJob(editor.desk.jobs)) drawProgress(ui, *job);
    else
        drawText(ui, start, ui.theme.muted,
                 ui.keyboard.isTaken() ? "Typing. Esc gives the keys back to the canvas."
                                       : editor.tool().hint(editor.toolContext()),
                 right - start.x - ui.px(320));

    if (editor.toolbox.pointer) {
        const Pixel at = nearestPixel(editor.toolbox.pointer->at);
        drawText(ui, {right - ui.px(310), start.y}, canvas.region().contains(at) ? ui.theme.text : ui.theme.muted,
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
