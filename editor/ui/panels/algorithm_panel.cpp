#include "editor/ui/panels/algorithm_panel.hpp"

#include "editor/base/icons.hpp"
#include "editor/ui/widgets/action_items.hpp"
#include "editor/ui/widgets/buttons.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/layout.hpp"
#include "editor/ui/widgets/number_fields.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

#include <numeric>

namespace rastrum::editor {
namespace {

void goLater(Ui& ui, std::ptrdiff_t step) {
    ui.later([step](Editor& e) {
        e.algorithm.playing = false;
        goToStep(e.algorithm, e.document(), step);
    });
}

constexpr float menuButtonWidth = 80;

void menuButton(Ui& ui, const char* menu, const char* icon, const char* label, bool iconOnly) {
    ImGui::SameLine();
    if (iconOnly ? iconButton(ui, icon, label)
                 : ImGui::Button(fmt::format("{} {}", icon, label).c_str(), {ui.px(menuButtonWidth), 0}))
        ImGui::OpenPopup(menu);
    popupBelow(ui, menu, [&] {
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px(14, 8));
        drawMenuItems(ui, menu);
        ImGui::PopStyleVar();
    });
}

void drawExplanation(Ui& ui, AlgorithmView& view) {
    const Trace& trace = *view.trace;
    if (const Curve* curve = constructedCurve(view)) {
        double t = view.t;
        caption(ui, "t");
        ImGui::SetNextItemWidth(-FLT_MIN);
        if (sliderField(ui, "t", t, {0, lastParameter(*curve)},
                        {.least = 0, .most = lastParameter(*curve), .step = 0.01}))
            ui.later([t](Editor& e) { goToParameter(e.algorithm, e.document(), t); });
    }
    ImGui::PushFont(ui.fonts.bold);
    wrappedText(ui, trace.algorithm);
    ImGui::PopFont();
    const std::string subject = displayed(ui, view.subject, 24);
    if (ImGui::GetItemRectSize().x + ImGui::CalcTextSize(subject.c_str()).x + ui.px(8) <
        ImGui::GetContentRegionAvail().x) {
        ImGui::SameLine();
        text(ui, subject, ui.theme.muted);
    }
    wrappedText(ui, trace.steps[view.step].why);
    if (trace.algorithm == "DDA" || trace.algorithm == "Bresenham") {
        const std::string label =
            trCount(trace.otherPixels.size(), "Show where {1} differs ({0} pixel)",
                    "Show where {1} differs ({0} pixels)", trace.algorithm == "DDA" ? "Bresenham" : "DDA") +
            "###other";
        ImGui::Checkbox(label.c_str(), &view.showsOtherAlgorithm);
    }
    for (const std::string& note : trace.notes) wrappedText(ui, note, ui.theme.muted);
}

/// From a sample of the rows, so that the columns keep still while the table scrolls.
float columnWidth(const Trace& trace, std::size_t column) {
    float width = ImGui::CalcTextSize(trace.columns[column].c_str()).x;
    for (std::size_t back = 0; back < trace.steps.size(); back += 1 + trace.steps.size() / 24) {
        width =
            std::max(width, ImGui::CalcTextSize(trace.steps[trace.steps.size() - 1 - back].cells[column].c_str()).x);
    }
    return width + ImGui::GetFontSize();
}

/// Where each column starts, and the last ends. The widest gives way, so that the others stay in view.
std::vector<float> columnStarts(Ui& ui, const Trace& trace) {
    std::vector<float> widths{ui.px(8)};
    for (std::size_t i = 0; i < trace.columns.size(); ++i) widths.push_back(columnWidth(trace, i) + ui.px(10));
    const float room = ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ScrollbarSize;
    narrowToFit(widths, room, ui.px(180), ui.px(8));
    std::partial_sum(widths.begin(), widths.end(), widths.begin());
    return widths;
}

} // namespace

