#include "editor/ui/panels/compare_panel.hpp"

#include "editor/teaching/comparing.hpp"
#include "editor/ui/widgets/action_items.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/number_fields.hpp"
#include "engine/grading/grading.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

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
    heading(ui, shortened(overlay.owner.empty() ? overlay.name : overlay.owner + "  ·  " + overlay.name, 34));
    overlay.opacity =
        static_cast<float>(slider(tr("Opacity"), std::round(100.0 * overlay.opacity), "%", 100, 100) / 100);
    overlay.tolerance = nearestWhole(slider(tr("Tolerance"), overlay.tolerance, " px", 24, largestTolerance));
    legend(ui, missingColor, tr("missing"));
    legend(ui, strayColor, tr("stray"));
    legend(ui, matchedColor, tr("matched"));
    ImGui::NewLine();
    if (bool flipped = overlay.flipped; ImGui::Checkbox(tr("Turn it upside down"), &flipped))
        flipComparedPicture(overlay);
    actionButton(ui, "Compare with Picture…", tr("Another Picture…"));
    ImGui::SameLine();
    if (ImGui::Button(tr("Stop Comparing"))) ui.later([](Editor& e) { e.document().compared.reset(); });
}

void drawLinesAtFault(Ui& ui, const PictureResult& result) {
    constexpr std::size_t mostLines = 12;
    std::set<int> numbers;
    for (const Fault& fault : result.faults) numbers.insert(fault.lines.begin(), fault.lines.end());
    const Timeline* const timeline = ui.editor.document().script.timeline.get();
    ImGui::PushFont(ui.fonts.code);
    for (std::size_t shown = 0; const int number : numbers) {
        if (++shown > mostLines || number > std::ssize(timeline->lineStarts)) break;
        drawText(ui, ImGui::GetCursorScreenPos(), ui.theme.command,
                 fmt::format("{:3}  {}", number, timeline->line(number)), ImGui::GetContentRegionAvail().x);
        ImGui::Dummy({1, ImGui::GetTextLineHeight() - ui.px(3)});
    }
    ImGui::PopFont();
}

void drawFindings(Ui& ui, const ComparedPicture& picture) {
    const PictureResult& result = picture.result;
    if (comparisonWasStopped(ui.editor.desk)) {
        wrappedText(ui, tr("The comparison was stopped."), ui.theme.muted);
        if (ImGui::Button(tr("Compare Again"))) compareAgain(*ui.editor.document().compared);
        return;
    }
    if (isPartWayToPicture(ui.editor.document()))
        return wrappedText(
            ui, tr("The canvas is only part of the way to this picture. Go on to its saveCanvas for the verdict."),
            ui.theme.muted);
    if (!result.wasRead && picture.answered != picture.requested)
        return wrappedText(ui, tr("Comparing…"), ui.theme.muted);
    const double percent = std::floor(1000 * result.agreement) / 10;
    heading(ui, result.verdict == Verdict::Missing ? tr("Not handed in")
                : !result.wasRead                  ? tr("Cannot be read")
                : result.verdict == Verdict::Pass  ? tr("Passes: {}% of the ink matches", percent)
                                                   : tr("Fails: {}% of the ink matches", percent));
    for (const std::string& line : describe(result)) wrappedText(ui, line);
    drawLinesAtFault(ui, result);
    if (!result.faults.empty())
        wrappedText(ui, tr("Click a warning sign in the list to see that shape's algorithm."), ui.theme.muted);
}

} // namespace

void drawComparePanel(Ui& ui) {
    std::optional<ComparedPicture>& overlay = ui.editor.document().compared;
    if (!overlay && ui.editor.document().gradedClass)
        return wrappedText(
            ui, tr("Click a cell of the table, or use the arrow keys, to see that picture and what is wrong with it."),
            ui.theme.muted);
    if (!overlay) {
        wrappedText(
            ui, tr("Lay another program's picture over the canvas to see which pixels are missing or stray, and why."),
            ui.theme.muted);
        actionButton(ui, "Compare with Picture…", tr("Choose a Picture…"));
        ImGui::SameLine();
        return actionButton(ui, "Grade a Class…", tr("Grade a Class…"));
    }
    if (ImGui::BeginChild("controls", {ui.px(290), 0})) drawControls(ui, *overlay);
    ImGui::EndChild();
    ImGui::SameLine(0, ui.px(24));
    if (ImGui::BeginChild("findings")) drawFindings(ui, *overlay);
    ImGui::EndChild();
}

} // namespace rastrum::editor
