#include "engine/formats/svg/values.hpp"

#include "engine/support/text.hpp"
#include <charconv>
#include <numbers>

namespace rastrum::svg {
namespace {

constexpr std::string_view spaces = " \t\n\r\f";

void skipSeparator(std::string_view& text) {
    text = trimmed(text);
    if (text.starts_with(',')) text = trimmed(text.substr(1));
}

struct Measure {
    double value = 0;
    std::string unit;
};

std::optional<double> takeDigits(std::string_view& text) {
    std::string_view rest = trimmed(text);
    const bool isNegative = rest.starts_with('-');
    if (isNegative || rest.starts_with('+')) rest.remove_prefix(1);
    if (rest.empty() || (rest[0] != '.' && (rest[0] < '0' || rest[0] > '9'))) return std::nullopt;
    double value = 0;
    const auto [end, error] = std::from_chars(rest.data(), rest.data() + rest.size(), value);
    if (error != std::errc() || value > 1e30) return std::nullopt;
    text = {end, rest.data() + rest.size()};
    return isNegative ? -value : value;
}

std::optional<Measure> takeMeasure(std::string_view& text) {
    const std::optional<double> value = takeDigits(text);
    if (!value) return std::nullopt;
    const auto isOfUnit = [](char c) { return c == '%' || ((c | 32) >= 'a' && (c | 32) <= 'z'); };
    const std::string_view unit(text.begin(), std::ranges::find_if_not(text, isOfUnit));
    text.remove_prefix(unit.size());
    skipSeparator(text);
    return Measure{*value, lowerCase(unit)};
}

using Units = std::initializer_list<std::pair<std::string_view, double>>;

std::optional<double> takeIn(std::string_view& text, Units units, bool* isShare = nullptr) {
    std::string_view rest = text;
    const std::optional<Measure> measure = takeMeasure(rest);
    for (const auto& [unit, size] : units) {
        if (!measure || measure->unit != unit) continue;
        text = rest;
        if (isShare != nullptr) *isShare = unit == "%";
        return measure->value * size;
    }
    return std::nullopt;
}

double tangentOf(double degrees) { return std::tan(degrees * std::numbers::pi / 180); }

std::optional<Affine> stepOf(std::string_view name, std::span<const double> n) {
    if (name == "matrix" && n.size() == 6) return Affine{{n[0], n[1]}, {n[2], n[3]}, {n[4], n[5]}};
    if (name == "rotate" && n.size() == 3) return rotation({n[1], n[2]}, n[0]);
    if (n.empty() || n.size() > 2) return std::nullopt;
    const double second = n.size() == 2 ? n[1] : 0;
    if (name == "translate") return translation({n[0], second});
    if (name == "scale") return scaling({}, n[0], n.back());
    if (name == "skew") return shearing({}, tangentOf(n[0]), tangentOf(second));
    if (n.size() > 1) return std::nullopt;
    if (name == "rotate") return rotation({}, n[0]);
    if (name == "skewX") return shearing({}, tangentOf(n[0]), 0);
    if (name == "skewY") return shearing({}, 0, tangentOf(n[0]));
    if (name == "translateX") return translation({n[0], 0});
    if (name == "translateY") return translation({0, n[0]});
    if (name == "scaleX") return scaling({}, n[0], 1);
    if (name == "scaleY") return scaling({}, 1, n[0]);
    return std::nullopt;
}

} // namespace

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && text.front() <= ' ' && spaces.find(text.front()) < spaces.size()) text.remove_prefix(1);
    while (!text.empty() && text.back() <= ' ' && spaces.find(text.back()) < spaces.size()) text.remove_suffix(1);
    return text;
}

std::optional<double> takeNumber(std::string_view& text) {
    const std::optional<double> value = takeDigits(text);
    if (value) skipSeparator(text);
    return value;
}

std::optional<double> takeAngle(std::string_view& text) {
    return takeIn(text, {{"", 1}, {"deg", 1}, {"grad", 0.9}, {"rad", 180 / std::numbers::pi}, {"turn", 360}});
}

