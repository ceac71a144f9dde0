#pragma once

#include "engine/render/render.hpp"
#include "tests/support/random.hpp"

#include <doctest/doctest.h>

#include <set>

namespace rastrum::test {

using PixelSet = std::set<std::pair<int, int>>;

constexpr Color red{255, 0, 0};
constexpr Color blue{0, 0, 255};

Scene sceneOf(int width, int height, std::vector<Primitive> primitives);
Image drawn(const Shape& shape, const Style& style, int width, int height);

/// The pixels that are not white.
PixelSet inkOf(const Image& image);
PixelSet pixelsOf(const Shape& shape, int side, const Style& style = {});

/// The scene that a script leaves. It must run without errors.
Scene sceneOf(std::string_view script);

/// The number of 8-connected pieces.
int piecesOf(PixelSet pixels);

Image cropped(const Image& image, const Region& region);

/// As `==`, but on a difference it writes both pictures and where they differ into the build folder.
bool samePicture(const Image& actual, const Image& expected);

/// The distance from a point to a segment, worked out apart from the engine.
double distanceToSegment(Point p, Point a, Point b);

/// Whether the point is inside by the even-odd rule, from the crossings of a ray to the left.
bool insidePolygon(std::span<const Point> polygon, Point p);

} // namespace rastrum::test
