#include "engine/formats/writers/svg_picture.hpp"

#include "engine/image/encode.hpp"
#include "engine/image/metadata.hpp"
#include "engine/image/picture_kind.hpp"

#include <fmt/core.h>

namespace rastrum {
namespace {

/// Base64 takes four characters for three bytes, and the other attributes a few hundred.
constexpr std::size_t largestEmbeddedFile = longestSvgTag / 4 * 3 - 1000;
/// A PNG takes at most a little over four bytes a pixel.
constexpr int mostPixelsInStrip = largestEmbeddedFile / 5;

std::string pngOf(const Image& image) {
    Result<std::string> png = encodeImage(image, ImageFormat::Png);
    if (!png) throw std::bad_alloc();
    return std::move(*png);
}

Image rowsOf(const Image& image, int top, int bottom) {
    Image strip = filledImage(image.width, bottom - top, white);
    std::copy(image.row(top), image.row(bottom), strip.row(0));
    return strip;
}

std::string imageTag(const Region& pixels, const Affine& map, std::string_view file) {
    return fmt::format(R"x(image x="-0.5" y="{}" width="{}" height="{}" transform="matrix({} {} {} {} {})" )x"
                       R"(style="image-rendering:pixelated" xlink:href="data:image/{};base64,{}")",
                       pixels.top - 0.5, pixels.width(), pixels.height(), exactNumber(map.xAxis.x),
                       exactNumber(map.xAxis.y), exactNumber(map.yAxis.x), exactNumber(map.yAxis.y),
                       svgPair(map.origin), pictureKindOf(file) == PictureKind::Jpeg ? "jpeg" : "png", toBase64(file));
}

} // namespace

SvgElement pictureElement(const Picture& picture, const Canvas& canvas) {
    const Image& image = picture.file->image;
    const Affine flip{{1, 0}, {0, -1}, {0, image.height - 1.0}};
    const Affine map = canvas.yUp() ? compose(flip, picture.placement) : picture.placement;
    std::optional<std::string> file = bytesForBrowser(picture.file->bytes);
    if (!file) file = pngOf(image);
    if (file->size() <= largestEmbeddedFile) return {imageTag(image.region(), map, *file)};

    SvgElement strips{"g"};
    const int rows = mostPixelsInStrip / image.width;
    // An overlap hides the seam between two strips, unless it would show through them.
    const int overlap = isOpaque(image) ? 8 : 0;
    for (int top = 0; top < image.height; top += rows - overlap) {
        const int bottom = std::min(image.height, top + rows);
        strips.parts.push_back(imageTag({0, top, image.width, bottom}, map, pngOf(rowsOf(image, top, bottom))));
    }
    return strips;
}

} // namespace rastrum
