#include "editor/app/action_table.hpp"
#include "editor/paths/edited_path.hpp"
#include "editor/paths/path_actions.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {
namespace {

const char* needsShapes(const Editor& e) {
    if (e.document().selection.empty()) return tr("Select something first");
    const auto locked = [&](Key key) { return isLocked(e.document().shown(), key); };
    return std::ranges::all_of(e.document().selection.keys(), locked) ? tr("The selection is locked") : needsPresent(e);
}

const char* needsSeveralShapes(const Editor& e) {
    return e.document().selectedShapes().size() > 1 ? needsShapes(e) : tr("Select two or more shapes first");
}

const char* needsSeveralContours(const Editor& e) {
    const auto hasSeveral = [&](Key key) { return hasSeveralContours(e.document().shown().at(key).shape); };
    return std::ranges::any_of(e.document().selectedShapes(), hasSeveral) ? needsShapes(e)
                                                                          : tr("Select a path of several pieces first");
}

const char* needsNodes(const Editor& e) {
    return e.document().selection.nodes.empty() ? tr("Select nodes with the node tool first") : needsShapes(e);
}

Action reshaping(std::string_view label, std::string_view shortcut, void (*change)(Document&), Obstacle obstacle,
                 std::string_view keywords = {}) {
    Action action{phrase("Shape/Path"), label, "", shortcut, [change](Editor& e) { change(e.document()); }, obstacle};
    action.keywords = keywords;
    return action;
}

} // namespace

void addPathActions(ActionTable& table) {
    addGroup(table,
             {
                 reshaping(phrase("Convert to Path"), "Ctrl+Shift+C", convertSelectionToPaths, needsShapes, "outlines"),
                 reshaping(phrase("Combine"), "Ctrl+B", combineSelection, needsSeveralShapes, phrase("holes merge")),
                 reshaping(phrase("Break Apart"), "Ctrl+Shift+B", breakSelectionApart, needsSeveralContours, "split"),
             });
    addGroup(table, {
                        reshaping(phrase("Make Corner"), "Shift+C", makeSelectedNodesCorners, needsNodes, "nodes"),
                        reshaping(phrase("Make Smooth"), "Shift+S", makeSelectedNodesSmooth, needsNodes, "nodes"),
                        reshaping(phrase("Add Nodes"), "Insert", insertBetweenSelectedNodes, needsNodes),
                        reshaping(phrase("Remove Nodes"), "", removeSelectedNodes, needsNodes),
                    });
    Action fit = reshaping(phrase("Fit to Pixels"), "Ctrl+Shift+F", fitSelectionToPixels, needsPresent,
                           phrase("hint sharpen grid blurry"));
    fit.menu = "Shape";
    addGroup(table, {fit});
}

} // namespace rastrum::editor
