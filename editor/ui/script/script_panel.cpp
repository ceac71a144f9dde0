#include "editor/ui/script/script_panel.hpp"

#include "editor/platform/imgui_versions.hpp"
#include "editor/scripting/scripting.hpp"
#include "editor/ui/widgets/code_text.hpp"
#include "editor/ui/widgets/widgets.hpp"

#include <fmt/core.h>
#include <imgui_stdlib.h>

namespace rastrum::editor {
namespace {

void goLater(Ui& ui, std::size_t command) {
    ui.later([command](Editor& e) { goToCommand(e, static_cast<std::ptrdiff_t>(command)); });
}

void drawOptionMenu(Ui& ui, std::string_view menu, const char* label) {
    if (ImGui::Button(label)) ImGui::OpenPopup(label);
    tooltip(ui, menu.substr(menu.find('/') + 1));
    if (!ImGui::BeginPopup(label)) return;
    for (const Action& action : actions()) {
        if (action.menu == menu) actionMenuItem(ui, action);
    }
    ImGui::EndPopup();
}

/// What does not fit is still in the Script menu.
void drawToolbar(Ui& ui, const Timeline& timeline) {
    const bool roomy = ImGui::GetContentRegionAvail().x > ui.px(600);
    if (!timeline.commandLines.empty()) {
        const auto wanted =
            transport(ui, timelinePosition(ui.editor.document()), timeline.commandLines.size(),
                      ui.editor.timelinePlaying, togglePlayingTimeline,
                      ImGui::GetContentRegionAvail().x - ui.px(roomy ? 500 : 230) -
                          2 * ImGui::CalcTextSize(std::to_string(timeline.commandLines.size()).c_str()).x);
        if (wanted) goLater(ui, static_cast<std::size_t>(*wanted));
    }
    constexpr std::array dialects{"Auto dialect", "2019 dialect", "2020 dialect"};
    if (roomy) {
        drawOptionMenu(ui, "Script/Dialect", dialects[static_cast<std::size_t>(timeline.options.dialect)]);
        ImGui::SameLine();
        drawOptionMenu(ui, "Script/Origin", timeline.options.origin == Origin::TopLeft ? "y down" : "y up");
        ImGui::SameLine();
    }
    actionButton(ui, "Edit Text", "Edit");
    if (!roomy) return;
    ImGui::SameLine();
    actionButton(ui, "Run and Save Pictures…", "Save Pictures…");
}

ImU32 colorOf(const Ui& ui, const Diagnostic& diagnostic) {
    return diagnostic.severity == Severity::Error ? ui.theme.error : ui.theme.warning;
}

} // namespace

void ScriptPanel::drawDraft(Ui& ui, std::string& draft) {
    const bool typing = ImGui::GetIO().WantTextInput;
    if (primaryButton(ui, "Run") || (typing && ui.input.pressed("F5"))) ui.later(actionNamed("Run Again"));
    tooltip(ui, "Run this text in place of the drawing", "F5");
    ImGui::SameLine();
    actionButton(ui, "Save Script As…", "Save As…");
    ImGui::SameLine();
    if (ImGui::Button("Discard Changes")) ui.later([](Editor& e) { e.document().draft.reset(); });
    ImGui::SameLine(0, ui.px(16));
    caption(ui, fmt::format("Line {}", shownCaretLine_));
    if (const Timeline* timeline = ui.editor.document().timeline.get();
        timeline != nullptr && !timeline->diagnostics.empty()) {
        const Diagnostic& first = timeline->diagnostics.front();
        text(ui, fmt::format("Last run, line {}: {}", first.line, first.message), colorOf(ui, first));
    } else {
        ImGui::NewLine();
    }

    const auto followCaret = [](ImGuiInputTextCallbackData* field) {
        ScriptPanel& panel = *static_cast<ScriptPanel*>(field->UserData);
        if (const std::optional<int> line = std::exchange(panel.caretLine_, std::nullopt)) {
            std::string_view rest(field->Buf, static_cast<std::size_t>(field->BufTextLen));
            for (int i = 1; i < *line; ++i) takeLine(rest);
            field->CursorPos = field->SelectionStart = field->SelectionEnd = static_cast<int>(rest.data() - field->Buf);
        }
        panel.shownCaretLine_ = 1 + static_cast<int>(std::count(field->Buf, field->Buf + field->CursorPos, '\n'));
        return 0;
    };
    if (std::exchange(ui.editor.wantsDraftFocus, false)) {
        focusTextField("##draft");
        caretLine_ = lineOfInterest_;
    }
    if (!ui.input.chords.empty() || !typing) ui.fonts.need(std::string_view(draft).substr(0, 1 << 18));
    // ImGui answers Esc by putting back the text from before the field was entered.
    const std::optional<std::string> kept = ui.input.pressed("Escape") ? std::optional(draft) : std::nullopt;
    ImGui::PushFont(ui.fonts.code);
    ImGui::InputTextMultiline("##draft", &draft, {-FLT_MIN, -FLT_MIN}, ImGuiInputTextFlags_CallbackAlways, followCaret,
                              this);
    ImGui::PopFont();
    if (kept) draft = *kept;
    if (ImGui::IsItemActive() && ui.input.pressed("Ctrl+S")) ui.later(actionNamed("Save Script As…"));
}

void ScriptPanel::drawLines(Ui& ui, const Timeline& timeline) {
    const Document& document = ui.editor.document();
    const int current = document.moment() ? document.moment()->step.line : 0;
    const std::vector<int> marked =
        document.selection.single() ? scriptLinesOf(document, *document.selection.single()) : std::vector<int>();
    const int firstMarked = marked.empty() ? 0 : marked.front();
    if (std::exchange(firstMarked_, firstMarked) != firstMarked && firstMarked > 0) scrollTo_ = firstMarked;
    if (std::exchange(currentLine_, current) != current && current > 0) scrollTo_ = current;

    const float rowHeight = ui.px(19);
    lineOfInterest_ = scrollTo_.value_or(lineOfInterest_);
    if (scrollTo_)
        scrollToRow(static_cast<std::size_t>(*std::exchange(scrollTo_, std::nullopt) - 1), rowHeight, ui.px(11));
    const float gutter = ImGui::CalcTextSize(std::to_string(timeline.lineStarts.size()).c_str()).x + ui.px(14);
    forVisibleRows(timeline.lineStarts.size(), rowHeight, [&](std::size_t row) {
        const int line = static_cast<int>(row) + 1;
        const ImVec2 low = ImGui::GetCursorScreenPos();
        const ImVec2 high{ImGui::GetWindowPos().x + ImGui::GetWindowWidth(), low.y + rowHeight};
        ImDrawList& list = *ImGui::GetWindowDrawList();
        const bool isMarked = std::ranges::binary_search(marked, line);
        if (line == current || isMarked)
            list.AddRectFilled(low, high, line == current ? ui.theme.selected : ui.theme.field);
        if (isMarked) list.AddRectFilled(low, {low.x + ui.px(3), high.y}, ui.theme.accent);

        const auto problem = std::ranges::lower_bound(timeline.diagnostics, line, {}, &Diagnostic::line);
        const bool faulty = problem != timeline.diagnostics.end() && problem->line == line;
        const std::string number = std::to_string(line);
        drawText(ui, low + ImVec2{gutter - ui.px(6) - ImGui::CalcTextSize(number.c_str()).x, ui.px(2)},
                 faulty ? colorOf(ui, *problem) : ui.theme.muted, number);
        float width = gutter + ui.px(8) + drawCode(ui, low + ImVec2{gutter + ui.px(8), ui.px(2)}, timeline.line(line));
        if (faulty) {
            const std::string remark = "  ← " + problem->message;
            drawText(ui, low + ImVec2{width, ui.px(2)}, colorOf(ui, *problem), remark);
            width += ImGui::CalcTextSize(remark.c_str()).x;
        }
        if (ImGui::InvisibleButton("line", {std::max(width, ImGui::GetContentRegionAvail().x), rowHeight}))
            goLater(ui, timeline.commandAt(line));
    });
}

void ScriptPanel::drawProblems(Ui& ui, const Timeline& timeline) {
    constexpr std::size_t mostListed = 50;
    for (const Diagnostic& problem :
         std::span(timeline.diagnostics).first(std::min(mostListed, timeline.diagnostics.size()))) {
        ImGui::BeginGroup();
        text(ui, problem.severity == Severity::Error ? icon::error : icon::warning, colorOf(ui, problem));
        ImGui::SameLine();
        wrappedText(ui, fmt::format("Line {}: {}{}{}", problem.line, problem.message, problem.hint.empty() ? "" : "; ",
                                    problem.hint));
        ImGui::EndGroup();
        if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
        if (ImGui::IsItemClicked()) scrollTo_ = problem.line;
    }
    if (timeline.diagnostics.size() > mostListed) text(ui, "The others are marked on their lines.", ui.theme.muted);
}

void ScriptPanel::drawPictures(Ui& ui, const Timeline& timeline) {
    const ImVec2 box = ui.px(thumbnailSize.x + 6, thumbnailSize.y + 6);
    const Document& document = ui.editor.document();
    const auto columns = std::max<std::size_t>(
        1, static_cast<std::size_t>((ImGui::GetContentRegionAvail().x + ui.px(8)) / (box.x + ui.px(8))));
    forVisibleRows((timeline.pictures.size() + columns - 1) / columns, box.y + ui.px(26), [&](std::size_t row) {
        for (std::size_t i = row * columns; i < std::min(timeline.pictures.size(), (row + 1) * columns); ++i) {
            const SavedPicture& picture = timeline.pictures[i];
            if (i > row * columns) ImGui::SameLine();
            if (ImGui::InvisibleButton(std::to_string(i).c_str(), box + ui.px(0, 20))) goLater(ui, picture.command);
            tooltip(ui, picture.name, fmt::format("line {}", timeline.commandLines[picture.command]));
            const ImVec2 low = ImGui::GetItemRectMin();
            const bool chosen =
                timelinePosition(document) == picture.command && (document.moment() || document.followsScript());
            ImDrawList& list = *ImGui::GetWindowDrawList();
            list.AddRectFilled(low, low + box,
                               chosen                   ? ui.theme.accent
                               : ImGui::IsItemHovered() ? ui.theme.hover
                                                        : ui.theme.field,
                               ui.px(4));
            drawText(ui, low + ImVec2{ui.px(2), box.y + ui.px(3)}, chosen ? ui.theme.text : ui.theme.muted,
                     picture.name, box.x);
            if (picture.thumbnail.pixels.empty()) continue;
            const Point size = centreOf({picture.thumbnail.width, picture.thumbnail.height});
            const double zoom = std::min((box.x - ui.px(6)) / size.x, (box.y - ui.px(6)) / size.y);
            ui.renderer.addPicture(
                list, thumbnails_[i],
                {centreOf(nearestPixel(toPoint(low + box * 0.5F) - size * zoom / 2)), zoom, ui.px(4)});
        }
    });
}

void ScriptPanel::draw(Ui& ui) {
    Document& document = ui.editor.document();
    if (document.draft) return drawDraft(ui, *document.draft);
    if (!document.timeline) {
        wrappedText(ui, "This drawing has no script. The console shows each edit as the commands that it equals.",
                    ui.theme.muted);
        actionButton(ui, "Edit Text", "Edit the Drawing as Text");
        ImGui::SameLine();
        return actionButton(ui, "Open Script…", "Open Script…");
    }
    const Timeline& timeline = *document.timeline;
    if (timeline_.lock() != document.timeline) {
        timeline_ = document.timeline;
        thumbnails_.clear();
        for (const SavedPicture& picture : timeline.pictures) thumbnails_.emplace_back().upload(picture.thumbnail, {});
        lineOfInterest_ = 1;
        if (!timeline.diagnostics.empty()) scrollTo_ = timeline.diagnostics.front().line;
    }

    drawToolbar(ui, timeline);
    const bool diverged = !document.followsScript();
    const bool hasSide = diverged || !timeline.pictures.empty() || !timeline.diagnostics.empty();
    ImGui::PushID(document.serial);
    const float oneRow = ui.px(thumbnailSize.x + 14) * static_cast<float>(timeline.pictures.size()) + ui.px(12);
    const float sideWidth = std::min(std::max(ui.px(312), oneRow), ImGui::GetContentRegionAvail().x * 0.4F);
    if (ImGui::BeginChild("lines", {hasSide ? -sideWidth : 0, 0}, 0, ImGuiWindowFlags_HorizontalScrollbar)) {
        ImGui::PushFont(ui.fonts.code);
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
        drawLines(ui, timeline);
        ImGui::PopStyleVar();
        ImGui::PopFont();
    }
    ImGui::EndChild();
    if (hasSide) {
        ImGui::SameLine();
        if (ImGui::BeginChild("side")) {
            if (diverged) wrappedText(ui, "The drawing has changed since the script ran.", ui.theme.muted);
            drawProblems(ui, timeline);
            drawPictures(ui, timeline);
        }
        ImGui::EndChild();
    }
    ImGui::PopID();
}

} // namespace rastrum::editor
