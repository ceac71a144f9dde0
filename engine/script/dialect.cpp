#include "engine/script/dialect.hpp"

#include "engine/script/commands.hpp"
#include "engine/support/limits.hpp"

#include <cmath>

namespace rastrum {
namespace {

bool isWholeNumber(std::string_view word) {
    const std::optional<double> value = parseNumber(word);
    return value && std::isfinite(*value) && *value == std::floor(*value);
}

bool namesAlgorithmAfterCount(const Words& words) { return words.size() > 3 && !parseNumber(words[3]); }

} // namespace

bool isCountedForm(const Words& words) {
    return words.size() >= 3 && (words.size() == 3 || namesAlgorithmAfterCount(words)) && parseNumber(words[2]);
}

std::size_t numbersAwaited(const Words& words) {
    const double count = parseNumber(words[2]).value_or(0);
    if (!(count >= 1)) return 0;
    const std::size_t wanted = 2 * static_cast<std::size_t>(std::min<double>(count, limits::points));
    return wanted - std::min(wanted, words.size() - (namesAlgorithmAfterCount(words) ? 4 : 3));
}

Dialect detectDialect(std::string_view text) {
    Dialect byIds = Dialect::Auto;
    Words words;
    while (!text.empty()) {
        words.clear();
        splitWords(takeLine(text), words);
        const Command* const command = words.size() >= 2 ? findCommand(words[0]) : nullptr;
        if (command == nullptr) continue;
        if (command->name == "drawPolygon" || command->name == "drawCurve") {
            if (isCountedForm(words) && namesAlgorithmAfterCount(words)) return Dialect::Year2019;
            if (words.size() > 3 && !parseNumber(words.back())) return Dialect::Year2020;
        }
        if (command->takesId() && !isWholeNumber(words[1])) byIds = Dialect::Year2020;
    }
    return byIds;
}

} // namespace rastrum
