#include "engine/render/paint_path.hpp"

#include "engine/geometry/path/arrowheads.hpp"
#include "engine/geometry/path/dash.hpp"
#include "engine/raster/outline/pen_pieces.hpp"
#include "engine/raster/outline/winding_fill.hpp"
#include "engine/render/crisp_path.hpp"
#include "engine/render/paint_smooth.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum {
namespace {

/// How closely an anti-aliased shape follows a curve, where the vertices lie on it.
constexpr double smoothFlatness = 1.0 / 128;

std::vector<Point> smoothVertices(const Contour& contour, const Box& visible) {
    constexpr double deepestSegment = 1.0 / 32;
    std::vector<Point> vertices;
    for (Track& track : tracksOf(contour)) {
        if (track.arc || track.isStraight()) {
            flatten(track, {smoothFlatness, visible},
                    [&](std::span<const Point> more) { vertices.insert(vertices.end(), more.begin(), more.end()); });
        } else {
            flattenKeepingArea(Curve{std::move(track.points)}, {deepestSegment, visible}, vertices);
        }
    }
    return vertices;
}

void addToStencil(Painter& painter, std::span<const ConvexPiece> pieces) {
    const auto add = [&](const Span& span) { painter.stencil.add(span); };
    for (const ConvexPiece& piece : pieces)
        std::visit([&](const auto& convex) { convexSpans(convex, painter.region, add); }, piece);
}

void addToStencil(Painter& painter, Pixel p) {
    if (painter.region.contains(p)) painter.stencil.add({p.y, p.x, p.x + 1});
}

Quad pieceOf(const Arrowhead& head) { return {{head[0], head[1], head[2], head[2]}}; }

void addToStencil(Painter& painter, std::span<const Arrowhead> heads) {
    for (const Arrowhead& head : heads) {
        addToStencil(painter, std::array{ConvexPiece(pieceOf(head))});
        // The tip is a tie, which the top-left rule would give to only some arrows.
        addToStencil(painter, nearestPixel(head[0]));
    }
}

void paintStencil(Painter& painter, Color color) {
    painter.stencil.drain([&](const Span& span) { paintSpan(painter.surface, span, color); });
}

void strokeThin(Painter& painter, const Shape& shape, const Style& style) {
    const StyleDetails& details = *style.details;
    std::optional<DashPattern> pattern;
    if (!details.dashes.empty()) pattern.emplace(details.dashes, details.dashOffset);
    painter.stencil.cover(painter.region);
    PixelWalk walk(painter.region, pattern.has_value(), [&](const WalkedPixel& walked) {
        if (!pattern || pattern->isOn(static_cast<double>(walked.place))) addToStencil(painter, walked.pixel);
    });
    walkOutline(shape, walk);
    if (details.arrows != Arrows::None) {
        for (Contour& contour : pathAsDrawn(shape, false))
            addToStencil(painter, withArrowheads(std::move(contour), details.arrows, 1).heads);
    }
    paintStencil(painter, style.color);
}

/// The stretches along which the pen is down.
std::vector<EdgeRun> runsAlong(ArrowedContour contour, const Style& style, const Box& near) {
    const StyleDetails& details = *style.details;
    if (!style.antialias && !contour.shaft.isStraight()) contour.shaft = mapped(contour.shaft, translation(crispNudge));
    const Flattening how{(style.antialias ? smoothFlatness : crispFlatness) / greatestStretch(details.nib), near};
    if (details.dashes.empty()) return {edgesOf(contour.shaft, how, Measured::No)};
    return dashed(edgesOf(contour.shaft, how, Measured::Yes),
                  DashPattern(details.dashes, details.dashOffset + contour.skipped), near);
}

/// With round caps and joins and no heads, a stroke needs no pieces: it is all that lies near these lines.
void strokeRoundAndSmooth(Painter& painter, std::vector<Contour> contours, const Style& style, const Box& near) {
    std::vector<std::vector<Point>> lines;
    for (Contour& contour : contours) {
        if (style.details->dashes.empty()) {
            lines.push_back(smoothVertices(contour, near));
            continue;
        }
        for (const EdgeRun& dash : runsAlong({std::move(contour)}, style, near)) {
            std::vector<Point>& line = lines.emplace_back(dash.edges.size() + 1, dash.edges.front().from);
            std::ranges::transform(dash.edges, line.begin() + 1, &PathEdge::to);
        }
    }
    blendNear(painter, lines, style.width / 2, style.color);
}

} // namespace

