#include "editor/ui/panels/primitive_list.hpp"

#include "editor/editing/edits.hpp"
#include "editor/styles/gradients.hpp"
#include "editor/ui/widgets/action_items.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/layout.hpp"
#include "editor/ui/widgets/shape_icons.hpp"
#include "editor/ui/widgets/text_field.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

constexpr float indent = 16;

/// Deep levels share one, or their names would leave the panel.
float indentOf(const Ui& ui, int depth) { return ui.px(indent) * static_cast<float>(std::min(depth, 6)); }

void drawSwatch(Ui& ui, const Primitive& primitive, ImVec2 centre) {
    if (!hasPaint(primitive.shape, Paint::Stroke)) return;
    const Style& style = primitive.style;
    const bool filled = style.fill && canBeFilled(primitive.shape);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddCircleFilled(centre, ui.px(6), rgb(0x808898, 160));
    list.AddCircleFilled(centre, ui.px(5), toInk(filled && style.width == 0 ? *style.fill : style.color));
    if (filled && style.width > 0) list.AddCircleFilled(centre, ui.px(3), toInk(*style.fill));
}

/// A text's words follow its id, which seldom says which one it is.
void drawName(Ui& ui, const Primitive& primitive, ImVec2 at, bool isShown, float width) {
    drawText(ui, at, isShown ? ui.theme.text : ui.theme.muted, primitive.id, width);
    const auto* const text = std::get_if<TextShape>(&primitive.shape);
    if (text == nullptr) return;
    const float taken = ImGui::CalcTextSize(displayed(ui, primitive.id).c_str()).x + ui.px(8);
    const std::string_view words = text->lettering->words;
    if (width - taken > ui.px(30))
        drawText(ui, at + ImVec2{taken, 0}, ui.theme.muted, words.substr(0, words.find('\n')), width - taken);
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
    button(primitive.visible ? icon::visible : icon::hidden, primitive.visible ? tr("Hide") : tr("Show"),
           !primitive.visible, ui.theme.muted,
           toggled(key, &Primitive::visible, primitive.visible ? phrase("Hide") : phrase("Show")));
    button(primitive.locked ? icon::locked : icon::unlocked, primitive.locked ? tr("Unlock") : tr("Lock"),
           primitive.locked, ui.theme.muted,
           toggled(key, &Primitive::locked, primitive.locked ? phrase("Unlock") : phrase("Lock")));
    if (isAtFault(ui.editor.document(), primitive.id)) {
        button(icon::warning, tr("At fault in the compared picture: click to see its algorithm"), true,
               ui.theme.warning, [key](Editor& e) {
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
    if (std::exchange(madeFrom_, source) == source && !foldsChanged_) return;
    foldsChanged_ = false;
    if (filter_.value().empty()) {
        rows_ = treeRows(scene, unfolded_[document.serial]);
        hasGroups_ = std::ranges::any_of(rows_, [&](const TreeRow& row) { return scene.isGroup(row.key); });
        return;
    }
    rows_.clear();
    hasGroups_ = false;
    const std::string wanted = lowerCase(filter_.value());
    for (const Key key : scene.keys()) {
        if (lowerCase(scene.at(key).id).find(wanted) != std::string::npos ||
            lowerCase(kindName(scene.at(key).shape)).starts_with(wanted) ||
            lowerCase(tr(kindName(scene.at(key).shape))).starts_with(wanted))
            rows_.push_back({key});
    }
    std::ranges::reverse(rows_);
}

void PrimitiveList::unfoldToSelection(const Document& document) {
    if (seenSelection_ == document.selection.revision() || document.selection.empty()) return;
    const Scene& scene = document.shown();
    for (auto group = scene.groupOf(*document.selection.keys().begin()); group; group = scene.groupOf(*group))
        foldsChanged_ = unfolded_[document.serial].insert(scene.at(*group).id).second || foldsChanged_;
}

void PrimitiveList::followSelection(Ui& ui, float rowHeight) {
    const Document& document = ui.editor.document();
    const bool rename = ui.editor.panels.takeFocus(Field::Rename);
    const bool changed = std::exchange(seenSelection_, document.selection.revision()) != document.selection.revision();
    if ((!changed && !rename) || !document.selection.single()) return;
    const auto row = std::ranges::find(rows_, *document.selection.single(), &TreeRow::key);
    if (row == rows_.end()) return;
    anchor_ = static_cast<std::size_t>(row - rows_.begin());
    scrollToRow(anchor_, rowHeight);
    if (!rename) return;
    renaming_ = row->key;
    renamingIn_ = document.serial;
    newName_ = LineField(document.shown().at(row->key).id);
    focusName_ = true;
}

void PrimitiveList::click(Editor& editor, std::size_t row) {
    Selection& selection = editor.document().selection;
    if (ImGui::GetIO().KeyCtrl) {
        selection.toggle(rows_[row].key);
    } else if (ImGui::GetIO().KeyShift) {
        const std::size_t other = std::min(anchor_, rows_.size() - 1);
        std::vector<Key> keys;
        for (std::size_t i = std::min(row, other); i <= std::max(row, other); ++i) keys.push_back(rows_[i].key);
        selection.set(outermostOf(editor.document().shown(), std::move(keys)));
    } else {
        selection.set(rows_[row].key);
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

/// Says whether the pointer is on it.
bool PrimitiveList::drawFoldArrow(Ui& ui, Key group, ImVec2 centre, bool released) {
    const Document& document = ui.editor.document();
    std::set<std::string>& unfolded = unfolded_[document.serial];
    const std::string& id = document.shown().at(group).id;
    const bool under = ImGui::IsItemHovered() && ImGui::GetMousePos().x < centre.x + ui.px(10);
    drawCentred(centre, under ? ui.theme.text : ui.theme.muted,
                unfolded.contains(id) ? icon::caretDown : icon::caretRight);
    if (!under || !released) return under;
    if (unfolded.erase(id) == 0) unfolded.insert(id);
    return foldsChanged_ = true;
}

void PrimitiveList::drawRow(Ui& ui, std::size_t row, float rowHeight) {
    Editor& editor = ui.editor;
    const Key key = rows_[row].key;
    const Scene& scene = editor.document().shown();
    const Primitive& primitive = scene.at(key);
    if (renaming_ == key) return drawRenaming(ui, rowHeight);

    const bool released =
        ImGui::InvisibleButton("row", {std::max(1.0F, ImGui::GetContentRegionAvail().x), rowHeight}) && !dragging_;
    const bool selected = editor.document().selection.contains(key);
    const ImVec2 low = ImGui::GetItemRectMin();
    if (selected || ImGui::IsItemHovered()) {
        ImGui::GetWindowDrawList()->AddRectFilled(low + ui.px(4, 0), ImGui::GetItemRectMax() - ui.px(4, 0),
                                                  selected ? ui.theme.selected : ui.theme.field, ui.px(4));
    }
    const float inset = indentOf(ui, rows_[row].depth) + (hasGroups_ ? ui.px(12) : 0);
    const ImVec2 middle = low + ImVec2{inset, rowHeight / 2};
    drawShapeIcon(ui, primitive.shape, middle + ui.px(20, 0), ui.theme.muted);
    if (scene.isMask(key) || scene.maskOf(key))
        drawCentred(middle + ui.px(40, 0), scene.isMask(key) ? ui.theme.accent : ui.theme.muted, icon::mask);
    else drawSwatch(ui, primitive, middle + ui.px(40, 0));
    drawName(ui, primitive, low + ImVec2{inset, 0} + ui.px(54, 4), scene.isShown(key),
             ImGui::GetItemRectSize().x - inset - ui.px(112));
    const bool onArrow = hasGroups_ && scene.isGroup(key) && drawFoldArrow(ui, key, middle + ui.px(2, 0), released);
    if (drawRowButtons(ui, key, primitive, released) || onArrow) return;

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
    const Document& document = ui.editor.document();
    const float inRows =
        std::clamp((y - beyond + ImGui::GetScrollY()) / rowHeight, 0.0F, static_cast<float>(rows_.size()));
    const auto yOf = [&](std::size_t row) {
        return corner.y + static_cast<float>(row) * rowHeight - ImGui::GetScrollY();
    };
    const float right = corner.x + ImGui::GetWindowContentRegionMax().x - ui.px(4);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const auto row = static_cast<std::size_t>(inRows);
    Slot slot;
    if (row < rows_.size() && document.shown().isGroup(rows_[row].key) &&
        !document.selection.contains(rows_[row].key) && std::abs(inRows - static_cast<float>(row) - 0.5F) < 0.25F) {
        slot = slotOnTopOf(document, rows_[row].key);
        list.AddRect({corner.x + ui.px(4), yOf(row)}, {right, yOf(row + 1)}, ui.theme.accent, ui.px(4), 0, ui.px(2));
    } else {
        const auto gap = static_cast<std::size_t>(std::round(inRows));
        auto depth = static_cast<int>((ImGui::GetMousePos().x - corner.x - ui.px(50)) / ui.px(indent));
        slot = slotInGap(document, rows_, gap, depth);
        list.AddRectFilled({corner.x + ui.px(6) + indentOf(ui, depth), yOf(gap) - ui.px(1)},
                           {right, yOf(gap) + ui.px(1)}, ui.theme.accent);
    }
    if (ImGui::IsMouseDown(ImGuiMouseButton_Left)) return;
    dragging_ = false;
    ui.later([slot](Editor& e) { moveSelectionTo(e.document(), slot); });
    // Shows where it has gone.
    seenSelection_ = 0;
}

void PrimitiveList::draw(Ui& ui) {
    const Document& document = ui.editor.document();
    if (std::get<0>(madeFrom_) != document.serial) filter_ = LineField();
    ImGui::SetCursorPos(ui.px(12, 6));
    ImGui::AlignTextToFramePadding();
    heading(ui, tr("Primitives"));
    ImGui::SameLine();
    caption(ui, std::to_string(document.shown().size()));
    ImGui::SetCursorPosX(std::max(ImGui::GetCursorPosX(), ImGui::GetWindowWidth() - ui.px(130)));
    ImGui::SetNextItemWidth(-ui.px(10));
    textField(ui, "filter", filter_, {.hint = tr("Filter")});
    // The field is gone if it was scrolled out of view, or its tab was left.
    if (renaming_ && !focusName_ && (!ui.keyboard.isTaken() || renamingIn_ != document.serial)) finishRenaming(ui);
    if (ui.editor.panels.wantedField == Field::Rename) filter_ = LineField();
    unfoldToSelection(document);
    refreshRows(document);

    const float rowHeight = ImGui::GetFrameHeight();
    if (ImGui::BeginChild("rows")) {
        followSelection(ui, rowHeight);
        ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
        forVisibleRows(rows_.size(), rowHeight, [&](std::size_t row) { drawRow(ui, row, rowHeight); });
        ImGui::PopStyleVar();
        if (rows_.empty())
            drawText(ui, ImGui::GetWindowPos() + ui.px(12, 6), ui.theme.muted,
                     filter_.value().empty() ? tr("Choose a tool on the left, and draw.") : tr("Nothing matches."));
        if (dragging_) drawDrop(ui, rowHeight);
        if (ImGui::IsWindowHovered() && ImGui::IsMouseReleased(ImGuiMouseButton_Right)) ImGui::OpenPopup("context");
        drawContextMenu(ui);
    }
    ImGui::EndChild();
    ui.editor.panels.takeFocus(Field::Rename);
}

} // namespace rastrum::editor
