#include "editor/paths/node_edits.hpp"

namespace rastrum::editor {
namespace {

/// A smooth node's handles tell where it would have split one curve, so its neighbours can take that curve's again.
void stretchOver(const Node& gone, Node& before, Node& after) {
    if (!isSmooth(gone)) return;
    const double t = std::clamp(distance(gone.in, gone.at) / distance(gone.in, gone.out), 0.1, 0.9);
    if (before.out != before.at) before.out = tidied(lerp(before.at, before.out, 1 / t));
    if (after.in != after.at) after.in = tidied(lerp(after.at, after.in, 1 / (1 - t)));
}

/// Says whether the chain has lost any.
bool removeFrom(NodeChain& chain, const NodeNumbers& doomed, std::size_t first) {
    const auto goes = [&](std::size_t i) { return doomed.contains(first + i); };
    const std::size_t count = chain.nodes.size();
    for (std::size_t i = 0; i < count; ++i) {
        const bool isBetween = count > 2 && (chain.closed || (i > 0 && i + 1 < count));
        if (isBetween && goes(i) && !goes(chain.before(i)) && !goes(chain.after(i)))
            stretchOver(chain.nodes[i], chain.nodes[chain.before(i)], chain.nodes[chain.after(i)]);
    }
    std::vector<Node> kept;
    for (std::size_t i = 0; i < count; ++i) {
        if (!goes(i)) kept.push_back(chain.nodes[i]);
    }
    chain.nodes = std::move(kept);
    return chain.nodes.size() < count;
}

} // namespace

void moveNodes(std::vector<NodeChain>& chains, const NodeNumbers& moving, Point offset) {
    if (offset == Point()) return;
    forEachNode(chains, [&](NodeChain& chain, std::size_t i, std::size_t number) {
        Node& node = chain.nodes[i];
        if (moving.contains(number))
            node = {tidied(node.at + offset), tidied(node.in + offset), tidied(node.out + offset)};
    });
}

void turnHandle(Node& node, HandleSide side, Point to) {
    Point& other = side == &Node::in ? node.out : node.in;
    if (isSmooth(node) && to != node.at) other = tidied(node.at + unit(node.at - to) * distance(node.at, other));
    node.*side = to;
}

void bendSegment(NodeChain& chain, std::size_t segment, double t, Point offset) {
    if (offset == Point()) return;
    Node& from = chain.nodes[segment];
    Node& to = chain.nodes[chain.after(segment)];
    const bool straight = chain.track(segment).isStraight();
    const Point out = straight ? lerp(from.at, to.at, 1.0 / 3) : from.out;
    const Point in = straight ? lerp(from.at, to.at, 2.0 / 3) : to.in;
    // The two handles together weigh 3t(1 - t). Very near a node they would have to fly off.
    t = std::clamp(t, 0.1, 0.9);
    const Point shift = offset / (3 * t * (1 - t));
    turnHandle(from, &Node::out, tidied(out + shift));
    turnHandle(to, &Node::in, tidied(in + shift));
}

void insertNode(NodeChain& chain, std::size_t segment, double t) {
    const Track track = chain.track(segment);
    Node added{tidied(pointAt(track, t))};
    if (!track.isStraight()) {
        const std::vector<Point> first = partOf(track, 0, t).points;
        const std::vector<Point> second = partOf(track, t, 1).points;
        Node& from = chain.nodes[segment];
        Node& to = chain.nodes[chain.after(segment)];
        if (from.out != from.at) from.out = tidied(first[1]);
        if (to.in != to.at) to.in = tidied(second[2]);
        added.in = tidied(first[2]);
        added.out = tidied(second[1]);
    }
    chain.nodes.insert(chain.nodes.begin() + static_cast<std::ptrdiff_t>(segment) + 1, added);
}

NodeNumbers insertNodesBetween(std::vector<NodeChain>& chains, const NodeNumbers& ends) {
    NodeNumbers all;
    std::size_t oldFirst = 0;
    std::size_t newFirst = 0;
    for (NodeChain& chain : chains) {
        const NodeChain old = chain;
        for (std::size_t i = 0, place = 0; i < old.nodes.size(); ++i, ++place) {
            if (!ends.contains(oldFirst + i)) continue;
            all.insert(newFirst + place);
            if (i >= old.segments() || !ends.contains(oldFirst + old.after(i))) continue;
            insertNode(chain, place++, 0.5);
            all.insert(newFirst + place);
        }
        oldFirst += old.nodes.size();
        newFirst += chain.nodes.size();
    }
    return all;
}

void removeNodes(std::vector<NodeChain>& chains, const NodeNumbers& doomed) {
    std::vector<NodeChain> kept;
    std::size_t first = 0;
    for (NodeChain& chain : chains) {
        const std::size_t count = chain.nodes.size();
        if (!removeFrom(chain, doomed, first) || chain.nodes.size() > 1) kept.push_back(std::move(chain));
        first += count;
    }
    chains = std::move(kept);
}

void makeCorner(NodeChain& chain, std::size_t index) { chain.nodes[index] = {chain.nodes[index].at}; }

void makeSmooth(NodeChain& chain, std::size_t index) {
    Node& node = chain.nodes[index];
    if (isSmooth(node)) return;
    const Point before = chain.closed || index > 0 ? chain.nodes[chain.before(index)].at : node.at;
    const Point after = index < chain.segments() ? chain.nodes[chain.after(index)].at : node.at;
    const Point along = before != after ? unit(after - before) : perpendicular(unit(after - node.at));
    const auto handleTowards = [&](Point handle, Point neighbour, double sense) {
        const double reach = handle != node.at ? distance(node.at, handle) : distance(node.at, neighbour) / 3;
        return reach > 0 ? tidied(node.at + along * (reach * sense)) : node.at;
    };
    node.in = handleTowards(node.in, before, -1);
    node.out = handleTowards(node.out, after, 1);
}

} // namespace rastrum::editor
