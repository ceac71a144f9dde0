#include "engine/raster/outline/pen_pieces.hpp"

namespace rastrum {
namespace {

/// How far a straight side may cut into a round one.
constexpr double deepestCut = 0.01;

class PieceMaker {
public:
    PieceMaker(const PenShape& pen, std::vector<ConvexPiece>& pieces) : pen_(pen), pieces_(pieces) {}

    /// What the pen sweeps while it stays square to the curve.
    void addBody(const PathEdge& edge) {
        if (edge.from == edge.to) return;
        if (sweepsQuad(edge)) return addQuad(edge.from, edge.fromHeading, edge.to, edge.toHeading);
        // Round a tight bend the pen turns on the spot, goes straight, and turns again.
        const Point heading = unit(edge.to - edge.from);
        addPivot(edge.from, edge.fromHeading, heading);
        addQuad(edge.from, heading, edge.to, heading);
        addPivot(edge.to, heading, edge.toHeading);
    }

    void addJoin(const PathEdge& before, const PathEdge& after) {
        const Point in = before.toHeading;
        const Point out = after.fromHeading;
        if (in == out) return;
        const Point corner = after.from;
        if (pen_.join == Join::Round || !after.atNode) {
            // A whole disc is exact, but would stick out of a flat end that is near.
            const bool roomy = std::min(distance(before.from, corner), distance(corner, after.to)) >= pen_.radius;
            return roomy ? addDisc(corner) : addOuterSector(corner, in, out);
        }
        const double outwards = cross(in, out) > 0 ? -1 : 1;
        const Point first = aside(in) * outwards;
        const Point second = aside(out) * outwards;
        // The miter is 1 / cos(half the turn) widths long.
        const double cosineSquared = (1 + dot(in, out)) / 2;
        const bool pointed = pen_.join == Join::Miter && cosineSquared * pen_.miterLimit * pen_.miterLimit >= 1;
        const Point tip = pointed ? (first + second) / (2 * cosineSquared) : second;
        pieces_.emplace_back(Quad{{corner, corner + first, corner + tip, corner + second}});
    }

    void addCap(Point end, Point outwards) {
        if (pen_.cap == Cap::Round) addDisc(end);
        if (pen_.cap == Cap::Square) addQuad(end, outwards, end + outwards * pen_.radius, outwards);
    }

private:
    Point aside(Point heading) const { return perpendicular(heading) * pen_.radius; }

    bool isSlight(Point a, Point b) const { return dot(a, b) > 0.7 && pen_.radius * (1 - dot(a, b)) <= 4 * deepestCut; }

    /// Whether the pen turns little along the edge, and both of its sides move forwards.
    bool sweepsQuad(const PathEdge& edge) const {
        const Point chord = edge.to - edge.from;
        const Point swing = aside(edge.toHeading) - aside(edge.fromHeading);
        const auto advances = [&](Point heading) { return dot(chord, heading) > std::abs(dot(swing, heading)); };
        return isSlight(edge.fromHeading, edge.toHeading) && advances(edge.fromHeading) && advances(edge.toHeading);
    }

    void addQuad(Point from, Point fromHeading, Point to, Point toHeading) {
        const Point first = aside(fromHeading);
        const Point last = aside(toHeading);
        pieces_.emplace_back(Quad{{from + first, to + last, to - last, from - first}});
    }

    void addDisc(Point centre) { pieces_.emplace_back(Capsule(centre, centre, pen_.radius)); }

    /// Between three directions at length 1, the second of which halves the angle.
    void addSector(Point centre, Point first, Point middle, Point last) {
        if (isSlight(first, middle)) {
            const double r = pen_.radius;
            pieces_.emplace_back(Quad{{centre, centre + first * r, centre + middle * r, centre + last * r}});
            return;
        }
        addSector(centre, first, unit(first + middle), middle);
        addSector(centre, middle, unit(middle + last), last);
    }

    void addOuterSector(Point centre, Point in, Point out) {
        const double outwards = cross(in, out) > 0 ? -1 : 1;
        const Point first = perpendicular(in) * outwards;
        const Point last = perpendicular(out) * outwards;
        addSector(centre, first, unit(dot(in, out) < 0 ? in - out : first + last), last);
    }

    void addPivot(Point centre, Point in, Point out) {
        if (in == out) return;
        addOuterSector(centre, in, out);
        addOuterSector(centre, in * -1, out * -1);
    }

    const PenShape& pen_;
    std::vector<ConvexPiece>& pieces_;
};

} // namespace

std::vector<ConvexPiece> mapped(std::span<const ConvexPiece> pieces, const Affine& map) {
    std::vector<ConvexPiece> result;
    const auto addQuad = [&](Quad quad) {
        for (Point& corner : quad.corners) corner = settle(map(corner));
        result.emplace_back(quad);
    };
    for (const ConvexPiece& piece : pieces) {
        if (const auto* quad = std::get_if<Quad>(&piece)) addQuad(*quad);
        const auto* const capsule = std::get_if<Capsule>(&piece);
        if (capsule == nullptr) continue;
        const auto [from, to] = capsule->axis();
        const Point aside = perpendicular(unit(to - from)) * capsule->radius();
        const auto addEnd = [&](Point end) {
            result.emplace_back(Oval({map(end), map.vector(aside), map.vector(perpendicular(aside))}));
        };
        addEnd(from);
        if (from == to) continue;
        addEnd(to);
        addQuad({{from + aside, to + aside, to - aside, from - aside}});
    }
    return result;
}

void addPenPieces(const EdgeRun& run, const PenShape& pen, const Box& near, std::vector<ConvexPiece>& pieces) {
    PieceMaker maker(pen, pieces);
    for (std::size_t i = 0; i < run.edges.size(); ++i) {
        const PathEdge& edge = run.edges[i];
        if (!boxOf(edge.from, edge.to).touches(near)) continue;
        if (pen.isRoundOn(run.closed)) {
            pieces.emplace_back(Capsule(edge.from, edge.to, pen.radius));
            continue;
        }
        maker.addBody(edge);
        if (i > 0 || run.closed) maker.addJoin(i > 0 ? run.edges[i - 1] : run.edges.back(), edge);
        else maker.addCap(edge.from, edge.fromHeading * -1);
        if (i + 1 == run.edges.size() && !run.closed) maker.addCap(edge.to, edge.toHeading);
    }
}

} // namespace rastrum
