#pragma once

#include "engine/formats/writers/exported.hpp"
#include "engine/grading/compare.hpp"

namespace rastrum::cli {

enum class Status : std::uint8_t { Success = 0, Errors = 1, Trouble = 2 };

enum class Action : std::uint8_t { Prompt, Run, Check, Export, Trace, Compare, Exercises };

struct Options {
    Action action = Action::Prompt;
    /// "-" for standard input.
    std::string script = "-";
    /// A folder for `run` and `exercises`, a file for `export`.
    std::string output = ".";
    Dialect dialect = Dialect::Auto;
    Origin origin = Origin::TopLeft;
    int threads = 0;
    bool stats = false;
    /// All but its `threads`.
    ExportOptions exporting;

    std::string id;
    bool csv = false;
    bool markdown = false;
    bool latex = false;
    std::string figure;
    std::optional<std::size_t> step;
    bool traceClip = false;
    bool traceFill = false;

    std::vector<std::string> folders;
    int tolerance = defaultTolerance;
    bool json = false;
    std::string report;

    std::uint64_t seed = 1;
};

/// The options, or the status to exit with after help, the version or a usage error has been printed.
std::variant<Options, Status> parseCommandLine(std::vector<std::string> arguments);

} // namespace rastrum::cli
