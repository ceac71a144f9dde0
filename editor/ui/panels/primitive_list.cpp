#include "editor/ui/panels/primitive_list.hpp"

#include "editor/editing/edits.hpp"
#include "editor/editing/restacking.hpp"
#include "editor/ui/widgets/action_items.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/layout.hpp"
#include "editor/ui/widgets/shape_icons.hpp"
#include "editor/ui/widgets/text_field.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

void drawSwatch(Ui& ui, const Primitive& primitive, ImVec2 centre) {
    if (!hasOutline(primitive.shape) && !std::holds_alternative<FloodFill>(primitive.shape)) return;
    const Style& style = primitive.style;
    const bool filled = style.fill && canBeFilled(primitive.shape);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddCircleFilled(centre, ui.px(6), rgb(0x808898, 160));
    list.AddCircleFilled(centre, ui.px(5), toInk(filled && style.width == 0 ? *style.fill : style.color));
    if (filled && style.width > 0) list.AddCircleFilled(centre, ui.px(3), toInk(*style.fill));
}

bool isAtFault(const Document& document, const std::string& id) {
    return document.compared && std::ranges::find(document.compared->result.faults, id, &Fault::id) !=
                                    document.compared->result.faults.end();
}

EditorWork toggled(Key key, bool Primitive::*flag, const char* label) {
    return
        [=](Editor& e) { modify(e.document(), label, std::array{key}, [&](Primitive& p) { p.*flag = !(p.*flag); }); };
}

/// The buttons at the right of the row that is the last item. Says whether the pointer is on one.
bool drawRowButtons(Ui& ui, Key key, const Primitive& primitive, bool released) {
    const bool hovered = ImGui::IsItemHovered();
    ImVec2 centre{ImGui::GetItemRectMax().x - ui.px(16), (ImGui::GetItemRectMin().y + ImGui::GetItemRectMax().y) / 2};
    bool onButton = false;
    const auto button = [&](const char* icon, const char* tip, bool alwaysShown, ImU32 color, EditorWork act) {
        const bool under = hovered && std::abs(ImGui::GetMousePos().x - centre.x) <= ui.px(11);
        if (hovered || alwaysShown) drawCentred(centre, under ? ui.theme.text : color, icon);
        if (under) tooltip(ui, tip);
        if (under && released) ui.later(std::move(act));
        onButton = onButton || under;
        centre.x -= ui.px(23);
    };
    button(primitive.visible ? icon::visible : icon::hidden, primitive.visible ? "Hide" : "Show", !primitive.visible,
           ui.theme.muted, toggled(key, &Primitive::visible, primitive.visible ? "Hide" : "Show"));
    button(primitive.locked ? icon::locked : icon::unlocked, primitive.locked ? "Unlock" : "Lock", primitive.locked,
           ui.theme.muted, toggled(key, &Primitive::locked, primitive.locked ? "Unlock" : "Lock"));
    if (isAtFault(ui.editor.document(), primitive.id)) {
        button(icon::warning, "At fault in the compared picture: click to see its algorithm", true, ui.theme.warning,
               [key](Editor& e) {
                   e.document().selection.set(key);
                   e.panels.show(Panel::Algorithm);
               });
    }
    return onButton;
}

} // namespace

void PrimitiveList::refreshRows(const Document& document) {
    const Scene& scene = document.shown();
    const decltype(madeFrom_) source{document.serial, document.history().state(), scene.size(),
                                     document.moment() ? std::optional(document.moment()->command) : std::nullopt,
                                     filter_.value()};
    if (std::exchange(madeFrom_, source) == source) return;
    rows_ = scene.keys();
    std::reverse(rows_.begin(), rows_.end());
    if (filter_.value().empty()) return;
    const std::string wanted = lowerCase(filter_.value());
    std::erase_if(rows_, [&](Key key) {
        return lowerCase(scene.at(key).id).find(wanted) == std::string::npos &&
               !lowerCase(kindName(scene.at(key).shape)).starts_with(wanted);
    });
}

