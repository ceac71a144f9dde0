#include "engine/formats/writers/c_array.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/program.hpp"

#include <fmt/core.h>

namespace rastrum::test {
namespace {

/// Compiles the header as strict C, and prints `pixel` for each x and y.
std::string readBack(const Scratch& scratch, const std::string& header, const std::string& sides,
                     const std::string& pixel) {
    const std::string source =
        fmt::format("#include \"{}\"\n#include <stdio.h>\nint main(void) {{ int x, y, {};\n"
                    "for (y = 0; y < h; ++y) for (x = 0; x < w; ++x) printf(\"%d \", (int)({}));\nreturn 0; }}\n",
                    header, sides, pixel);
    const Outcome built = runProgram({"cc", "-std=c99", "-Wall", "-Wextra", "-pedantic", "-Werror",
                                      scratch.write("read.c", source), "-o", scratch / "read"});
    REQUIRE_MESSAGE(built.status == 0, built.err);
    return runProgram({scratch / "read"}).out;
}

std::string listed(const Image& image, int (*value)(Color)) {
    std::string text;
    for (const Rgba pixel : image.pixels) text += fmt::format("{} ", value(unpack(pixel)));
    return text;
}

TEST_CASE("each layout compiles, and reads back as its library would read it") {
    const Scratch scratch;
    const std::string sides = "w = LOGO_WIDTH, h = LOGO_HEIGHT";
    for (const Pixel size : {Pixel{13, 11}, {1, 17}, {23, 1}}) {
        const Image colors = Random(7).image(size.x, size.y);
        Image bits = colors;
        for (Rgba& pixel : bits.pixels) pixel = pack(unpack(pixel).r < 128 ? black : white);
        const auto exported = [&](const Image& image, const char* name, std::vector<std::string> options) {
            options.insert(options.begin(), {"export", scratch.writePng("in.png", image), scratch / name});
            REQUIRE(runRastrum(options).status == 0);
            return name;
        };
        const std::string dark = listed(bits, [](Color c) { return c == black ? 1 : 0; });
        CHECK(readBack(scratch, exported(bits, "logo.h", {}), sides,
                       "logo[y * ((w + 7) / 8) + x / 8] >> (x & 7) & 1") == dark);
        CHECK(readBack(scratch, exported(bits, "logo.xbm", {}), "w = logo_width, h = logo_height",
                       "logo_bits[y * ((w + 7) / 8) + x / 8] >> (x & 7) & 1") == dark);
        CHECK(readBack(scratch, exported(bits, "logo.h", {"--layout", "gfx"}), sides,
                       "!!(logo[y * ((w + 7) / 8) + x / 8] & (0x80 >> (x & 7)))") == dark);
        CHECK(readBack(scratch, exported(bits, "logo.h", {"--layout", "pages", "--invert"}), sides,
                       "!(logo[x + y / 8 * w] & (1 << (y & 7)))") == dark);
        Image opaque = colors;
        for (Rgba& pixel : opaque.pixels) pixel |= 0xFF00'0000;
        const std::string words =
            listed(opaque, [](Color c) { return (c.r & 0xF8) << 8 | (c.g & 0xFC) << 3 | c.b >> 3; });
        CHECK(readBack(scratch, exported(opaque, "logo.h", {"--layout", "rgb565"}), sides, "logo[y * w + x]") == words);
        CHECK(readBack(scratch, exported(opaque, "logo.h", {"--layout", "rgb565-swapped"}), sides,
                       "(logo[y * w + x] & 255) << 8 | logo[y * w + x] >> 8") == words);
    }
}

TEST_CASE("any file name makes a name that C and C++ take" * doctest::test_suite("linux")) {
    const Scratch scratch;
    const std::string script = scratch.write("s.txt", "resetCanvas 3 3");
    for (const char* stem :
         {"8ball", "int", "class", "my-icon v2", "图标", "a*", "_", "uint8_t", "INT8", "size", "linux", "main"}) {
        const std::string header = scratch / (stem + std::string(".h"));
        REQUIRE(runRastrum({"export", script, header}).status == 0);
        for (const char* language : {"c", "c++"}) {
            const Outcome built = runProgram({"cc", "-x", language, "-Wall", "-Werror", "-fsyntax-only", header});
            CHECK_MESSAGE(built.status == 0, built.err);
        }
    }
    CHECK(cNameFor("My-Icon v2") == "my_icon_v2");
}

TEST_CASE("dithering keeps a grey's darkness, and leaves black and white alone") {
    for (const Dither dither : {Dither::Bayer, Dither::FloydSteinberg}) {
        for (const int grey : {0, 40, 128, 200, 255}) {
            const auto level = static_cast<std::uint8_t>(grey);
            const Image shown = forDisplay(filledImage(64, 64, {level, level, level}), {.dither = dither});
            const double darkness = static_cast<double>(inkOf(shown).size()) / (64 * 64);
            CHECK(std::abs(darkness - (1 - grey / 255.0)) <= (grey % 255 == 0 ? 0 : 0.02));
        }
    }
    CHECK(inkOf(forDisplay(filledImage(8, 8, {0, 0, 0, 0}), {})).empty());
}

} // namespace
} // namespace rastrum::test
