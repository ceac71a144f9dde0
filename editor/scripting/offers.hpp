#pragma once

#include "editor/text/text_buffer.hpp"
#include "engine/scene/scene.hpp"
#include "engine/script/commands.hpp"

namespace rastrum::editor {

/// The words that could finish the one before the caret.
struct Offers {
    TextRange word;
    std::vector<std::string> words;
};

Offers offersAtCaret(const TextBuffer& text, const Scene& scene);
void acceptOffer(TextBuffer& text, const Offers& offers, std::size_t choice);
/// As a shell does: takes the only offer, or else as much as all have in common.
void completeCommonPart(TextBuffer& text, const Offers& offers);

/// The command that the caret's line begins with; null if there is none.
const Command* commandAtCaret(const TextBuffer& text);

} // namespace rastrum::editor