void PrimitiveList::followSelection(Ui& ui, float rowHeight) {
    const Document& document = ui.editor.document();
    const bool rename = ui.editor.panels.takeFocus(Field::Rename);
    const bool changed = std::exchange(seenSelection_, document.selection.revision()) != document.selection.revision();
    if ((!changed && !rename) || !document.selection.single()) return;
    const auto row = std::ranges::find(rows_, *document.selection.single());
    if (row == rows_.end()) return;
    anchor_ = static_cast<std::size_t>(row - rows_.begin());
    scrollToRow(anchor_, rowHeight);
    if (!rename) return;
    renaming_ = *row;
    renamingIn_ = document.serial;
    newName_ = LineField(document.shown().at(*row).id);
    focusName_ = true;
}

void PrimitiveList::click(Editor& editor, std::size_t row) {
    Selection& selection = editor.document().selection;
    if (ImGui::GetIO().KeyCtrl) {
        selection.toggle(rows_[row]);
    } else if (ImGui::GetIO().KeyShift) {
        const std::size_t other = std::min(anchor_, rows_.size() - 1);
        selection.set(std::span(rows_).subspan(std::min(row, other), std::max(row, other) - std::min(row, other) + 1));
    } else {
        selection.set(rows_[row]);
    }
}

void PrimitiveList::finishRenaming(Ui& ui) {
    ui.later([key = *std::exchange(renaming_, std::nullopt), serial = renamingIn_, name = newName_.value()](Editor& e) {
        if (Document* const document = e.desk.tabs.find(serial)) renamePrimitive(*document, key, name);
    });
}

void PrimitiveList::drawRenaming(Ui& ui, float rowHeight) {
    const float top = ImGui::GetCursorPosY();
    ImGui::SetCursorPosX(ui.px(44));
    ImGui::SetNextItemWidth(-ui.px(8));
    const FieldState state =
        textField(ui, "name", newName_, {.hint = "id", .takesKeyboard = std::exchange(focusName_, false)});
    Document& document = ui.editor.document();
    // After Enter, a name that will not do is left to be mended.
    if (const MaybeFailure failure =
            state.end == FieldEnd::Entered ? checkRenaming(document, *renaming_, newName_.value()) : std::nullopt) {
        complain(document, *failure);
        ui.keyboard.give(ImGui::GetID("name"));
    } else if (state.end == FieldEnd::Cancelled) renaming_.reset();
    else if (!state.hasKeyboard || state.end == FieldEnd::Left) finishRenaming(ui);
    ImGui::SetCursorPosY(top + rowHeight);
    ImGui::Dummy({0, 0});
}

void PrimitiveList::drawRow(Ui& ui, std::size_t row, float rowHeight) {
    Editor& editor = ui.editor;
    const Key key = rows_[row];
    const Primitive& primitive = editor.document().shown().at(key);
    if (renaming_ == key) return drawRenaming(ui, rowHeight);

    const bool released =
        ImGui::InvisibleButton("row", {std::max(1.0F, ImGui::GetContentRegionAvail().x), rowHeight}) && !dragging_;
    const bool selected = editor.document().selection.contains(key);
    const ImVec2 low = ImGui::GetItemRectMin();
    if (selected || ImGui::IsItemHovered()) {
        ImGui::GetWindowDrawList()->AddRectFilled(low + ui.px(4, 0), ImGui::GetItemRectMax() - ui.px(4, 0),
                                                  selected ? ui.theme.selected : ui.theme.field, ui.px(4));
    }
    drawShapeIcon(ui, primitive.shape, low + ImVec2{ui.px(20), rowHeight / 2}, ui.theme.muted);
    drawSwatch(ui, primitive, low + ImVec2{ui.px(40), rowHeight / 2});
    drawText(ui, low + ui.px(54, 4), primitive.visible ? ui.theme.text : ui.theme.muted, primitive.id,
             ImGui::GetItemRectSize().x - ui.px(128));
    if (drawRowButtons(ui, key, primitive, released)) return;

    if (released) click(editor, row);
    if (ImGui::IsItemActivated() && ui.input.isDoubleClick()) ui.later(actionNamed("Rename"));
    const bool dragBegins = ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left, ui.px(6));
    if ((dragBegins || ImGui::IsItemClicked(ImGuiMouseButton_Right)) && !selected) editor.document().selection.set(key);
    dragging_ = dragging_ || dragBegins;
}