void AlgorithmPanel::drawTable(Ui& ui, const Trace& trace) {
    const float rowHeight = ui.px(20);
    const std::vector<float> starts = columnStarts(ui, trace);
    const auto drawCells = [&](const std::vector<std::string>& cells, ImVec2 low, ImU32 color) {
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const float width = starts[i + 1] - starts[i];
            drawText(ui, low + ImVec2{starts[i], ui.px(2)}, color, cells[i], width - ui.px(8));
            if (ImGui::IsMouseHoveringRect(low + ImVec2{starts[i], 0}, low + ImVec2{starts[i + 1], rowHeight}) &&
                ImGui::CalcTextSize(cells[i].c_str()).x > width - ui.px(8))
                tooltip(ui, cells[i]);
        }
    };
    const ImVec2 header = ImGui::GetCursorScreenPos();
    ImGui::SetCursorScreenPos(header + ImVec2{0, rowHeight + 1});
    float scrolled = 0;
    const std::size_t current = ui.editor.algorithm.step;
    if (ImGui::BeginChild("rows", {0, 0}, 0, ImGuiWindowFlags_HorizontalScrollbar)) {
        scrolled = ImGui::GetScrollX();
        if (std::exchange(scrolledTo_, current) != current) scrollToRow(current, rowHeight, ui.px(11));
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
        forVisibleRows(trace.steps.size(), rowHeight, [&](std::size_t row) {
            if (ImGui::InvisibleButton("row", {std::max(starts.back(), ImGui::GetContentRegionAvail().x), rowHeight}))
                goLater(ui, static_cast<std::ptrdiff_t>(row));
            if (row == current || ImGui::IsItemHovered()) {
                ImGui::GetWindowDrawList()->AddRectFilled(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                                                          row == current ? ui.theme.selected : ui.theme.field,
                                                          ui.px(3));
            }
            drawCells(trace.steps[row].cells, ImGui::GetItemRectMin(), row <= current ? ui.theme.text : ui.theme.muted);
        });
        ImGui::PopStyleVar();
    }
    ImGui::EndChild();
    drawCells(trace.columns, header - ImVec2{scrolled, 0}, ui.theme.command);
    ImGui::GetWindowDrawList()->AddLine(header + ImVec2{0, rowHeight - 1},
                                        header + ImVec2{ImGui::GetWindowWidth(), rowHeight - 1}, ui.theme.line);
}

void AlgorithmPanel::draw(Ui& ui) {
    AlgorithmView& view = ui.editor.algorithm;
    if (!view.trace) return wrappedText(ui, view.whyEmpty, ui.theme.muted);
    const Trace& trace = *view.trace;
    const bool hasChoice = view.parts.size() > 1;
    const bool isNarrow = ImGui::GetContentRegionAvail().x < ui.px(800);
    const float menus = isNarrow ? 2 * ImGui::GetFrameHeight() + ui.px(16) : ui.px(2 * menuButtonWidth + 16);
    const float width = ImGui::GetContentRegionAvail().x - ui.px(hasChoice ? 244 : 128) - menus;
    if (const auto wanted = transport(ui, view.step, trace.steps.size(), actionNamed("Play the Steps"), width))
        goLater(ui, *wanted);
    ImGui::SameLine();
    double speed = view.stepsPerSecond;
    ImGui::SetNextItemWidth(ui.px(88));
    if (numberField(ui, "speed", speed, {1, 1000, tr(" steps/s")})) view.stepsPerSecond = static_cast<float>(speed);
    ImGui::SameLine();
    actionButton(ui, "Zoom to the Action");
    if (hasChoice) {
        ImGui::SameLine();
        segmented(ui, "part", view.part, std::array{tr("Outline"), tr("Fill")});
    }

    menuButton(ui, "Algorithm/Export", icon::exporting, tr("Export"), isNarrow);
    menuButton(ui, "Algorithm/Copy", icon::copy, tr("Copy"), isNarrow);

    if (ImGui::BeginChild("why", {ImGui::GetContentRegionAvail().x * 0.38F, 0})) drawExplanation(ui, view);
    ImGui::EndChild();
    ImGui::SameLine(0, ui.px(16));
    if (ImGui::BeginChild("table")) {
        ImGui::PushFont(ui.fonts.code);
        drawTable(ui, trace);
        ImGui::PopFont();
    }
    ImGui::EndChild();
}

} // namespace rastrum::editor
