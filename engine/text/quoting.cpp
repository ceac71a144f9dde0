#include "engine/text/quoting.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

namespace rastrum {
namespace {

/// Removes the opening quote, and gives the closing one that it needs; 0 if there is none.
char32_t takeOpeningQuote(std::string_view& word) {
    const char32_t first = word.empty() ? 0 : takeCharacter(word);
    return first == '"' ? first : first == U'“' ? U'”' : 0;
}

} // namespace

std::size_t quotedLength(std::string_view line) {
    std::string_view rest = line;
    const char32_t closing = takeOpeningQuote(rest);
    if (closing == 0) return 0;
    while (!rest.empty()) {
        const char32_t c = takeCharacter(rest);
        if (c == closing) break;
        if (c == '\\' && !rest.empty()) takeCharacter(rest);
    }
    return line.size() - rest.size();
}

Unquoted unquoted(std::string_view word) {
    std::string text;
    std::string_view rest = word;
    const char32_t closing = takeOpeningQuote(rest);
    while (!rest.empty()) {
        const char* const start = rest.data();
        char32_t c = takeCharacter(rest);
        if (c == closing) return {std::move(text)};
        if (c == '\\' && !rest.empty()) {
            c = takeCharacter(rest);
            if (c != 'n' && c != '"' && c != '\\')
                return {{}, tr("the only escapes are {}, {} and {}", R"(\n)", R"(\")", R"(\\)"), {start, rest.data()}};
            text += c == 'n' ? '\n' : static_cast<char>(c);
        } else {
            text.append(start, rest.data());
        }
    }
    return {{}, tr("the text has no closing quote"), word};
}

std::string_view quotedCharacter(std::string_view word, std::size_t offset) {
    takeOpeningQuote(word);
    for (; offset > 0 && word.size() > 1; --offset) word.remove_prefix(word.front() == '\\' ? 2 : 1);
    const char* const start = word.data();
    if (!word.empty()) takeCharacter(word);
    return {start, word.data()};
}

std::string quotedText(std::string_view text) {
    std::string word = "\"";
    for (const char c : text) {
        if (c == '\n' || c == '"' || c == '\\') word += '\\';
        word += c == '\n' ? 'n' : c;
    }
    return word + '"';
}

} // namespace rastrum
