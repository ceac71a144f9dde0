#include "editor/app/action_table.hpp"
#include "editor/base/icons.hpp"
#include "editor/editing/copying.hpp"
#include "editor/editing/edits.hpp"
#include "editor/editing/group_edits.hpp"
#include "editor/editing/restacking.hpp"
#include "editor/editing/transforms.hpp"
#include "editor/lining/aligning.hpp"
#include "editor/paths/edited_path.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {
namespace {

bool selectionIsAll(const Document& document, bool Primitive::*flag, bool value) {
    return !document.selection.empty() && std::ranges::all_of(document.selection.keys(), [&](Key key) {
        return document.shown().at(key).*flag == value;
    });
}

const char* needsSelection(const Editor& e) {
    return unless(!e.document().selection.empty(), tr("Select something first"));
}

const char* needsEditableSelection(const Editor& e) {
    return needsSelection(e) != nullptr ? needsSelection(e) : needsPresent(e);
}

const char* needsMovable(const Editor& e) {
    if (const char* obstacle = needsEditableSelection(e)) return obstacle;
    const auto locked = [&](Key key) { return isLocked(e.document().shown(), key); };
    return unless(!std::ranges::all_of(e.document().selection.keys(), locked), tr("The selection is locked"));
}

const char* needsOneShape(const Editor& e) {
    return e.document().selection.single() ? needsPresent(e) : tr("Select one shape first");
}

EditorWork onDocument(void (*change)(Document&)) {
    return [change](Editor& e) { change(e.document()); };
}

void selectAll(Document& document) {
    const Scene& scene = document.shown();
    std::vector<Key> keys = levelOf(scene, std::nullopt);
    std::erase_if(keys, [&](Key key) { return scene.at(key).locked || !scene.at(key).visible; });
    document.selection.set(keys);
}

void cutSelection(Editor& e) {
    copySelection(e.document(), e.clipboard);
    e.document().selection.activePoint.reset();
    deleteSelection(e.document());
}

void deleteNodesOrSelection(Document& document) {
    if (document.selection.nodes.empty()) deleteSelection(document);
    else removeSelectedNodes(document);
}

void clearCanvas(Document& document) {
    resetCanvas(document, phrase("Clear"), document.scene().canvas().width, document.scene().canvas().height);
}

Action transforming(std::string_view label, std::string_view icon, std::string_view shortcut, Transform::Kind kind,
                    Point amount) {
    const auto run = [=](Editor& e) { transformSelection(e.document(), {kind, amount, pivotOf(e.document())}); };
    return {"Shape", label, icon, shortcut, run, needsMovable};
}

Action restacking(std::string_view label, std::string_view icon, std::string_view shortcut, Restack how) {
    return {"Shape",
            label,
            icon,
            shortcut,
            [how](Editor& e) { restackSelection(e.document(), how); },
            needsEditableSelection};
}

/// It is ticked while the flag is `on` in all of the selection.
Action toggling(const char* label, const char* opposite, std::string_view icon, std::string_view shortcut,
                bool Primitive::*flag, bool on) {
    const auto isOn = [=](const Editor& e) { return selectionIsAll(e.document(), flag, on); };
    const auto toggle = [=](Editor& e) {
        const bool wasOn = isOn(e);
        modify(e.document(), wasOn ? opposite : label, selectedKeys(e.document()),
               [&](Primitive& p) { p.*flag = wasOn != on; });
    };
    Action action{"Shape", label, icon, shortcut, toggle, needsEditableSelection, isOn};
    action.keywords = opposite;
    return action;
}

const char* needsThreeShapes(const Editor& e) {
    return e.document().selection.keys().size() >= 3 ? needsMovable(e) : tr("Select three or more shapes first");
}

Action aligning(std::string_view label, Alignment alignment) {
    Action action{phrase("Shape/Align and Distribute"),
                  label,
                  "",
                  "",
                  [=](Editor& e) { alignSelection(e.document(), alignment); },
                  needsMovable};
    action.keywords = phrase("line up center");
    return action;
}

Action distributing(std::string_view label, Direction direction) {
    Action action{phrase("Shape/Align and Distribute"),
                  label,
                  "",
                  "",
                  [=](Editor& e) { distributeSelection(e.document(), direction); },
                  needsThreeShapes};
    action.keywords = phrase("space evenly equal gaps");
    return action;
}

const char* needsGroup(const Editor& e) {
    const auto isGroup = [&](Key key) { return e.document().shown().isGroup(key); };
    return std::ranges::any_of(e.document().selection.keys(), isGroup) ? needsPresent(e) : tr("Select a group first");
}

const char* needsMaskAndMore(const Editor& e) {
    return e.document().selection.keys().size() > 1 ? needsPresent(e)
                                                    : tr("Select what is to be masked, and a shape on top of it");
}

const char* needsMasked(const Editor& e) {
    return maskedInSelection(e.document()).empty() ? tr("Select something with a mask first") : needsPresent(e);
}

void addAlignActions(ActionTable& table) {
    using enum Alignment;
    addGroup(table, {aligning(phrase("Align Left"), Left), aligning(phrase("Align Centres"), Centre),
                     aligning(phrase("Align Right"), Right)});
    addGroup(table, {aligning(phrase("Align Top"), Top), aligning(phrase("Align Middles"), Middle),
                     aligning(phrase("Align Bottom"), Bottom)});
    addGroup(table, {distributing(phrase("Distribute Across"), Direction::Across),
                     distributing(phrase("Distribute Down"), Direction::Down)});
}

} // namespace

