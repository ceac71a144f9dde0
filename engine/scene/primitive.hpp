#pragma once

#include "engine/geometry/affine.hpp"
#include "engine/geometry/curve.hpp"
#include "engine/geometry/ellipse.hpp"
#include "engine/image/decode.hpp"
#include "engine/raster/flood_fill.hpp"
#include "engine/raster/line_walk.hpp"
#include "engine/raster/stroke/wide_stroke.hpp"

#include <optional>
#include <string>
#include <variant>

namespace rastrum {

struct Line {
    Point from;
    Point to;
    LineAlgorithm algorithm = LineAlgorithm::Bresenham;
    bool operator==(const Line&) const = default;
};

struct Polyline {
    std::vector<Point> points;
    LineAlgorithm algorithm = LineAlgorithm::Bresenham;
    bool operator==(const Polyline&) const = default;
};

struct Polygon {
    std::vector<Point> points;
    LineAlgorithm algorithm = LineAlgorithm::Bresenham;
    bool operator==(const Polygon&) const = default;
};

/// Upright, between two opposite corners. Turned to a slant, it becomes a polygon.
struct Rectangle {
    Point from;
    Point to;
    LineAlgorithm algorithm = LineAlgorithm::Bresenham;
    bool operator==(const Rectangle&) const = default;
};

struct FloodFill {
    Point seed;
    Connectivity connectivity = Connectivity::Four;
    bool operator==(const FloodFill&) const = default;
};

struct Picture {
    SharedPicture file;
    /// From the picture's pixels to the canvas. Its rows count from the canvas's origin, so it is upright under either.
    Affine placement;
    bool operator==(const Picture& other) const {
        return placement == other.placement && (file == other.file || file->bytes == other.file->bytes);
    }
};

/// What is left of a shape that was wholly clipped away. It draws nothing and keeps its id.
struct Empty {
    bool operator==(const Empty&) const = default;
};

using Shape = std::variant<Empty, Line, Polyline, Polygon, Rectangle, Ellipse, Curve, FloodFill, Picture>;

struct Style {
    /// Of the outline, or of a flood fill.
    Color color = black;
    std::optional<Color> fill = std::nullopt;
    Join join = Join::Round;
    bool antialias = false;
    /// 0 means no outline.
    double width = 1;
    bool operator==(const Style&) const = default;
};

struct Primitive {
    std::string id;
    Shape shape;
    Style style = {};
    bool visible = true;
    /// Safe from the editor's pointer. Scripts can still change it.
    bool locked = false;
    bool operator==(const Primitive&) const = default;
};

} // namespace rastrum
