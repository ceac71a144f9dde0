#pragma once

#include "editor/editing/restacking.hpp"

namespace rastrum::editor {

/// A line of the list of primitives.
struct TreeRow {
    Key key = 0;
    int depth = 0;
};

/// The topmost first. A group's members follow it if its id is among the unfolded.
std::vector<TreeRow> treeRows(const Scene& scene, const std::set<std::string>& unfolded);

/// Where the selection goes when it is dropped before row `gap`. Beneath a group's last member that may be in the group
/// or outside it, and `depth` chooses. It is set to the depth that the selection would have.
Slot slotInGap(const Document& document, std::span<const TreeRow> rows, std::size_t gap, int& depth);

/// On top of the group's members.
Slot slotOnTopOf(const Document& document, Key group);

} // namespace rastrum::editor
