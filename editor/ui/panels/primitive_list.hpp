#pragma once

#include "editor/editing/tree_rows.hpp"
#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// The tree of primitives and groups, the topmost first.
class PrimitiveList {
public:
    void draw(Ui& ui);

private:
    void refreshRows(const Document& document);
    void unfoldToSelection(const Document& document);
    void followSelection(Ui& ui, float rowHeight);
    void drawRow(Ui& ui, std::size_t row, float rowHeight);
    bool drawFoldArrow(Ui& ui, Key group, ImVec2 centre, bool released);
    void drawRenaming(Ui& ui, float rowHeight);
    void finishRenaming(Ui& ui);
    void click(Editor& editor, std::size_t row);
    void drawDrop(Ui& ui, float rowHeight);

    LineField filter_;
    std::vector<TreeRow> rows_;
    /// By the document's serial: the ids of the groups that show their members.
    std::map<int, std::set<std::string>> unfolded_;
    bool foldsChanged_ = false;
    /// What the rows were made from. A drag changes none of it, so a long list is not rebuilt for each frame.
    std::tuple<int, std::uint64_t, std::size_t, std::optional<std::size_t>, std::string> madeFrom_{-1, 0, 0, {}, {}};
    std::uint64_t seenSelection_ = 0;
    std::size_t anchor_ = 0;
    std::optional<Key> renaming_;
    LineField newName_;
    /// The document in which it is renamed.
    int renamingIn_ = 0;
    bool focusName_ = false;
    bool dragging_ = false;
    /// Whether any row is a group's, so that all leave room for its arrow.
    bool hasGroups_ = false;
};

} // namespace rastrum::editor
