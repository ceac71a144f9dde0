#pragma once

#include "engine/formats/writers/script_writer.hpp"
#include "engine/groups/grouping.hpp"

#include <set>

namespace rastrum::editor {

using Ids = std::set<std::string_view>;

/// Writes the commands that do to the groups and masks of `target` what was done between `before` and `after`. Its
/// steps are taken in the order in which they stand here.
class TreeDifference {
public:
    TreeDifference(ScriptWriter& writer, const Scene& before, const Scene& after, const Scene& target)
        : writer_(writer), before_(before), after_(after), target_(target), made_(target) {}

    void removeWhatHasGone();
    /// The caller has deleted this primitive of `after`, and drawn it on top.
    void noteDrawnAnew(const Primitive& primitive);
    void regroup();
    void reorder(const Ids& restacked);
    void mask();

    /// Has the tree that the commands so far would leave.
    const Scene& made() const { return made_; }
    /// Those that the commands so far have put somewhere else.
    const Ids& displaced() const { return displaced_; }

private:
    using Link = std::optional<Key> (Scene::*)(Key) const;
    /// Whether the link of this primitive of `after` has to be made as it is there.
    bool mustFollow(Key key, Link link) const;
    void setGroup(std::string_view id, std::optional<Key> group);
    void create(Key group);
    void gather(Key group);

    ScriptWriter& writer_;
    const Scene& before_;
    const Scene& after_;
    const Scene& target_;
    Scene made_;
    Ids displaced_;
};

} // namespace rastrum::editor
