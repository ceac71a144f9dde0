#include "tests/support/likeness.hpp"

#include <algorithm>
#include <array>

namespace rastrum::test {
namespace {

std::array<int, 4> premultipliedAt(const Image& image, int x, int y) {
    const Color c = image.at(std::clamp(x, 0, image.width - 1), std::clamp(y, 0, image.height - 1));
    return {(c.r * c.a + 127) / 255, (c.g * c.a + 127) / 255, (c.b * c.a + 127) / 255, c.a};
}

bool standsOut(const Image& image, const Image& other, int x, int y) {
    const std::array<int, 4> own = premultipliedAt(image, x, y);
    for (std::size_t channel = 0; channel < own.size(); ++channel) {
        int least = 255, most = 0;
        for (int k = 0; k < 9; ++k) {
            const int value = premultipliedAt(other, x + k % 3 - 1, y + k / 3 - 1)[channel];
            least = std::min(least, value);
            most = std::max(most, value);
        }
        if (own[channel] < least - 16 || own[channel] > most + 16) return true;
    }
    return false;
}

} // namespace

double shareOff(const Image& a, const Image& b) {
    if (a.region() != b.region()) return 1;
    double off = 0;
    for (int y = 0; y < a.height; ++y) {
        for (int x = 0; x < a.width; ++x) {
            const Color p = a.at(x, y), q = b.at(x, y);
            if (p != q && p.a + q.a > 0 && (standsOut(a, b, x, y) || standsOut(b, a, x, y))) ++off;
        }
    }
    return off / static_cast<double>(a.pixels.size());
}

double shareHalfCovered(const Image& image) {
    double inked = 0, half = 0;
    for (const Rgba pixel : image.pixels) {
        const int alpha = unpack(pixel).a;
        inked += alpha > 0 ? 1 : 0;
        half += alpha >= 64 && alpha < 192 ? 1 : 0;
    }
    return half / std::max(1.0, inked);
}

} // namespace rastrum::test
