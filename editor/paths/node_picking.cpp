#include "editor/paths/node_picking.hpp"

namespace rastrum::editor {
namespace {

/// The parameter of the track's nearest point, if that is within `slack`.
std::optional<double> parameterNear(const Track& track, Point at, double slack) {
    const Box near = Box{at, at}.grown(slack);
    if (!boxOf(track.points).touches(near)) return std::nullopt;
    const std::vector<CurveVertex> vertices = flattenedWithParameters(track, {slack / 50, near});
    std::optional<double> best;
    for (std::size_t i = 1; i < vertices.size(); ++i) {
        const Point foot = nearestOn({vertices[i - 1].point, vertices[i].point}, at);
        if (distance(foot, at) > slack) continue;
        slack = distance(foot, at);
        // A flat stretch need not be run through at an even speed.
        double low = vertices[i - 1].t;
        double high = vertices[i].t;
        const Point along = vertices[i].point - vertices[i - 1].point;
        for (int halvings = 0; halvings < 40; ++halvings)
            (dot(pointAt(track, (low + high) / 2) - foot, along) < 0 ? low : high) = (low + high) / 2;
        best = low;
    }
    return best;
}

} // namespace

std::vector<PathPart> handlesRound(const std::vector<NodeChain>& chains, const NodeNumbers& selected) {
    std::vector<PathPart> handles;
    forEachNode(chains, [&](const NodeChain& chain, std::size_t i, std::size_t number) {
        const std::size_t first = number - i;
        if (i >= chain.segments() || (!selected.contains(number) && !selected.contains(first + chain.after(i)))) return;
        const auto which = static_cast<std::size_t>(&chain - chains.data());
        for (const auto& [index, side] : {std::pair{i, &Node::out}, {chain.after(i), &Node::in}}) {
            const Node& node = chain.nodes[index];
            if (node.*side != node.at)
                handles.push_back({PathPart::Kind::Handle, which, index, first + index, node.*side, side});
        }
    });
    return handles;
}

std::optional<PathPart> partNear(const std::vector<NodeChain>& chains, const NodeNumbers& selected, Point at,
                                 double slack) {
    std::optional<PathPart> best;
    const auto consider = [&](const PathPart& part) {
        if (distance(part.at, at) < (best ? distance(best->at, at) : slack)) best = part;
    };
    const auto placeOf = [&](const NodeChain& chain) { return static_cast<std::size_t>(&chain - chains.data()); };
    forEachNode(chains, [&](const NodeChain& chain, std::size_t i, std::size_t number) {
        consider({PathPart::Kind::Node, placeOf(chain), i, number, chain.nodes[i].at});
    });
    for (const PathPart& handle : handlesRound(chains, selected)) consider(handle);
    if (best) return best;
    forEachNode(chains, [&](const NodeChain& chain, std::size_t i, std::size_t number) {
        if (i >= chain.segments()) return;
        const Track track = chain.track(i);
        if (const std::optional<double> t = parameterNear(track, at, slack))
            consider({PathPart::Kind::Segment, placeOf(chain), i, number, pointAt(track, *t), nullptr, *t});
    });
    return best;
}

} // namespace rastrum::editor
