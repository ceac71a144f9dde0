#pragma once

#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"
#include "engine/tracing/trace.hpp"

#include <fmt/core.h>

// One tracer for each family of algorithms, and the helpers that they share.

namespace rastrum {

Trace traceLines(std::span<const Point> points, bool closed, LineAlgorithm algorithm, const Region& region);
Trace traceMidpoint(const Region& box, const Region& region);
Trace traceCurve(const Curve& curve, const Region& region);
Trace traceTurnedEllipse(const Ellipse& ellipse, const Region& region);
Trace traceScanlineFill(std::span<const Point> points, const Region& region);
Trace traceEllipseFill(const Ellipse& ellipse, const Region& region);
Trace traceFloodFill(const Scene& scene, Key key);
Trace traceWalk(const Shape& shape, const StyleDetails& details, const Region& region);
Trace traceWindingFill(const Shape& shape, FillRule rule, const Region& region);
Trace traceWeilerAtherton(std::span<const Contour> contours, FillRule rule, const Box& window);
Trace traceCutting(std::span<const Contour> contours, const Box& window);

constexpr std::size_t mostTraceSpans = 2'000'000;

inline bool isFull(const Trace& trace) { return trace.steps.size() >= mostTraceSteps; }

inline Span spanOf(Pixel p) { return {p.y, p.x, p.x + 1}; }
inline std::string spanText(const Span& span) { return fmt::format("[{} {}]", span.left, span.right - 1); }

inline std::string coordinates(Point p) { return fmt::format("({}, {})", roundedNumber(p.x), roundedNumber(p.y)); }
inline std::string coordinates(Pixel p) { return coordinates(centreOf(p)); }

/// Lists the first few items, and counts the rest.
template <class Items, class Describe> std::string listed(const Items& items, Describe&& describe) {
    constexpr std::size_t most = 24;
    std::string text;
    for (std::size_t i = 0; i < std::min(items.size(), most); ++i) text += (i > 0 ? " " : "") + describe(items[i]);
    return items.size() > most ? tr("{} and {} more", text, items.size() - most) : text;
}

} // namespace rastrum
