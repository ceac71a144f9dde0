#include "engine/formats/svg/font_choice.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

namespace rastrum::svg {
namespace {

/// Fonts of the same widths, or of the same kind.
std::vector<std::string> standInsFor(std::string_view family) {
    const std::string name = lowerCase(family);
    const auto has = [&](std::string_view part) { return name.find(part) != std::string::npos; };
    if (has("arial") || has("helvetica")) return {"Liberation Sans", "Nimbus Sans", "DejaVu Sans"};
    if (has("times")) return {"Liberation Serif", "Nimbus Roman", "DejaVu Serif"};
    if (has("courier")) return {"Liberation Mono", "Nimbus Mono PS", "DejaVu Sans Mono"};
    if (has("mono")) return {"DejaVu Sans Mono"};
    if (has("sans")) return {"DejaVu Sans"};
    return has("serif") ? std::vector<std::string>{"DejaVu Serif"} : std::vector<std::string>();
}

SharedFont faceOf(const std::string& family, const Properties& style) {
    const std::string weight = style.isBold ? " Bold" : "";
    std::vector<std::string> names{family + weight, family};
    if (style.isItalic) names.insert(names.begin(), {family + weight + " Italic", family + weight + " Oblique"});
    for (const std::string& name : names) {
        if (const Result<SharedFont> font = findFont(name)) return *font;
    }
    return nullptr;
}

std::vector<std::string> familiesIn(std::string_view list) {
    constexpr std::size_t most = 16;
    std::vector<std::string> families;
    while (!list.empty() && families.size() < most) {
        std::string& family = families.emplace_back(trimmed(list.substr(0, list.find(','))));
        std::erase_if(family, [](char c) { return c == '"' || c == '\''; });
        list.remove_prefix(std::min(list.size(), std::min(list.size(), list.find(',')) + 1));
    }
    return families;
}

SharedFont chooseFont(const Reader& reader, const Element& element, const Properties& style) {
    const std::vector<std::string> families = familiesIn(style.fontFamily);
    std::vector<std::string> standIns;
    for (const std::string& family : families) {
        const std::string name = lowerCase(family);
        const bool isGeneric = name == "sans" || name == "sans-serif" || name == "serif" || name == "monospace";
        if (SharedFont font = faceOf(isGeneric ? standInsFor(name).front() : family, style)) return font;
        if (standIns.empty()) standIns = standInsFor(family);
        // As a system would, it takes a font of the same widths before the list's next choice.
        if (standIns.size() > 1) break;
    }
    if (!families.empty()) reader.warn(element, tr("fonts that are not installed are replaced"), families.front());
    standIns.insert(standIns.end(), {"DejaVu Sans", "sans"});
    for (const std::string& family : standIns) {
        if (SharedFont font = faceOf(family, style)) return font;
    }
    reader.warn(element, tr("text is left out, as there is no font to set it in"));
    return nullptr;
}

} // namespace

SharedFont fontFor(Reader& reader, const Element& element, const Properties& style) {
    const std::string key =
        std::string(style.fontFamily.substr(0, 1000)) + (style.isBold ? 'b' : '-') + (style.isItalic ? 'i' : '-');
    const auto [known, isNew] = reader.fonts.try_emplace(key);
    if (isNew) known->second = chooseFont(reader, element, style);
    return known->second;
}

} // namespace rastrum::svg
