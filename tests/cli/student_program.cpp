#include "tests/cli/student_program.hpp"

#include <numbers>

namespace rastrum::test {
namespace {

struct StudentProgram {
    Bug bug;
    Image image = {};
    Color pen = black;
    std::string kind = {};
    std::string algorithm = {};
    std::vector<Point> points = {};

    void plot(double x, double y) {
        const Pixel p{static_cast<int>(std::lround(x)),
                      static_cast<int>(std::lround(bug == Bug::OriginAtBottom ? image.height - 1 - y : y))};
        if (image.region().contains(p)) image.row(p.y)[p.x] = pack(pen);
    }

    void dda(Point a, Point b) {
        const double steps = std::max(std::abs(b.x - a.x),
                                      bug == Bug::DdaAlwaysStepsInX && kind == "drawLine" ? 0 : std::abs(b.y - a.y));
        for (int i = 0; i <= steps; ++i)
            plot(a.x + (b.x - a.x) * i / std::max(steps, 1.0), a.y + (b.y - a.y) * i / std::max(steps, 1.0));
    }

    void bresenham(Point a, Point b) {
        if (a.x > b.x || (a.x == b.x && a.y > b.y)) std::swap(a, b);
        const bool steep = (bug == Bug::SteepTestLacksAbs ? b.y - a.y : std::abs(b.y - a.y)) > b.x - a.x;
        const Point forward{1, b.y < a.y ? -1.0 : 1.0};
        const Point major = steep ? Point{0, forward.y} : Point{1, 0};
        const double length = dot(b - a, major);
        const double rise = dot(b - a, forward - major);
        double p = 2 * rise - length;
        for (int i = 0; i <= length; ++i) {
            plot(a.x, a.y);
            a = a + (p > 0 ? forward : major);
            p += 2 * rise - (p > 0 ? 2 * length : 0);
        }
    }

    void line(Point a, Point b) {
        if (bug == Bug::LinesOnlyGoRight && a.x > b.x) return;
        algorithm == "Bresenham" ? bresenham(a, b) : dda(a, b);
    }

    void ellipse(Point a, Point b) {
        if (bug == Bug::CornersNotSorted && (a.x > b.x || a.y > b.y)) return;
        for (int i = 0; i < 5000; ++i)
            plot((a.x + b.x + (b.x - a.x) * std::cos(i / 790.0)) / 2,
                 (a.y + b.y + (b.y - a.y) * std::sin(i / 790.0)) / 2);
    }

    double factorial(std::size_t n) const {
        const double whole = n < 2 ? 1 : static_cast<double>(n) * factorial(n - 1);
        return bug == Bug::FactorialOverflows ? std::fmod(whole, 0x1p32) : whole;
    }

    Point bezierAt(double t) const {
        const std::size_t n = points.size() - 1;
        Point sum;
        for (std::size_t i = 0; i <= n; ++i)
            sum = sum + points[i] *
                            (factorial(n) / factorial(i) / factorial(n - i) * std::pow(t, i) * std::pow(1 - t, n - i));
        return sum;
    }

    Point splineAt(double share) const {
        const double along = share * 0.999999 * static_cast<double>(points.size() - 3);
        const Point* const p = &points[static_cast<std::size_t>(along)];
        const double t = along - std::floor(along);
        return (p[0] * std::pow(1 - t, 3) + p[1] * (3 * t * t * t - 6 * t * t + 4) +
                p[2] * (-3 * t * t * t + 3 * t * t + 3 * t + 1) + p[3] * (t * t * t)) /
               6;
    }

    void draw() {
        if (points.empty()) return;
        if (kind == "drawEllipse") return ellipse(points[0], points[1]);
        if (kind != "drawCurve")
            return forEachEdge(points, kind == "drawPolygon" && bug != Bug::PolygonLeftOpen,
                               [&](Point a, Point b) { line(a, b); });
        for (int i = 0; i <= 5000; ++i) {
            const Point p = algorithm == "Bezier" ? bezierAt(i / 5000.0) : splineAt(i / 5000.0);
            plot(std::clamp(p.x, -1.0, 1e4), std::clamp(p.y, -1.0, 1e4));
        }
    }

    void clip(Point low, Point high, bool byOutcodes) {
        if (bug != Bug::WindowNotSorted) std::tie(low, high) = std::pair(boxOf(low, high).low, boxOf(low, high).high);
        const Point a = points[0];
        const Point d = points[1] - a;
        double first = 0;
        double last = 1;
        for (const Point pq :
             {Point{-d.x, a.x - low.x}, {d.x, high.x - a.x}, {-d.y, a.y - low.y}, {d.y, high.y - a.y}}) {
            if (pq.x < 0) first = std::max(first, pq.y / pq.x);
            if (pq.x > 0) last = std::min(last, pq.y / pq.x);
            if (pq.x == 0 && pq.y < 0 && (byOutcodes || bug != Bug::KeepsParallelOutside)) first = 2;
        }
        if (first > last) return points.clear();
        points = {a + d * first, a + d * (byOutcodes && bug == Bug::ClipsOnlyFirstEnd ? 1 : last)};
    }

    Point moved(Point p, const std::string& command, const std::vector<double>& n) const {
        if (command == "translate") return p + Point{n[0], n[1]};
        const Point pivot = command == "rotate" && bug == Bug::RotatesAboutOrigin ? Point() : Point{n[0], n[1]};
        if (command == "scale") return lerp(pivot, p, bug == Bug::FactorIsTruncated ? std::floor(n[2]) : n[2]);
        const double angle = n[2] * std::numbers::pi / 180;
        return pivot + (p - pivot) * std::cos(angle) + perpendicular(p - pivot) * std::sin(angle);
    }

    void change(const std::vector<std::string>& words) {
        std::vector<double> n;
        for (const std::string& word : std::span(words).subspan(2)) {
            if (word[0] <= '9') n.push_back(std::stod(word));
        }
        if (words[0].starts_with("draw")) {
            kind = words[0];
            algorithm = words.back();
            points.clear();
            for (std::size_t i = 0; i < n.size(); i += 2) points.push_back({n[i], n[i + 1]});
        } else if (words[0] == "clip") {
            clip({n[0], n[1]}, {n[2], n[3]}, words.back() == "Cohen-Sutherland");
        } else {
            for (Point& p : points) p = moved(p, words[0], n);
        }
        for (Point& p : points) p = {std::round(p.x), std::round(p.y)};
    }
};

} // namespace

void runStudentProgram(Bug bug, const std::string& script, const Scratch& folder) {
    StudentProgram program{bug};
    for (const std::string& line : split(script, '\n')) {
        const std::vector<std::string> words = split(line, ' ');
        if (words[0] == "resetCanvas") {
            program.image = filledImage(std::stoi(words[1]), std::stoi(words[2]), white);
        } else if (words[0] == "saveCanvas") {
            if (bug == Bug::CrashesOnOnePoint && program.points[0] == program.points[1]) return;
            program.draw();
            folder.writePng(words[1] + ".png", program.image);
        } else if (words[0] == "setColor") {
            const auto channel = [&](std::size_t i) {
                return static_cast<std::uint8_t>(std::stoi(words[bug == Bug::SwapsRedAndBlue ? 4 - i : i]));
            };
            program.pen = {channel(1), channel(2), channel(3)};
        } else {
            program.change(words);
        }
    }
}

} // namespace rastrum::test