void addEditActions(ActionTable& table) {
    addGroup(
        table,
        {
            {"Edit", phrase("Undo"), icon::undo, "Ctrl+Z", [](Editor& e) { e.document().undo(); },
             [](const Editor& e) { return unless(e.document().history().canUndo(), tr("There is nothing to undo")); },
             nullptr, [](const Editor& e) { return e.document().history().undoLabel(); }},
            {"Edit", phrase("Redo"), icon::redo, "Ctrl+Y Ctrl+Shift+Z", [](Editor& e) { e.document().redo(); },
             [](const Editor& e) { return unless(e.document().history().canRedo(), tr("There is nothing to redo")); },
             nullptr, [](const Editor& e) { return e.document().history().redoLabel(); }},
        });
    addGroup(table, {
                        {"Edit", phrase("Cut"), icon::cut, "Ctrl+X", cutSelection, needsMovable},
                        {"Edit", phrase("Copy"), icon::copy, "Ctrl+C",
                         [](Editor& e) { copySelection(e.document(), e.clipboard); }, needsSelection},
                        {"Edit", phrase("Paste"), icon::paste, "Ctrl+V",
                         [](Editor& e) { paste(e.document(), e.clipboard); }, needsPresent},
                        {"Edit", phrase("Duplicate"), icon::duplicate, "Ctrl+D", onDocument(duplicateSelection),
                         needsEditableSelection},
                        {"Edit", phrase("Delete"), icon::trash, "Delete Backspace", onDocument(deleteNodesOrSelection),
                         needsMovable},
                    });
    addGroup(table, {
                        {"Edit", phrase("Select All"), "", "Ctrl+A", onDocument(selectAll)},
                        {"Edit", phrase("Select None"), "", "Ctrl+Shift+A",
                         [](Editor& e) { e.document().selection.clear(); }, needsSelection},
                    });
    addGroup(table, {
                        {"Edit", phrase("Resize Canvas…"), "", "", showing(Sheet::ResizeCanvas), needsPresent},
                        {"Edit", phrase("Reset Canvas…"), "", "", showing(Sheet::ResetCanvas), needsPresent},
                        {"Edit", phrase("Clear Canvas"), "", "", onDocument(clearCanvas), needsPresent},
                    });
}

void addShapeActions(ActionTable& table) {
    using Kind = Transform::Kind;
    addGroup(table, {
                        transforming(phrase("Rotate Right 15°"), icon::rotateRight, "]", Kind::Rotate, {15, 0}),
                        transforming(phrase("Rotate Left 15°"), icon::rotateLeft, "[", Kind::Rotate, {-15, 0}),
                        transforming(phrase("Enlarge"), "", ">", Kind::Scale, {1.25, 1.25}),
                        transforming(phrase("Shrink"), "", "<", Kind::Scale, {0.8, 0.8}),
                        transforming(phrase("Flip Left to Right"), "", "Shift+H", Kind::Scale, {-1, 1}),
                        transforming(phrase("Flip Top to Bottom"), "", "Shift+V", Kind::Scale, {1, -1}),
                    });
    addGroup(table,
             {
                 {"Shape", phrase("Group"), icon::group, "Ctrl+G", onDocument(groupSelection), needsEditableSelection},
                 {"Shape", phrase("Ungroup"), icon::ungroup, "Ctrl+Shift+G", onDocument(ungroupSelection), needsGroup},
                 {"Shape", phrase("Make Mask"), icon::mask, "Ctrl+M", onDocument(maskSelection), needsMaskAndMore},
                 {"Shape", phrase("Release Mask"), "", "Ctrl+Shift+M", onDocument(releaseMasks), needsMasked},
             });
    addAlignActions(table);
    addGroup(table, {
                        restacking(phrase("Bring to Front"), "", "Home", Restack::ToFront),
                        restacking(phrase("Bring Forward"), icon::up, "PageUp", Restack::Forward),
                        restacking(phrase("Send Backward"), icon::down, "PageDown", Restack::Backward),
                        restacking(phrase("Send to Back"), "", "End", Restack::ToBack),
                    });
    addGroup(table, {
                        {"Shape", phrase("Rename"), icon::pencil, "F2",
                         [](Editor& e) { e.panels.wantedField = Field::Rename; }, needsOneShape},
                        toggling(phrase("Hide"), phrase("Show"), icon::hidden, "Ctrl+H", &Primitive::visible, false),
                        toggling(phrase("Lock"), phrase("Unlock"), icon::locked, "Ctrl+L", &Primitive::locked, true),
                    });
}

} // namespace rastrum::editor
