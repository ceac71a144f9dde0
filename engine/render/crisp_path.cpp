#include "engine/render/crisp_path.hpp"

#include "engine/raster/ellipse_outline.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum {
namespace {

void walkUprightArc(const EllipsePart& exact, ArcClosure closure, PixelWalk& walk) {
    const EllipsePart part = onRoundedBox(exact);
    const EllipseRing ring(roundedBox(part.ellipse));
    const EllipseRing::Stretch stretch = ring.stretch(part.start, part.sweep);
    walk.arc(ring, stretch, PixelWalk::LastPixel::Taken);
    if (closure != ArcClosure::Open) {
        const Pixel start = nearestPixel(part.at(0));
        const Pixel end = nearestPixel(part.at(1));
        const Pixel corner = closure == ArcClosure::Pie ? nearestPixel(part.ellipse.centre) : end;
        walk.line(end, corner, LineAlgorithm::Bresenham);
        walk.line(corner, start, LineAlgorithm::Bresenham);
        // It may lie beside the ring's first pixel.
        walk.closeAt(start);
    }
    walk.endContour();
}

void walkRoundedRectangle(const RoundedRectangle& rectangle, PixelWalk& walk) {
    const std::array<Box, 4> corners = cornerBoxes(onRoundedBox(rectangle));
    const Pixel start = EllipseRing(nearestRegion(corners[2])).endsOf(2)[1];
    Pixel at = start;
    for (const int quadrant : {3, 0, 1, 2}) {
        const EllipseRing ring(nearestRegion(corners[static_cast<std::size_t>(quadrant)]));
        const auto [first, last] = ring.endsOf(quadrant);
        walk.line(at, first, LineAlgorithm::Bresenham);
        walk.arc(ring, ring.stretch(90 * quadrant, 90), PixelWalk::LastPixel::Left);
        at = last;
    }
    walk.closeAt(start);
    walk.endContour();
}

} // namespace

void walkOutline(const Shape& shape, PixelWalk& walk) {
    if (const auto* curve = std::get_if<Curve>(&shape)) return walk.curve(*curve);
    if (const auto* ellipse = std::get_if<Ellipse>(&shape)) {
        if (!isUpright(*ellipse)) return walk.slantedEllipse(*ellipse);
        return walkUprightArc({*ellipse}, ArcClosure::Open, walk);
    }
    if (const auto* arc = std::get_if<EllipseArc>(&shape); arc != nullptr && isUpright(ellipsePartOf(*arc).ellipse))
        return walkUprightArc(ellipsePartOf(*arc), arc->closure, walk);
    if (const auto* r = std::get_if<RoundedRectangle>(&shape); r != nullptr && r->placement.isUsual())
        return walkRoundedRectangle(*r, walk);
    const LineAlgorithm* const algorithm = lineAlgorithmOf(shape);
    for (const Contour& contour : pathAsDrawn(shape, false))
        walk.contour(contour, algorithm != nullptr ? *algorithm : LineAlgorithm::Bresenham);
}

std::vector<std::vector<Point>> crispPolygons(const Shape& shape, const Region& region) {
    const Flattening how{crispFlatness, boxOf(region).grown(2)};
    std::vector<std::vector<Point>> polygons;
    for (const Contour& contour : pathAsDrawn(shape, false)) {
        std::vector<Point>& polygon = polygons.emplace_back();
        for (const Track& track : tracksOf(contour)) {
            flatten(track, how, [&](std::span<const Point> vertices) {
                for (const Point p : vertices)
                    polygon.push_back(track.isStraight() ? asDrawn(p, false) : settle(p) + crispNudge);
            });
        }
    }
    return polygons;
}

} // namespace rastrum
