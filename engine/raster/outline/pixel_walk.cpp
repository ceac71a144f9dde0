#include "engine/raster/outline/pixel_walk.hpp"

#include "engine/raster/bresenham.hpp"
#include "engine/raster/dda.hpp"
#include "engine/raster/ellipse_outline.hpp"

namespace rastrum {
namespace {

using Source = WalkedPixel::Source;

/// A curve's pixels are counted this far, whatever the canvas. Further out, a stretch counts as a straight line would.
constexpr Region countedRegion{-32'768, -32'768, 32'768, 32'768};

Pixel lastOf(const PixelRun& run) { return run.pixel(run.count - 1); }

} // namespace

void PixelWalk::plot(Pixel pixel, std::int64_t place, Source source) const {
    if (region_.contains(pixel)) sink_({pixel, contour_, place, source});
}

void PixelWalk::line(Pixel from, Pixel to, LineAlgorithm algorithm) {
    const LineWalk walk = lineWalk(from, to, algorithm);
    const auto take = [&](const auto& step) {
        const std::int64_t steps = walk.start == from ? step.index : walk.major - step.index;
        if (steps < walk.major) plot(step.pixel, place_ + steps, Source::Line);
    };
    if (algorithm == LineAlgorithm::Dda) dda(from, to, region_, take);
    else bresenham(from, to, region_, take);
    place_ += walk.major;
}

void PixelWalk::arc(const EllipseRing& ring, const EllipseRing::Stretch& stretch, LastPixel last) {
    const std::int64_t size = ring.size();
    ellipseOutline(ring.box(), region_, [&](Pixel pixel) {
        ring.forEachPlace(pixel, [&](std::int64_t place) {
            const std::int64_t ahead = (place - stretch.first) * stretch.sense;
            const std::int64_t steps = ahead - floorDivide(ahead, size) * size;
            if (steps < stretch.steps + (last == LastPixel::Taken ? 1 : 0)) plot(pixel, place_ + steps, Source::Ring);
        });
    });
    place_ += stretch.steps;
}

template <class Smooth> std::vector<PixelRun> PixelWalk::runsOf(const Smooth& smooth) const {
    std::vector<PixelRun> runs;
    curveChain(smooth, counting_ ? countedRegion : region_,
               [&](std::span<const PixelRun> more) { runs.insert(runs.end(), more.begin(), more.end()); });
    return runs;
}

Pixel PixelWalk::follow(Pixel at, std::span<const PixelRun> runs) {
    for (const PixelRun& run : runs) {
        const Pixel first = run.pixel(0);
        place_ += std::max(std::abs(first.x - at.x), std::abs(first.y - at.y));
        at = lastOf(run);
        const int count = &run == &runs.back() ? run.count - 1 : run.count;
        if (!intersect(regionOf(first, at), region_).empty()) {
            for (int i = 0; i < count; ++i) plot(run.pixel(i), place_ + i, Source::Chain);
        }
        place_ += run.count - 1;
    }
    return at;
}

void PixelWalk::contour(const Contour& contour, LineAlgorithm algorithm) {
    const std::vector<Track> tracks = tracksOf(contour);
    for (auto track = tracks.begin(); track != tracks.end();) {
        const Pixel from = nearestPixel(track->from());
        if (track->isStraight()) {
            line(from, nearestPixel(track++->to()), algorithm);
            continue;
        }
        // Curves in a row make one chain, so that it is thin where they meet.
        const std::span<const Track> curves(track, std::ranges::find_if(track, tracks.end(), &Track::isStraight));
        follow(from, runsOf(Flattener([&](const Flattening& how, const VertexSink& sink) {
                   for (const Track& curved : curves) flatten(curved, how, sink);
               })));
        track += std::ssize(curves);
    }
    if (!tracks.empty() && (!contour.closed || place_ == 0))
        plot(nearestPixel(tracks.back().to()), place_, tracks.back().isStraight() ? Source::Line : Source::Chain);
    endContour();
}

void PixelWalk::curve(const Curve& curve) {
    if (const std::vector<PixelRun> runs = runsOf(curve); !runs.empty()) {
        const Pixel last = follow(runs.front().pixel(0), runs);
        plot(last, place_, Source::Chain);
    }
    endContour();
}

void PixelWalk::slantedEllipse(const Ellipse& ellipse) {
    const std::vector<PixelRun> runs = runsOf(ellipse);
    plot(lastOf(runs.back()), 0, Source::Chain);
    follow(lastOf(runs.back()), runs);
    endContour();
}

void PixelWalk::endContour() {
    ++contour_;
    place_ = 0;
}

} // namespace rastrum
