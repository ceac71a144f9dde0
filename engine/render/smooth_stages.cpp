#include "engine/render/smooth_stages.hpp"

#include "engine/raster/smooth/convex_sides.hpp"

namespace rastrum {
namespace {

template <class Grid, class HeightsOf, class Cover>
void blendInBands(Painter& painter, Grid& grid, std::size_t parts, HeightsOf&& heightsOf, Cover&& cover, Color color) {
    if (painter.region.empty()) return;
    grid.prepare(painter.surface, painter.region);
    painter.sweep.run(painter.region, parts, heightsOf, cover,
                      [&](const Region& band) { blendCoverage(painter.surface, takeCoverage(grid, band), color); });
}

Heights heightsOf(const Descents& contours, std::size_t i, double margin) {
    return {contours.at(contours.all[i].top).y - margin, contours.at(contours.all[i].bottom).y + margin};
}

} // namespace

Descents& contoursOf(Painter& painter, std::span<const Point> points, bool closed) {
    painter.contours.points.clear();
    painter.contours.all.clear();
    addContour(painter.contours, points, closed);
    return painter.contours;
}

void blendInside(Painter& painter, Descents& contours, Color color) {
    const auto cover = [&](std::size_t i, const Region& band) {
        traceDescent(contours, contours.all[i], band, painter.piece.left);
        addSide(painter.evenOddGrid, painter.piece.left, band);
    };
    blendInBands(
        painter, painter.evenOddGrid, contours.all.size(), [&](std::size_t i) { return heightsOf(contours, i, 0); },
        cover, color);
}

void blendBetween(Painter& painter, std::span<const EdgeStretch> boundary, Color color) {
    const auto heights = [&](std::size_t i) { return Heights{boundary[i].top, boundary[i].bottom}; };
    const auto cover = [&](std::size_t i, const Region& band) {
        const auto& [edge, top, bottom] = boundary[i];
        painter.piece.left.start(top, band);
        painter.piece.left.followLine(bottom, edge.from, slantOf(edge.to - edge.from));
        addSide(painter.evenOddGrid, painter.piece.left, band);
    };
    blendInBands(painter, painter.evenOddGrid, boundary.size(), heights, cover, color);
}

void blendRoundStroke(Painter& painter, Descents& contours, double radius, Color color) {
    const auto cover = [&](std::size_t i, const Region& band) {
        strokeDescent(painter.stroker, contours, contours.all[i], radius, band,
                      [&](const Piece& piece) { addPiece(painter.unionGrid, piece, band); });
    };
    blendInBands(
        painter, painter.unionGrid, contours.all.size(), [&](std::size_t i) { return heightsOf(contours, i, radius); },
        cover, color);
}

void blendUnion(Painter& painter, std::span<const ConvexPiece> pieces, Color color) {
    const auto heights = [&](std::size_t i) {
        return std::visit([](const auto& convex) { return Heights{convex.top(), convex.bottom()}; }, pieces[i]);
    };
    const auto cover = [&](std::size_t i, const Region& band) {
        std::visit([&](const auto& convex) { traceConvex(convex, band, painter.piece); }, pieces[i]);
        addPiece(painter.unionGrid, painter.piece, band);
    };
    blendInBands(painter, painter.unionGrid, pieces.size(), heights, cover, color);
}

} // namespace rastrum
