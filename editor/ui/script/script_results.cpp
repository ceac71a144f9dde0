#include "editor/ui/script/script_results.hpp"

#include "editor/scripting/playback.hpp"
#include "editor/ui/script/code_lines.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/layout.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {
namespace {

ImVec2 thumbnailBox(const Ui& ui) { return ui.px(thumbnailSize.x + 4, thumbnailSize.y + 6); }

std::size_t columnsIn(const Ui& ui, float width) {
    return std::max<std::size_t>(1, static_cast<std::size_t>((width + ui.px(2)) / (thumbnailBox(ui).x + ui.px(2))));
}

std::string lineFor(const Diagnostic& problem) { return tr("Line {}: {}", problem.line, describe(problem)); }

void drawProblems(Ui& ui, Script& script, CodeEditor& editor) {
    constexpr std::size_t mostListed = 50;
    const std::span<const Diagnostic> problems = script.checked->diagnostics;
    for (const Diagnostic& problem : problems.first(std::min(mostListed, problems.size()))) {
        ImGui::BeginGroup();
        text(ui, problem.severity == Severity::Error ? icon::error : icon::warning, colorOf(ui, problem));
        ImGui::SameLine();
        ImGui::BeginGroup();
        wrappedText(ui, lineFor(problem));
        ImGui::EndGroup();
        ImGui::EndGroup();
        if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
        if (!ImGui::IsItemClicked()) continue;
        const TextRange word = rangeOf(problem, script.text);
        script.text.select(word.from, word.to);
        editor.takeKeyboard();
    }
    if (problems.size() > mostListed) text(ui, tr("The others are marked on their lines."), ui.theme.muted);
}

} // namespace

float ScriptResults::heightFor(Ui& ui, const Script& script, float width) {
    if (!script.checked) return 0;
    const std::size_t columns = columnsIn(ui, width);
    const std::size_t rows = (script.timeline ? script.timeline->pictures.size() + columns - 1 : 0) / columns;
    float height = static_cast<float>(rows) * (thumbnailBox(ui).y + ui.px(26));
    for (const Diagnostic& problem : script.checked->diagnostics) {
        if (height > ImGui::GetWindowHeight()) break;
        const float lines =
            std::ceil(ImGui::CalcTextSize(lineFor(problem).c_str()).x / std::max(1.0F, width - ui.px(60)));
        height += lines * ImGui::GetTextLineHeight() + ImGui::GetStyle().ItemSpacing.y;
    }
    return height;
}

void ScriptResults::drawPictures(Ui& ui, const Timeline& timeline) {
    const ImVec2 box = thumbnailBox(ui);
    const Document& document = ui.editor.document();
    const std::size_t columns = columnsIn(ui, ImGui::GetContentRegionAvail().x);
    forVisibleRows((timeline.pictures.size() + columns - 1) / columns, box.y + ui.px(26), [&](std::size_t row) {
        for (std::size_t i = row * columns; i < std::min(timeline.pictures.size(), (row + 1) * columns); ++i) {
            const SavedPicture& picture = timeline.pictures[i];
            if (i > row * columns) ImGui::SameLine(0, ui.px(2));
            if (ImGui::InvisibleButton(std::to_string(i).c_str(), box + ui.px(0, 20)))
                ui.later([command = picture.command](Editor& e) {
                    goToCommand(e.document(), static_cast<std::ptrdiff_t>(command));
                });
            tooltip(ui, picture.name, tr("line {}", timeline.commandLines[picture.command]));
            const ImVec2 low = ImGui::GetItemRectMin();
            const bool chosen =
                timelinePosition(document) == picture.command && (document.moment() || document.followsScript());
            ImGui::GetWindowDrawList()->AddRectFilled(low, low + box,
                                                      chosen                   ? ui.theme.accent
                                                      : ImGui::IsItemHovered() ? ui.theme.hover
                                                                               : ui.theme.field,
                                                      ui.px(4));
            drawText(ui, low + ImVec2{ui.px(2), box.y + ui.px(3)}, chosen ? ui.theme.text : ui.theme.muted,
                     picture.name, box.x);
            if (picture.thumbnail.pixels.empty()) continue;
            const Point size = centreOf({picture.thumbnail.width, picture.thumbnail.height});
            const double zoom = std::min((box.x - ui.px(6)) / size.x, (box.y - ui.px(6)) / size.y);
            thumbnails_[i].draw(ui, picture.thumbnail, {},
                                {centreOf(nearestPixel(toPoint(low + box * 0.5F) - size * zoom / 2)), zoom, ui.px(4)});
        }
    });
}

void ScriptResults::draw(Ui& ui, CodeEditor& editor) {
    Script& script = ui.editor.document().script;
    if (script.checked) drawProblems(ui, script, editor);
    if (!script.timeline) return;
    if (std::exchange(timeline_, script.timeline).lock() != script.timeline) {
        thumbnails_.clear();
        thumbnails_.resize(script.timeline->pictures.size());
    }
    drawPictures(ui, *script.timeline);
}

} // namespace rastrum::editor
