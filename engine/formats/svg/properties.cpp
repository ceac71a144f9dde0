#include "engine/formats/svg/properties.hpp"

#include "engine/formats/svg/colors.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"
#include <fmt/core.h>

namespace rastrum::svg {
namespace {

template <class Value> using Words = std::initializer_list<std::pair<std::string_view, Value>>;

template <class Value> std::optional<Value> oneOf(std::string_view text, Words<Value> words) {
    for (const auto& [word, value] : words) {
        if (text.size() == word.size() && lowerCase(text) == word) return value;
    }
    return std::nullopt;
}

std::optional<Paint> paintFrom(std::string_view text) {
    using enum Paint::Kind;
    const std::string_view server = takeUrl(text).value_or("");
    if (text.empty() && !server.empty()) return Paint{None, black, server};
    if (const auto kind = oneOf<Paint::Kind>(text, {{"none", None},
                                                    {"currentcolor", Current},
                                                    {"context-fill", ContextFill},
                                                    {"context-stroke", ContextStroke}}))
        return Paint{*kind, black, server};
    const std::optional<Color> color = colorFrom(text);
    return color ? std::optional(Paint{Plain, *color, server}) : std::nullopt;
}

std::optional<std::string_view> linkFrom(std::string_view text) { return text == "none" ? "" : takeUrl(text); }

std::optional<FillRule> ruleFrom(std::string_view text) {
    return oneOf<FillRule>(text, {{"nonzero", FillRule::NonZero}, {"evenodd", FillRule::EvenOdd}});
}

std::optional<double> miterLimitFrom(std::string_view text) {
    const std::optional<double> limit = takeNumber(text);
    return text.empty() && limit >= 1 ? std::optional(std::min(*limit, limits::miter)) : std::nullopt;
}

std::optional<std::vector<Length>> dashesFrom(std::string_view text, double fontSize) {
    std::vector<Length> dashes;
    while (const std::optional<Length> length = takeLength(text, fontSize)) dashes.push_back(*length);
    const bool isValid = (text.empty() || text == "none") && dashes.size() <= limits::dashLengths &&
                         std::ranges::all_of(dashes, [](Length l) { return l.value >= 0; });
    return isValid ? std::optional(std::move(dashes)) : std::nullopt;
}

std::optional<std::array<Layer, 3>> paintOrderFrom(std::string_view text) {
    std::array<Layer, 3> order{Layer::Fill, Layer::Stroke, Layer::Markers};
    if (text == "normal") return order;
    for (auto* next = order.begin(); !text.empty(); ++next) {
        const std::string_view word = text.substr(0, text.find(' '));
        const auto layer =
            oneOf<Layer>(word, {{"fill", Layer::Fill}, {"stroke", Layer::Stroke}, {"markers", Layer::Markers}});
        auto* const found = std::find(next, order.end(), layer);
        if (found == order.end()) return std::nullopt;
        std::rotate(next, found, found + 1);
        text = trimmed(text.substr(word.size()));
    }
    return order;
}

std::optional<double> fontSizeFrom(std::string_view text, double inherited) {
    if (const std::optional<Length> size = lengthFrom(text, inherited); size && size->value >= 0)
        return size->of(inherited);
    return oneOf<double>(text, {{"xx-small", 9},
                                {"x-small", 10},
                                {"small", 13},
                                {"medium", 16},
                                {"large", 18},
                                {"x-large", 24},
                                {"xx-large", 32},
                                {"smaller", inherited / 1.2},
                                {"larger", inherited * 1.2}});
}

std::optional<bool> boldnessFrom(std::string_view text) {
    if (const std::optional<double> weight = takeNumber(text))
        return text.empty() && *weight <= 1000 ? std::optional(*weight >= 600) : std::nullopt;
    return oneOf<bool>(text, {{"normal", false}, {"lighter", false}, {"bold", true}, {"bolder", true}});
}

std::optional<bool> slantFrom(std::string_view text) {
    return oneOf<bool>(text, {{"normal", false}, {"italic", true}, {"oblique", true}});
}

/// Reads one declaration into the properties. One that cannot be read changes nothing.
struct DeclarationReader {
    Properties& own;
    const Properties& parent;
    std::string_view name;
    std::string_view value;
    bool isAttribute = false;
    bool isFaulty = false;

