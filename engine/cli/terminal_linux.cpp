#include "engine/cli/terminal.hpp"

#include "engine/support/encoding.hpp"
#include "engine/support/text.hpp"
#include "engine/system/environment.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

namespace rastrum::cli {

void print(std::FILE* stream, std::string_view text) {
    static const bool speaksGbk = lowerCase(localeFor("LC_CTYPE")).find(".gb") != std::string::npos;
    const std::string converted = speaksGbk && isTerminal(stream) ? fromUtf8(text, TextEncoding::Gb18030) : "";
    if (!converted.empty()) text = converted;
    static_cast<void>(std::fwrite(text.data(), 1, text.size(), stream));
}

bool isTerminal(std::FILE* stream) { return isatty(fileno(stream)) != 0; }

std::optional<Pixel> terminalSize() {
    winsize size{};
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 ? std::optional(Pixel{size.ws_col, size.ws_row}) : std::nullopt;
}

} // namespace rastrum::cli
