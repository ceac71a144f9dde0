#pragma once

#include "engine/formats/svg/tree.hpp"
#include "engine/formats/svg/values.hpp"
#include "engine/scene/primitive.hpp"

namespace rastrum::svg {

struct Paint {
    enum class Kind : std::uint8_t { None, Plain, Current, ContextFill, ContextStroke };
    /// What is used if there is no `server`, or that will not do.
    Kind kind = Kind::None;
    Color color = black;
    std::string_view server = {};
};

enum class Layer : std::uint8_t { Fill, Stroke, Markers };

/// Those that an element does not inherit.
struct OwnProperties {
    double opacity = 1;
    bool isDisplayed = true;
    bool overflows = true;
    Affine transform = {};
    std::string_view transformOrigin = {};
    std::string_view clipPath = {};
    Paint stopColor{Paint::Kind::Plain};
    double stopOpacity = 1;
    bool strokeKeepsWidth = false;
    std::string_view baselineShift = {};
};

/// An element's style, once all that bears on it has been read.
struct Properties : OwnProperties {
    Color color = black;
    Paint fill{Paint::Kind::Plain};
    Paint stroke = {};
    double fillOpacity = 1;
    double strokeOpacity = 1;
    FillRule fillRule = FillRule::NonZero;
    FillRule clipRule = FillRule::NonZero;
    Length strokeWidth{1};
    Cap cap = Cap::Butt;
    Join join = Join::Miter;
    double miterLimit = 4;
    std::vector<Length> dashes = {};
    Length dashOffset = {};
    std::array<Layer, 3> paintOrder{Layer::Fill, Layer::Stroke, Layer::Markers};
    std::string_view markerStart = {};
    std::string_view markerMid = {};
    std::string_view markerEnd = {};
    bool isVisible = true;
    bool isCrisp = false;

    std::string_view fontFamily = {};
    double fontSize = 16;
    bool isBold = false;
    bool isItalic = false;
    Align anchor = Align::Left;
    Length letterSpacing = {};
    Length wordSpacing = {};
    /// In ems, down to the baseline from the one that is asked for.
    double baselineDrop = 0;
    bool keepsSpaces = false;
};

/// It warns of values that cannot be read, and of effects that are left out.
Properties propertiesOf(const Element& element, const Properties& parent, const Tree& tree, Source& source);

} // namespace rastrum::svg
