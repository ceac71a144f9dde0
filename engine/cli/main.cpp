#include "engine/cli/actions.hpp"
#include "engine/cli/terminal.hpp"

#include "engine/language/language.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/memory.hpp"
#include "engine/support/text.hpp"
#include "engine/system/process.hpp"

namespace rastrum::cli {
namespace {

Status carryOut(const Options& options, const LoadedScript& script) {
    if (script.kind != InputKind::Script && options.action != Action::Export && options.action != Action::Check)
        return complain({tr("{} is not a script: use 'rastrum export' to draw it", printable(script.name))});
    switch (options.action) {
    case Action::Check: return check(script);
    case Action::Export: return exportFinalScene(options, script);
    case Action::Trace: return printTrace(options, script);
    case Action::Compare: return compareFolders(options, script);
    case Action::Exercises:
    case Action::Prompt:
    case Action::Run: break;
    }
    return runAndSave(options, script);
}

Status carryOut(const Options& options) {
    if (options.action == Action::Prompt) return runPrompt(options);
    if (options.action == Action::Exercises) return writeExercises(options);
    const Result<LoadedScript> script = loadScript(options);
    if (!script) return complain(script.failure());
    try {
        return carryOut(options, *script);
    } catch (const ScriptOutOfMemory& lack) {
        const bool crowded = lack.primitives > limits::primitives / 2;
        diagnosticPrinter(script->name)(
            {Severity::Error, lack.line, 1,
             trCount(lack.primitives, "out of memory, with {} primitive in the scene",
                     "out of memory, with {} primitives in the scene"),
             crowded ? tr("the limit of 5,000,000 primitives takes 0.9 GB or more, on top of the script's size") : ""});
        return Status::Trouble;
    }
}

Status guardedMain(int count, char** arguments) {
    try {
        setLanguage(preferredLanguage().code);
        const auto parsed = parseCommandLine(startProcess(count, arguments));
        const Status status =
            std::holds_alternative<Options>(parsed) ? carryOut(std::get<Options>(parsed)) : std::get<Status>(parsed);
        return std::fflush(stdout) == 0 && std::ferror(stdout) == 0 ? status
                                                                    : complain({tr("cannot write to standard output")});
    } catch (const std::bad_alloc&) {
        return complain({tr("out of memory")});
    } catch (const std::exception& error) {
        return complain({error.what()});
    }
}

} // namespace
} // namespace rastrum::cli

int main(int count, char** arguments) {

    rastrum::keepFreedMemory();
    return static_cast<int>(rastrum::cli::guardedMain(count, arguments));
}
