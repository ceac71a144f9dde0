#include "engine/formats/export.hpp"
#include "engine/image/encode.hpp"
#include "engine/script/script.hpp"
#include "engine/support/text.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"

namespace rastrum::test {
namespace {

using namespace std::string_literals;

/// 26 bytes, with the orientation as their one tag.
std::string exifData(int orientation, bool bigEndian) {
    const char value = static_cast<char>(orientation);
    return bigEndian ? "MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0"s + value + "\0\0\0\0\0\0"s
                     : "II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0"s + value + "\0\0\0\0\0\0\0"s;
}

const std::string plainJpeg = *encodeImage(Random(3).image(5, 3), ImageFormat::Jpeg);

std::string photo(int orientation) {
    return std::string(plainJpeg).insert(2,
                                         "\xFF\xE1\0\x22"s + "Exif\0\0"s + exifData(orientation, orientation % 2 == 0));
}

TEST_CASE("each EXIF orientation puts the stored corners where the standard says") {
    const Image stored = *decodeImage(plainJpeg);
    // The two ends of the first stored row.
    constexpr std::array<std::array<Pixel, 2>, 8> ends{{{{{0, 0}, {4, 0}}},
                                                        {{{4, 0}, {0, 0}}},
                                                        {{{4, 2}, {0, 2}}},
                                                        {{{0, 2}, {4, 2}}},
                                                        {{{0, 0}, {0, 4}}},
                                                        {{{2, 0}, {2, 4}}},
                                                        {{{2, 4}, {2, 0}}},
                                                        {{{0, 4}, {0, 0}}}}};
    for (int orientation = 1; orientation <= 8; ++orientation) {
        CAPTURE(orientation);
        const Image upright = *decodeImage(photo(orientation));
        const auto [first, last] = ends[static_cast<std::size_t>(orientation - 1)];
        REQUIRE(upright.width == (orientation < 5 ? 5 : 3));
        CHECK(upright.at(first.x, first.y) == stored.at(0, 0));
        CHECK(upright.at(last.x, last.y) == stored.at(4, 0));
    }
    CHECK(*decodeImage(photo(9)) == stored);

    std::string png = *encodeImage(stored, ImageFormat::Png);
    png.insert(33, "\0\0\0\x1A"s + "eXIf" + exifData(6, true) + "CRC.");
    CHECK(*decodeImage(png) == *decodeImage(photo(6)));
}

TEST_CASE("drawImage places a photo upright under either origin, and its document stays format 1") {
    const Scratch scratch;
    for (int orientation = 1; orientation <= 8; ++orientation) {
        const Image upright = imageAt(scratch.write("photo.jpg", photo(orientation)));
        for (const Origin origin : {Origin::TopLeft, Origin::BottomLeft}) {
            CAPTURE(orientation);
            const Scene scene =
                runScript("resetCanvas 9 9\ndrawImage p 2 1 photo.jpg", {Dialect::Auto, origin, scratch.path()}).scene;
            const Region place = scene.canvas().pictureRegion({2, 1, 2 + upright.width, 1 + upright.height});
            CHECK(cropped(render(scene), place) == upright);
            const std::string document = exportScene(scene, FileFormat::Document)->bytes;
            CHECK((document.starts_with("format 1\n") && sceneOf(document) == scene));
            // The turn is in the placement, so a browser must not find it in the file as well.
            CHECK(contains(exportScene(scene, FileFormat::Svg)->bytes,
                           toBase64(orientation == 1 ? photo(1) : plainJpeg)));
        }
    }
}

TEST_CASE("an embedded photo is placed as it is stored") {
    const Scene scene =
        sceneOf("format 1\nresetCanvas 5 3\nembedImage e " + toBase64(photo(6)) + "\nplaceImage p e 0 0");
    CHECK(render(scene) == *decodeImage(plainJpeg));
}

TEST_CASE("a TGA is read from each of its four origins") {
    const std::string header = "\0\0\x02\0\0\0\0\0\0\0\0\0\x02\0\x02\0\x18"s;
    const std::string redFirst = "\0\0\xFF"s + std::string(9, '\xFF');
    for (const auto& [descriptor, corner] :
         {std::pair{'\0', Pixel{0, 1}}, {'\x10', {1, 1}}, {'\x20', {0, 0}}, {'\x30', {1, 0}}})
        CHECK(inkOf(*decodeImage((header + descriptor).append(redFirst))) == PixelSet{{corner.x, corner.y}});
}

} // namespace
} // namespace rastrum::test
