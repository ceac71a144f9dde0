#pragma once

#include "editor/paths/nodes.hpp"
#include "editor/tools/tool.hpp"

// What the pen and the node tool share: a primitive seen as nodes, and how those are shown.

namespace rastrum::editor {

struct EditedPath {
    Key key = 0;
    /// As it was, but made a path.
    Primitive original;
    std::vector<NodeChain> chains;
};

/// The one selected shape, if it has an outline and may be changed.
std::optional<EditedPath> selectedPath(const Document& document);

/// The primitive with these chains, of which there are no more than it had. A contour that they leave alone keeps its
/// arcs.
Primitive withChains(const EditedPath& path, std::span<const NodeChain> chains);

/// Replaces the open transaction. The shape stays what it is until its nodes differ, and goes if none is left.
bool previewChains(Document& document, const EditedPath& path, std::span<const NodeChain> chains);

/// One undo step on the selected shape's selected nodes.
using NodeChange = std::function<void(std::vector<NodeChain>&, NodeNumbers&)>;
void changeNodes(Document& document, std::string label, const NodeChange& change);

void removeSelectedNodes(Document& document);
void insertBetweenSelectedNodes(Document& document);
void makeSelectedNodesCorners(Document& document);
void makeSelectedNodesSmooth(Document& document);

/// Where the pointer puts a handle of the node: between pixels too once they are large, and with Shift on a clean
/// slope.
Point handleAt(const ToolContext& context, const Node& node, const Pointer& pointer);

/// A square for a corner, and a disc for a smooth node.
void showNode(Overlay& overlay, const Node& node, bool lit);
void showHandle(Overlay& overlay, const Node& node, Point handle, bool lit = false);

} // namespace rastrum::editor
