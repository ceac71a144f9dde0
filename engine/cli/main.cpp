#include "engine/cli/actions.hpp"
#include "engine/cli/terminal.hpp"

#include "engine/support/memory.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

#include <csignal>

namespace rastrum::cli {
namespace {

Status carryOut(const Options& options, const LoadedScript& script) {
    if (script.kind != InputKind::Script && options.action != Action::Export && options.action != Action::Check)
        return complain({fmt::format("{} is not a script: use 'rastrum export' to draw it", printable(script.name))});
    switch (options.action) {
    case Action::Check: return check(script);
    case Action::Export: return exportFinalScene(options, script);
    case Action::Trace: return printTrace(options, script);
    case Action::Compare: return compareFolders(options, script);
    case Action::Prompt:
    case Action::Run: break;
    }
    return runAndSave(options, script);
}

Status carryOut(const Options& options) {
    if (options.action == Action::Prompt) return runPrompt(options);
    const Result<LoadedScript> script = loadScript(options);
    if (!script) return complain(script.failure());
    try {
        return carryOut(options, *script);
    } catch (const ScriptOutOfMemory& lack) {
        const bool crowded = lack.primitives > limits::primitives / 2;
        diagnosticPrinter(script->name)(
            {Severity::Error, lack.line, 1,
             fmt::format("out of memory, with {} in the scene", counted(lack.primitives, "primitive")),
             crowded ? "the limit of 5,000,000 primitives takes 0.9 GB or more, on top of the script's size" : ""});
        return Status::Trouble;
    }
}

Status guardedMain(std::span<char*> arguments) {
    try {
        const auto parsed = parseCommandLine({arguments.begin(), arguments.end()});
        const Status status =
            std::holds_alternative<Options>(parsed) ? carryOut(std::get<Options>(parsed)) : std::get<Status>(parsed);
        return std::fflush(stdout) == 0 && std::ferror(stdout) == 0 ? status
                                                                    : complain({"cannot write to standard output"});
    } catch (const std::bad_alloc&) {
        return complain({"out of memory"});
    } catch (const std::exception& error) {
        return complain({error.what()});
    }
}

} // namespace
} // namespace rastrum::cli

int main(int count, char** arguments) {
    // A file size limit is then a failed write, which is reported and tidied up.
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
    rastrum::keepFreedMemory();
    return static_cast<int>(rastrum::cli::guardedMain({arguments + 1, arguments + count}));
}
