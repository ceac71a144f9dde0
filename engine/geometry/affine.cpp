#include "engine/geometry/affine.hpp"

#include <numbers>

namespace rastrum {
namespace {

Affine about(Point pivot, Point xAxis, Point yAxis) {
    Affine map{xAxis, yAxis, {}};
    map.origin = pivot - map.vector(pivot);
    return map;
}

} // namespace

Affine compose(const Affine& first, const Affine& second) {
    return {second.vector(first.xAxis), second.vector(first.yAxis), second(first.origin)};
}

std::optional<Affine> inverse(const Affine& map) {
    const double determinant = cross(map.xAxis, map.yAxis);
    if (!std::isnormal(determinant)) return std::nullopt;
    Affine back{Point{map.yAxis.y, -map.xAxis.y} / determinant, Point{-map.yAxis.x, map.xAxis.x} / determinant, {}};
    back.origin = back.vector(map.origin) * -1;
    return back;
}

Box mapped(const Box& box, const Affine& map) {
    if (box.empty()) return box;
    std::array<Point, 4> corners = cornersOf(box);
    for (Point& corner : corners) corner = map(corner);
    return boxOf(corners);
}

double greatestStretch(const Affine& map) {
    const Point turned = perpendicular(map.yAxis);
    return (length(map.xAxis - turned) + length(map.xAxis + turned)) / 2;
}

Affine translation(Point offset) { return {{1, 0}, {0, 1}, offset}; }

Affine scaling(Point pivot, double xFactor, double yFactor) { return about(pivot, {xFactor, 0}, {0, yFactor}); }

Affine shearing(Point pivot, double xFactor, double yFactor) { return about(pivot, {1, yFactor}, {xFactor, 1}); }

Affine rotation(Point pivot, double degrees) {
    const double turn = std::fmod(degrees, 360) + (degrees < 0 ? 360 : 0);
    const int quarters = static_cast<int>(turn / 90);
    const double radians = (turn - 90 * quarters) * std::numbers::pi / 180;
    Point xAxis{std::cos(radians), std::sin(radians)};
    for (int i = 0; i < quarters; ++i) xAxis = perpendicular(xAxis);
    return about(pivot, xAxis, perpendicular(xAxis));
}

double degreesOf(Point direction) { return std::atan2(direction.y, direction.x) * 180 / std::numbers::pi; }

} // namespace rastrum
