#include "editor/ui/panels/compare_panel.hpp"

#include "editor/teaching/comparing.hpp"
#include "editor/ui/widgets/action_items.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/number_fields.hpp"
#include "engine/grading/grading.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

void legend(Ui& ui, Color color, const char* meaning) {
    ImGui::Dummy(ui.px(12, 16));
    ImGui::GetWindowDrawList()->AddRectFilled(ImGui::GetItemRectMin() + ui.px(0, 2),
                                              ImGui::GetItemRectMax() - ui.px(0, 2), toInk(color), ui.px(2));
    ImGui::SameLine(0, ui.px(5));
    text(ui, meaning);
    ImGui::SameLine(0, ui.px(14));
}

void drawControls(Ui& ui, ComparedPicture& overlay) {
    const auto slider = [&](const char* label, double value, const char* unit, double barEnd, double most) {
        caption(ui, label);
        ImGui::SetCursorPosX(ui.px(70));
        ImGui::SetNextItemWidth(-FLT_MIN);
        sliderField(ui, label, value, {0, barEnd}, {0, most, unit, true});
        return value;
    };
    heading(ui, overlay.name);
    overlay.opacity = static_cast<float>(slider("Opacity", std::round(100.0 * overlay.opacity), "%", 100, 100) / 100);
    overlay.tolerance = nearestWhole(slider("Tolerance", overlay.tolerance, " px", 24, largestTolerance));
    legend(ui, missingColor, "missing");
    legend(ui, strayColor, "stray");
    legend(ui, matchedColor, "matched");
    ImGui::NewLine();
    if (bool flipped = overlay.flipped; ImGui::Checkbox("Turn it upside down", &flipped)) flipComparedPicture(overlay);
    actionButton(ui, "Compare with Picture…", "Another Picture…");
    ImGui::SameLine();
    if (ImGui::Button("Stop Comparing")) ui.later([](Editor& e) { e.document().compared.reset(); });
}

void drawFindings(Ui& ui, const PictureResult& result) {
    if (comparisonWasStopped(ui.editor.desk)) {
        wrappedText(ui, "The comparison was stopped.", ui.theme.muted);
        if (ImGui::Button("Compare Again")) compareAgain(*ui.editor.document().compared);
        return;
    }
    if (!result.wasRead) return wrappedText(ui, "Comparing…", ui.theme.muted);
    heading(ui, fmt::format("{}, with an agreement of {:.3f}", result.verdict == Verdict::Pass ? "Passes" : "Fails",
                            result.agreement));
    for (const std::string& line : describe(result)) wrappedText(ui, line);
    if (!result.faults.empty())
        wrappedText(ui, "Click a warning sign in the list to see that shape's algorithm.", ui.theme.muted);
}

} // namespace

void drawComparePanel(Ui& ui) {
    std::optional<ComparedPicture>& overlay = ui.editor.document().compared;
    if (!overlay) {
        wrappedText(ui,
                    "Lay another program's picture over the canvas to see which pixels are missing or stray, and why.",
                    ui.theme.muted);
        return actionButton(ui, "Compare with Picture…", "Choose a Picture…");
    }
    if (ImGui::BeginChild("controls", {ui.px(290), 0})) drawControls(ui, *overlay);
    ImGui::EndChild();
    ImGui::SameLine(0, ui.px(24));
    if (ImGui::BeginChild("findings")) drawFindings(ui, overlay->result);
    ImGui::EndChild();
}

} // namespace rastrum::editor