void fillAsPath(Painter& painter, const Shape& shape, const Style& style) {
    if (!style.fill || !canBeFilled(shape)) return;
    const Color color = *style.fill;
    const FillRule rule = partsThatMatter(shape, style).fillRule ? style.details->fillRule : FillRule::EvenOdd;
    if (!style.antialias) {
        return windingFill(crispPolygons(shape, painter.region), rule, painter.region, [&](const WindingRow& row) {
            for (const Span& span : row.spans) paintSpan(painter.surface, span, color);
        });
    }
    std::vector<std::vector<Point>> polygons;
    for (const Contour& contour : pathAsDrawn(shape, true))
        polygons.push_back(smoothVertices(contour, boxOf(painter.region).grown(1)));
    blendPolygons(painter, polygons, rule, color);
}

void strokeAsPath(Painter& painter, const Shape& shape, const Style& style) {
    if (style.width == 0) return;
    if (isThinAndCrisp(style)) return strokeThin(painter, shape, style);
    const StyleDetails& details = *style.details;
    const StyleParts matters = partsThatMatter(shape, style);
    const PenShape pen{style.width / 2, matters.cap ? details.cap : Cap::Round, matters.join ? style.join : Join::Round,
                       details.miterLimit};
    const Arrows arrows = matters.arrows ? details.arrows : Arrows::None;
    const double sway = pen.radius * (pen.join == Join::Miter ? pen.miterLimit : 1);
    std::vector<Contour> contours = pathAsDrawn(shape, style.antialias);
    Box seen = boxOf(painter.region);
    // A stretched pen's stroke is made where that pen is round, and brought back.
    const bool isStretched = details.nib != Affine();
    if (isStretched) {
        const Affine back = *inverse(details.nib);
        for (Contour& contour : contours) contour = mapped(contour, back);
        seen = mapped(seen.grown(1), back);
    }
    const Box near = seen.grown(std::max(sway, strokeInfluence(pen.radius)) + 1);
    if (style.antialias && pen.isRoundOn(false) && arrows == Arrows::None && !isStretched)
        return strokeRoundAndSmooth(painter, std::move(contours), style, near);

    std::vector<ConvexPiece> pieces;
    std::vector<Arrowhead> heads;
    for (Contour& contour : contours) {
        ArrowedContour arrowed = withArrowheads(std::move(contour), arrows, style.width);
        heads.insert(heads.end(), arrowed.heads.begin(), arrowed.heads.end());
        for (const EdgeRun& run : runsAlong(std::move(arrowed), style, near)) addPenPieces(run, pen, near, pieces);
    }
    if (isStretched) {
        pieces = mapped(pieces, details.nib);
        for (Arrowhead& head : heads) std::ranges::transform(head, head.begin(), details.nib);
    }
    if (style.antialias) {
        for (const Arrowhead& head : heads) pieces.emplace_back(pieceOf(head));
        return blendUnion(painter, pieces, style.color);
    }
    painter.stencil.cover(painter.region);
    addToStencil(painter, pieces);
    addToStencil(painter, heads);
    paintStencil(painter, style.color);
}

bool needsPathStroke(const Shape& shape, const Style& style) {
    const StyleDetails& details = *style.details;
    const StyleParts matters = partsThatMatter(shape, style);
    return matters.dashOffset || details.nib != Affine() || (matters.cap && details.cap != Cap::Round) ||
           (matters.join && style.join == Join::Bevel) || (matters.miterLimit && details.miterLimit != miterLimit) ||
           (matters.arrows && details.arrows != Arrows::None);
}

} // namespace rastrum
