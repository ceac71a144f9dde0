#pragma once

#include "editor/paths/node_edits.hpp"

namespace rastrum::editor {

/// A part of a path that the pointer can take hold of.
struct PathPart {
    enum class Kind : std::uint8_t { Node, Handle, Segment };
    Kind kind = Kind::Node;
    std::size_t chain = 0;
    /// Of the node in its chain, and in all of them. A segment goes by the node that it starts from.
    std::size_t index = 0;
    std::size_t number = 0;
    Point at;
    HandleSide side = nullptr;
    /// How far along a segment.
    double t = 0;
};

/// The handles of the segments that meet at these nodes.
std::vector<PathPart> handlesRound(const std::vector<NodeChain>& chains, const NodeNumbers& selected);

/// The nearest node or shown handle within `slack`, or else the nearest segment.
std::optional<PathPart> partNear(const std::vector<NodeChain>& chains, const NodeNumbers& selected, Point at,
                                 double slack);

} // namespace rastrum::editor
