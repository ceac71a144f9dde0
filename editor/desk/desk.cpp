#include "editor/desk/desk.hpp"

#include "engine/language/translate.hpp"

namespace rastrum::editor {
namespace {

bool finishesInMemory(const Completion& work) {
    try {
        work();
        return true;
    } catch (const std::bad_alloc&) {
        return false;
    }
}

void complete(Desk& desk, Job& job) {
    try {
        const Completion completion = job.outcome.get();
        // For a file that is already written, the wish to cancel has come too late.
        if (job.progress.cancelled && job.kind != JobKind::Writes) throw Cancelled();
        attempt(desk, completion);
    } catch (const Cancelled&) {
        if (job.kind != JobKind::Follows) notify(desk.document(), tr("{} was cancelled.", job.label));
    } catch (const std::bad_alloc&) {
        tell(desk.prompts, tr("Out of memory"), tr("{} needs more memory than there is.", job.label));
    }
}

} // namespace

void startJobFor(Desk& desk, const Document& document, std::string label, std::function<DocumentWork()> work,
                 JobKind kind) {
    const auto run = [&tabs = desk.tabs, serial = document.serial, work = std::move(work)]() -> Completion {
        return [&tabs, serial, outcome = work()] {
            if (Document* const target = tabs.find(serial)) outcome(*target);
        };
    };
    startJob(desk.jobs, std::move(label), run, kind);
    desk.jobs.back().serial = document.serial;
}

void afterJobs(Desk& desk, Document& document, const DocumentWork& then, JobKind kind) {
    if (desk.jobs.empty()) return then(document);
    startJobFor(
        desk, document, tr("Waiting"), [then] { return then; }, kind);
}

bool collectJobs(Desk& desk) {
    bool any = false;
    for (auto job = desk.jobs.begin(); job != desk.jobs.end() && !desk.prompts.isAsking();) {
        if (!job->hasEnded()) {
            if (!job->progress.cancelled || job->kind == JobKind::Writes) break;
            ++job;
            continue;
        }
        // It is no longer under way while it completes.
        Jobs ended;
        ended.splice(ended.end(), desk.jobs, job);
        complete(desk, ended.front());
        job = desk.jobs.begin();
        any = true;
    }
    return any;
}

void attempt(Desk& desk, const Completion& work) {
    if (finishesInMemory(work)) return;
    Document& document = desk.document();
    bool historyLost = document.dropBrokenHistory();
    while (!finishesInMemory([&] { document.cancelGesture(); }) && document.dropBrokenHistory()) historyLost = true;
    // What is tried on every frame fails on every frame.
    if (!historyLost && !desk.prompts.questions.empty()) return;
    tell(desk.prompts, tr("Out of memory"),
         historyLost
             ? tr("There was not enough memory to finish that. Your work is still open, but can no longer be undone.")
             : tr("There is not enough memory for that. Your work is still open."));
}

} // namespace rastrum::editor
