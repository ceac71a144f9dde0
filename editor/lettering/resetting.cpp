#include "editor/lettering/resetting.hpp"

#include "editor/editing/edits.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

bool isBuiltInFont(std::string_view name) { return std::ranges::count(builtInFonts, name) > 0; }

std::map<std::string, SharedFont> fontsInUse(const Document& document) {
    std::map<std::string, SharedFont> fonts = document.transcript.textPen.loadedFonts;
    const Scene& scene = document.shown();
    for (const Key key : scene.order()) {
        const auto* const text = std::get_if<TextShape>(&scene.at(key).shape);
        if (text != nullptr && text->lettering->font && !text->lettering->font->isBuiltIn)
            fonts.emplace(text->lettering->style.font, text->lettering->font);
    }
    return fonts;
}

} // namespace

Result<Typeset> typesetFor(const Document& document, const std::string& words, const TextStyle& style) {
    if (isBuiltInFont(style.font)) return typeset(words, style);
    if (const auto used = fontsInUse(document); used.contains(style.font))
        return typeset(words, style, used.at(style.font));
    if (const Result<SharedFont> font = findFont(style.font)) return typeset(words, style, *font);
    Result<Typeset> set = typeset(words, {"sans", style.size, style.align});
    if (set) {
        set->missing = {
            0, tr("The font {} is not on this machine, so a change sets this text in sans.", inQuotes(style.font))};
    }
    return set;
}

void adjustTexts(Document& document, std::string label, const TextChange& change) {
    MaybeFailure problem;
    adjustSelection(document, std::move(label), [&](Primitive& primitive) {
        auto* const text = std::get_if<TextShape>(&primitive.shape);
        if (text == nullptr) return;
        std::string words = text->lettering->words;
        TextStyle style = text->lettering->style;
        change(words, style);
        if (words == text->lettering->words && style == text->lettering->style) return;
        const Result<Typeset> set = typesetFor(document, words, style);
        if (set) text->lettering = set->lettering;
        if (!set) problem = set.failure();
        else if (set->missing) problem = Failure{set->missing->message};
    });
    if (problem) complain(document, *problem);
}

std::vector<std::string> fontChoices(const Document& document) {
    std::vector<std::string> names(builtInFonts.begin(), builtInFonts.end());
    const std::vector<std::string> installed = installedFonts();
    for (const auto& used : fontsInUse(document)) {
        if (std::ranges::count(installed, used.first) == 0) names.push_back(used.first);
    }
    names.insert(names.end(), installed.begin(), installed.end());
    return names;
}

} // namespace rastrum::editor
