#include "engine/formats/svg/colors.hpp"

#include "engine/formats/svg/values.hpp"
#include "engine/support/text.hpp"
#include <charconv>

namespace rastrum::svg {
namespace {

/// As the CSS standard names them.
constexpr std::string_view namedColors =
    " aliceblue#f0f8ff antiquewhite#faebd7 aqua#00ffff aquamarine#7fffd4 azure#f0ffff beige#f5f5dc bisque#ffe4c4 "
    "black#000000 blanchedalmond#ffebcd blue#0000ff blueviolet#8a2be2 brown#a52a2a burlywood#deb887 cadetblue#5f9ea0 "
    "chartreuse#7fff00 chocolate#d2691e coral#ff7f50 cornflowerblue#6495ed cornsilk#fff8dc crimson#dc143c "
    "cyan#00ffff darkblue#00008b darkcyan#008b8b darkgoldenrod#b8860b darkgray#a9a9a9 darkgreen#006400 "
    "darkgrey#a9a9a9 darkkhaki#bdb76b darkmagenta#8b008b darkolivegreen#556b2f darkorange#ff8c00 darkorchid#9932cc "
    "darkred#8b0000 darksalmon#e9967a darkseagreen#8fbc8f darkslateblue#483d8b darkslategray#2f4f4f "
    "darkslategrey#2f4f4f darkturquoise#00ced1 darkviolet#9400d3 deeppink#ff1493 deepskyblue#00bfff dimgray#696969 "
    "dimgrey#696969 dodgerblue#1e90ff firebrick#b22222 floralwhite#fffaf0 forestgreen#228b22 fuchsia#ff00ff "
    "gainsboro#dcdcdc ghostwhite#f8f8ff gold#ffd700 goldenrod#daa520 gray#808080 green#008000 greenyellow#adff2f "
    "grey#808080 honeydew#f0fff0 hotpink#ff69b4 indianred#cd5c5c indigo#4b0082 ivory#fffff0 khaki#f0e68c "
    "lavender#e6e6fa lavenderblush#fff0f5 lawngreen#7cfc00 lemonchiffon#fffacd lightblue#add8e6 lightcoral#f08080 "
    "lightcyan#e0ffff lightgoldenrodyellow#fafad2 lightgray#d3d3d3 lightgreen#90ee90 lightgrey#d3d3d3 "
    "lightpink#ffb6c1 lightsalmon#ffa07a lightseagreen#20b2aa lightskyblue#87cefa lightslategray#778899 "
    "lightslategrey#778899 lightsteelblue#b0c4de lightyellow#ffffe0 lime#00ff00 limegreen#32cd32 linen#faf0e6 "
    "magenta#ff00ff maroon#800000 mediumaquamarine#66cdaa mediumblue#0000cd mediumorchid#ba55d3 mediumpurple#9370db "
    "mediumseagreen#3cb371 mediumslateblue#7b68ee mediumspringgreen#00fa9a mediumturquoise#48d1cc "
    "mediumvioletred#c71585 midnightblue#191970 mintcream#f5fffa mistyrose#ffe4e1 moccasin#ffe4b5 navajowhite#ffdead "
    "navy#000080 oldlace#fdf5e6 olive#808000 olivedrab#6b8e23 orange#ffa500 orangered#ff4500 orchid#da70d6 "
    "palegoldenrod#eee8aa palegreen#98fb98 paleturquoise#afeeee palevioletred#db7093 papayawhip#ffefd5 "
    "peachpuff#ffdab9 peru#cd853f pink#ffc0cb plum#dda0dd powderblue#b0e0e6 purple#800080 rebeccapurple#663399 "
    "red#ff0000 rosybrown#bc8f8f royalblue#4169e1 saddlebrown#8b4513 salmon#fa8072 sandybrown#f4a460 seagreen#2e8b57 "
    "seashell#fff5ee sienna#a0522d silver#c0c0c0 skyblue#87ceeb slateblue#6a5acd slategray#708090 slategrey#708090 "
    "snow#fffafa springgreen#00ff7f steelblue#4682b4 tan#d2b48c teal#008080 thistle#d8bfd8 tomato#ff6347 "
    "turquoise#40e0d0 violet#ee82ee wheat#f5deb3 white#ffffff whitesmoke#f5f5f5 yellow#ffff00 yellowgreen#9acd32 ";

using Triple = std::array<double, 3>;

std::optional<Color> fromHex(std::string_view digits) {
    std::string whole;
    for (const char c : digits) whole.append(digits.size() <= 4 ? 2 : 1, c);
    if (whole.size() == 6) whole += "ff";
    std::uint32_t value = 0;
    if (whole.size() != 8 || std::from_chars(whole.data(), whole.data() + 8, value, 16).ptr != whole.data() + 8)
        return std::nullopt;
    const Color reversed = unpack(value);
    return Color{reversed.a, reversed.b, reversed.g, reversed.r};
}

/// `low` and `high` are the least and the greatest channel.
Triple ofHue(double degrees, double low, double high) {
    const auto channel = [&](double own) {
        return std::lerp(low, high, std::clamp(2 - std::abs(std::remainder(degrees - own, 360)) / 60, 0.0, 1.0));
    };
    return {channel(0), channel(120), channel(240)};
}

Triple product(const std::array<Triple, 3>& rows, const Triple& v) {
    Triple result{};
    for (std::size_t i = 0; i < 3; ++i) result[i] = rows[i][0] * v[0] + rows[i][1] * v[1] + rows[i][2] * v[2];
    return result;
}

Triple fromLinear(Triple light) {
    for (double& v : light) v = v <= 0.0031308 ? 12.92 * v : 1.055 * std::pow(v, 1 / 2.4) - 0.055;
    return light;
}

Triple fromLab(double lightness, Point ab) {
    const double y = (lightness + 16) / 116;
    Triple xyz{y + ab.x / 500, y, y - ab.y / 200};
    for (double& v : xyz) v = v > 6.0 / 29 ? v * v * v : (116 * v - 16) * 27 / 24389;
    return fromLinear(product({{{3.1341, -1.6174, -0.4907}, {-0.9788, 1.9163, 0.0334}, {0.0720, -0.2290, 1.4054}}},
                              {xyz[0] * 0.9643, xyz[1], xyz[2] * 0.8251}));
}

Triple fromOklab(double lightness, Point ab) {
    Triple cones = product({{{1, 0.396338, 0.215804}, {1, -0.105561, -0.063854}, {1, -0.089484, -1.291486}}},
                           {lightness, ab.x, ab.y});
    for (double& v : cones) v = v * v * v;
    return fromLinear(
        product({{{4.076742, -3.307712, 0.230970}, {-1.268438, 2.609757, -0.341319}, {-0.004196, -0.703419, 1.707615}}},
                cones));
}

Triple fromDisplayP3(Triple rgb) {
    for (double& v : rgb) v = v <= 0.04045 ? v / 12.92 : std::pow((v + 0.055) / 1.055, 2.4);
    return fromLinear(product({{{1.2249, -0.2249, 0}, {-0.0421, 1.0421, 0}, {-0.0196, -0.0786, 1.0982}}}, rgb));
}

std::optional<Triple> channelsOf(std::string_view space, std::span<const Length> n) {
    const auto percent = [&](std::size_t i) { return std::clamp(n[i].of(100) / 100, 0.0, 1.0); };
    const auto polar = [&](double most) { return rotation({}, n[2].value).xAxis * n[1].of(most); };
    const Triple plain{n[0].value, n[1].value, n[2].value};
    if (space == "rgb" || space == "rgba") return Triple{n[0].of(255) / 255, n[1].of(255) / 255, n[2].of(255) / 255};
    if (space == "hsl" || space == "hsla") {
        const double reach = percent(1) * std::min(percent(2), 1 - percent(2));
        return ofHue(n[0].value, percent(2) - reach, percent(2) + reach);
    }
    if (space == "hwb") {
        const double both = std::max(1.0, percent(1) + percent(2));
        return ofHue(n[0].value, percent(1) / both, 1 - percent(2) / both);
    }
    if (space == "lab") return fromLab(n[0].of(100), {n[1].of(125), n[2].of(125)});
    if (space == "lch") return fromLab(n[0].of(100), polar(150));
    if (space == "oklab") return fromOklab(n[0].value, {n[1].of(0.4), n[2].of(0.4)});
    if (space == "oklch") return fromOklab(n[0].value, polar(0.4));
    if (space == "srgb") return plain;
    if (space == "srgb-linear") return fromLinear(plain);
    if (space == "display-p3") return fromDisplayP3(plain);
    return std::nullopt;
}

std::optional<Color> fromFunction(std::string_view space, std::string_view inside) {
    if (space == "color") {
        space = inside.substr(0, inside.find(' '));
        inside.remove_prefix(space.size());
    }
    const bool hasCommas = inside.find(',') != std::string_view::npos;
    std::vector<Length> n;
    for (inside = trimmed(inside); !inside.empty();) {
        if (n.size() == 3 && inside.starts_with('/')) inside.remove_prefix(1);
        if (const std::optional<double> angle = takeAngle(inside)) n.push_back({*angle});
        else if (const std::optional<Length> share = takeLength(inside, 0); share && share->isShare)
            n.push_back(*share);
        else return std::nullopt;
    }
    if (n.size() < 3 || n.size() > 4) return std::nullopt;
    if (hasCommas && space.starts_with("rgb") && (n[0].isShare != n[1].isShare || n[0].isShare != n[2].isShare))
        return std::nullopt;
    const std::optional<Triple> rgb = channelsOf(space, n);
    const auto level = [](double v) {
        return static_cast<std::uint8_t>(v > 0 ? std::lround(std::min(v, 1.0) * 255) : 0);
    };
    if (!rgb) return std::nullopt;
    return Color{level((*rgb)[0]), level((*rgb)[1]), level((*rgb)[2]), level(n.size() == 4 ? n[3].value : 1)};
}

} // namespace

std::optional<Color> colorFrom(std::string_view text) {
    // What follows a profile's name is for printers, and the colour before it is for screens.
    const std::string lower = lowerCase(trimmed(text.substr(0, text.find("icc-color("))));
    const std::string_view word = lower;
    if (word.starts_with('#')) return fromHex(word.substr(1));
    if (const std::size_t open = word.find('('); open < word.size() && word.ends_with(')'))
        return fromFunction(word.substr(0, open), trimmed(word.substr(open + 1, word.size() - open - 2)));
    if (word == "transparent") return Color{0, 0, 0, 0};
    const std::size_t found =
        word.find('#') < word.size() ? std::string_view::npos : namedColors.find(' ' + lower + '#');
    return found < namedColors.size() ? fromHex(namedColors.substr(found + word.size() + 2, 6)) : std::nullopt;
}

} // namespace rastrum::svg