void PrimitiveList::drawDrop(Ui& ui, float rowHeight) {
    const ImVec2 corner = ImGui::GetWindowPos();
    const float y = ImGui::GetMousePos().y - corner.y;
    const float beyond = y - std::clamp(y, 0.0F, ImGui::GetWindowHeight());
    if (beyond != 0) ImGui::SetScrollY(ImGui::GetScrollY() + beyond / 4);
    const auto gap = static_cast<std::size_t>(
        std::clamp(std::round((y - beyond + ImGui::GetScrollY()) / rowHeight), 0.0F, static_cast<float>(rows_.size())));
    const float lineY = corner.y + static_cast<float>(gap) * rowHeight - ImGui::GetScrollY();
    ImGui::GetWindowDrawList()->AddRectFilled({corner.x + ui.px(6), lineY - ui.px(1)},
                                              {corner.x + ImGui::GetWindowWidth() - ui.px(6), lineY + ui.px(1)},
                                              ui.theme.accent);
    if (ImGui::IsMouseDown(ImGuiMouseButton_Left)) return;

    dragging_ = false;
    const Selection& selection = ui.editor.document().selection;
    const auto below = std::find_if(rows_.begin() + static_cast<std::ptrdiff_t>(gap), rows_.end(),
                                    [&](Key key) { return !selection.contains(key); });
    ui.later([anchor = below != rows_.end() ? std::optional(*below) : std::nullopt](Editor& e) {
        moveSelectionAbove(e.document(), anchor);
    });
}

void PrimitiveList::draw(Ui& ui) {
    const Document& document = ui.editor.document();
    if (std::get<0>(madeFrom_) != document.serial) filter_ = LineField();
    ImGui::SetCursorPos(ui.px(12, 6));
    ImGui::AlignTextToFramePadding();
    heading(ui, "Primitives");
    ImGui::SameLine();
    caption(ui, std::to_string(document.shown().size()));
    ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), ImGui::GetWindowWidth() - ui.px(130)));
    ImGui::SetNextItemWidth(-ui.px(10));
    textField(ui, "filter", filter_, {.hint = "Filter"});
    // The field is gone if it was scrolled out of view, or its tab was left.
    if (renaming_ && !focusName_ && (!ui.keyboard.isTaken() || renamingIn_ != document.serial)) finishRenaming(ui);
    if (ui.editor.panels.wantedField == Field::Rename) filter_ = LineField();
    refreshRows(document);

    const float rowHeight = ImGui::GetFrameHeight();
    if (ImGui::BeginChild("rows")) {
        followSelection(ui, rowHeight);
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
        forVisibleRows(rows_.size(), rowHeight, [&](std::size_t row) { drawRow(ui, row, rowHeight); });
        ImGui::PopStyleVar();
        if (rows_.empty())
            drawText(ui, ImGui::GetWindowPos() + ui.px(12, 6), ui.theme.muted,
                     filter_.value().empty() ? "Choose a tool on the left, and draw." : "Nothing matches.");
        if (dragging_) drawDrop(ui, rowHeight);
        if (ImGui::IsWindowHovered() && ImGui::IsMouseReleased(ImGuiMouseButton_Right)) ImGui::OpenPopup("context");
        drawContextMenu(ui);
    }
    ImGui::EndChild();
    ui.editor.panels.takeFocus(Field::Rename);
}

} // namespace rastrum::editor
