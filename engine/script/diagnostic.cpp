#include "engine/script/diagnostic.hpp"

#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace rastrum {

void pointAt(Diagnostic& diagnostic, std::string_view line, std::string_view word) {
    constexpr std::size_t mostBefore = 70;
    constexpr std::size_t mostMarked = 40;
    constexpr std::size_t mostAfter = 70;
    const auto offset = static_cast<std::size_t>(word.data() - line.data());
    std::string_view before = line.substr(0, offset);
    const std::size_t characters = characterCount(before);
    for (std::size_t i = mostBefore; i < characters; ++i) takeCharacter(before);
    const std::string lead = (characters > mostBefore ? "…" : "") + printable(before);
    const std::size_t marked = displayWidth(printable(shortened(word, mostMarked)));

    diagnostic.column = static_cast<int>(characters) + 1;
    diagnostic.excerpt = lead + printable(shortened(line.substr(offset), mostAfter));
    diagnostic.caret =
        std::string(displayWidth(lead), ' ') + '^' + std::string(std::max<std::size_t>(marked, 1) - 1, '~');
}

std::string formatDiagnostic(const Diagnostic& diagnostic, std::string_view fileName, bool colored) {
    const bool error = diagnostic.severity == Severity::Error;
    const auto marked = [&](std::string_view text) {
        return colored ? fmt::format("\x1b[1;{}m{}\x1b[0m", error ? 31 : 33, text) : std::string(text);
    };
    std::string text = fmt::format("{}:{}:{}: {} {}\n", printablePath(fileName), diagnostic.line, diagnostic.column,
                                   marked(error ? "error:" : "warning:"), diagnostic.message);
    if (!diagnostic.excerpt.empty())
        text += fmt::format("    {}\n    {}\n", diagnostic.excerpt, marked(diagnostic.caret));
    if (!diagnostic.hint.empty()) text += fmt::format("    {}\n", diagnostic.hint);
    return text;
}

} // namespace rastrum
