#pragma once

#include "editor/desk/prompts.hpp"
#include "editor/desk/tabs.hpp"

namespace rastrum::editor {

/// What a feature needs in order to ask about a document, or to work on it in the background.
struct Desk {
    Tabs tabs;
    Prompts prompts;
    /// Last, so that their threads end first.
    Jobs jobs;

    Document& document() { return tabs.active(); }
    const Document& document() const { return tabs.active(); }
};

using DocumentWork = std::function<void(Document&)>;

/// `startJob` for work whose outcome is for a document. It is dropped if that has been closed by then.
void startJobFor(Desk& desk, const Document& document, std::string label, std::function<DocumentWork()> work,
                 JobKind kind = JobKind::Reads);

/// Does `then` once the jobs that are under way have completed; at once if none are.
void afterJobs(Desk& desk, Document& document, const DocumentWork& then, JobKind kind = JobKind::LeadsToWrite);

/// Completes the jobs that have ended, and says whether there were any.
bool collectJobs(Desk& desk);

/// Carries out what the user has asked for. If memory runs out, that is said, and the work stays open.
void attempt(Desk& desk, const Completion& work);

} // namespace rastrum::editor
