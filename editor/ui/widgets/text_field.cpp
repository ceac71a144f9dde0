#include "editor/ui/widgets/text_field.hpp"

#include "editor/text/text_keys.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/text_line.hpp"

namespace rastrum::editor {
namespace {

FieldEnd takeKeys(Ui& ui, TextBuffer& text, const FieldOptions& options, bool hovered) {
    takeTyping(ui, text, [&](std::string_view chord) { return pressInLine(text, chord, ui.editor.clipboard); });
    if (const bool back = ui.input.take("Shift+Tab"); back || ui.input.take("Tab")) {
        ui.keyboard.passOn(back);
        return FieldEnd::Left;
    }
    const bool shortcut = std::ranges::any_of(
        ui.input.chords, [](const std::string& chord) { return actionWhileTyping(chord) != nullptr; });
    const FieldEnd end = ui.input.pressed("Enter")    ? FieldEnd::Entered
                         : ui.input.pressed("Escape") ? FieldEnd::Cancelled
                         : (ui.input.pressIsComing && !hovered) || (shortcut && !options.staysOpen) ? FieldEnd::Left
                                                                                                    : FieldEnd::None;
    if (end != FieldEnd::None && (end != FieldEnd::Entered || !options.staysOpen)) ui.keyboard.release();
    return end;
}

void drawContents(Ui& ui, LineField& field, const FieldOptions& options, bool hasKeyboard) {
    const ImVec2 low = ImGui::GetItemRectMin();
    const ImVec2 high = ImGui::GetItemRectMax();
    const ImVec2 start = low + ImGui::GetStyle().FramePadding;
    const float room = high.x - low.x - 2 * ImGui::GetStyle().FramePadding.x;
    const std::string_view value = field.value();
    const auto xOf = [&](std::size_t place) { return widthOfLine(ui, value.substr(0, place)); };
    const double caret = hasKeyboard ? xOf(field.text.caret()) : 0;
    field.scroll = std::max(0.0, std::min({std::max(field.scroll, caret - room), caret, xOf(value.size()) - room}));
    const auto at = [&](double x) { return start + toVec({std::clamp(x - field.scroll, -10.0, room + 10.0), 0}); };

    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(low, high, ImGui::GetColorU32(ui.theme.field), ui.px(4));
    if (hasKeyboard || options.isFaulty)
        list.AddRect(low, high, options.isFaulty ? ui.theme.error : ui.theme.accent, ui.px(4));
    list.PushClipRect(low + ui.px(3, 0), high - ui.px(3, 0), true);
    if (const TextRange selected = field.text.selection(); hasKeyboard && !selected.empty())
        list.AddRectFilled(at(xOf(selected.from)), at(xOf(selected.to)) + ImVec2{0, ImGui::GetFontSize()},
                           ui.theme.selectedText);
    if (value.empty()) drawText(ui, start, ui.theme.muted, options.hint);
    drawLine(ui, start, field.scroll, room + ui.px(8), value,
             options.isCode ? codeTints(ui.theme, value) : std::vector<Tint>());
    if (hasKeyboard) drawCaret(ui, at(caret));
    list.PopClipRect();
}

} // namespace

void pointInText(const Ui& ui, TextBuffer& text, std::size_t place) {
    if (!ImGui::IsItemActivated()) {
        if (!ui.input.pointerPath.empty() && ImGui::IsMouseDragging(ImGuiMouseButton_Left, ui.px(3)))
            text.select(text.anchor(), place);
    } else if (ui.input.clicks > 1) {
        const TextRange range = ui.input.clicks == 2 ? wordAround(text, place) : text.lineRange(text.lineOf(place));
        text.select(range.from, range.to + (ui.input.clicks == 2 ? 0 : 1));
    } else {
        text.select(ImGui::GetIO().KeyShift ? text.anchor() : place, place);
    }
}

bool takeTyping(Ui& ui, TextBuffer& text, const std::function<bool(std::string_view)>& press) {
    bool used = !ui.input.typed.empty();
    attempt(ui.editor.desk, [&] {
        text.type(std::exchange(ui.input.typed, {}));
        used = std::erase_if(ui.input.chords, press) > 0 || used;
    });
    return used;
}

FieldState textField(Ui& ui, const char* id, LineField& field, const FieldOptions& options) {
    const ImGuiID own = ImGui::GetID(id);
    const std::uint64_t revision = field.text.revision();
    ImGui::InvisibleButton(id, {std::max(1.0F, ImGui::CalcItemWidth()), ImGui::GetFrameHeight()});
    const bool hovered = ImGui::IsItemHovered();
    if (hovered) ImGui::SetMouseCursor(ImGuiMouseCursor_TextInput);
    if (ui.keyboard.noteField(own) || options.takesKeyboard) {
        ui.keyboard.give(own);
        if (options.selectsAll) field.text.selectAll();
        if (!ImGui::IsItemVisible()) ImGui::SetScrollHereY();
    } else if (ImGui::IsItemActive()) {
        if (ImGui::IsItemActivated()) ui.keyboard.give(own);
        const double x = ImGui::GetMousePos().x - ImGui::GetItemRectMin().x - ImGui::GetStyle().FramePadding.x;
        pointInText(ui, field.text, placeInLine(ui, field.value(), x + field.scroll));
    }
    FieldState state;
    if (ui.keyboard.isWith(own)) state.end = takeKeys(ui, field.text, options, hovered);
    state.hasKeyboard = ui.keyboard.isWith(own);
    state.edited = field.text.revision() != revision;
    drawContents(ui, field, options, state.hasKeyboard);
    return state;
}

std::optional<std::string> valueField(Ui& ui, const char* id, const std::string& shown, std::string_view hint,
                                      const std::function<MaybeFailure(const std::string&)>& check) {
    const ImGuiID own = ImGui::GetID(id);
    const bool typing = ui.keyboard.isWith(own) && !ui.keyboard.isArriving();
    LineField resting(shown);
    LineField& field = typing ? ui.keyboard.scratch : resting;
    const FieldState state =
        textField(ui, id, field, {.hint = hint, .isFaulty = field.text.canUndo() && check(field.value())});
    if (!typing && state.hasKeyboard) {
        ui.keyboard.scratch = LineField(shown);
        ui.keyboard.scratch.text.selectAll();
    }
    if (state.end == FieldEnd::Cancelled) ui.input.take("Escape");
    if (state.end == FieldEnd::None || state.end == FieldEnd::Cancelled || !field.text.canUndo()) return std::nullopt;
    const MaybeFailure failure = check(field.value());
    if (!failure) return field.value();
    complain(ui.editor.document(), *failure);
    // After Enter, what was typed is left to be mended.
    if (ui.input.take("Enter")) ui.keyboard.give(own);
    return std::nullopt;
}

} // namespace rastrum::editor
