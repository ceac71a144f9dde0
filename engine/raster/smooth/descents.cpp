#include "engine/raster/smooth/descents.hpp"

namespace rastrum {

void addContour(Descents& descents, std::span<const Point> contour, bool closed) {
    if (contour.empty()) return;
    std::vector<Point>& points = descents.points;
    if (points.empty()) points.reserve(contour.size() + 1);
    const auto lastIndex = [&] { return static_cast<int>(points.size()) - 1; };
    Point last = settle(contour.front());
    points.push_back(last);
    int start = lastIndex();
    bool rising = false;
    const auto endDescent = [&] {
        descents.all.push_back(rising ? Descent{lastIndex(), start} : Descent{start, lastIndex()});
        start = lastIndex();
    };
    const auto goTo = [&](Point next) {
        if (next == last) return;
        if (rising != (next.y < last.y) && start != lastIndex()) endDescent();
        rising = next.y < last.y;
        points.push_back(last = next);
    };
    for (const Point point : contour.subspan(1)) goTo(settle(point));
    if (closed) goTo(settle(contour.front()));
    if (start == lastIndex()) points.push_back(last);
    endDescent();
}

void traceDescent(const Descents& descents, Descent& descent, const Region& band, Side& side) {
    side.start(descents.at(descent.top).y, band);
    forEachEdgeNear(descents, descent, band, 0,
                    [&](Point from, Point to) { side.followLine(to.y, from, slantOf(to - from)); });
}

} // namespace rastrum
