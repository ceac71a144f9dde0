#include "editor/paths/nodes.hpp"

#include <numbers>

namespace rastrum::editor {
namespace {

/// The cubic curve with the same ends, and the same directions there. For a quadratic curve it is exact.
Track cubicLike(const Track& track) {
    double reach = 1.0 / 3;
    if (track.arc && track.arc->sweep != 0) {
        // This puts its middle on the arc.
        const double angle = track.arc->sweep * std::numbers::pi / 180;
        reach = 4.0 / 3 * std::tan(angle / 4) / angle;
    }
    return {{track.from(), tidied(track.from() + velocityAt(track, 0) * reach),
             tidied(track.to() - velocityAt(track, 1) * reach), track.to()}};
}

void extend(NodeChain& chain, const Track& cubic) {
    chain.nodes.back().out = cubic.points[1];
    chain.nodes.push_back({cubic.to(), cubic.points[2]});
}

void extendLike(NodeChain& chain, const Track& track, int halvingsLeft) {
    constexpr double tolerance = 0.1;
    const Track cubic = cubicLike(track);
    const bool follows = track.arc ? std::abs(track.arc->sweep) <= 90.5
                                   : std::ranges::all_of(std::array{0.2, 0.4, 0.6, 0.8}, [&](double t) {
                                         return distance(pointAt(cubic, t), pointAt(track, t)) <= tolerance;
                                     });
    if (follows || halvingsLeft == 0) return extend(chain, cubic);
    extendLike(chain, partOf(track, 0, 0.5), halvingsLeft - 1);
    extendLike(chain, partOf(track, 0.5, 1), halvingsLeft - 1);
}

} // namespace

bool isSmooth(const Node& node) {
    const Point in = node.at - node.in;
    const Point out = node.out - node.at;
    // The shorter handle may be off the longer one's line by what rounding does, and by half a degree.
    const double offLine = std::abs(cross(in, out)) / std::max({length(in), length(out), 1e-9});
    return dot(in, out) > 0 && offLine <= 0.002 + 0.009 * std::min(length(in), length(out));
}

Track NodeChain::track(std::size_t segment) const {
    const Node& from = nodes[segment];
    const Node& to = nodes[after(segment)];
    if (from.out == from.at && to.in == to.at) return {{from.at, to.at}};
    return {{from.at, from.out, to.in, to.at}};
}

NodeChain chainOf(const Contour& contour) {
    constexpr int mostHalvings = 6;
    NodeChain chain{{{contour.start}}, contour.closed};
    for (const Track& track : tracksOf(contour)) {
        if (track.points.size() == 4) extend(chain, track);
        else if (!track.isStraight()) extendLike(chain, track, mostHalvings);
        else if (track.to() != track.from()) chain.nodes.push_back({track.to()});
    }
    if (chain.closed && chain.nodes.size() > 1) {
        chain.nodes.front().in = chain.nodes.back().in;
        chain.nodes.pop_back();
    }
    return chain;
}

std::vector<NodeChain> chainsOf(std::span<const Contour> contours) {
    std::vector<NodeChain> chains(contours.size());
    std::ranges::transform(contours, chains.begin(), chainOf);
    return chains;
}

Contour contourAlong(const NodeChain& chain) {
    if (chain.segments() == 0) return contourThrough(std::array{chain.nodes.front().at}, false);
    std::vector<Track> tracks(chain.segments());
    for (std::size_t i = 0; i < tracks.size(); ++i) tracks[i] = chain.track(i);
    return contourOf(tracks, chain.closed);
}

NodeChain backwards(NodeChain chain) {
    std::reverse(chain.nodes.begin(), chain.nodes.end());
    for (Node& node : chain.nodes) std::swap(node.in, node.out);
    return chain;
}

Point tidied(Point p) { return Point{std::round(p.x * 1000), std::round(p.y * 1000)} / 1000 + Point(); }

} // namespace rastrum::editor
