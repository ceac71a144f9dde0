#pragma once

#include "editor/lining/snap_targets.hpp"

namespace rastrum::editor {

/// What goes with the pointer, and is to line up with something.
struct SnapSubject {
    /// Where it would be without snapping: one point, or a box, whose edges and centre line up.
    Box box;
    /// Set if it can move only along a line.
    std::optional<Point> direction = std::nullopt;
    /// Whether the selection is what moves, and so is nothing to line up with.
    bool isSelection = false;
    /// Points of the shape at hand that stay where they are.
    std::vector<Point> anchors = {};
};

struct SnapRules {
    /// 0 for no grid.
    int gridSpacing = 0;
    /// The canvas's edges and centre count as a shape's.
    bool toShapes = true;
};

struct Snap {
    /// How far the subject is to move.
    Point offset;
    /// From the subject to what it is level with.
    std::vector<Segment> guides = {};
    /// Where a subject that is one point has landed.
    std::optional<Point> mark = std::nullopt;
};

/// How near something must be to pull, in screen pixels. The grid takes whatever nothing else has pulled.
constexpr double snapReach = 6;

/// A point pulls before a line that is level with one, and that before an outline. Nothing if there is no pull at all.
std::optional<Snap> snap(const Document& document, SnapTargets& targets, const SnapSubject& subject,
                         const SnapRules& rules);

} // namespace rastrum::editor
