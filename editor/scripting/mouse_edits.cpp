#include "editor/scripting/mouse_edits.hpp"

#include "editor/scripting/running.hpp"
#include "editor/scripting/scene_difference.hpp"
#include "engine/language/translate.hpp"
#include "engine/script/words.hpp"

namespace rastrum::editor {
namespace {

/// Where commands can go so as to run last: at the end, or before the line that ends the script.
std::size_t endOfCommands(std::string_view text, const ScriptSummary& summary, int lastLine) {
    if (!summary.ended) return text.size();
    std::string_view rest = text;
    for (int line = 1; line < lastLine; ++line) takeLine(rest);
    return text.size() - rest.size();
}

std::string withEdits(const std::string& text, const ScriptOptions& options, const Scene& before, const Scene& after) {
    int lastLine = 0;
    const auto noteLine = [&](const ScriptStep& step, const Scene&) { return (lastLine = step.line) > 0; };
    const ScriptResult target = runScript(text, options, {.stepped = noteLine});
    const Dialect dialect = target.summary.isDocument          ? Dialect::Year2020
                            : options.dialect != Dialect::Auto ? options.dialect
                                                               : detectDialect(text);
    const std::string commands = commandsRepeating(before, after, target, dialect);
    const std::size_t end = endOfCommands(text, target.summary, lastLine);
    const bool endsLine = commands.empty() || end == 0 || text[end - 1] == '\n';
    return std::string(text).insert(end, (endsLine ? "" : "\n") + commands);
}

} // namespace

void addMouseEditsToScript(Desk& desk, Document& document, const DocumentWork& then) {
    document.settle();
    const Script& script = document.script;
    const auto work = [&desk, then, text = script.text.snapshot(), options = script.options, base = script.timeline,
                       drawing = document.scene(), state = document.history().state()]() -> DocumentWork {
        const Scene before = base ? runScript(*base->text, base->options).scene : Scene();
        const auto longer = std::make_shared<const std::string>(withEdits(*text, options, before, drawing));
        return [=, &desk,
                run = prepareRun(longer, options, [](const ScriptRun&) { return std::nullopt; })](Document& target) {
            target.settle();
            if (!target.script.text.equals(text) || target.history().state() != state)
                return addMouseEditsToScript(desk, target, then);
            if (!run->timeline->summary.refused) {
                target.script.text.replaceAll(*longer);
            }
            adoptRun(target, *run);
            // Nothing was dropped, so there is nothing to warn of.
            if (!target.notice.isProblem) target.notice = {};
            if (then && target.followsScript()) then(target);
        };
    };
    startJobFor(desk, document, tr("Adding the mouse edits"), work, then ? JobKind::LeadsToWrite : JobKind::Reads);
}

void askAndRunScript(Desk& desk, const ScriptOptions& options) {
    if (!desk.document().hasMouseEdits()) return runScriptAgain(desk, options);
    const Completion keep = [&desk, options] {
        desk.document().script.options = options;
        addMouseEditsToScript(desk, desk.document());
    };
    desk.prompts.questions.push_back(
        {tr("Keep the changes made with the mouse?"),
         tr("They are not in the script. They can be added to its end as commands, or dropped from the drawing."),
         {{tr("Add to Script"), keep},
          {tr("Drop Them"), [&desk, options] { runScriptAgain(desk, options); }},
          {tr("Cancel")}}});
}

} // namespace rastrum::editor
