#include "engine/geometry/ellipse.hpp"

namespace rastrum {
namespace {

constexpr double noise = 1e-7;

Point halfExtent(const Ellipse& e) { return {length({e.u.x, e.v.x}), length({e.u.y, e.v.y})}; }

} // namespace

Ellipse ellipseIn(const Box& box) { return {box.centre(), {box.size().x / 2, 0}, {0, box.size().y / 2}}; }

Ellipse circleAt(Point centre, double radius) { return {centre, {radius, 0}, {0, radius}}; }

Box boxOf(const Ellipse& ellipse) {
    const Point half = halfExtent(ellipse);
    return {ellipse.centre - half, ellipse.centre + half};
}

bool isUpright(const Ellipse& ellipse) {
    const Point half = halfExtent(ellipse);
    const double lean = ellipse.u.x * ellipse.u.y + ellipse.v.x * ellipse.v.y;
    return std::abs(lean) <= noise * std::max(half.x, half.y);
}

bool isCircle(const Ellipse& ellipse) {
    const Point half = halfExtent(ellipse);
    return isUpright(ellipse) && std::abs(half.x - half.y) <= noise;
}

Ellipse withPrincipalAxes(const Ellipse& ellipse) {
    const auto& [centre, u, v] = ellipse;
    if (std::abs(dot(u, v)) <= noise * std::max(length(u), length(v))) return ellipse;
    const double t = std::atan(2 * dot(u, v) / (dot(u, u) - dot(v, v))) / 2;
    return {centre, u * std::cos(t) + v * std::sin(t), v * std::cos(t) - u * std::sin(t)};
}

} // namespace rastrum