    /// Says whether the declaration is of this property.
    template <class Value, class Holder, class Read>
    bool is(std::string_view property, Value Holder::*member, Read&& read) {
        if (name != property) return false;
        if (value == "inherit") own.*member = parent.*member;
        else if (value == "initial") own.*member = Properties().*member;
        else if (std::optional<Value> parsed = read(value)) own.*member = std::move(*parsed);
        else isFaulty = true;
        return true;
    }

    template <class Value, class Holder>
    bool isWord(std::string_view property, Value Holder::*member, Words<Value> words) {
        return is(property, member, [&](std::string_view text) { return oneOf(text, words); });
    }

    /// Whether it is on depends on its being one of some words.
    template <class Holder>
    bool isFlag(std::string_view property, bool Holder::*member, bool on,
                std::initializer_list<std::string_view> words) {
        return is(property, member, [&](std::string_view text) {
            return std::optional((std::ranges::count(words, lowerCase(text)) > 0) == on);
        });
    }

    template <class Holder> bool isText(std::string_view property, std::string_view Holder::*member) {
        return is(property, member, [](std::string_view text) { return std::optional(text); });
    }

    bool isLength(std::string_view property, Length Properties::*member) {
        return is(property, member,
                  [&](std::string_view text) { return text == "normal" ? Length() : lengthFrom(text, own.fontSize); });
    }

    /// The `font` shorthand: a slant and a weight, a size with any line height, and the families.
    void readFont() {
        own.isBold = own.isItalic = false;
        for (std::string_view rest = value; !rest.empty();) {
            const std::string_view word = rest.substr(0, rest.find(' '));
            rest = trimmed(rest.substr(word.size()));
            if (const std::optional<bool> isBold = boldnessFrom(word)) own.isBold = own.isBold || *isBold;
            else if (slantFrom(word)) own.isItalic = true;
            else if (const auto size = fontSizeFrom(word.substr(0, word.find('/')), parent.fontSize)) {
                own.fontSize = *size;
                own.fontFamily = rest;
                return;
            }
        }
        isFaulty = true;
    }

    /// Lengths in ems wait for these.
    bool readFontProperty() {
        if (name == "font" && !isAttribute) readFont();
        return is("font-size", &Properties::fontSize,
                  [&](std::string_view text) { return fontSizeFrom(text, parent.fontSize); }) ||
               isText("font-family", &Properties::fontFamily) || is("font-weight", &Properties::isBold, boldnessFrom) ||
               is("font-style", &Properties::isItalic, slantFrom);
    }

    bool readStroke() {
        using P = Properties;
        return is("stroke", &P::stroke, paintFrom) || isLength("stroke-width", &P::strokeWidth) ||
               is("stroke-opacity", &P::strokeOpacity, shareFrom) ||
               isWord<Cap>("stroke-linecap", &P::cap,
                           {{"butt", Cap::Butt}, {"round", Cap::Round}, {"square", Cap::Square}}) ||
               isWord<Join>("stroke-linejoin", &P::join,
                            {{"miter", Join::Miter}, {"round", Join::Round}, {"bevel", Join::Bevel}}) ||
               is("stroke-miterlimit", &P::miterLimit, miterLimitFrom) ||
               isLength("stroke-dashoffset", &P::dashOffset) ||
               is("stroke-dasharray", &P::dashes,
                  [&](std::string_view text) { return dashesFrom(text, own.fontSize); });
    }

    bool readTextLayout() {
        using P = Properties;
        const Words<double> drops{{"auto", 0},           {"alphabetic", 0},          {"baseline", 0},
                                  {"middle", 0.27},      {"central", 0.35},          {"mathematical", 0.35},
                                  {"hanging", 0.75},     {"text-before-edge", 0.93}, {"text-after-edge", -0.24},
                                  {"ideographic", -0.24}};
        return isWord<Align>("text-anchor", &P::anchor,
                             {{"start", Align::Left}, {"middle", Align::Centre}, {"end", Align::Right}}) ||
               isLength("letter-spacing", &P::letterSpacing) || isLength("word-spacing", &P::wordSpacing) ||
               isWord("dominant-baseline", &P::baselineDrop, drops) ||
               isWord("alignment-baseline", &P::baselineDrop, drops) || isText("baseline-shift", &P::baselineShift) ||
               isFlag("xml:space", &P::keepsSpaces, true, {"preserve"}) ||
               isFlag("white-space", &P::keepsSpaces, true, {"pre", "pre-wrap"});
    }

