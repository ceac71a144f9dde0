#pragma once

#include "engine/geometry/path/track.hpp"
#include "engine/raster/curve_chain.hpp"
#include "engine/raster/line_walk.hpp"
#include "engine/raster/outline/ellipse_ring.hpp"

namespace rastrum {

struct WalkedPixel {
    enum class Source : std::uint8_t { Line, Chain, Ring };
    Pixel pixel;
    /// Its contour, and how many pixels of that come before it.
    std::size_t contour = 0;
    std::int64_t place = 0;
    Source source = Source::Line;
};

/// Strings the thin algorithms together along an outline, and counts their pixels, which is what crisp dashes go by.
/// Each piece leaves its last pixel to the next. The sink gets those in the region, in no set order, some twice.
class PixelWalk {
public:
    using Sink = std::function<void(const WalkedPixel&)>;

    /// Unless it is `counting`, curves are followed only in the region, and places after one mean nothing.
    PixelWalk(const Region& region, bool counting, Sink sink)
        : region_(region), counting_(counting), sink_(std::move(sink)) {}

    void line(Pixel from, Pixel to, LineAlgorithm algorithm);
    enum class LastPixel : bool { Left, Taken };
    void arc(const EllipseRing& ring, const EllipseRing::Stretch& stretch, LastPixel last);
    /// Takes the pixel that the last line left, as the contour's first.
    void closeAt(Pixel start) const { plot(start, 0, WalkedPixel::Source::Line); }

    // These walk a whole contour, and end it.
    void contour(const Contour& contour, LineAlgorithm algorithm);
    void curve(const Curve& curve);
    void slantedEllipse(const Ellipse& ellipse);

    void endContour();

private:
    void plot(Pixel pixel, std::int64_t place, WalkedPixel::Source source) const;
    template <class Smooth> std::vector<PixelRun> runsOf(const Smooth& smooth) const;
    /// Goes from `at` along the runs, and gives their last pixel.
    Pixel follow(Pixel at, std::span<const PixelRun> runs);

    Region region_;
    bool counting_;
    Sink sink_;
    std::size_t contour_ = 0;
    std::int64_t place_ = 0;
};

} // namespace rastrum
