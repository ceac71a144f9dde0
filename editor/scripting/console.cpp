#include "editor/scripting/console.hpp"

#include "engine/formats/export.hpp"
#include "engine/language/translate.hpp"
#include "engine/script/aids/completion.hpp"
#include "engine/script/session.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {

bool runInConsole(Document& document, Style& pen, const std::string& text, const Path& otherFolder) {
    using Kind = Transcript::Kind;
    document.settle();
    Transcript& transcript = document.transcript;
    Words words;
    splitWords(text, words);
    if (words.empty() && text.find('\n') == std::string::npos) return true;
    if (!words.empty() && sameKeyword(words[0], "help")) {
        transcript.add(Kind::Remark, commandHelp(words.size() > 1 ? words[1] : ""));
        return true;
    }

    document.returnToPresent();
    transcript.echoPen(pen);
    transcript.add(Kind::Typed, text);
    const Path folder = document.script.options.folder.value_or(otherFolder);
    const ScriptHooks hooks{
        .report =
            [&](const Diagnostic& d) {
                transcript.add(Kind::Problem, (d.severity == Severity::Error ? tr("error: {}", d.message)
                                                                             : tr("warning: {}", d.message)) +
                                                  '\n' + d.hint);
            },
        .save = [&](const std::string& name, const Scene& scene) -> MaybeFailure {
            if (const Result<Exported> saved = exportInto(folder, name, scene); !saved) return saved.failure();
            transcript.add(Kind::Remark, tr("# saved {}", readablePath(folder / name)));
            return std::nullopt;
        },
        .changed = [&](Change change) { document.record(std::move(change)); },
    };
    const bool old = document.script.options.dialect == Dialect::Year2019;
    Session session(document.sceneForScript(), pen,
                    {old ? Dialect::Year2019 : Dialect::Year2020, Origin::TopLeft, folder}, hooks);
    session.textPen = transcript.textPen;
    session.run(text);
    transcript.textPen = std::move(session.textPen);
    transcript.assumePen(pen);
    document.commit(words.empty() ? phrase("Commands") : printable(shortened(words[0], 20)));
    return session.summary.errors == 0;
}

} // namespace rastrum::editor
