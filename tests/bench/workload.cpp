#include "tests/bench/workload.hpp"

#include "tests/support/random.hpp"

namespace rastrum::bench {
namespace {

Shape shapeOf(const Workload& workload, std::size_t i) {
    std::vector<Point> p;
    for (const Pixel pixel : std::span(workload.shape(i), workload.pointsEach)) p.push_back(centreOf(pixel));
    switch (workload.kind) {
    case Kind::Ellipses: return Ellipse{p[0], {p[1].x, 0}, {0, p[1].y}};
    case Kind::Beziers: return Curve{p};
    case Kind::FilledPolygons: return Polygon{p};
    case Kind::Lines: break;
    }
    return Line{p[0], p[1]};
}

} // namespace

Workload makeWorkload(Kind kind, int count, int reach, int width, bool antialias) {
    test::Random random(2024);
    Workload workload{kind, width, antialias, kind == Kind::Beziers ? 4U : kind == Kind::FilledPolygons ? 10U : 2U};
    const auto within = [&](int margin) {
        return Pixel{random.whole(0, canvasWidth - 1 - margin), random.whole(0, canvasHeight - 1 - margin)};
    };
    for (int i = 0; i < count; ++i) {
        workload.colors.push_back(random.opaqueColor());
        const Pixel corner = within(reach);
        for (std::size_t k = 0; k < workload.pointsEach; ++k) {
            const Pixel offset = random.pixel(0, reach);
            const bool radii = kind == Kind::Ellipses && k == 1;
            workload.points.push_back(radii        ? random.pixel(4, 300)
                                      : reach == 0 ? within(0)
                                                   : Pixel{corner.x + offset.x, corner.y + offset.y});
        }
    }
    return workload;
}

Scene sceneOf(const Workload& workload) {
    Scene scene;
    static_cast<void>(*scene.apply(SetCanvas{{canvasWidth, canvasHeight}}));
    for (std::size_t i = 0; i < workload.colors.size(); ++i) {
        Style style{workload.colors[i], std::nullopt, Join::Round, workload.antialias,
                    static_cast<double>(workload.width)};
        if (workload.kind == Kind::FilledPolygons)
            style = {black, workload.colors[i], Join::Round, workload.antialias, 0};
        static_cast<void>(*scene.add({std::to_string(i), shapeOf(workload, i), style}));
    }
    return scene;
}

} // namespace rastrum::bench
