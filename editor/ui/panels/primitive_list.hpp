#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// The primitives, the topmost first.
class PrimitiveList {
public:
    void draw(Ui& ui);

private:
    void refreshRows(const Document& document);
    void followSelection(Ui& ui, float rowHeight);
    void drawRow(Ui& ui, std::size_t row, float rowHeight);
    void drawRenaming(Ui& ui, float rowHeight);
    void finishRenaming(Ui& ui);
    void click(Editor& editor, std::size_t row);
    void drawDrop(Ui& ui, float rowHeight);

    LineField filter_;
    std::vector<Key> rows_;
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
};

} // namespace rastrum::editor
