#include "editor/styles/swatches.hpp"

#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"

#include <unordered_map>

namespace rastrum::editor {
namespace {

std::vector<Color> mostUsedColors(const Scene& scene) {
    std::unordered_map<Rgba, std::size_t> uses;
    for (const Key key : scene.keys()) {
        const Primitive& primitive = scene.at(key);
        const Style& style = primitive.style;
        if (hasOutline(primitive.shape) ? style.width > 0 : std::holds_alternative<FloodFill>(primitive.shape))
            ++uses[pack(style.color)];
        if (style.fill && canBeFilled(primitive.shape)) ++uses[pack(*style.fill)];
    }
    if (!uses.empty()) ++uses[pack(scene.canvas().background)];

    std::vector<std::pair<std::size_t, Rgba>> ranked;
    ranked.reserve(uses.size());
    for (const auto& [color, count] : uses) ranked.emplace_back(count, color);
    const auto last = ranked.begin() + static_cast<std::ptrdiff_t>(std::min(ranked.size(), mostDrawingColors));
    std::partial_sort(ranked.begin(), last, ranked.end(), std::greater());
    std::vector<Color> colors;
    std::transform(ranked.begin(), last, std::back_inserter(colors),
                   [](const auto& use) { return unpack(use.second); });
    return colors;
}

} // namespace

Swatches gatherSwatches(const Scene& scene, const Settings& settings) {
    return {mostUsedColors(scene), settings.recentColors};
}

void noteChosenColor(Settings& settings, const Swatches& offered, Color color) {
    std::vector<Color>& recent = settings.recentColors;
    recent = offered.recent;
    std::erase(recent, color);
    recent.insert(recent.begin(), color);
    recent.resize(std::min(recent.size(), mostRecentColors));
}

const ColorPalette& paletteInUse(const Settings& settings) {
    static const ColorPalette plain{phrase("Palette"),
                                    {{black, phrase("Black")},
                                     {{0x7C, 0x85, 0x94}, phrase("Grey")},
                                     {white, phrase("White")},
                                     {{0xE5, 0x48, 0x4D}, phrase("Red")},
                                     {{0xF0, 0x78, 0x00}, phrase("Orange")},
                                     {{0xFF, 0xD0, 0x5C}, phrase("Yellow")},
                                     {{0x3F, 0xB9, 0x50}, phrase("Green")},
                                     {{0x12, 0xA5, 0x94}, phrase("Teal")},
                                     {{0x2F, 0x7B, 0xFF}, phrase("Blue")},
                                     {{0x8E, 0x4E, 0xC6}, phrase("Purple")}}};
    return settings.palette.colors.empty() ? plain : settings.palette;
}

} // namespace rastrum::editor
