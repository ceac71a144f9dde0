#include "engine/geometry/path/edges.hpp"

#include "engine/geometry/path/measure.hpp"
#include "engine/geometry/pixel.hpp"

namespace rastrum {
namespace {

/// Where a curve stands still it has no direction of its own, and takes that of a moment `nudge` away.
Point headingAt(const Track& track, double t, double nudge) {
    const Point velocity = velocityAt(track, t);
    return unit(length(velocity) > 1e-6 ? velocity : velocityAt(track, t + nudge));
}

/// Takes off the noise of adding up steps, which depends on how much of the curve is in sight.
double steadied(double t) { return std::ldexp(std::rint(std::ldexp(t, 40)), -40); }

} // namespace

EdgeRun edgesOf(const Contour& contour, const Flattening& how, Measured measured) {
    constexpr double moment = 1e-5;
    EdgeRun run{{}, contour.closed};
    double passed = 0;
    const std::vector<Track> tracks = tracksOf(contour);
    for (const Track& track : tracks) {
        const std::optional<Ruler> ruler = measured == Measured::Yes ? std::optional(Ruler(track)) : std::nullopt;
        CurveVertex from{settle(track.from()), 0};
        double start = passed;
        for (const CurveVertex& vertex : flattenedWithParameters(track, how)) {
            const CurveVertex to{settle(vertex.point), steadied(vertex.t)};
            if (to.point == from.point) continue;
            const double end = ruler ? passed + ruler->lengthAt(to.t) : 0;
            run.edges.push_back({from.point, to.point, headingAt(track, from.t, moment),
                                 headingAt(track, to.t, -moment), start, end, from.t == 0});
            from = to;
            start = end;
        }
        if (ruler) passed += ruler->total();
    }
    if (run.edges.empty() && !tracks.empty()) return {{{contour.start, contour.start, {1, 0}, {1, 0}}}, false};
    return run;
}

} // namespace rastrum
