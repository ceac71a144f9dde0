#include "engine/figures/plot.hpp"

#include "engine/geometry/liang_barsky.hpp"
#include "engine/scene/shape_changes.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum {
namespace {

constexpr double tickSize = 11;

/// The least of 1, 2, 5, 10, 20… pixels that takes `room` on the sheet.
std::int64_t spacingFor(const Plot& plot, double room) {
    for (std::int64_t power = 1;; power *= 10) {
        for (const std::int64_t spacing : {power, 2 * power, 5 * power}) {
            if (static_cast<double>(spacing) * plot.scale >= room) return spacing;
        }
    }
}

std::vector<int> multiplesIn(int first, int end, std::int64_t spacing) {
    std::vector<int> multiples;
    for (std::int64_t v = ceilDivide(first, spacing) * spacing; v < end; v += spacing)
        multiples.push_back(static_cast<int>(v));
    return multiples;
}

/// Rows that follow each other with the same span make one block.
std::vector<Box> blocksOf(const Plot& plot, std::span<const Span> spans) {
    std::vector<Box> blocks;
    for (const Span& span : spans) {
        const std::optional<Box> cells = plot.cells(span);
        if (!cells) continue;
        // A pixel that is reduced to less than one would fade away.
        const Box block = cells->grown(std::max(0.0, 1 - plot.scale) / 2);
        const bool continues = !blocks.empty() && blocks.back().low.x == block.low.x &&
                               blocks.back().high.x == block.high.x && blocks.back().touches(block);
        if (continues) blocks.back() = unite(blocks.back(), block);
        else blocks.push_back(block);
    }
    return blocks;
}

} // namespace

Affine Plot::map() const {
    const Box edges = area();
    const double top = yUp ? -edges.high.y : edges.low.y;
    return {{scale, 0}, {0, yUp ? -scale : scale}, corner - Point{edges.low.x, top} * scale};
}

std::optional<Box> Plot::cells(const Span& span) const {
    const Region part = intersect(shown, {span.left, span.y, span.right, span.y + 1});
    return part.empty() ? std::nullopt : std::optional(mapped(boxOf(part).grown(0.5), map()));
}

double scaleToFit(const Region& region, Point room, double largestScale) {
    const double scale = std::min({room.x / region.width(), room.y / region.height(), largestScale});
    return scale >= 3 ? std::floor(scale) : scale;
}

void drawGrid(Sheet& sheet, const Plot& plot) {
    // Squares stand for pixels. Where those are too small, lines stand for coordinates.
    const std::int64_t spacing = plot.showsPixels() ? 1 : spacingFor(plot, 36);
    const double offset = plot.showsPixels() ? -0.5 : 0;
    const Box frame = plot.frame();
    PathShape lines;
    for (const int x : multiplesIn(plot.shown.left, plot.shown.right, spacing)) {
        const double across = std::round(plot.at({x + offset, 0}).x);
        lines.contours.push_back({{across, frame.low.y}, {{{across, frame.high.y}}}});
    }
    for (const int y : multiplesIn(plot.shown.top, plot.shown.bottom, spacing)) {
        const double down = std::round(plot.at({0, y + offset}).y);
        lines.contours.push_back({{frame.low.x, down}, {{{frame.high.x, down}}}});
    }
    if (!lines.contours.empty()) sheet.stroke("grid", std::move(lines), {printed::grid});
}

void drawAxes(Sheet& sheet, const Plot& plot) {
    const Box frame = plot.frame();
    const double widest = std::max(sheet.widthOf(std::to_string(plot.shown.left), tickSize),
                                   sheet.widthOf(std::to_string(plot.shown.right), tickSize));
    const double leastRoom = plot.showsPixels() ? 17 : 36;
    sheet.group("axes", [&] {
        sheet.stroke("frame", Rectangle{frame.low, centreOf(nearestPixel(frame.high))}, {printed::faint});
        for (const int x :
             multiplesIn(plot.shown.left, plot.shown.right, spacingFor(plot, std::max(leastRoom, widest + 6))))
            sheet.write("x", {plot.at(centreOf({x, 0})).x, frame.high.y + 12}, std::to_string(x),
                        {tickSize, printed::faint, Align::Centre});
        for (const int y : multiplesIn(plot.shown.top, plot.shown.bottom, spacingFor(plot, leastRoom)))
            sheet.write("y", {frame.low.x - 6, plot.at(centreOf({0, y})).y}, std::to_string(y),
                        {tickSize, printed::faint, Align::Right});
        sheet.write("x-axis", {frame.high.x, frame.high.y + 28}, "x →", {12, printed::text, Align::Right});
        sheet.write("y-axis", frame.low - Point{6, 12}, plot.yUp ? "y ↑" : "y ↓", {12, printed::text, Align::Right});
    });
}

void plotSpans(Sheet& sheet, const Plot& plot, const char* name, std::span<const Span> spans, Color color) {
    // A shape has a limit on its points.
    constexpr std::size_t mostBlocks = 100'000;
    PathShape path;
    for (const Box& block : blocksOf(plot, spans)) {
        path.contours.push_back(contourThrough(cornersOf(block), true));
        if (path.contours.size() == mostBlocks) sheet.fill(name, std::exchange(path, {}), color);
    }
    if (!path.contours.empty()) sheet.fill(name, std::move(path), color);
}

void plotSegments(Sheet& sheet, const Plot& plot, const char* name, std::span<const Segment> segments,
                  const FigurePen& pen) {
    PathShape path;
    for (const Segment& segment : segments) {
        const std::optional<Segment> kept = liangBarsky(segment, plot.area());
        if (!kept) continue;
        const Point from = plot.at(kept->from);
        if (path.contours.empty() || distance(path.contours.back().end(), from) > 1e-6) path.contours.push_back({from});
        path.contours.back().segments.push_back({plot.at(kept->to)});
    }
    if (!path.contours.empty()) sheet.stroke(name, std::move(path), pen);
}

void plotShape(Sheet& sheet, const Plot& plot, const char* name, const Shape& shape, const FigurePen& pen) {
    if (!hasOutline(shape)) return;
    const Box box = controlBox(shape);
    if (plot.area().contains(box.low) && plot.area().contains(box.high))
        return sheet.stroke(name, transformed(shape, plot.map()), pen);
    std::vector<Segment> segments;
    for (const Outline& outline : outlinesOf(shape, {0.1 / plot.scale, plot.area()}))
        forEachEdge(outline.points, outline.closed, [&](Point from, Point to) { segments.push_back({from, to}); });
    plotSegments(sheet, plot, name, segments, pen);
}

} // namespace rastrum
