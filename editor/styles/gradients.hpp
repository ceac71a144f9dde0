#pragma once

#include "editor/document/document.hpp"

namespace rastrum::editor {

/// Which of a style's two paints. A text's and a flood fill's colour counts as the stroke.
enum class Paint : std::uint8_t { Stroke, Fill };

bool hasPaint(const Shape& shape, Paint paint);
/// Null if it is a plain colour, or not there.
const Gradient* gradientOf(const Primitive& primitive, Paint paint);
void putGradient(Primitive& primitive, Paint paint, Gradient gradient);

/// Those that it has, or else from its colour to a lighter one.
std::vector<GradientStop> stopsFor(const Primitive& primitive, Paint paint, Color unfilled);
/// From one end to the other, or from the centre to the rim.
Gradient gradientBetween(Point from, Point to, bool radial, std::vector<GradientStop> stops);
Gradient gradientOver(const Box& box, bool radial, std::vector<GradientStop> stops);
/// The line that its stops lie along.
Segment axisOf(const Gradient& gradient);

/// These give the stop's index afterwards. A new stop has the colour that was there.
std::size_t addStop(std::vector<GradientStop>& stops, double at);
std::size_t moveStop(std::vector<GradientStop>& stops, std::size_t index, double at);
/// Two always stay.
std::size_t removeStop(std::vector<GradientStop>& stops, std::size_t index);

} // namespace rastrum::editor
