#pragma once

#include <string>
#include <string_view>

namespace CLI {
class App;
}

// CLI11 has words of its own, in English.

namespace rastrum::cli {

/// To be called before any action is added, as those take after the program.
void translateHelp(CLI::App& app);

std::string translatedUsageError(std::string_view message);

} // namespace rastrum::cli
