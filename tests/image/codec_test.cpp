#include "engine/image/encode.hpp"
#include "engine/support/text.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"

namespace rastrum::test {
namespace {

using namespace std::string_literals;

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

TEST_CASE("a GIF gives its first frame, and is transparent where that does not reach") {
    const std::string screen = "GIF89a\x03\0\x01\0\x80\x01\0\xFF\0\0\0\0\xFF"s;
    const std::string frame = ",\0\0\0\0\x02\0\x01\0\0\x02\x02\x44\x0A\0"s;
    CHECK(*decodeImage(screen + frame + ';') == Image{3, 1, {pack(red), pack(blue), 0}});
    CHECK(decodeImage(screen + frame.substr(0, 13)).failure().message == "the picture is truncated");
}

TEST_CASE("a format that is not read is named") {
    std::string arithmetic = *encodeImage(gradient(), ImageFormat::Jpeg);
    arithmetic[arithmetic.find("\xFF\xC0") + 1] = '\xC9';
    for (const auto& [bytes, name] : std::vector<std::pair<std::string, std::string>>{
             {"RIFF\x20\0\0\0WEBPVP8L"s, "it is a WebP picture"},
             {"\0\0\0\x18"s + "ftypheic", "it is a HEIC picture"},
             {"\0\0\0\x1C"s + "ftypavif", "it is an AVIF picture"},
             {"II*\0\x08\0\0\0"s, "it is a TIFF picture"},
             {"MM\0*\0\0\0\x08"s, "it is a TIFF picture"},
             {"P6\n1 1\n255\nrgb", "it is a Netpbm"},
             {arithmetic, "it is an arithmetic-coded JPEG"},
             {"hello", "it is not a PNG, JPEG, BMP, TGA or GIF picture"},
         })
        CHECK(contains(decodeImage(bytes).failure().message, name));
}

TEST_CASE("a JPEG whose Huffman table counts too many codes is refused") {
    std::string jpeg = *encodeImage(gradient(), ImageFormat::Jpeg);
    jpeg.replace(jpeg.find("\xFF\xC4") + 19, 2, "\xC0\xC0");
    CHECK(contains(decodeImage(jpeg).failure().message, "Huffman table"));
    CHECK(contains(decodeImage("\xFF\xFF" + jpeg).failure().message, "Huffman table"));
}

TEST_CASE("Base64 takes any bytes there and back") {
    CHECK(toBase64("Man") == "TWFu");
    CHECK(toBase64("\xFF\xFE") == "//4=");
    for (std::string bytes; bytes.size() < 300; bytes += static_cast<char>(bytes.size() * 7))
        REQUIRE(fromBase64(toBase64(bytes)) == bytes);
}

} // namespace
} // namespace rastrum::test
