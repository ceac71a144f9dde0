#include "editor/ui/panels/class_panel.hpp"

#include "editor/base/icons.hpp"
#include "editor/teaching/class_grading.hpp"
#include "editor/ui/widgets/action_items.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/layout.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

#include <numeric>

namespace rastrum::editor {
namespace {

/// Where the table's parts lie. The names, the scores and the heads stay put while the cells scroll.
struct ClassGrid {
    float rowHeight = 0;
    float nameWidth = 0;
    float scoreWidth = 0;
    float cellWidth = 0;
    ImVec2 corner = {};
    float scroll = 0;

    float cellsLeft() const { return corner.x + nameWidth + scoreWidth; }
    float leftOf(std::size_t picture) const { return cellsLeft() + cellWidth * static_cast<float>(picture) - scroll; }
    std::size_t pictureAt(float x) const { return static_cast<std::size_t>(std::max(0.0F, x - leftOf(0)) / cellWidth); }
};

ClassGrid gridFor(Ui& ui, const GradedClass& graded) {
    const std::size_t pictures = graded.grades.pictures.size();
    const float room = ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ScrollbarSize;
    ClassGrid grid{ui.px(22), ui.px(44), ImGui::CalcTextSize(fmt::format("{0}/{0}", pictures).c_str()).x + ui.px(14)};
    for (const std::string& name : graded.names)
        grid.nameWidth = std::max(grid.nameWidth, ImGui::CalcTextSize(displayed(ui, name).c_str()).x + ui.px(16));
    grid.nameWidth = std::floor(std::min(grid.nameWidth, room * 0.45F));
    grid.cellWidth = std::clamp(std::floor((room - grid.nameWidth - grid.scoreWidth) / static_cast<float>(pictures)),
                                ui.px(26), ui.px(72));
    grid.corner = ImGui::GetCursorScreenPos();
    return grid;
}

/// Blue and orange, as on the canvas, and a sign besides.
void drawVerdict(Ui& ui, ImVec2 low, ImVec2 high, const PictureResult* result) {
    const Verdict verdict = result != nullptr ? result->verdict : Verdict::Missing;
    const ImU32 wash = verdict == Verdict::Pass   ? rgb(0x2F8FD0, 46)
                       : verdict == Verdict::Fail ? rgb(0xE67E00, 96)
                                                  : ui.theme.field;
    ImGui::GetWindowDrawList()->AddRectFilled(low + ui.px(1, 1), high - ui.px(1, 1), wash, ui.px(3));
    if (result == nullptr) return;
    drawCentred((low + high) * 0.5F, verdict == Verdict::Fail ? ui.theme.text : ui.theme.muted,
                verdict == Verdict::Pass   ? icon::check
                : verdict == Verdict::Fail ? icon::close
                                           : "–");
}

void drawStudent(Ui& ui, const GradedClass& graded, const ClassGrid& grid, std::size_t student) {
    const Submission& submission = graded.grades.submissions[student];
    const std::size_t pictures = submission.results.size();
    const std::optional<std::size_t> shown = pictureShown(ui.editor.document());
    const float width = grid.leftOf(pictures) + grid.scroll - grid.corner.x;
    const bool clicked = ImGui::InvisibleButton("student", {width, grid.rowHeight});
    const float top = ImGui::GetItemRectMin().y;
    const float right = ImGui::GetWindowPos().x + ImGui::GetWindowWidth();
    ImDrawList& list = *ImGui::GetWindowDrawList();
    if (graded.student == student || ImGui::IsItemHovered())
        list.AddRectFilled({grid.corner.x, top}, {grid.cellsLeft(), top + grid.rowHeight},
                           graded.student == student ? ui.theme.selected : ui.theme.field, ui.px(3));
    drawText(ui, ImVec2{grid.corner.x, top} + ui.px(6, 3), ui.theme.text, graded.names[student],
             grid.nameWidth - ui.px(10));
    if (graded.gradedCounts[student] == pictures)
        drawText(ui, {grid.corner.x + grid.nameWidth + ui.px(2), top + ui.px(3)},
                 passCount(submission) == pictures ? ui.theme.muted : ui.theme.warning,
                 fmt::format("{}/{}", passCount(submission), pictures));

    list.PushClipRect({grid.cellsLeft(), top}, {right, top + grid.rowHeight}, true);
    for (std::size_t k = grid.pictureAt(grid.cellsLeft()); k < std::min(pictures, grid.pictureAt(right) + 1); ++k) {
        const ImVec2 low{grid.leftOf(k), top};
        const ImVec2 high = low + ImVec2{grid.cellWidth, grid.rowHeight};
        drawVerdict(ui, low, high, k < graded.gradedCounts[student] ? &submission.results[k] : nullptr);
        if (graded.student == student && shown == k)
            list.AddRect(low + ui.px(1, 1), high - ui.px(1, 1), ui.theme.text, ui.px(3), 0, ui.px(2));
    }
    list.PopClipRect();

    const bool onCell = ImGui::GetMousePos().x >= grid.cellsLeft();
    const std::size_t picture =
        onCell ? std::min(pictures - 1, grid.pictureAt(ImGui::GetMousePos().x)) : shown.value_or(0);
    const PictureResult& result = submission.results[picture];
    const std::string verdict = picture < graded.gradedCounts[student] ? verdictInWords(result) : "…";
    if (onCell) tooltip(ui, tr("Picture {}: {}", graded.grades.pictures[picture].name, verdict), causeList(result));
    else tooltip(ui, readablePath(submission.folder));
    if (!clicked) return;
    ui.later([student, picture](Editor& e) {
        if (e.document().gradedClass) showSubmission(e.document(), student, picture);
        e.panels.show(Panel::Compare);
    });
}

void drawHeads(Ui& ui, const GradedClass& graded, const ClassGrid& grid) {
    const float right = ImGui::GetWindowPos().x + ImGui::GetWindowWidth();
    drawText(ui, grid.corner + ui.px(6, 3), ui.theme.muted, tr("Student"));
    ImGui::PushClipRect({grid.cellsLeft(), grid.corner.y}, {right, grid.corner.y + grid.rowHeight}, true);
    for (std::size_t k = grid.pictureAt(grid.cellsLeft());
         k < std::min(graded.grades.pictures.size(), grid.pictureAt(right) + 1); ++k) {
        const std::string name = displayed(ui, graded.grades.pictures[k].name);
        // A name that is too long for its column gives way to its number.
        const bool fits = ImGui::CalcTextSize(name.c_str()).x <= grid.cellWidth - ui.px(2);
        drawCentred({grid.leftOf(k) + grid.cellWidth / 2, grid.corner.y + grid.rowHeight / 2},
                    pictureShown(ui.editor.document()) == k ? ui.theme.text : ui.theme.muted,
                    fits ? name : std::to_string(k + 1));
    }
    ImGui::PopClipRect();
}

std::string summaryOf(const GradedClass& graded) {
    const Grades& grades = graded.grades;
    if (!graded.underWay)
        return trCount(graded.names.size(), "{1} of {0} student passes every picture",
                       "{1} of {0} students pass every picture", perfectCount(grades));
    return tr("Grading… {} of {} pictures", std::reduce(graded.gradedCounts.begin(), graded.gradedCounts.end()),
              graded.names.size() * grades.pictures.size());
}

} // namespace

void ClassPanel::drawTable(Ui& ui, const GradedClass& graded, float height) {
    ClassGrid grid = gridFor(ui, graded);
    ImGui::SetCursorScreenPos(grid.corner + ImVec2{0, grid.rowHeight});
    if (ImGui::BeginChild("students", {0, std::max(grid.rowHeight, height - grid.rowHeight)}, 0,
                          ImGuiWindowFlags_HorizontalScrollbar)) {
        grid.scroll = ImGui::GetScrollX();
        const std::optional<std::size_t> picture = pictureShown(ui.editor.document());
        const Pixel chosen =
            picture ? Pixel{static_cast<int>(*picture), static_cast<int>(*graded.student)} : Pixel{-1, -1};
        if (std::exchange(scrolledTo_, chosen) != chosen && picture) {
            scrollToRow(*graded.student, grid.rowHeight, ui.px(11));
            const float right = ImGui::GetWindowPos().x + ImGui::GetWindowWidth() - ImGui::GetStyle().ScrollbarSize;
            ImGui::SetScrollX(grid.scroll + std::max(0.0F, grid.leftOf(*picture + 1) - right) -
                              std::max(0.0F, grid.cellsLeft() - grid.leftOf(*picture)));
        }
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
        forVisibleRows(graded.names.size(), grid.rowHeight,
                       [&](std::size_t row) { drawStudent(ui, graded, grid, row); });
        ImGui::PopStyleVar();
    }
    ImGui::EndChild();
    drawHeads(ui, graded, grid);
}

void ClassPanel::draw(Ui& ui) {
    const GradedClass& graded = *ui.editor.document().gradedClass;
    const float buttons = ui.px(92) + ImGui::GetFrameHeight();
    ImGui::PushFont(ui.fonts.bold);
    drawText(ui, ImGui::GetCursorScreenPos() + ui.px(6, 4), ui.theme.text, readablePath(graded.folder.filename()),
             ImGui::GetContentRegionAvail().x - buttons - ui.px(12));
    ImGui::PopFont();
    alignRight(ImGui::CalcTextSize(tr("Report…")).x + 2 * ImGui::GetStyle().FramePadding.x + ui.px(4) +
               ImGui::GetFrameHeight());
    actionButton(ui, "Write the Class's Report…", tr("Report…"));
    ImGui::SameLine(0, ui.px(4));
    actionButton(ui, "Close the Class");
    if (!graded.problem.empty()) return wrappedText(ui, graded.problem, ui.theme.warning);
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + ui.px(6));
    text(ui, summaryOf(graded), ui.theme.muted);
    if (graded.names.empty()) return;

    const std::vector<std::string> patterns =
        graded.student ? graded.grades.submissions[*graded.student].patterns : std::vector<std::string>();
    drawTable(ui, graded, ImGui::GetContentRegionAvail().y - (patterns.empty() ? 0 : ui.px(96)));
    if (patterns.empty()) return;
    if (ImGui::BeginChild("patterns")) {
        heading(ui, tr("What the failures have in common"));
        for (const std::string& pattern : patterns) wrappedText(ui, pattern);
    }
    ImGui::EndChild();
}

} // namespace rastrum::editor
