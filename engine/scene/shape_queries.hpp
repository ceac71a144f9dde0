#pragma once

#include "engine/geometry/flatten.hpp"
#include "engine/scene/primitive.hpp"

namespace rastrum {

/// "line", "circle", "B-spline"…
std::string_view kindName(const Shape& shape);

/// The algorithm that draws its thin outline, as a script spells it; empty if there is none.
std::string_view algorithmName(const Shape& shape);
std::string_view algorithmName(LineAlgorithm algorithm);
std::string_view algorithmName(CurveKind kind);

/// As a script spells them.
std::string_view keywordOf(Join join);
std::string_view keywordOf(Cap cap);
std::string_view keywordOf(Arrows arrows);
std::string_view keywordOf(FillRule rule);
std::string_view keywordOf(ArcClosure closure);

/// The line algorithm of a line, polyline, polygon, rectangle or path; null for others.
LineAlgorithm* lineAlgorithmOf(Shape& shape);
const LineAlgorithm* lineAlgorithmOf(const Shape& shape);

/// The list of points of a polyline, polygon or curve; null for others.
std::vector<Point>* pointsOf(Shape& shape);
const std::vector<Point>* pointsOf(const Shape& shape);

bool canBeFilled(const Shape& shape);
bool canBeMask(const Shape& shape);
bool hasOutline(const Shape& shape);

/// Whether it is a path, an arc or a rounded rectangle, which are drawn by way of their contours alone.
bool isDrawnAsPath(const Shape& shape);

/// Whether a stroke in this style is a chain of single pixels, which has no caps or joins.
inline bool isThinAndCrisp(const Style& style) { return style.width <= 1 && !style.antialias; }

inline bool hasGradient(const Style& style) {
    return !style.details.isUsual() && (style.details->gradient || style.details->fillGradient);
}
/// With the plain colours that stand in for them.
Style withoutGradients(Style style);
/// These also take away a gradient.
void setPlainColor(Style& style, Color color);
void setPlainFill(Style& style, std::optional<Color> fill);
/// The gradient's first colour becomes the plain one.
void setGradient(Style& style, Gradient gradient);
void setFillGradient(Style& style, Gradient gradient);

struct StyleParts {
    bool fillRule = false;
    bool cap = false;
    bool join = false;
    bool miterLimit = false;
    bool dashes = false;
    bool dashOffset = false;
    bool arrows = false;
};

/// The parts that could change the picture of this shape, with the rest of the style as it is.
StyleParts partsThatMatter(const Shape& shape, const Style& style);

/// A box that holds the shape, quick to find. For a curve it is that of the control points.
Box controlBox(const Shape& shape);

/// The smallest box round the shape, to within a small fraction of a pixel.
Box tightBox(const Shape& shape);

std::array<Point, 4> cornersOf(const Rectangle& rectangle);

/// The outer corners of the picture's corner pixels, on the canvas.
std::array<Point, 4> cornersOf(const Picture& picture);

/// The true shape as straight segments.
struct Outline {
    std::vector<Point> points;
    bool closed = false;
};

/// Of a path, only the first contour. Of a picture or a text, its frame.
Outline outlineOf(const Shape& shape, const Flattening& how);

/// One for each contour.
std::vector<Outline> outlinesOf(const Shape& shape, const Flattening& how);

/// How far a stroke in this style may reach from its outline.
double strokeReach(const Style& style);

/// The pixels that a primitive may paint, within the largest canvas.
Region reachOf(const Primitive& primitive);

} // namespace rastrum
