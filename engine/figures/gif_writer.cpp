#include "engine/figures/gif_writer.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/progress.hpp"

#include <gif_lib.h>

#include <memory>
#include <unordered_map>

namespace rastrum {
namespace {

class NearestColors {
public:
    explicit NearestColors(std::span<const Color> palette) : palette_(palette) {}

    std::vector<std::uint8_t> indicesOf(const Image& image) {
        std::vector<std::uint8_t> indices(image.pixels.size());
        for (std::size_t i = 0; i < indices.size(); ++i)
            indices[i] = i > 0 && image.pixels[i] == image.pixels[i - 1] ? indices[i - 1] : indexOf(image.pixels[i]);
        return indices;
    }

private:
    std::uint8_t indexOf(Rgba pixel) {
        if (const auto found = known_.find(pixel); found != known_.end()) return found->second;
        const auto gap = [c = unpack(pixel)](Color p) {
            return (p.r - c.r) * (p.r - c.r) + (p.g - c.g) * (p.g - c.g) + (p.b - c.b) * (p.b - c.b);
        };
        return known_[pixel] =
                   static_cast<std::uint8_t>(std::ranges::min_element(palette_, {}, gap) - palette_.begin());
    }

    std::span<const Color> palette_;
    std::unordered_map<Rgba, std::uint8_t> known_;
};

int appendGifBytes(GifFileType* gif, const GifByteType* bytes, int count) {
    try {
        static_cast<std::string*>(gif->UserData)
            ->append(reinterpret_cast<const char*>(bytes), static_cast<std::size_t>(count));
        return count;
    } catch (const std::bad_alloc&) {
        return 0;
    }
}

int closeGif(GifFileType* gif) { return EGifCloseFile(gif, nullptr); }

bool putHeader(GifFileType* gif, const Image& first, std::span<const Color> palette) {
    std::array<GifColorType, 256> colors{};
    std::ranges::transform(palette, colors.begin(), [](Color c) { return GifColorType{c.r, c.g, c.b}; });
    const ColorMapObject map{colors.size(), 8, false, colors.data()};
    constexpr std::array<GifByteType, 3> forEver{1, 0, 0};
    EGifSetGifVersion(gif, true);
    return EGifPutScreenDesc(gif, first.width, first.height, 8, 0, &map) == GIF_OK &&
           EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE) == GIF_OK &&
           EGifPutExtensionBlock(gif, 11, "NETSCAPE2.0") == GIF_OK &&
           EGifPutExtensionBlock(gif, forEver.size(), forEver.data()) == GIF_OK &&
           EGifPutExtensionTrailer(gif) == GIF_OK;
}

/// A frame holds only the pixels that differ from the last one's. The others are transparent.
bool putFrame(GifFileType* gif, std::vector<std::uint8_t> indices, std::span<const std::uint8_t> before,
              int hundredths) {
    constexpr std::uint8_t unchanged = 255;
    for (std::size_t i = 0; i < before.size(); ++i) indices[i] = indices[i] == before[i] ? unchanged : indices[i];
    const GraphicsControlBlock control{DISPOSE_DO_NOT, false, hundredths,
                                       before.empty() ? NO_TRANSPARENT_COLOR : unchanged};
    std::array<GifByteType, 4> block{};
    EGifGCBToExtension(&control, block.data());
    return EGifPutExtension(gif, GRAPHICS_EXT_FUNC_CODE, block.size(), block.data()) == GIF_OK &&
           EGifPutImageDesc(gif, 0, 0, gif->SWidth, gif->SHeight, false, nullptr) == GIF_OK &&
           EGifPutLine(gif, indices.data(), static_cast<int>(indices.size())) == GIF_OK;
}

} // namespace

Result<std::string> encodeGif(std::size_t frames, const std::function<Result<GifFrame>(std::size_t)>& frameAt,
                              std::span<const Color> palette) {
    const Failure noMemory{tr("out of memory while encoding the picture")};
    std::string file;
    std::unique_ptr<GifFileType, decltype(&closeGif)> gif(EGifOpen(&file, appendGifBytes, nullptr), closeGif);
    NearestColors colors(palette);
    std::vector<std::uint8_t> before;
    const Steps steps(frames);
    for (std::size_t i = 0; i < frames; ++i) {
        steps.reach(i);
        const Result<GifFrame> frame = frameAt(i);
        if (!frame) return frame.failure();
        if (i == 0 && !(gif && putHeader(gif.get(), frame->image, palette))) return noMemory;
        std::vector<std::uint8_t> indices = colors.indicesOf(frame->image);
        if (!putFrame(gif.get(), indices, before, frame->hundredths)) return noMemory;
        before = std::move(indices);
    }
    if (closeGif(gif.release()) != GIF_OK) return noMemory;
    return file;
}

} // namespace rastrum
