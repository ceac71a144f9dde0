// The curve is flattened, and its segments are stepped along their longer axis without rounding their ends. While the
// segments keep one heading, that alone gives a thin chain. Where the heading changes, the vertex's own pixel bridges
// the two runs, and any pixel that its neighbours make needless is dropped.

#include "engine/raster/curve_chain.hpp"

#include <cstdlib>
#include <optional>
#include <utility>

namespace rastrum {
namespace {

/// Rounding adds 0.5 px, and a pixel must be within 0.75 px of the curve.
constexpr double flatness = 0.24;
/// Thinning looks at a pixel's neighbours, so the chain is followed this far outside the region.
constexpr double context = 8;
/// A pixel may go only if the curve point that it stood for stays this near to another. That keeps sharp tips.
constexpr double reachOfNeighbour = 1.15;
constexpr int pixelsThinnedAfterTurn = 2;
constexpr std::size_t mostRuns = 250;

bool touching(Pixel a, Pixel b) { return std::abs(a.x - b.x) <= 1 && std::abs(a.y - b.y) <= 1; }

bool reaches(Pixel pixel, Point p) {
    const Point gap = p - centreOf(pixel);
    return dot(gap, gap) <= reachOfNeighbour * reachOfNeighbour;
}

/// Whether cutting this corner would leave a pixel of the ellipse's fill outside its outline, as it can at a sharp tip.
bool coversFill(const Ellipse& e, Pixel before, Pixel corner, Pixel after) {
    const double area = cross(e.u, e.v);
    const Point offset = centreOf(corner) - e.centre;
    const bool outward = cross(centreOf(corner) - centreOf(before), centreOf(after) - centreOf(corner)) * area >= 0;
    return outward && length({cross(offset, e.v), cross(e.u, offset)}) <= std::abs(area) * (1 + 1e-9);
}

PixelRun runOf(Pixel p) { return {false, p.x, 1, 1, std::int64_t{p.y} * (1LL << PixelRun::fractionBits), 0}; }

/// The point of the segment that a pixel of its run was rounded from.
Point pointOf(const PixelRun& run, int i) {
    const double along = run.first + run.sign * i;
    const double side = static_cast<double>(run.across + run.slope * i) / PixelRun::one - PixelRun::roundingOffset;
    return run.steep ? Point{side, along} : Point{along, side};
}

void dropFirst(PixelRun& run) {
    run.first += run.sign;
    run.across += run.slope;
    --run.count;
}

class Chain {
public:
    /// `ring` is the ellipse that the chain goes round, if it is closed.
    Chain(const Box& visible, const Ellipse* ring, const ChainSink& sink)
        : visible_(visible), ring_(ring), sink_(sink) {}

    void extend(std::span<const Point> vertices) {
        for (std::size_t i = 0; i < vertices.size(); ++i) {
            i += glide(vertices.subspan(i));
            if (i == vertices.size()) return;
            const Point vertex = vertices[i];
            if (!started_) begin(vertex);
            else if (vertex == at_) continue;
            else if (boxOf(at_, vertex).touches(visible_)) walk(vertex);
            else skip();
            at_ = vertex;
        }
    }

    void finish() {
        if (!started_) return;
        add(nearestPixel(at_), at_);
        flush(0);
    }

private:
    Pixel last() const { return runs_[count_ - 1].pixel(runs_[count_ - 1].count - 1); }

    std::optional<Pixel> beforeLast() const {
        if (count_ > 0 && runs_[count_ - 1].count > 1) return runs_[count_ - 1].pixel(runs_[count_ - 1].count - 2);
        if (count_ > 1) return runs_[count_ - 2].pixel(runs_[count_ - 2].count - 1);
        return std::nullopt;
    }

    void begin(Point start) {
        started_ = true;
        add(nearestPixel(start), start);
        seamPending_ = ring_ != nullptr;
    }

    void skip() {
        if (count_ > 0) flush(0);
        sign_ = 0;
    }

    /// `walk` for the common case, many segments at a time. Gives the number of vertices that it took.
    std::size_t glide(std::span<const Point> vertices) {
        if (!endsInPlainRun_ || toThin_ > 0 || sign_ == 0) return 0;
        const std::size_t taken = followOn(at_, vertices.first(std::min(vertices.size(), mostRuns - count_)), visible_,
                                           runs_.data() + count_ - 1);
        count_ += taken;
        if (taken > 0) at_ = vertices[taken - 1];
        return taken;
    }

