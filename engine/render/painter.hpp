#pragma once

#include "engine/raster/kernels/stencil.hpp"
#include "engine/raster/smooth/band_sweep.hpp"
#include "engine/raster/smooth/round_stroke.hpp"
#include "engine/render/kernels/area.hpp"
#include "engine/render/kernels/even_odd_grid.hpp"
#include "engine/render/kernels/rows.hpp"
#include "engine/render/kernels/scratch.hpp"
#include "engine/render/kernels/union_grid.hpp"
#include "engine/scene/primitive.hpp"

namespace rastrum {

/// Where one thread paints, and the scratch space that it keeps from one primitive to the next.
struct Painter {
    Surface surface;
    /// The part of the primitive in hand that is to be painted.
    Region region = {};
    Stencil stencil = {};
    std::vector<Pixel> vertices = {};
    std::vector<BitWord> edgeMask = {};
    std::vector<Point> path = {};
    Descents contours = {};
    BandSweep sweep = {};
    Piece piece = {};
    Stroker stroker = {};
    UnionGrid unionGrid = {};
    EvenOddGrid evenOddGrid = {};
    AreaCells areaCells = {};
    /// For what a gradient or a mask covers, white on black.
    Scratch coverage = Scratch(black);
};

inline void paintSpan(const Surface& surface, const Span& span, Color color) {
    if (color.a == 255) fillRow(surface.at(span.left, span.y), span.right - span.left, color);
    else blendSpan(surface, span, color);
}

/// The corners of a shape with straight edges, rounded to pixels. They live in the painter until the next call.
inline std::span<const Pixel> roundedVertices(Painter& painter, std::span<const Point> points) {
    painter.vertices.resize(points.size());
    std::transform(points.begin(), points.end(), painter.vertices.begin(), nearestPixel);
    return painter.vertices;
}

/// Paints the part within `painter.region`. Flood fills need the whole picture, and are left to the caller.
void paint(Painter& painter, const Primitive& primitive);
/// The same for a style that has no gradient.
void paint(Painter& painter, const Shape& shape, const Style& style);

} // namespace rastrum