    bool readOther() {
        using P = Properties;
        if (name == "marker" && !isAttribute) {
            for (const auto member : {&P::markerStart, &P::markerMid, &P::markerEnd}) is("marker", member, linkFrom);
        }
        if (name == "color" && lowerCase(value) == "currentcolor") value = "inherit";
        return is("fill", &P::fill, paintFrom) || is("fill-opacity", &P::fillOpacity, shareFrom) ||
               is("fill-rule", &P::fillRule, ruleFrom) || (name.starts_with("stroke") && readStroke()) ||
               is("opacity", &P::opacity, shareFrom) || is("color", &P::color, colorFrom) ||
               is("transform", &P::transform, transformFrom) || isText("transform-origin", &P::transformOrigin) ||
               is("stop-color", &P::stopColor, paintFrom) || is("stop-opacity", &P::stopOpacity, shareFrom) ||
               is("clip-path", &P::clipPath, linkFrom) || is("clip-rule", &P::clipRule, ruleFrom) ||
               is("marker-start", &P::markerStart, linkFrom) || is("marker-mid", &P::markerMid, linkFrom) ||
               is("marker-end", &P::markerEnd, linkFrom) || is("paint-order", &P::paintOrder, paintOrderFrom) ||
               isFlag("display", &P::isDisplayed, false, {"none"}) ||
               isFlag("visibility", &P::isVisible, false, {"hidden", "collapse"}) ||
               isFlag("overflow", &P::overflows, true, {"visible", "auto"}) ||
               isFlag("shape-rendering", &P::isCrisp, true, {"crispedges", "optimizespeed"}) ||
               isFlag("vector-effect", &P::strokeKeepsWidth, true, {"non-scaling-stroke"}) || readTextLayout();
    }
};

/// The kind of effect that a declaration asks for, if that is left out.
const char* effectLeftOut(const Declaration& declaration, const Tree& tree) {
    std::string_view value = trimmed(declaration.value);
    const std::string_view name = declaration.name;
    if (value.empty() || value == "none" || value == "normal" || value == "inherit") return nullptr;
    if (name == "filter") return tr("filters are left out");
    if (name == "mask") return tree.linked(takeUrl(value).value_or("")) != nullptr ? tr("masks are left out") : nullptr;
    if (name == "mix-blend-mode") return tr("blend modes are left out");
    if (name == "animation" || name == "animation-name") return tr("animation is left out");
    if (name == "text-decoration" || name == "text-decoration-line")
        return tr("lines under and through text are left out");
    if (name == "rotate" || name == "textLength" ||
        (name == "writing-mode" && (value.starts_with("tb") || value.starts_with("vertical"))))
        return tr("turned letters, fitted lengths and vertical lines of text are left out");
    return nullptr;
}

} // namespace

Properties propertiesOf(const Element& element, const Properties& parent, const Tree& tree, Source& source) {
    constexpr std::size_t workForElement = 200;
    Properties own = parent;
    static_cast<OwnProperties&>(own) = {};
    own.overflows =
        element.parent == nullptr || (element.name != "svg" && element.name != "symbol" && element.name != "marker");
    std::size_t work = workForElement + 4 * own.dashes.size();
    for (const bool fonts : {true, false}) {
        for (const std::vector<Declaration>* list : {&element.attributes, &element.style}) {
            for (const Declaration& declaration : *list) {
                if (declaration.name.starts_with("font") != fonts) continue;
                work += declaration.value.size() + 16;
                DeclarationReader reader{own, parent, declaration.name, trimmed(declaration.value),
                                         list == &element.attributes};
                const bool isKnown = fonts ? reader.readFontProperty() : reader.readOther();
                if (reader.isFaulty)
                    source.warn(element.offset, tr("values that cannot be read are ignored"),
                                fmt::format("{}: {}", reader.name, shortened(reader.value, 60)));
                else if (const char* const warning = isKnown ? nullptr : effectLeftOut(declaration, tree))
                    source.warn(element.offset, warning);
            }
        }
    }
    source.spend(element.offset, work);
    return own;
}

} // namespace rastrum::svg
