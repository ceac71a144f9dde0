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
constexpr double flatness = 0.2;
/// Thinning looks at a pixel's neighbours, so the chain is followed this far outside the region.
constexpr double context = 8;
/// A pixel may go only if the curve point that it stood for stays this near to another. That keeps sharp tips.
constexpr double reachOfNeighbour = 1.2;
constexpr int pixelsThinnedAfterTurn = 3;

constexpr int fractionBits = 32;
constexpr double fixedOne = 1LL << fractionBits;
/// Slightly over a half, so that a curve through ties rounds them all one way whatever its noise.
constexpr double roundingOffset = 0.5 + 1.0 / (1 << 16);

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

struct Heading {
    bool steep = false;
    /// 1 or -1 along the longer axis; 0 before the first segment.
    int sign = 0;
    bool operator==(const Heading&) const = default;
};

/// Where a segment crosses the whole coordinates of its longer axis, its end excluded.
struct Crossings {
    Heading heading;
    int first = 0;
    int count = 0;
    /// The other coordinate plus `roundingOffset`, and its change for each step, in fixed point.
    std::int64_t across = 0;
    std::int64_t slope = 0;

    Pixel pixel(int i) const {
        const int along = first + heading.sign * i;
        const auto side = static_cast<int>((across + slope * i) >> fractionBits);
        return heading.steep ? Pixel{side, along} : Pixel{along, side};
    }
    Point point(int i) const {
        const double along = first + heading.sign * i;
        const double side = static_cast<double>(across + slope * i) / fixedOne - roundingOffset;
        return heading.steep ? Point{side, along} : Point{along, side};
    }
};

Crossings crossingsOf(Point from, Point to) {
    const bool steep = std::abs(to.y - from.y) > std::abs(to.x - from.x) * (1 + 1e-9);
    if (steep) {
        std::swap(from.x, from.y);
        std::swap(to.x, to.y);
    }
    const int sign = to.x > from.x ? 1 : -1;
    const int first = ceilToInt(from.x * sign);
    const double slope = std::clamp((to.y - from.y) / std::abs(to.x - from.x), -1.0, 1.0);
    const double across = from.y + slope * (first - from.x * sign) + roundingOffset;
    return {{steep, sign},
            first * sign,
            ceilToInt(to.x * sign) - first,
            std::llrint(across * fixedOne),
            std::llrint(slope * fixedOne)};
}

class Chain {
public:
    /// `ring` is the ellipse that the chain goes round, if it is closed.
    Chain(const Box& visible, const Ellipse* ring, const ChainSink& sink)
        : visible_(visible), ring_(ring), sink_(sink) {}

    void extend(std::span<const Point> vertices) {
        for (const Point vertex : vertices) {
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
        // The seam of a closed curve is no end: it stays only if the pixels on either side of it need it.
        if (count_ >= 2 && afterSeam_) add(*afterSeam_, centreOf(*afterSeam_));
        flush(0);
    }

private:
    void begin(Point start) {
        started_ = true;
        add(nearestPixel(start), start);
        seamPending_ = ring_ != nullptr;
    }

    void skip() {
        flush(0);
        heading_ = {};
    }

    void walk(Point to) {
        const Crossings crossings = crossingsOf(at_, to);
        const bool broken = crossings.count > 0 && count_ > 0 && !touching(pixels_[count_ - 1], crossings.pixel(0));
        if (crossings.heading != heading_ || broken) {
            add(nearestPixel(at_), at_);
            heading_ = crossings.heading;
            toThin_ = pixelsThinnedAfterTurn;
        }
        int i = 0;
        for (; i < crossings.count && toThin_ > 0; ++i, --toThin_) add(crossings.pixel(i), crossings.point(i));
        if (i < crossings.count) {
            Pixel* const out = pixels_.data() + count_;
            for (int k = i; k < crossings.count; ++k) out[k - i] = crossings.pixel(k);
            count_ += static_cast<std::size_t>(crossings.count - i);
            lastMustStay_ = false;
            standsFor_.assign(1, crossings.point(crossings.count - 1));
        }
        if (count_ > batch) flush(2);
    }

    void add(Pixel pixel, Point onCurve) {
        if (count_ == 0 || pixel != pixels_[count_ - 1]) {
            if (lastIsNeedless(pixel)) {
                const Pixel before = pixels_[--count_ - 1];
                std::erase_if(standsFor_, [&](Point p) { return reaches(before, p); });
            } else {
                standsFor_.clear();
            }
            // What a pixel stood for is forgotten once the chain has left it, so one that it comes back to must stay.
            lastMustStay_ = count_ > 0 && pixel == pixels_[count_ - 1];
            if (!lastMustStay_) pixels_[count_++] = pixel;
        }
        standsFor_.push_back(onCurve);
    }

    bool lastIsNeedless(Pixel next) const {
        if (count_ < 2 || lastMustStay_ || !touching(pixels_[count_ - 2], next)) return false;
        if (ring_ != nullptr && coversFill(*ring_, pixels_[count_ - 2], pixels_[count_ - 1], next)) return false;
        return std::all_of(standsFor_.begin(), standsFor_.end(),
                           [&](Point p) { return reaches(pixels_[count_ - 2], p) || reaches(next, p); });
    }

    /// Hands over all but the last `kept` pixels, which thinning may still look at.
    void flush(std::size_t kept) {
        std::span<const Pixel> ready(pixels_.data(), count_ - kept);
        if (std::exchange(seamPending_, false) && ready.size() > 2) {
            // The first pixel comes round again as the last.
            ready = ready.subspan(1);
            afterSeam_ = ready.front();
        }
        if (!ready.empty()) sink_(ready);
        std::copy_n(pixels_.data() + count_ - kept, kept, pixels_.data());
        count_ = kept;
    }

    static constexpr std::size_t batch = 2048;

    Box visible_;
    const Ellipse* ring_;
    const ChainSink& sink_;
    bool started_ = false;
    Point at_;
    Heading heading_;
    int toThin_ = 0;
    bool seamPending_ = false;
    std::optional<Pixel> afterSeam_;
    /// The curve points that rely on the last pixel.
    std::vector<Point> standsFor_;
    bool lastMustStay_ = false;
    std::vector<Pixel> pixels_ = std::vector<Pixel>(batch + static_cast<std::size_t>(longestFlatSegment) + 8);
    std::size_t count_ = 0;
};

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

} // namespace rastrum
