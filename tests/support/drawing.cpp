#include "tests/support/drawing.hpp"

#include "engine/image/encode.hpp"
#include "engine/script/script.hpp"

namespace rastrum::test {

Scene sceneOf(int width, int height, std::vector<Primitive> primitives) {
    Scene scene;
    static_cast<void>(*scene.apply(SetCanvas{{width, height}}));
    for (Primitive& primitive : primitives) static_cast<void>(*scene.add(std::move(primitive)));
    return scene;
}

Image drawn(const Shape& shape, const Style& style, int width, int height) {
    return render(sceneOf(width, height, {{"a", shape, style}}));
}

PixelSet inkOf(const Image& image) {
    PixelSet ink;
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x) {
            if (image.row(y)[x] != pack(white)) ink.emplace(x, y);
        }
    }
    return ink;
}

PixelSet pixelsOf(const Shape& shape, int side, const Style& style) { return inkOf(drawn(shape, style, side, side)); }

Scene sceneOf(std::string_view script) {
    ScriptResult result = runScript(script);
    INFO((result.diagnostics.empty() ? "" : formatDiagnostic(result.diagnostics[0], "script")));
    REQUIRE(result.summary.errors == 0);
    return std::move(result.scene);
}

int piecesOf(PixelSet pixels) {
    int pieces = 0;
    for (; !pixels.empty(); ++pieces) {
        std::vector stack{pixels.extract(pixels.begin()).value()};
        while (!stack.empty()) {
            const auto [x, y] = stack.back();
            stack.pop_back();
            for (int i = 0; i < 9; ++i) {
                const std::pair neighbour{x + i % 3 - 1, y + i / 3 - 1};
                if (pixels.erase(neighbour) > 0) stack.push_back(neighbour);
            }
        }
    }
    return pieces;
}

Image cropped(const Image& image, const Region& region) {
    Image part = filledImage(region.width(), region.height(), white);
    for (int y = 0; y < part.height; ++y) std::copy_n(image.row(region.top + y) + region.left, part.width, part.row(y));
    return part;
}

bool samePicture(const Image& actual, const Image& expected) {
    if (actual == expected) return true;
    Image difference = filledImage(actual.width, actual.height, white);
    for (std::size_t i = 0; i < std::min(actual.pixels.size(), expected.pixels.size()); ++i) {
        if (actual.pixels[i] != expected.pixels[i]) difference.pixels[i] = pack(red);
    }
    writeFile(BINARY_DIR "/failed-actual.png", *encodeImage(actual, ImageFormat::Png));
    writeFile(BINARY_DIR "/failed-expected.png", *encodeImage(expected, ImageFormat::Png));
    writeFile(BINARY_DIR "/failed-difference.png", *encodeImage(difference, ImageFormat::Png));
    MESSAGE("the pictures differ: see " BINARY_DIR "/failed-*.png");
    return false;
}

double distanceToSegment(Point p, Point a, Point b) {
    if (dot(p - a, b - a) <= 0) return std::hypot(p.x - a.x, p.y - a.y);
    if (dot(p - b, a - b) <= 0) return std::hypot(p.x - b.x, p.y - b.y);
    return std::abs(cross(b - a, p - a)) / std::hypot(b.x - a.x, b.y - a.y);
}

bool insidePolygon(std::span<const Point> polygon, Point p) {
    bool inside = false;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        Point a = polygon[i];
        Point b = polygon[(i + 1) % polygon.size()];
        if (a.y > b.y) std::swap(a, b);
        // Long double keeps these products exact for whole coordinates up to the limit.
        const long double side =
            static_cast<long double>(p.x - a.x) * (b.y - a.y) - static_cast<long double>(b.x - a.x) * (p.y - a.y);
        if (a.y <= p.y && p.y < b.y && side >= 0) inside = !inside;
    }
    return inside;
}

} // namespace rastrum::test
