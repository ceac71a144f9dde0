#include "engine/cli/line_editor.hpp"

#include "engine/cli/terminal.hpp"
#include "engine/script/decode.hpp"
#include "engine/support/text.hpp"
#include "engine/system/environment.hpp"

#include <editline/readline.h>

#include <clocale>
#include <cstdlib>

namespace rastrum::cli {
namespace {

/// libedit takes the terminal's encoding from the locale, and under "C" it drops all but ASCII. That is also the
/// locale that a program is left with when the user's is not installed.
bool adoptTerminalEncoding() {
    const char* const adopted = std::setlocale(LC_CTYPE, "");
    if (adopted != nullptr && std::string_view(adopted) != "C") return true;
    const std::string wanted = lowerCase(localeFor("LC_CTYPE"));
    const bool otherEncoding = wanted.find('.') != std::string::npos && wanted.find(".utf") == std::string::npos;
    return !otherEncoding && std::setlocale(LC_CTYPE, "C.UTF-8") != nullptr;
}

std::optional<std::string> editedLine(const char* prompt) {
    const std::unique_ptr<char, decltype(&std::free)> line(readline(prompt), std::free);
    if (!line) return std::nullopt;
    if (*line != '\0') add_history(line.get());
    return line.get();
}

std::optional<std::string> plainLine(const char* prompt) {
    print(stdout, prompt);
    static_cast<void>(std::fflush(stdout));
    std::string line;
    for (int c = 0; (c = std::getchar()) != '\n'; line += static_cast<char>(c)) {
        if (c == EOF) return line.empty() ? std::nullopt : std::optional(line);
    }
    return line;
}

} // namespace

LineEditor::LineEditor() : editing_(adoptTerminalEncoding()) {
    if (!editing_) return;
    rl_initialize();
    // A pasted tab parts two words. Left to complete file names, it would join them.
    rl_bind_key('\t', rl_insert);
}

std::optional<std::string> LineEditor::readLine(const char* prompt) const {
    std::optional<std::string> line = editing_ ? editedLine(prompt) : plainLine(prompt);
    if (!line) return std::nullopt;
    if (!editing_) line = toUtf8(*line, likeliestEncodingOfShortText(*line));
    return decodeScript(std::move(*line)) + '\n';
}

} // namespace rastrum::cli
