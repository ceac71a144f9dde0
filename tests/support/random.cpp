#include "tests/support/random.hpp"

#include "engine/image/encode.hpp"
#include "engine/scene/shape_changes.hpp"

namespace rastrum::test {

std::vector<Point> Random::points(int count, double least, double most) {
    std::vector<Point> list(static_cast<std::size_t>(count));
    for (Point& p : list) p = point(least, most);
    return list;
}

std::vector<Point> Random::wholePoints(int count, int least, int most) {
    std::vector<Point> list(static_cast<std::size_t>(count));
    for (Point& p : list) p = centreOf(pixel(least, most));
    return list;
}

Color Random::opaqueColor() { return unpack(static_cast<Rgba>(engine_()) | pack(black)); }

Color Random::color() { return chance() ? opaqueColor() : unpack(static_cast<Rgba>(engine_())); }

Image Random::image(int width, int height) {
    Image noise = filledImage(width, height, white);
    for (Rgba& pixel : noise.pixels) pixel = pack(color());
    return noise;
}

Style Random::style() {
    Style style{color(), std::nullopt, chance() ? Join::Round : Join::Miter, chance(0.4), 1};
    if (chance()) style.fill = color();
    if (chance()) style.width = chance() ? whole(0, 9) : real(0, 12);
    return style;
}

Shape Random::shape(int side) {
    const int margin = chance(0.1) ? 40 * side : side / 3;
    const int count = whole(1, 7);
    const auto some = [&](int n) {
        return chance() ? wholePoints(n, -margin, side + margin) : points(n, -margin, side + margin);
    };
    const std::vector<Point> two = some(2);
    const LineAlgorithm algorithm = chance() ? LineAlgorithm::Dda : LineAlgorithm::Bresenham;
    switch (whole(0, 9)) {
    case 0: return Polyline{some(count), algorithm};
    case 1: return Polygon{some(count), algorithm};
    case 2: return Rectangle{two[0], two[1], algorithm};
    case 3: return ellipseIn(boxOf(two[0], two[1]));
    case 4: return circleAt(two[0], whole(0, side));
    case 5: return transformed(ellipseIn(boxOf(two[0], two[1])), rotation(two[0], real(0, 360)));
    case 6: return Curve{some(count), static_cast<CurveKind>(whole(0, 2))};
    case 7: {
        const Picture picture{*decodePicture(*encodeImage(image(count, 5), ImageFormat::Png)), translation(two[0])};
        return transformed(picture, compose(scaling(two[0], 3, 2), rotation(two[0], whole(0, 8) * 45)));
    }
    default: return Line{two[0], two[1], algorithm};
    }
}

Scene Random::scene(int side, int primitives, bool withFloodFills) {
    Scene made;
    static_cast<void>(*made.apply(
        SetCanvas{{side, side, chance(0.7) ? white : color(), chance() ? Origin::TopLeft : Origin::BottomLeft}}));
    for (int i = 0; i < primitives; ++i) {
        const bool flood = withFloodFills && chance(0.1);
        Shape any =
            flood ? FloodFill{point(0, side), chance() ? Connectivity::Four : Connectivity::Eight} : shape(side);
        static_cast<void>(*made.add({"s" + std::to_string(i), std::move(any), style(), chance(0.9), chance(0.1)}));
    }
    return made;
}

} // namespace rastrum::test