std::optional<std::string_view> takeUrl(std::string_view& text) {
    const std::size_t close = text.find(')');
    if (!text.starts_with("url(") || close > text.size()) return std::nullopt;
    std::string_view url = trimmed(text.substr(4, close - 4));
    if (url.size() >= 2 && (url.front() == '"' || url.front() == '\'')) url = url.substr(1, url.size() - 2);
    text = trimmed(text.substr(close + 1));
    return url;
}

std::optional<Length> takeLength(std::string_view& text, double fontSize) {
    constexpr double inch = 96;
    bool isShare = false;
    const std::optional<double> value = takeIn(text,
                                               {{"", 1},
                                                {"px", 1},
                                                {"%", 0.01},
                                                {"pt", inch / 72},
                                                {"mm", inch / 25.4},
                                                {"cm", inch / 2.54},
                                                {"in", inch},
                                                {"pc", inch / 6},
                                                {"q", inch / 101.6},
                                                {"em", fontSize},
                                                {"ex", fontSize / 2},
                                                {"ch", fontSize / 2},
                                                {"rem", 16}},
                                               &isShare);
    return value ? std::optional(Length{*value, isShare}) : std::nullopt;
}

std::optional<Length> lengthFrom(std::string_view text, double fontSize) {
    const std::optional<Length> length = takeLength(text, fontSize);
    return text.empty() ? length : std::nullopt;
}

std::vector<Length> lengthsFrom(std::string_view text, double fontSize) {
    std::vector<Length> lengths;
    while (const std::optional<Length> length = takeLength(text, fontSize)) lengths.push_back(*length);
    return lengths;
}

std::optional<double> shareFrom(std::string_view text) {
    const std::optional<double> share = takeIn(text, {{"", 1}, {"%", 0.01}});
    return share && text.empty() ? std::optional(std::clamp(*share, 0.0, 1.0)) : std::nullopt;
}

std::optional<Affine> transformFrom(std::string_view text) {
    Affine map;
    for (text = trimmed(text); !text.empty() && text != "none"; skipSeparator(text)) {
        const std::size_t open = text.find('(');
        const std::size_t close = text.find(')');
        if (close > text.size() || open > close) return std::nullopt;
        std::string_view inside = text.substr(open + 1, close - open - 1);
        std::vector<double> numbers;
        while (!inside.empty()) {
            if (const std::optional<double> angle = takeAngle(inside)) numbers.push_back(*angle);
            else if (const std::optional<Length> length = takeLength(inside, 16); length && !length->isShare)
                numbers.push_back(length->value);
            else return std::nullopt;
        }
        const std::optional<Affine> step = stepOf(trimmed(text.substr(0, open)), numbers);
        if (!step) return std::nullopt;
        map = compose(*step, map);
        text.remove_prefix(close + 1);
    }
    return map;
}

std::optional<Box> viewBoxFrom(std::string_view text) {
    const std::vector<Length> n = lengthsFrom(text, 0);
    if (n.size() != 4 || n[2].value <= 0 || n[3].value <= 0) return std::nullopt;
    const Point low{n[0].value, n[1].value};
    return Box{low, low + Point{n[2].value, n[3].value}};
}

Affine fitInto(const Box& content, const Box& viewport, std::string_view aspectRatio) {
    const auto says = [&](std::string_view word) { return aspectRatio.find(word) != std::string_view::npos; };
    Point factors{viewport.size().x / content.size().x, viewport.size().y / content.size().y};
    if (!says("none"))
        factors.x = factors.y = says("slice") ? std::max(factors.x, factors.y) : std::min(factors.x, factors.y);
    const Affine scaled = scaling({}, factors.x, factors.y);
    const Point room = viewport.size() - scaled(content.size());
    const Point shift{says("xMin")   ? 0
                      : says("xMax") ? room.x
                                     : room.x / 2,
                      says("YMin")   ? 0
                      : says("YMax") ? room.y
                                     : room.y / 2};
    return compose(scaled, translation(viewport.low + shift - scaled(content.low)));
}

} // namespace rastrum::svg
