#include "engine/cli/actions.hpp"
#include "engine/cli/line_editor.hpp"
#include "engine/cli/terminal.hpp"
#include "engine/formats/export.hpp"
#include "engine/language/translate.hpp"
#include "engine/script/aids/completion.hpp"
#include "engine/script/session.hpp"
#include "engine/support/text.hpp"

namespace rastrum::cli {
namespace {

/// Handles the words that only the prompt knows.
bool answeredHelp(std::string_view line) {
    Words words;
    splitWords(takeLine(line), words);
    if (words.empty() || !(sameKeyword(words[0], "help") || words[0] == "?")) return false;
    print(stdout, commandHelp(words.size() > 1 ? words[1] : ""));
    return true;
}

} // namespace

Status runPrompt(const Options& options) {
    const LineEditor editor;
    print(stdout, tr("Rastrum {}. Type 'help' for the commands, 'show' to see the canvas, and 'exit' to leave.",
                     RASTRUM_VERSION) +
                      '\n');

    const auto save = [&](const std::string& name, const Scene& scene) -> MaybeFailure {
        const Result<Exported> exported = exportInto(options.output, name, scene, {1, options.threads});
        if (!exported) return exported.failure();
        print(stdout, tr("saved {}", printable(name)) + '\n');
        return std::nullopt;
    };
    const ScriptOptions scriptOptions{options.dialect, options.origin, Path(".")};
    ScriptResult state = runScript("", scriptOptions);
    Session session(state.scene, state.pen, scriptOptions,
                    {.report = diagnosticPrinter("<prompt>"), .save = save, .show = showInTerminal});

    std::string transcript;
    while (!session.summary.ended) {
        std::optional<std::string> command = editor.readLine("rastrum> ");
        if (!command) break;
        if (answeredHelp(*command)) continue;
        for (std::optional<std::string> more; awaitsMorePoints(*command) && (more = editor.readLine(" points> "));)
            *command += *more;
        transcript += *command;
        session.run(transcript, transcript.size() - command->size());
    }
    if (!session.summary.ended) print(stdout, "\n");
    return session.summary.failedToWrite ? Status::Trouble : Status::Success;
}

} // namespace rastrum::cli
