#include "engine/geometry/path/ellipse_part.hpp"

namespace rastrum {
namespace {

/// A radius below this is none.
constexpr double leastRadius = 1e-9;

void addShareAt(const EllipsePart& part, double degrees, std::vector<double>& shares) {
    const double turn = std::fmod(part.sweep < 0 ? part.start - degrees : degrees - part.start, 360);
    const double ahead = turn < 0 ? turn + 360 : turn;
    if (ahead > 0 && ahead < std::abs(part.sweep)) shares.push_back(ahead / std::abs(part.sweep));
}

/// Along one axis an ellipse is a cosine wave about its centre. This has that wave's height and phase.
Point waveOf(const Ellipse& ellipse, double Point::*axis) { return {ellipse.u.*axis, ellipse.v.*axis}; }

void findTurningPoints(const EllipsePart& part, double Point::*axis, std::vector<double>& shares) {
    const double phase = degreesOf(waveOf(part.ellipse, axis));
    addShareAt(part, phase, shares);
    addShareAt(part, phase + 180, shares);
}

} // namespace

EllipsePart mapped(const EllipsePart& part, const Affine& map) {
    const Ellipse& e = part.ellipse;
    return {{map(e.centre), map.vector(e.u), map.vector(e.v)}, part.start, part.sweep};
}

EllipsePart withUprightAxes(const EllipsePart& part) {
    const auto& [centre, u, v] = part.ellipse;
    const Point half{length({u.x, v.x}), length({u.y, v.y})};
    const double sense = cross(u, v) < 0 ? -1 : 1;
    const double phase = degreesOf(half.x >= half.y ? Point{u.x, -sense * v.x} : Point{sense * v.y, u.y});
    return {{centre, {half.x, 0}, {0, half.y}}, phase + sense * part.start, sense * part.sweep};
}

void findCrossings(const EllipsePart& part, double Point::*axis, double value, std::vector<double>& shares) {
    const Point wave = waveOf(part.ellipse, axis);
    const double height = length(wave);
    const double wanted = value - part.ellipse.centre.*axis;
    if (std::abs(wanted) >= height - leastRadius) return;
    const double aside = degreesOf({wanted, std::sqrt((height - wanted) * (height + wanted))});
    addShareAt(part, degreesOf(wave) - aside, shares);
    addShareAt(part, degreesOf(wave) + aside, shares);
}

Box boxOf(const EllipsePart& part) {
    std::vector<double> shares;
    findTurningPoints(part, &Point::x, shares);
    findTurningPoints(part, &Point::y, shares);
    Box box = boxOf(part.at(0), part.at(1));
    for (const double share : shares) box = unite(box, boxOf(part.at(share), part.at(share)));
    return box;
}

std::optional<EllipsePart> arcAlong(Point from, const PathSegment& segment) {
    if (!segment.arc || std::min(segment.arc->radii.x, segment.arc->radii.y) < leastRadius) return std::nullopt;
    const ArcForm& form = *segment.arc;
    const Point axis = directionAt(form.degrees);
    const Point halfChord = (segment.to - from) / 2;
    if (length(halfChord) < leastRadius) return std::nullopt;

    // Seen along its axes and in units of its radii, the ellipse is a circle of radius 1.
    Point half{dot(halfChord, axis) / form.radii.x, cross(axis, halfChord) / form.radii.y};
    // The centre of a half circle would move by the square root of any noise in its ends.
    const bool halfCircle = dot(half, half) > 1 - 1e-10;
    const Point radii = halfCircle ? form.radii * length(half) : form.radii;
    if (halfCircle) half = unit(half);
    const double depth = halfCircle ? 0 : std::sqrt(1 - dot(half, half));
    const Point toCentre = perpendicular(unit(half)) * (form.large == form.positive ? -depth : depth);

    Ellipse ellipse{from + halfChord, axis * radii.x, perpendicular(axis) * radii.y};
    ellipse.centre = ellipse.at(toCentre);
    const double shortWay = 2 * degreesOf({depth, length(half)});
    const double sweep = form.large ? 360 - shortWay : shortWay;
    return EllipsePart{ellipse, degreesOf((half + toCentre) * -1), form.positive ? sweep : -sweep};
}

void appendArc(Contour& contour, const EllipsePart& part, Point to) {
    const Ellipse axes = withPrincipalAxes(part.ellipse);
    const Point radii{length(axes.u), length(axes.v)};
    // The two ends of an arc cannot tell how far it goes round an ellipse much flatter than this.
    if (std::min(radii.x, radii.y) > std::max(radii.x, radii.y) * 1e-7) {
        const bool positive = (cross(axes.u, axes.v) > 0) == (part.sweep > 0);
        const double degrees = radii.x == radii.y ? 0 : degreesOf(axes.u);
        contour.segments.push_back({to, {}, ArcForm{radii, degrees, std::abs(part.sweep) > 180, positive}});
        return;
    }
    const Point size = boxOf(axes).size();
    std::vector<double> tips;
    findTurningPoints(part, size.x >= size.y ? &Point::x : &Point::y, tips);
    std::sort(tips.begin(), tips.end());
    for (const double share : tips) contour.segments.push_back({part.at(share)});
    contour.segments.push_back({to});
}

Contour contourOf(const EllipsePart& part) {
    constexpr double shortestPiece = 1e-6;
    Contour contour{part.at(0)};
    const double sense = part.sweep < 0 ? -1 : 1;
    const double end = part.start + part.sweep;
    for (double from = part.start;;) {
        const double quarter = sense * 90 * (std::floor((sense * from + shortestPiece) / 90) + 1);
        const bool last = sense * (end - quarter) < shortestPiece;
        const double to = last ? end : quarter;
        appendArc(contour, {part.ellipse, from, to - from}, part.ellipse.at(directionAt(to)));
        if (last) return contour;
        from = to;
    }
}

} // namespace rastrum
