// A pen that only goes down leaves one run on each slice, so its stroke has just a left and a right side. They follow
// the edges at a distance, and go round the pen where those turn away. At a corner so sharp that the inner side would
// fold over, one piece ends and another begins, and their round ends make the join.

#include "engine/raster/smooth/round_stroke.hpp"

#include <utility>

namespace rastrum {
namespace {

/// A round join is drawn as a point if that stands out by no more than this.
constexpr double slightestJoin = 1.0 / 256;

/// The edge before a corner. One of no length makes any corner sharp.
struct Approach {
    Point heading;
    double length = 0;
};

/// Also makes the leg the approach to the next corner.
void measureLeg(Point from, Point to, double radius, Approach& approach, Leg& leg) {
    const double size = distance(from, to);
    const Point heading = size > 0 ? (to - from) * (1 / size) : Point{1, 0};
    const double cosine = dot(approach.heading, heading);
    const double stretch = 1 / (1 + std::max(cosine, 0.0));
    // The sides of the two edges meet this far before or beyond the corner.
    const double overlap = radius * std::abs(cross(approach.heading, heading)) * stretch;
    const bool sharp = cosine <= 0 || 2 * overlap > std::min(approach.length, size);
    const bool slight = overlap * overlap <= 2 * radius * slightestJoin;
    leg = {from,
           to,
           heading,
           slantOf(to - from),
           (approach.heading.x + heading.x) * stretch,
           sharp    ? Leg::Corner::Sharp
           : slight ? Leg::Corner::Slight
                    : Leg::Corner::Round};
    approach = {heading, size};
}

/// Calls `extend(side, offset)`, where `offset` is how far the side lies to the left of the path.
template <class Extend> void onBothSides(Piece& piece, double radius, Extend&& extend) {
    extend(piece.left, radius);
    extend(piece.right, -radius);
}

/// Follows the leg until `down` times the offset below its end.
void followLeg(Side& side, const Leg& leg, double offset, double down) {
    side.followLine(leg.to.y + offset * down, leg.from + perpendicular(leg.heading) * offset, leg.slant);
}

/// Goes round the leg's start until the side lies beside it.
void turnOnto(Side& side, const Leg& leg, double offset) {
    side.followArc(leg.from.y + offset * leg.heading.x, leg.from, -offset, std::abs(offset));
}

void beginPiece(Piece& piece, const Leg& first, double radius, const Region& band) {
    onBothSides(piece, radius, [&](Side& side, double offset) {
        side.start(first.from.y - radius, band);
        turnOnto(side, first, offset);
    });
}

void endPiece(Piece& piece, const Leg& last, double radius) {
    onBothSides(piece, radius, [&](Side& side, double offset) {
        followLeg(side, last, offset, last.heading.x);
        side.followArc(last.to.y + radius, last.to, -offset, radius);
    });
}

void joinLegs(Piece& piece, const Leg& before, const Leg& after, double radius) {
    onBothSides(piece, radius, [&](Side& side, double offset) {
        const bool pointed = after.corner == Leg::Corner::Slight || offset * (after.heading.x - before.heading.x) <= 0;
        followLeg(side, before, offset, pointed ? after.meeting : before.heading.x);
        if (!pointed) turnOnto(side, after, offset);
    });
}

} // namespace

[[gnu::flatten]] void strokeDescent(Stroker& stroker, const Descents& descents, Descent& descent, double radius,
                                    const Region& band, const PieceSink& sink) {
    Piece& piece = stroker.piece;
    auto& legs = stroker.legs;
    // The first leg is the last of the batch before, if there was one.
    std::size_t count = 0;
    bool begun = false;
    const auto followBatch = [&] {
        if (!std::exchange(begun, true)) beginPiece(piece, legs[0], radius, band);
        for (std::size_t i = 1; i < count; ++i) {
            if (legs[i].corner != Leg::Corner::Sharp) {
                joinLegs(piece, legs[i - 1], legs[i], radius);
                continue;
            }
            endPiece(piece, legs[i - 1], radius);
            sink(piece);
            beginPiece(piece, legs[i], radius, band);
        }
    };

    const Box near = boxOf(band).grown(strokeInfluence(radius));
    Approach approach;
    forEachEdgeNear(descents, descent, band, radius, [&](Point from, Point to) {
        if (std::max(from.x, to.x) < near.low.x || std::min(from.x, to.x) > near.high.x) {
            approach = {};
            return;
        }
        measureLeg(from, to, radius, approach, legs[count++]);
        if (count < legs.size()) return;
        followBatch();
        legs[0] = legs.back();
        count = 1;
    });
    if (count == 0) return;
    followBatch();
    endPiece(piece, legs[count - 1], radius);
    sink(piece);
}

} // namespace rastrum