    void walk(Point to) {
        PixelRun run = runAlong(at_, to);
        if (run.steep != steep_ || run.sign != sign_ || (run.count > 0 && !touching(last(), run.pixel(0)))) {
            add(nearestPixel(at_), at_);
            steep_ = run.steep;
            sign_ = run.sign;
            toThin_ = pixelsThinnedAfterTurn;
        }
        for (; toThin_ > 0 && run.count > 0; --toThin_, dropFirst(run)) add(run.pixel(0), pointOf(run, 0));
        if (run.count > 0) {
            runs_[count_++] = run;
            endsInPlainRun_ = true;
        }
        if (count_ > mostRuns) flush(2);
    }

    void add(Pixel pixel, Point onCurve) {
        if (std::exchange(endsInPlainRun_, false) && count_ > 0) {
            standsFor_.assign(1, pointOf(runs_[count_ - 1], runs_[count_ - 1].count - 1));
            lastMustStay_ = false;
        }
        if (count_ == 0 || pixel != last()) {
            if (lastIsNeedless(pixel)) {
                if (--runs_[count_ - 1].count == 0) --count_;
                std::erase_if(standsFor_, [before = last()](Point p) { return reaches(before, p); });
            } else {
                standsFor_.clear();
            }
            // What a pixel stood for is forgotten once the chain has left it, so one that it comes back to must stay.
            lastMustStay_ = count_ > 0 && pixel == last();
            if (!lastMustStay_) runs_[count_++] = runOf(pixel);
        }
        standsFor_.push_back(onCurve);
    }

    bool lastIsNeedless(Pixel next) const {
        const std::optional<Pixel> before = beforeLast();
        if (!before || lastMustStay_ || !touching(*before, next)) return false;
        if (ring_ != nullptr && coversFill(*ring_, *before, last(), next)) return false;
        return std::ranges::all_of(standsFor_, [&](Point p) { return reaches(*before, p) || reaches(next, p); });
    }

    /// Hands over all but the last `kept` runs, which thinning may still look at.
    void flush(std::size_t kept) {
        std::span<const PixelRun> ready(runs_.data(), count_ - kept);
        // The first pixel of a closed chain comes round again as the last.
        if (std::exchange(seamPending_, false) && ready.size() > 2) ready = ready.subspan(1);
        sink_(ready);
        std::copy_n(runs_.data() + count_ - kept, kept, runs_.data());
        count_ = kept;
    }

    Box visible_;
    const Ellipse* ring_;
    const ChainSink& sink_;
    bool started_ = false;
    Point at_;
    /// The heading of the last segment; its sign is 0 if there is none.
    bool steep_ = false;
    int sign_ = 0;
    int toThin_ = 0;
    bool seamPending_ = false;

    /// The curve points that rely on the last pixel. For the end of a plain run they are worked out when needed.
    std::vector<Point> standsFor_;
    bool endsInPlainRun_ = false;
    bool lastMustStay_ = false;

    /// With room for what one more segment and the end may add.
    std::array<PixelRun, mostRuns + pixelsThinnedAfterTurn + 4> runs_;
    std::size_t count_ = 0;
};

void flatten(const Flattener& flattener, const Flattening& how, const VertexSink& sink) { flattener(how, sink); }

template <class Smooth>
void chainOf(const Smooth& smooth, const Ellipse* ring, const Region& region, const ChainSink& sink) {
    const Flattening how{flatness, boxOf(region).grown(context)};
    Chain chain(how.visible, ring, sink);
    flatten(smooth, how, [&](std::span<const Point> vertices) { chain.extend(vertices); });
    chain.finish();
}

} // namespace

void curveChain(const Curve& curve, const Region& region, const ChainSink& sink) {
    chainOf(curve, nullptr, region, sink);
}

void curveChain(const Ellipse& ellipse, const Region& region, const ChainSink& sink) {
    chainOf(ellipse, &ellipse, region, sink);
}

void curveChain(const Flattener& flattener, const Region& region, const ChainSink& sink) {
    chainOf(flattener, nullptr, region, sink);
}

} // namespace rastrum
