#pragma once

#include "engine/scene/scene.hpp"

// Changes that take several edits. They keep a group's shapes next to each other in the scene's order, and remove a
// group that loses its last member. Each checks everything first, so a refused one changes nothing.

namespace rastrum {

/// A scene, and whom to tell of each edit that is made to it.
struct SceneEditor {
    Scene& scene;
    std::function<void(Change)> changed = {};

    /// The edit is known to be allowed.
    void apply(Edit edit) const;
};

/// Makes a group, which takes the place of its topmost member.
Result<Key> makeGroup(const SceneEditor& editor, std::string id, std::vector<Key> members);

/// The places within which some groups' shapes are not yet next to each other.
struct Scattering {
    std::size_t first = std::numeric_limits<std::size_t>::max();
    std::size_t end = 0;

    bool empty() const { return first >= end; }
};

/// `makeGroup` for members that are in no group. It leaves their shapes where they lie, since moving them costs the
/// distance between them each time. Nothing may rely on the scene's order until `gatherScattered` has moved them all.
Result<Key> makeScatteredGroup(const SceneEditor& editor, std::string id, std::vector<Key> members,
                               Scattering& scattering);
void gatherScattered(const SceneEditor& editor, Scattering& scattering);

/// Its members take its place. They inherit its opacity and whether it is hidden or locked, and its mask if they have
/// none.
void dissolveGroup(const SceneEditor& editor, Key group);

/// Makes it a member of `group`, or of none, just above the member `beneath`, or else at the bottom.
MaybeFailure moveInTree(const SceneEditor& editor, Key key, std::optional<Key> group, std::optional<Key> beneath);

/// Deletes it with all that is within it.
void deleteWhole(const SceneEditor& editor, Key key);

/// Why the shape cannot be a mask, if it cannot.
MaybeFailure checkMask(const Scene& scene, Key key, Key mask);

/// Puts copies of these primitives of `source`, which may be the same scene, and of all within them, on top. `rename`
/// gives each an unused id. A mask that is not copied is shared, within one scene. Gives the outermost copies.
Result<std::vector<Key>> copyWhole(const SceneEditor& editor, const Scene& source, std::span<const Key> keys,
                                   const std::function<std::string(Key)>& rename);

} // namespace rastrum
