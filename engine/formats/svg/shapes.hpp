#pragma once

#include "engine/formats/svg/reader.hpp"

namespace rastrum::svg {

bool isShape(const Element& element);

/// In user units; nothing if the element draws nothing.
std::optional<Shape> geometryOf(Reader& reader, const Element& element, const Place& place);

/// `map` says how exact it must be.
Box boxInUserUnits(const Shape& shape, const Affine& map);

/// Takes a shape and its style from user units to the canvas. A paint that is to lie beneath another makes a second
/// one.
std::vector<Node> placedShape(Shape shape, Style style, const Place& place, std::vector<Node> markers = {});

Drawing drawShape(Reader& reader, const Element& element, const Place& place);

} // namespace rastrum::svg
