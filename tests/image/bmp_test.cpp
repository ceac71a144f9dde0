#include "engine/image/encode.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"

namespace rastrum::test {
namespace {

std::string numbers(std::size_t size, std::initializer_list<std::int64_t> values) {
    std::string bytes;
    for (const std::int64_t value : values) {
        for (std::size_t i = 0; i < size; ++i) bytes += static_cast<char>(value >> (8 * i));
    }
    return bytes;
}

struct Bmp {
    int width;
    int height;
    int bits;
    int compression;
    /// What comes after the first 40 bytes of the header: masks, a colour table or a gap.
    std::string between;
    std::string pixels;
    int headerSize = 40;

    std::string bytes() const {
        return "BM" + numbers(4, {0, 0, 54 + std::ssize(between), headerSize, width, height}) + numbers(2, {1, bits}) +
               numbers(4, {compression, 0, 0, 0, 0, 0}) + between + pixels;
    }
};

const std::string whiteRedBlue = numbers(4, {0xFFFFFF, 0xFF0000, 0x0000FF});

/// A letter for each pixel and a slash after each row; or why it cannot be read.
std::string lettersOf(const std::string& bytes) {
    const Result<Image> image = decodeImage(bytes);
    if (!image) return image.failure().message;
    std::string letters;
    for (int y = 0; y < image->height; ++y) {
        for (int x = 0; x < image->width; ++x) {
            const Color c = image->at(x, y);
            letters += c == red ? 'R' : c == blue ? 'B' : c == white ? '.' : c.a == 0 ? '_' : '?';
        }
        letters += '/';
    }
    return letters;
}

TEST_CASE("run-length BMPs: runs, literals, jumps, a coded padding and an early end") {
    const std::string rle8 = numbers(1, {2, 1, 0, 3, 2, 0, 2, 0, 3, 1, 0, 0, 0, 2, 3, 1, 1, 2, 0, 1});
    CHECK(lettersOf(Bmp{5, 4, 8, 1, whiteRedBlue, rle8}.bytes()) == "...../...B./...../RRB.B/");
    const std::string rle4 = numbers(1, {5, 0x12, 0, 0, 0, 5, 0x20, 0x11, 0x20, 0, 0, 0, 0, 1});
    CHECK(lettersOf(Bmp{5, 2, 4, 2, whiteRedBlue, rle4}.bytes()) == "B.RRB/RBRBR/");
    CHECK(lettersOf(Bmp{5, 4, 8, 1, whiteRedBlue, rle8.substr(0, 12)}.bytes()) == "the picture is truncated");
    CHECK(lettersOf(Bmp{16'000, 16'000, 8, 1, whiteRedBlue, rle8}.bytes()) == "the picture is truncated");
}

TEST_CASE("true-colour BMPs with a colour table or a gap before the pixels") {
    for (const std::string& between : {std::string(), whiteRedBlue, std::string(2001, 'x')}) {
        CHECK(lettersOf(Bmp{1, 2, 24, 0, between, numbers(4, {0xFF0000, 0xFF})}.bytes()) == "B/R/");
        CHECK(lettersOf(Bmp{1, -2, 32, 0, between, numbers(4, {0xFF0000, 0xFF})}.bytes()) == "R/B/");
        CHECK(lettersOf(Bmp{2, 1, 16, 0, between, numbers(2, {0x7C00, 0x1F})}.bytes()) == "RB/");
    }
}

TEST_CASE("BMPs with masks, under every size of header") {
    const std::string tenBits = numbers(4, {0x3FF00000, 0xFFC00, 0x3FF, 0xC0000000}) + std::string(68, '\0');
    const std::string pixels = numbers(4, {0xFFF00000, 0x3FF});
    for (const int size : {40, 52}) CHECK(lettersOf(Bmp{2, 1, 32, 3, tenBits, pixels, size}.bytes()) == "RB/");
    for (const int size : {56, 108, 124}) CHECK(lettersOf(Bmp{2, 1, 32, 3, tenBits, pixels, size}.bytes()) == "R_/");
    CHECK(lettersOf(Bmp{2, 1, 32, 6, tenBits, pixels}.bytes()) == "R_/");
    const Bmp sixteen{1, 1, 16, 3, numbers(4, {0xF800, 0x7E0, 0x1F}), numbers(4, {0x8401})};
    CHECK(decodeImage(sixteen.bytes())->at(0, 0) == Color{132, 130, 8});
}

TEST_CASE("BMPs with a palette, with the oldest header, and round a PNG") {
    CHECK(lettersOf(Bmp{3, 1, 1, 0, whiteRedBlue, numbers(4, {0b1010'0000})}.bytes()) == "R.R/");
    CHECK(lettersOf(Bmp{3, 1, 2, 0, whiteRedBlue, numbers(4, {0b1000'0100})}.bytes()) == "B.R/");
    CHECK(lettersOf(Bmp{3, 1, 4, 0, whiteRedBlue, numbers(1, {0x12, 0x00})}.bytes()) == "RB./");
    CHECK(lettersOf(Bmp{2, 1, 8, 0, whiteRedBlue + std::string(2000, 'x'), numbers(1, {2, 1})}.bytes()) == "BR/");
    CHECK(lettersOf("BM" + numbers(4, {0, 0, 32, 12}) + numbers(2, {2, 1, 1, 1}) + numbers(3, {0xFF0000, 0xFF}) +
                    numbers(4, {0x40})) == "RB/");
    CHECK(lettersOf(Bmp{2, 1, 0, 5, "", *encodeImage(filledImage(2, 1, red), ImageFormat::Png)}.bytes()) == "RR/");
    CHECK(contains(lettersOf(Bmp{2, 1, 24, 1, "", "pixels"}.bytes()), "24 bits a pixel with compression 1"));
}

TEST_CASE("a BMP with any one byte changed gives a whole picture or a reason") {
    for (const Bmp& bmp : {Bmp{5, 2, 4, 2, whiteRedBlue, numbers(1, {5, 0x12, 0, 0, 0, 5, 0x20, 0x11, 0x20, 0, 0, 1})},
                           Bmp{2, 1, 16, 3, numbers(4, {0xF800, 0x7E0, 0x1F}), "four"}}) {
        for (std::size_t at = 0; at < bmp.bytes().size(); ++at) {
            for (const int value : {0, 1, 2, 3, 8, 12, 32, 0x80, 0xFF}) {
                std::string bytes = bmp.bytes();
                bytes[at] = static_cast<char>(value);
                const Result<Image> image = decodeImage(bytes);
                CHECK((image ? std::ssize(image->pixels) == image->width * image->height
                             : !image.failure().message.empty()));
            }
        }
    }
}

} // namespace
} // namespace rastrum::test
