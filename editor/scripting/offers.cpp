#include "editor/scripting/offers.hpp"

#include "engine/script/aids/completion.hpp"
#include "engine/script/words.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

/// Longer lines hold only numbers, or a picture.
constexpr std::size_t longestLine = 100'000;

std::string_view lineUpToCaret(const TextBuffer& text) {
    return text.textIn({text.lineRange(text.lineOf(text.caret())).from, text.caret()});
}

} // namespace

Offers offersAtCaret(const TextBuffer& text, const Scene& scene) {
    const std::string_view line = lineUpToCaret(text);
    Words words;
    if (line.size() > longestLine || !splitWords(line, words).empty() || !text.selection().empty()) return {};
    const bool inWord = !words.empty() && words.back().data() + words.back().size() == line.data() + line.size();
    return {{text.caret() - (inWord ? words.back().size() : 0), text.caret()},
            completions(std::string(line) + (inWord ? "" : " "), scene)};
}

void acceptOffer(TextBuffer& text, const Offers& offers, std::size_t choice) {
    const bool spaceFollows = text.textIn({offers.word.to, offers.word.to + 1}) == " ";
    text.replace(offers.word, offers.words[choice] + (spaceFollows ? "" : " "));
}

void completeCommonPart(TextBuffer& text, const Offers& offers) {
    if (offers.words.empty()) return;
    if (offers.words.size() == 1) return acceptOffer(text, offers, 0);
    std::string common = offers.words.front();
    for (const std::string& offer : offers.words) common.erase(std::ranges::mismatch(common, offer).in1, common.end());
    while (!isUtf8(common)) common.pop_back();
    if (common.size() >= offers.word.size()) text.replace(offers.word, common);
}

const Command* commandAtCaret(const TextBuffer& text) {
    constexpr std::size_t enough = 200;
    Words words;
    splitWords(text.textIn(text.lineRange(text.lineOf(text.caret()))).substr(0, enough), words);
    return words.empty() ? nullptr : findCommand(words[0]);
}

} // namespace rastrum::editor
