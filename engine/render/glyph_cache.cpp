#include "engine/render/glyph_cache.hpp"

#include "engine/render/kernels/mask.hpp"
#include "engine/render/paint_path.hpp"
#include "engine/system/per_thread.hpp"
#include "engine/text/dropout_fill.hpp"

#include <mutex>
#include <unordered_map>

namespace rastrum {
namespace {

using SharedMask = std::shared_ptr<const GlyphMask>;

struct GlyphViewHash {
    std::size_t operator()(const GlyphView& view) const {
        const auto scale = std::bit_cast<std::uint64_t>(view.xAxis.x + 3 * view.xAxis.y + 7 * view.yAxis.y);
        const auto phase = static_cast<unsigned>(view.phase.y * glyphPhases + view.phase.x);
        return (view.serial * glyphPhases * glyphPhases + phase + (scale >> 32) * 1021) * 0x9E37'79B9'7F4A'7C15 >> 32;
    }
};

/// By the same code as any anti-aliased path: black on white, in a picture of its own.
GlyphPixels smoothPixels(std::vector<Contour> contours) {
    GlyphPixels pixels(regionRound(contours));
    const Region& region = pixels.region;
    if (region.empty()) return pixels;
    for (Contour& contour : contours) contour = mapped(contour, translation(centreOf({-region.left, -region.top})));
    Image image = filledImage(region.width(), region.height(), white);
    Painter painter{{image.row(0), image.width, true}, image.region()};
    fillAsPath(painter, PathShape{std::move(contours)},
               {.fill = black, .antialias = true, .details = StyleDetails{FillRule::NonZero}});
    std::ranges::transform(image.pixels, pixels.alphas.begin(), [](Rgba pixel) { return 255 - unpack(pixel).r; });
    return pixels;
}

SharedMask drawMask(const Glyph& glyph, const GlyphView& view) {
    const Affine map{view.xAxis, view.yAxis, centreOf(view.phase) / glyphPhases - Point{0.5, 0.5}};
    std::vector<Contour> contours;
    for (const Contour& contour : glyph.contours) contours.push_back(mapped(contour, map));
    const GlyphPixels pixels = view.antialias ? smoothPixels(std::move(contours)) : fillWithoutDropouts(contours);

    const Region& region = pixels.region;
    const int stride = (region.width() + 2 * maskPadding - 1) / maskPadding * maskPadding;
    GlyphMask mask{view, region, stride, std::vector<std::uint8_t>(static_cast<std::size_t>(stride * region.height()))};
    auto row = mask.alphas.begin();
    for (int y = region.top; y < region.bottom; ++y, row += stride)
        std::copy_n(&pixels.alphas[pixels.indexOf({region.left, y})], region.width(), row);
    return std::make_shared<const GlyphMask>(std::move(mask));
}

/// The masks of all threads. When it is full it starts again.
class SharedMasks {
public:
    SharedMask find(const Glyph& glyph, const GlyphView& view) {
        constexpr std::size_t mostBytes = std::size_t{32} << 20;
        {
            const std::scoped_lock lock(mutex_);
            if (const auto found = masks_.find(view); found != masks_.end()) return found->second;
        }
        SharedMask mask = drawMask(glyph, view);
        const std::scoped_lock lock(mutex_);
        bytes_ += mask->alphas.size() + 2 * sizeof(GlyphMask);
        if (bytes_ > mostBytes) {
            masks_.clear();
            bytes_ = 0;
        }
        masks_.emplace(view, mask);
        return mask;
    }

private:
    std::mutex mutex_;
    std::unordered_map<GlyphView, SharedMask, GlyphViewHash> masks_;
    std::size_t bytes_ = 0;
};

} // namespace

const GlyphMask& glyphMask(const Glyph& glyph, const GlyphView& view) {
    constexpr std::size_t slots = 4096;
    static SharedMasks shared;
    // Most are found here, with no lock.
    auto& recent = perThread<std::array<SharedMask, slots>>();
    SharedMask& slot = recent[GlyphViewHash{}(view) % slots];
    if (!slot || slot->view != view) slot = shared.find(glyph, view);
    return *slot;
}

} // namespace rastrum
