#pragma once

#include "engine/geometry/path/track.hpp"

#include <set>

// A contour as people edit it: nodes, each with a handle on either side.

namespace rastrum::editor {

/// A handle that lies on its node is no handle, and a segment with none is straight.
struct Node {
    Point at;
    Point in = at;
    Point out = at;
    bool operator==(const Node&) const = default;
};

/// Whether its handles point in opposite directions. Nothing else records that, so it survives any file.
bool isSmooth(const Node& node);

/// Segment `i` leads from node `i` to the next.
struct NodeChain {
    std::vector<Node> nodes;
    bool closed = false;
    bool operator==(const NodeChain&) const = default;

    std::size_t segments() const { return closed || nodes.empty() ? nodes.size() : nodes.size() - 1; }
    std::size_t after(std::size_t i) const { return (i + 1) % nodes.size(); }
    std::size_t before(std::size_t i) const { return (i + nodes.size() - 1) % nodes.size(); }
    Track track(std::size_t segment) const;
};

/// Arcs, and Bézier curves of a higher degree, become cubic ones that follow them closely.
NodeChain chainOf(const Contour& contour);
std::vector<NodeChain> chainsOf(std::span<const Contour> contours);
/// It needs a node.
Contour contourAlong(const NodeChain& chain);

NodeChain backwards(NodeChain chain);

/// To a thousandth of a pixel, which keeps the path's data readable.
Point tidied(Point p);

/// Nodes, counted through all the chains.
using NodeNumbers = std::set<std::size_t>;

/// Calls `visit(chain, index, number)` for every node.
template <class Chains, class Visit> void forEachNode(Chains& chains, Visit&& visit) {
    std::size_t number = 0;
    for (auto& chain : chains) {
        for (std::size_t i = 0; i < chain.nodes.size(); ++i) visit(chain, i, number++);
    }
}

} // namespace rastrum::editor
