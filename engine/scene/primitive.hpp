#pragma once

#include "engine/geometry/affine.hpp"
#include "engine/geometry/curve.hpp"
#include "engine/geometry/ellipse.hpp"
#include "engine/geometry/path/contour.hpp"
#include "engine/geometry/path/stroke_ends.hpp"
#include "engine/image/decode.hpp"
#include "engine/image/gradient.hpp"
#include "engine/raster/flood_fill.hpp"
#include "engine/raster/line_walk.hpp"
#include "engine/raster/stroke/wide_stroke.hpp"
#include "engine/support/rare.hpp"
#include "engine/text/lettering.hpp"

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
    /// How far each channel of a pixel may be from the seed's.
    std::uint8_t tolerance = 0;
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

/// The shapes below convert to this, so that a program that visits only the shapes above still compiles, and takes them
/// for empty ones. `match` allows no such conversion.
inline Empty unknownShape;

/// Any number of contours, open or closed, of lines, Bézier curves and arcs.
struct PathShape {
    std::vector<Contour> contours;
    LineAlgorithm algorithm = LineAlgorithm::Bresenham;
    bool operator==(const PathShape&) const = default;

    operator Empty&() const& { return unknownShape; }
    operator Empty() && { return {}; }
};

enum class ArcClosure : std::uint8_t { Open, Chord, Pie };

/// Part of the ellipse in the upright box between two opposite corners.
struct EllipseArc {
    Point from;
    Point to;
    /// The angles of rays from the centre, in degrees from the x axis towards the y axis. A sweep is at most ±360.
    double start = 0;
    double sweep = 360;
    ArcClosure closure = ArcClosure::Open;
    /// What transforms have done to it that the members above cannot say.
    Rare<Affine> placement = {};
    bool operator==(const EllipseArc&) const = default;

    operator Empty&() const& { return unknownShape; }
    operator Empty() && { return {}; }
};

struct RoundedRectangle {
    Point from;
    Point to;
    /// Of the corners, along x and y. They are drawn smaller if they do not fit.
    Point radii;
    /// What transforms have done to it that the members above cannot say.
    Rare<Affine> placement = {};
    bool operator==(const RoundedRectangle&) const = default;

    operator Empty&() const& { return unknownShape; }
    operator Empty() && { return {}; }
};

/// It draws nothing itself. The scene knows its members.
struct Group {
    bool operator==(const Group&) const = default;

    operator Empty&() const& { return unknownShape; }
    operator Empty() && { return {}; }
};

/// It is drawn in the style's `color`. `typeset` makes a lettering, and `uprightPlacement` a placement.
struct TextShape {
    SharedLettering lettering;
    /// From the lettering's coordinates to the canvas. A scene turns it over when its origin changes, to keep it
    /// upright.
    Affine placement;
    bool operator==(const TextShape& other) const {
        return placement == other.placement && (lettering == other.lettering || *lettering == *other.lettering);
    }

    operator Empty&() const& { return unknownShape; }
    operator Empty() && { return {}; }
};

using Shape = std::variant<Empty, Line, Polyline, Polygon, Rectangle, Ellipse, Curve, FloodFill, Picture, PathShape,
                           EllipseArc, RoundedRectangle, Group, TextShape>;

/// The parts of a style that most primitives leave as they are.
struct StyleDetails {
    FillRule fillRule = FillRule::EvenOdd;
    Cap cap = Cap::Round;
    Arrows arrows = Arrows::None;
    /// A miter longer than this many stroke widths becomes a bevel.
    double miterLimit = rastrum::miterLimit;
    /// On, off, on… along the outline; none for a solid stroke. An odd number of them is taken twice.
    std::vector<double> dashes = {};
    /// How far into the dashes each contour starts.
    double dashOffset = 0;
    /// These take the place of the style's `color`, and of its `fill` if it has one. They are in canvas coordinates.
    std::optional<Gradient> gradient = std::nullopt;
    std::optional<Gradient> fillGradient = std::nullopt;
    /// Stretches the round pen, with its caps, joins and dashes, as an uneven transform does in SVG. It has no origin.
    Affine nib = {};
    bool operator==(const StyleDetails&) const = default;
};

struct Style {
    /// Of the outline, or of a flood fill.
    Color color = black;
    std::optional<Color> fill = std::nullopt;
    Join join = Join::Round;
    bool antialias = false;
    /// 0 means no outline.
    double width = 1;
    /// Read as `details->cap`, and change with `details.set(&StyleDetails::cap, Cap::Butt)`.
    Rare<StyleDetails> details = {};
    bool operator==(const Style&) const = default;
};

struct Primitive {
    std::string id;
    Shape shape;
    Style style = {};
    bool visible = true;
    /// Safe from the editor's pointer. Scripts can still change it.
    bool locked = false;
    /// From 0 to 1, of the primitive as a whole.
    float opacity = 1;
    bool operator==(const Primitive&) const = default;
};

} // namespace rastrum
