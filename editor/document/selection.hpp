#pragma once

#include "engine/scene/scene.hpp"

#include <set>

namespace rastrum::editor {

class Selection {
public:
    const std::set<Key>& keys() const { return keys_; }
    bool empty() const { return keys_.empty(); }
    bool contains(Key key) const { return keys_.contains(key); }
    std::optional<Key> single() const { return keys_.size() == 1 ? std::optional(*keys_.begin()) : std::nullopt; }
    /// Goes up whenever the selection changes.
    std::uint64_t revision() const { return revision_; }

    void set(std::span<const Key> keys);
    void set(Key key) { set(std::array{key}); }
    void clear() { set(std::span<const Key>()); }
    void toggle(Key key);
    void dropMissing(const Scene& scene);

    /// From the bottom up, without those that are within another of them.
    std::vector<Key> inOrder(const Scene& scene) const;

    /// What the selection turns and scales about; its centre if not set.
    std::optional<Point> pivot;
    /// The handle of a single selected shape that was clicked last.
    std::optional<std::size_t> activePoint;
    /// The nodes of a single selected shape that the node tool has selected, counted through all its contours.
    std::set<std::size_t> nodes;
    /// The gradient stop that was clicked last.
    std::size_t stop = 0;

private:
    void changed();

    std::set<Key> keys_;
    std::uint64_t revision_ = 0;
};

} // namespace rastrum::editor
