#include "engine/scene/shape_paths.hpp"

#include "engine/geometry/bspline.hpp"
#include "engine/geometry/path/track.hpp"
#include "engine/raster/ellipse_outline.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/match.hpp"

namespace rastrum {
namespace {

using Contours = std::vector<Contour>;

Contours curvePath(const Curve& curve) {
    std::vector<Track> spans;
    const auto addSpan = [&](std::span<const Point> control) { spans.push_back({{control.begin(), control.end()}}); };
    if (curve.kind == CurveKind::CubicSpline) forEachSplineSpan<4>(curve.points, addSpan);
    else if (curve.kind == CurveKind::QuadraticSpline) forEachSplineSpan<3>(curve.points, addSpan);
    else if (curve.points.size() > 2) addSpan(curve.points);
    // A control point keeps a short one a curve, whose ends are not rounded.
    else if (!curve.points.empty())
        addSpan(
            std::array{curve.points.front(), (curve.points.front() + curve.points.back()) / 2, curve.points.back()});
    return spans.empty() ? Contours() : Contours{contourOf(spans, false)};
}

Contour ringContour(const EllipsePart& whole) {
    Contour ring = contourOf(whole);
    ring.segments.back().to = ring.start;
    ring.closed = true;
    return ring;
}

Contour arcContour(const EllipsePart& part, ArcClosure closure) {
    Contour contour = contourOf(part);
    if (closure == ArcClosure::Pie) contour.segments.push_back({part.ellipse.centre});
    contour.closed = closure != ArcClosure::Open;
    return contour;
}

Contour roundedContour(const RoundedRectangle& rectangle) {
    const Point radii = fittedRadii(rectangle);
    if (radii == Point{}) return contourThrough(cornersOf(boxOf(rectangle.from, rectangle.to)), true);
    const std::array<Box, 4> corners = cornerBoxes(rectangle);
    Contour contour{ellipseIn(corners[2]).at({0, -1}), {}, true};
    for (const std::size_t quadrant : {3U, 0U, 1U, 2U}) {
        const EllipsePart corner{ellipseIn(corners[quadrant]), 90 * static_cast<double>(quadrant), 90};
        if (corner.at(0) != contour.end()) contour.segments.push_back({corner.at(0)});
        contour.segments.push_back({corner.at(1), {}, ArcForm{radii, 0, false, true}});
    }
    return contour;
}

Contours crispPath(const Shape& shape) {
    if (const auto* ellipse = std::get_if<Ellipse>(&shape); ellipse != nullptr && isUpright(*ellipse))
        return {ringContour(onRoundedBox(EllipsePart{*ellipse}))};
    if (const auto* arc = std::get_if<EllipseArc>(&shape); arc != nullptr && isUpright(ellipsePartOf(*arc).ellipse))
        return {arcContour(onRoundedBox(ellipsePartOf(*arc)), arc->closure)};
    if (const auto* r = std::get_if<RoundedRectangle>(&shape); r != nullptr && r->placement.isUsual())
        return {roundedContour(onRoundedBox(*r))};
    Contours contours = pathOf(shape);
    for (Contour& contour : contours) {
        if (contour.isStraight()) forEachPoint(contour, [](Point& p) { p = asDrawn(p, false); });
    }
    return contours;
}

} // namespace

std::vector<Contour> pathOf(const Shape& shape) {
    const auto through = [](std::span<const Point> points, bool closed) {
        return points.empty() ? Contours() : Contours{contourThrough(points, closed)};
    };
    return match(
        shape, [](const Empty&) { return Contours(); }, [](const Group&) { return Contours(); },
        [&](const Line& l) {
            return through(std::array{l.from, l.to}, false);
        },
        [&](const Polyline& p) { return through(p.points, false); },
        [&](const Polygon& p) { return through(p.points, true); },
        [&](const Rectangle& r) { return through(cornersOf(r), true); },
        [](const Ellipse& e) { return Contours{ringContour({e})}; }, [](const Curve& c) { return curvePath(c); },
        [&](const FloodFill& f) { return through(std::array{f.seed}, false); },
        [&](const Picture& p) { return through(cornersOf(p), true); }, [](const PathShape& p) { return p.contours; },
        [](const TextShape& t) { return contoursOf(t.lettering->outlines, t.lettering->style.size, t.placement); },
        [](const EllipseArc& a) { return Contours{arcContour(ellipsePartOf(a), a.closure)}; },
        [](const RoundedRectangle& r) { return Contours{mapped(roundedContour(r), *r.placement)}; });
}

std::vector<Contour> pathAsDrawn(const Shape& shape, bool antialias) {
    if (const auto* text = std::get_if<TextShape>(&shape)) {
        return contoursOf(runDrawn(*text->lettering, text->placement, antialias), text->lettering->style.size,
                          placementAsDrawn(text->placement, antialias));
    }
    Contours contours = antialias ? pathOf(shape) : crispPath(shape);
    for (Contour& contour : contours) forEachPoint(contour, [](Point& p) { p = settle(p); });
    return contours;
}

EllipsePart ellipsePartOf(const EllipseArc& arc) {
    const Ellipse ellipse = ellipseIn(boxOf(arc.from, arc.to));
    // An angle is that of a ray from the centre. Only on a circle is it also the parameter.
    const auto parameterAt = [&](double degrees) {
        const Point ray = directionAt(degrees);
        const Point direction{ray.x * ellipse.v.y, ray.y * ellipse.u.x};
        if (ellipse.u.x == ellipse.v.y || direction.x == 0 || direction.y == 0) return degrees;
        return degrees + std::remainder(degreesOf(direction) - degrees, 360);
    };
    const double angle = std::fmod(arc.start, 360);
    const double start = parameterAt(angle);
    const double sweep = std::abs(arc.sweep) == 360 ? arc.sweep : parameterAt(angle + arc.sweep) - start;
    return mapped({ellipse, start, sweep}, *arc.placement);
}

EllipsePart onRoundedBox(const EllipsePart& part) {
    EllipsePart upright = withUprightAxes(part);
    upright.ellipse = asDrawn(part.ellipse, false);
    return upright;
}

Point fittedRadii(const RoundedRectangle& rectangle) {
    const Point half = boxOf(rectangle.from, rectangle.to).size() / 2;
    const auto [x, y] = rectangle.radii;
    if (x <= 0 || y <= 0) return {};
    return {std::min({x, half.x, half.y * x / y}), std::min({y, half.y, half.x * y / x})};
}

RoundedRectangle onRoundedBox(const RoundedRectangle& rectangle) {
    const Box box = boxOf(nearestRegion(boxOf(rectangle.from, rectangle.to)));
    const Point radii = fittedRadii({box.low, box.high, rectangle.radii});
    return {box.low, box.high, asDrawn(radii * 2, false) / 2};
}

std::array<Box, 4> cornerBoxes(const RoundedRectangle& rectangle) {
    const auto [low, high] = boxOf(rectangle.from, rectangle.to);
    const Point size = fittedRadii(rectangle) * 2;
    return {Box{high - size, high},
            {{low.x, high.y - size.y}, {low.x + size.x, high.y}},
            {low, low + size},
            {{high.x - size.x, low.y}, {high.x, low.y + size.y}}};
}

} // namespace rastrum
