#include "tests/support/contours.hpp"

#include "tests/support/drawing.hpp"

#include <complex>
#include <numbers>

namespace rastrum::test {
namespace {

Point onBezier(const std::vector<Point>& control, double t) {
    const auto degree = static_cast<double>(control.size() - 1);
    Point sum;
    double choices = 1;
    double i = 0;
    for (const Point p : control) {
        sum = sum + p * (choices * std::pow(t, i) * std::pow(1 - t, degree - i));
        choices *= (degree - i) / (i + 1);
        ++i;
    }
    return sum;
}

Point onArc(Point from, Point to, const ArcForm& form, double t) {
    using Complex = std::complex<double>;
    const Complex turn = std::polar(1.0, form.degrees * std::numbers::pi / 180);
    const Complex half = Complex(from.x - to.x, from.y - to.y) / 2.0 / turn;
    const Complex scaled(half.real() / form.radii.x, half.imag() / form.radii.y);
    const double growth = std::max(1.0, std::abs(scaled));
    const Complex start = scaled / growth;
    const double away = std::sqrt(std::max(0.0, 1 / std::norm(start) - 1));
    const Complex centre = start * Complex(0, form.large != form.positive ? -away : away);
    double sweep = std::arg((-start - centre) / (start - centre));
    if ((sweep > 0) != form.positive) sweep += (form.positive ? 2 : -2) * std::numbers::pi;
    const Complex round = (centre + (start - centre) * std::polar(1.0, sweep * t)) * growth;
    const Complex offset = Complex(round.real() * form.radii.x, round.imag() * form.radii.y) * turn;
    return (from + to) / 2 + Point{offset.real(), offset.imag()};
}

} // namespace

Lines sampled(std::span<const Contour> contours, int stepsInCurve) {
    Lines lines;
    for (const Contour& contour : contours) {
        std::vector<Point>& line = lines.emplace_back(1, contour.start);
        for (const PathSegment& segment : contour.segments) {
            std::vector<Point> control{line.back()};
            control.insert(control.end(), segment.controls.begin(), segment.controls.end());
            control.push_back(segment.to);
            const bool straight = segment.isStraight() || (segment.arc && control[0] == segment.to);
            for (int i = 1; i < stepsInCurve && !straight; ++i) {
                const double t = static_cast<double>(i) / stepsInCurve;
                line.push_back(segment.arc ? onArc(control[0], segment.to, *segment.arc, t) : onBezier(control, t));
            }
            line.push_back(segment.to);
        }
        if (contour.closed) line.push_back(contour.start);
    }
    return lines;
}

int windingAt(const Lines& polygons, Point p) {
    int winding = 0;
    for (const std::vector<Point>& polygon : polygons) {
        Point a = polygon.back();
        for (const Point b : polygon) {
            if (a.y <= p.y && p.y < b.y && cross(p - a, b - a) >= 0) ++winding;
            if (b.y <= p.y && p.y < a.y && cross(p - b, a - b) >= 0) --winding;
            a = b;
        }
    }
    return winding;
}

double distanceToLines(const Lines& lines, Point p) {
    double nearest = std::numeric_limits<double>::infinity();
    for (const std::vector<Point>& line : lines) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            if (boxOf(line[i - 1], line[i]).grown(nearest).contains(p))
                nearest = std::min(nearest, distanceToSegment(p, line[i - 1], line[i]));
        }
    }
    return nearest;
}

} // namespace rastrum::test
