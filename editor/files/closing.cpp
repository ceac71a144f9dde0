#include "editor/files/closing.hpp"

#include "editor/files/saving.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {
namespace {

/// Until that is over, nobody knows what is saved.
bool isWriting(const Jobs& jobs, int serial = 0) {
    return hasJobs(jobs, JobKind::Writes, serial) || hasJobs(jobs, JobKind::LeadsToWrite, serial);
}

/// Offers to save what is unsaved, and then goes on unless the user cancels.
void askAboutUnsaved(Files& files, Document& document, const DocumentWork& then) {
    Desk& desk = files.desk;
    const DocumentWork askAgain = [&files, then](Document& target) { askAboutUnsaved(files, target, then); };
    document.settle();
    if (isWriting(desk.jobs, document.serial)) return afterJobs(desk, document, askAgain, JobKind::Reads);
    if (!document.isModified()) return then(document);
    desk.tabs.activate(document);
    const bool becomesDocument = document.sceneIsModified() && !document.file && document.script.file;
    desk.prompts.questions.push_back(
        {becomesDocument ? tr("Save {} as a document?", document.title) : tr("Save {}?", document.title),
         tr("Your changes are lost if you close it without saving."),
         {{tr("Save"), [&files, &document, askAgain] { save(files, document, askAgain); }},
          {tr("Don't Save"), [&document, then] { then(document); }},
          {tr("Cancel")}}});
}

/// By serial: the work that the user has chosen not to save.
using GivenUp = std::map<int, Document::Version>;

/// No tab is closed on the way, so cancelling at any of them loses nothing.
void quitExcept(Files& files, const GivenUp& givenUp, const Completion& end) {
    Desk& desk = files.desk;
    desk.document().settle();
    if (isWriting(desk.jobs))
        return afterJobs(
            desk, desk.document(), [&files, givenUp, end](Document&) { quitExcept(files, givenUp, end); },
            JobKind::Reads);
    for (const auto& document : desk.tabs.documents()) {
        const auto settled = givenUp.find(document->serial);
        if (!document->isModified() || (settled != givenUp.end() && settled->second == document->version())) continue;
        return askAboutUnsaved(files, *document, [&files, givenUp, end](const Document& asked) {
            GivenUp more = givenUp;
            more[asked.serial] = asked.version();
            quitExcept(files, more, end);
        });
    }
    end();
}

} // namespace

void closeDocument(Files& files) {
    askAboutUnsaved(files, files.desk.document(),
                    [&tabs = files.desk.tabs](const Document& document) { tabs.remove(document); });
}

void quit(Files& files, const Completion& end) {
    files.desk.prompts.fileRequest.reset();
    quitExcept(files, {}, end);
}

} // namespace rastrum::editor
