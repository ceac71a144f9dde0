#include "editor/desk/jobs.hpp"

#include "editor/app/editor.hpp"

namespace rastrum::editor {

void startJob(Editor& editor, std::string label, std::function<Completion()> work, JobKind kind) {
    Job& job = editor.jobs.emplace_back();
    job.label = std::move(label);
    job.startTime = editor.now;
    job.kind = kind;
    job.outcome = std::async(std::launch::async, [&progress = job.progress, work = std::move(work)] {
        const Watched watched(&progress);
        return work();
    });
}

bool collectJobs(Editor& editor) {
    bool any = false;
    for (auto job = editor.jobs.begin(); job != editor.jobs.end();) {
        if (job->outcome.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
            if (!job->progress.cancelled) break;
            ++job;
            continue;
        }
        try {
            const Completion complete = job->outcome.get();
            // For a file that is already written, the wish to cancel has come too late.
            if (job->progress.cancelled && job->kind == JobKind::Reads) throw Cancelled();
            attempt(editor, complete);
        } catch (const Cancelled&) {
            notify(editor, job->label + " was cancelled.");
        } catch (const std::bad_alloc&) {
            tell(editor, "Out of memory", job->label + " needs more memory than there is.");
        }
        job = editor.jobs.erase(job);
        any = true;
        if (editor.isAsking()) break;
    }
    return any;
}

void abandonJobs(Editor& editor) {
    for (Job& job : editor.jobs) {
        if (job.kind == JobKind::Reads) job.progress.cancelled = true;
    }
}

void waitForJobs(Editor& editor) {
    while (!editor.jobs.empty()) {
        editor.jobs.front().outcome.wait();
        collectJobs(editor);
    }
}

} // namespace rastrum::editor
