#pragma once

#include "editor/document/document.hpp"

#include <unordered_map>

namespace rastrum::editor {

/// What a shape offers to line up with, apart from its outline.
struct SnapTarget {
    Key key = 0;
    Box box;
    /// Its nodes, its centre, and the middles of its box's sides.
    std::vector<Point> points;
};

/// Finds the shapes that are worth lining up with. Their number is bounded, so a large scene is as quick as a small
/// one.
class SnapTargets {
public:
    /// Before each search. What a gesture's preview has touched is passed over until the gesture ends.
    void follow(const Document& document, bool inGesture);
    void passOver(Key key);

    /// The shapes in view that are nearest to each of the points. They are valid until the next `follow`.
    std::vector<const SnapTarget*> around(const Document& document, std::span<const Point> points);

private:
    std::vector<Key> keysAround(const Document& document, Point point) const;

    std::pair<int, std::uint64_t> knownFor_{-1, 0};
    std::unordered_map<Key, SnapTarget> known_;
    std::vector<bool> passedOver_;
};

} // namespace rastrum::editor
