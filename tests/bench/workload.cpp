#include "tests/bench/workload.hpp"

#include "tests/support/random.hpp"

#include <numbers>

namespace rastrum::bench {
namespace {

constexpr unsigned seed = 2024;

Shape shapeOf(const Workload& workload, std::size_t i) {
    const std::vector<Point> p(workload.shape(i).begin(), workload.shape(i).end());
    switch (workload.kind) {
    case Kind::Ellipses: return Ellipse{p[0], {p[1].x, 0}, {0, p[1].y}};
    case Kind::Beziers: return Curve{p};
    case Kind::Polygons: return Polygon{p};
    case Kind::Polylines: return Polyline{p};
    case Kind::Lines: break;
    }
    return Line{p[0], p[1]};
}

Point onCanvas(test::Random& random, double margin = 0) {
    return {random.real(0, canvasWidth - 1 - margin), random.real(0, canvasHeight - 1 - margin)};
}

/// `addShape(random, points)` appends the points of one shape.
template <class AddShape> Workload smoothWorkload(Kind kind, int count, double width, AddShape&& addShape) {
    test::Random random(seed);
    Workload workload{kind, width, true};
    for (int i = 0; i < count; ++i) {
        workload.colors.push_back(random.opaqueColor());
        addShape(random, workload.points);
    }
    workload.pointsEach = workload.points.size() / workload.colors.size();
    return workload;
}

} // namespace

Workload makeWorkload(Kind kind, int count, int reach, double width, bool antialias) {
    test::Random random(seed);
    Workload workload{kind, width, antialias, kind == Kind::Beziers ? 4U : kind == Kind::Polygons ? 10U : 2U};
    const auto within = [&](int margin) {
        return Pixel{random.whole(0, canvasWidth - 1 - margin), random.whole(0, canvasHeight - 1 - margin)};
    };
    for (int i = 0; i < count; ++i) {
        workload.colors.push_back(random.opaqueColor());
        const Pixel corner = within(reach);
        for (std::size_t k = 0; k < workload.pointsEach; ++k) {
            const Pixel offset = random.pixel(0, reach);
            const bool radii = kind == Kind::Ellipses && k == 1;
            workload.pixels.push_back(radii        ? random.pixel(4, 300)
                                      : reach == 0 ? within(0)
                                                   : Pixel{corner.x + offset.x, corner.y + offset.y});
            workload.points.push_back(centreOf(workload.pixels.back()));
        }
    }
    return workload;
}

Workload scatteredPoints(Kind kind, int count, std::size_t pointsEach, double reach, double width) {
    return smoothWorkload(kind, count, width, [=](test::Random& random, std::vector<Point>& points) {
        const Point corner = onCanvas(random, reach);
        for (std::size_t i = 0; i < pointsEach; ++i) points.push_back(corner + random.point(0, reach));
    });
}

Workload ellipseOutlines(int count, double width) {
    return smoothWorkload(Kind::Ellipses, count, width, [](test::Random& random, std::vector<Point>& points) {
        points.insert(points.end(), {onCanvas(random), random.point(4, 300)});
    });
}

Workload smallDiscs(int count) {
    return smoothWorkload(Kind::Ellipses, count, 0, [](test::Random& random, std::vector<Point>& points) {
        const double radius = random.real(2, 8);
        points.insert(points.end(), {onCanvas(random), {radius, radius}});
    });
}

Workload brushStrokes(int count) {
    return smoothWorkload(Kind::Polylines, count, 12, [](test::Random& random, std::vector<Point>& points) {
        Point at = onCanvas(random);
        double heading = random.real(0, 2 * std::numbers::pi);
        for (int i = 0; i < 200; ++i) {
            points.push_back(at);
            heading += random.real(-0.3, 0.3);
            at = at + Point{std::cos(heading), std::sin(heading)} * 3;
        }
    });
}

Workload chartLine(std::size_t count) {
    return smoothWorkload(Kind::Polylines, 1, 1.5, [=](test::Random& random, std::vector<Point>& points) {
        double y = canvasHeight / 2.0;
        for (std::size_t i = 0; i < count; ++i) {
            points.push_back({(canvasWidth - 1.0) * static_cast<double>(i) / static_cast<double>(count), y});
            const double step = random.real(-16, 16);
            y += y + step < 0 || y + step > canvasHeight - 1 ? -step : step;
        }
    });
}

Scene sceneOf(const Workload& workload) {
    Scene scene;
    static_cast<void>(*scene.apply(SetCanvas{{canvasWidth, canvasHeight}}));
    for (std::size_t i = 0; i < workload.colors.size(); ++i) {
        Style style{workload.colors[i], std::nullopt, Join::Round, workload.antialias, workload.width};
        if (workload.filled()) style.fill = std::exchange(style.color, black);
        static_cast<void>(*scene.add({std::to_string(i), shapeOf(workload, i), style}));
    }
    return scene;
}

} // namespace rastrum::bench
