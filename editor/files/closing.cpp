#include "editor/files/closing.hpp"

#include "editor/files/saving.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

/// Offers to save what is unsaved, and then goes on, with the document active, unless the user cancels.
void askAboutUnsaved(Files& files, Document& document, const Completion& then) {
    Desk& desk = files.desk;
    const DocumentWork askAgain = [&files, then](Document& target) { askAboutUnsaved(files, target, then); };
    desk.tabs.activate(document);
    if (!document.isModified()) return then();
    if (hasJobs(desk.jobs, JobKind::Writes)) return afterJobs(desk, document, askAgain);
    const bool becomesDocument = document.sceneIsModified() && !document.file && document.script.file;
    desk.prompts.questions.push_back(
        {fmt::format("Save {}{}?", document.title, becomesDocument ? " as a document" : ""),
         "Your changes are lost if you close it without saving.",
         {{"Save", [&files, askAgain] { save(files, askAgain); }}, {"Don't Save", then}, {"Cancel"}}});
}

/// No tab is closed on the way, so cancelling at any of them loses nothing.
void quitExcept(Files& files, std::set<int> givenUp, const Completion& end) {
    for (const auto& document : files.desk.tabs.documents()) {
        if (!document->isModified() || !givenUp.insert(document->serial).second) continue;
        return askAboutUnsaved(files, *document, [&files, givenUp, end] { quitExcept(files, givenUp, end); });
    }
    end();
}

} // namespace

void closeDocument(Files& files) {
    askAboutUnsaved(files, files.desk.document(), [&tabs = files.desk.tabs] { tabs.removeActive(); });
}

void quit(Files& files, const Completion& end) {
    files.desk.prompts.fileRequest.reset();
    files.desk.document().settle();
    quitExcept(files, {}, end);
}

} // namespace rastrum::editor
