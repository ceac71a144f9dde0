#include "engine/script/aids/completion.hpp"

#include "engine/language/translate.hpp"
#include "engine/script/commands.hpp"
#include "engine/script/words.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum {
namespace {

/// The alternatives in a form such as `x y [DDA|Bresenham]`.
Words keywordsIn(std::string_view form) {
    Words keywords;
    const std::size_t bar = form.find('|');
    if (bar == std::string_view::npos) return keywords;
    for (std::size_t at = form.find_last_of(" [", bar) + 1; at < form.size();) {
        const std::size_t end = std::min(form.size(), form.find_first_of("|] ", at));
        // Between spaced bars, only the first word is a keyword.
        const bool isArgument = form[bar + 1] == ' ' && !form.substr(0, at).ends_with("| ");
        if (end > at && form[at] != '[' && !isArgument) keywords.push_back(form.substr(at, end - at));
        at = end + 1;
    }
    return keywords;
}

} // namespace

std::vector<std::string> completions(std::string_view line, const Scene& scene) {
    constexpr std::size_t most = 50;
    Words words;
    splitWords(line, words);
    if (words.empty() || line.ends_with(' ')) words.emplace_back();
    const std::string typed = lowerCase(words.back());

    std::vector<std::string> found;
    const auto offer = [&](std::string_view word) {
        if (found.size() < most && lowerCase(word.substr(0, typed.size())) == typed) found.emplace_back(word);
    };
    const Command* const command = findCommand(words[0]);
    if (words.size() == 1) {
        for (const Command& each : commands()) offer(each.name);
    } else if (command != nullptr && command->takesId() && words.size() == 2) {
        for (const Key key : scene.keys()) offer(scene.at(key).id);
    } else if (command != nullptr) {
        for (const std::string_view keyword : keywordsIn(command->arguments)) offer(keyword);
    }
    return found;
}

std::string commandHelp(std::string_view name) {
    const Command* const only = findCommand(name);
    std::string help;
    for (const Command& command : commands()) {
        if (only != nullptr && only != &command) continue;
        constexpr std::size_t column = 42;
        const std::string form = fmt::format("  {} {}", command.name, command.arguments);
        const std::size_t width = displayWidth(form);
        help += form + (width < column ? std::string(column - width, ' ') : '\n' + std::string(column, ' '));
        (help += tr(command.help)) += '\n';
    }
    return help;
}

} // namespace rastrum
