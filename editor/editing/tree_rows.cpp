#include "editor/editing/tree_rows.hpp"

namespace rastrum::editor {
namespace {

void addLevel(const Scene& scene, const std::set<std::string>& unfolded, std::optional<Key> group, int depth,
              std::vector<TreeRow>& rows) {
    std::vector<Key> level = levelOf(scene, group);
    std::ranges::reverse(level);
    for (const Key key : level) {
        rows.push_back({key, depth});
        if (scene.isGroup(key) && unfolded.contains(scene.at(key).id)) addLevel(scene, unfolded, key, depth + 1, rows);
    }
}

/// Above the topmost of the group's unselected members that is no higher than `highest`.
Slot slotFrom(const Document& document, std::optional<Key> group, std::optional<Key> highest) {
    const std::vector<Key> level = levelOf(document.shown(), group);
    const auto beneath = std::find_if(highest ? std::find(level.rbegin(), level.rend(), *highest) : level.rbegin(),
                                      level.rend(), [&](Key key) { return !document.selection.contains(key); });
    return {group, beneath != level.rend() ? std::optional(*beneath) : std::nullopt};
}

} // namespace

std::vector<TreeRow> treeRows(const Scene& scene, const std::set<std::string>& unfolded) {
    std::vector<TreeRow> rows;
    addLevel(scene, unfolded, std::nullopt, 0, rows);
    return rows;
}

Slot slotInGap(const Document& document, std::span<const TreeRow> rows, std::size_t gap, int& depth) {
    const Scene& scene = document.shown();
    const int least = gap < rows.size() ? rows[gap].depth : 0;
    depth = std::clamp(depth, least, std::max(least, gap > 0 ? rows[gap - 1].depth : 0));
    if (depth == least && gap < rows.size()) return slotFrom(document, scene.groupOf(rows[gap].key), rows[gap].key);
    if (depth == 0) return {};
    std::optional<Key> group = rows[gap - 1].key;
    for (int level = rows[gap - 1].depth; level >= depth; --level) group = scene.groupOf(*group);
    return {group, std::nullopt};
}

Slot slotOnTopOf(const Document& document, Key group) { return slotFrom(document, group, std::nullopt); }

} // namespace rastrum::editor
