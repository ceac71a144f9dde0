#pragma once

#include "editor/paths/nodes.hpp"

namespace rastrum::editor {

/// Their handles go along.
void moveNodes(std::vector<NodeChain>& chains, const NodeNumbers& moving, Point offset);

/// `&Node::in` or `&Node::out`.
using HandleSide = Point Node::*;

/// On a smooth node the other handle turns too, and keeps its length.
void turnHandle(Node& node, HandleSide side, Point to);

/// Moves the segment's point at `t` by the offset, and leaves its nodes.
void bendSegment(NodeChain& chain, std::size_t segment, double t, Point offset);

/// The curve stays as it is.
void insertNode(NodeChain& chain, std::size_t segment, double t);
/// Adds a node in the middle of each segment between two of these. Gives the old ones and the new.
NodeNumbers insertNodesBetween(std::vector<NodeChain>& chains, const NodeNumbers& ends);

/// A chain that is left with one node goes.
void removeNodes(std::vector<NodeChain>& chains, const NodeNumbers& doomed);

void makeCorner(NodeChain& chain, std::size_t index);
void makeSmooth(NodeChain& chain, std::size_t index);

} // namespace rastrum::editor
