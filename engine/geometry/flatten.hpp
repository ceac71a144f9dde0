#pragma once

#include "engine/geometry/curve.hpp"
#include "engine/geometry/ellipse.hpp"

#include <functional>

namespace rastrum {

/// How to turn a curve into straight segments. Every vertex lies on the curve.
struct Flattening {
    /// How far a segment may stray from the curve.
    double tolerance = 0.1;
    /// A stretch that lies wholly outside becomes one segment, which also lies outside. The other vertices do not
    /// depend on this box, so a crop shows the same pixels, and the work follows the visible part.
    Box visible;
};

/// No segment that touches the visible box is longer than this along x or y.
constexpr double longestFlatSegment = 4096;

/// Takes the vertices in order, a few at a time.
using VertexSink = std::function<void(std::span<const Point>)>;

void flatten(const Curve& curve, const Flattening& how, const VertexSink& sink);

/// A vertex with its parameter: 0 to 1 along a Bézier curve, and 1 more for each span of a B-spline.
struct CurveVertex {
    Point point;
    double t = 0;
};

std::vector<CurveVertex> flattenedWithParameters(const Curve& curve, const Flattening& how);

/// Starts and ends at the point of least y.
void flatten(const Ellipse& ellipse, const Flattening& how, const VertexSink& sink);

/// For anti-aliasing. The vertices stand out from the curve by as much as the segments cut in on average, so the area
/// is right with far fewer of them. `how.tolerance` bounds the segments' depth before that.
void flattenKeepingArea(const Curve& curve, const Flattening& how, std::vector<Point>& path);
void flattenKeepingArea(const Ellipse& ellipse, const Flattening& how, std::vector<Point>& path);

template <class Smooth> std::vector<Point> flattened(const Smooth& smooth, const Flattening& how) {
    std::vector<Point> path;
    flatten(smooth, how,
            [&](std::span<const Point> vertices) { path.insert(path.end(), vertices.begin(), vertices.end()); });
    return path;
}

} // namespace rastrum
