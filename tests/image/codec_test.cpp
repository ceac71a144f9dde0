#include "engine/image/encode.hpp"
#include "engine/support/text.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"

namespace rastrum::test {
namespace {

Image gradient() {
    Image image = filledImage(61, 47, white);
    for (int i = 0; i < 61 * 47; ++i)
        image.row(i / 61)[i % 61] =
            pack({static_cast<std::uint8_t>(i % 61 * 4), static_cast<std::uint8_t>(i / 61 * 5), 90});
    return image;
}

TEST_CASE("PNG and TGA keep every pixel; BMP is 24-bit and shows alpha on white") {
    const Image noise = Random(60).image(37, 11);
    Image onWhite = noise;
    for (Rgba& pixel : onWhite.pixels) pixel = pack(over(unpack(pixel), white));
    for (const ImageFormat format : {ImageFormat::Png, ImageFormat::Tga}) {
        for (const Image& image : {noise, onWhite, gradient()})
            CHECK(*decodeImage(*encodeImage(image, format)) == image);
    }
    const std::string bmp = *encodeImage(noise, ImageFormat::Bmp);
    CHECK(bmp[28] == 24);
    CHECK(*decodeImage(bmp) == onWhite);
}

TEST_CASE("JPEG stays close") {
    const Image decoded = *decodeImage(*encodeImage(gradient(), ImageFormat::Jpeg));
    CHECK(std::abs(decoded.at(30, 20).r - 120) <= 3);
    CHECK(std::abs(decoded.at(30, 20).g - 100) <= 3);
}

TEST_CASE("truncated and oversized pictures are refused with the reason") {
    for (const ImageFormat format : {ImageFormat::Png, ImageFormat::Bmp, ImageFormat::Jpeg, ImageFormat::Tga}) {
        const std::string bytes = *encodeImage(gradient(), format);
        for (const std::size_t kept : {std::size_t{0}, std::size_t{10}, bytes.size() / 2, bytes.size() - 20})
            CHECK_FALSE(decodeImage(bytes.substr(0, kept)));
        CHECK(contains(decodeImage(bytes, 60).failure().message, "limit of 60"));
    }
}

TEST_CASE("Base64 takes any bytes there and back") {
    CHECK(toBase64("Man") == "TWFu");
    CHECK(toBase64("\xFF\xFE") == "//4=");
    for (std::string bytes; bytes.size() < 300; bytes += static_cast<char>(bytes.size() * 7))
        REQUIRE(fromBase64(toBase64(bytes)) == bytes);
}

} // namespace
} // namespace rastrum::test
