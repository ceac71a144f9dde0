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
    if (chance(0.6)) return style;
    if (chance(0.3)) style.join = Join::Bevel;
    StyleDetails details{static_cast<FillRule>(whole(0, 1)), static_cast<Cap>(whole(0, 2))};
    if (chance(0.4)) details.arrows = static_cast<Arrows>(whole(0, 3));
    if (chance(0.3)) details.miterLimit = real(1, 12);
    if (chance()) details.dashes = {chance() ? whole(0, 9) : real(0, 9), chance() ? whole(1, 9) : real(1, 9)};
    if (chance(0.2)) details.dashes.push_back(whole(1, 5));
    if (chance(0.3)) details.dashOffset = real(-20, 20);
    style.details = details;
    return style;
}

Contour Random::contour(double least, double most) {
    const bool onGrid = chance(0.3);
    const auto next = [&] { return onGrid ? asDrawn(point(least, most), false) : point(least, most); };
    Contour made{next(), {}, chance()};
    for (int left = whole(1, 4); left > 0; --left) {
        PathSegment& segment = made.segments.emplace_back(PathSegment{next()});
        const int kind = whole(0, 5);
        if (kind == 5) segment.arc = ArcForm{point(0.2, 0.5) * (most - least), real(-180, 180), chance(), chance()};
        else if (kind > 1) segment.controls = points(kind - 1, least, most);
    }
    return made;
}

std::vector<Contour> Random::contours(double least, double most) {
    std::vector<Contour> list(static_cast<std::size_t>(whole(1, 3)));
    for (Contour& each : list) each = contour(least, most);
    return list;
}

Shape Random::shape(int side) {
    const int margin = chance(0.1) ? 40 * side : side / 3;
    const int count = whole(1, 7);
    const auto some = [&](int n) {
        return chance() ? wholePoints(n, -margin, side + margin) : points(n, -margin, side + margin);
    };
    const std::vector<Point> two = some(2);
    const LineAlgorithm algorithm = chance() ? LineAlgorithm::Dda : LineAlgorithm::Bresenham;
    const auto perhapsSlanted = [&](const Shape& upright) {
        return chance(0.7) ? upright : transformed(upright, shearing(two[0], real(-1, 1), 0.25));
    };
    switch (whole(0, 13)) {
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
    case 8:
    case 9: return PathShape{contours(-margin, side + margin), algorithm};
    case 10: {
        const Point angles = chance() ? centreOf(pixel(-8, 8)) * 45 : point(-360, 360);
        return perhapsSlanted(EllipseArc{two[0], two[1], angles.x, angles.y, static_cast<ArcClosure>(whole(0, 2))});
    }
    case 11:
        return perhapsSlanted(
            RoundedRectangle{two[0], two[1], chance() ? Point{1, 1} * whole(0, side / 3) : point(0, side / 3.0)});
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
