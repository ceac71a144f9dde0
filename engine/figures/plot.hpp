#pragma once

#include "engine/figures/sheet.hpp"

namespace rastrum {

/// A part of the canvas, enlarged or reduced, at a place on a sheet.
struct Plot {
    /// Whole pixels.
    Region shown;
    /// The side of a pixel.
    double scale = 1;
    Point corner = {};
    bool yUp = false;

    Point size() const { return centreOf({shown.width(), shown.height()}) * scale; }
    Box frame() const { return {corner, corner + size()}; }
    /// In the canvas's coordinates, to the outer edges of the pixels.
    Box area() const { return boxOf(shown).grown(0.5); }
    Affine map() const;
    Point at(Point p) const { return map()(p); }
    /// The part of a span that is shown, on the sheet.
    std::optional<Box> cells(const Span& span) const;
    /// Whether each pixel is large enough for a square of the grid.
    bool showsPixels() const { return scale >= 5; }
};

/// The largest scale, up to `largestScale`, at which the region fits in `room`.
double scaleToFit(const Region& region, Point room, double largestScale);

void drawGrid(Sheet& sheet, const Plot& plot);

/// The frame, with the coordinates along it.
void drawAxes(Sheet& sheet, const Plot& plot);

/// These leave out what lies beyond the plot.
void plotSpans(Sheet& sheet, const Plot& plot, const char* name, std::span<const Span> spans, Color color);
void plotSegments(Sheet& sheet, const Plot& plot, const char* name, std::span<const Segment> segments,
                  const FigurePen& pen);
void plotShape(Sheet& sheet, const Plot& plot, const char* name, const Shape& shape, const FigurePen& pen);

} // namespace rastrum
