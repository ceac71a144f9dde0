#include "editor/core/jobs.hpp"

#include "editor/core/editor.hpp"

namespace rastrum::editor {

void startJob(Editor& editor, std::string label, std::function<Completion(Progress&)> work) {
    Job& job = editor.jobs.emplace_back();
    job.label = std::move(label);
    job.startTime = editor.now;
    job.outcome = std::async(std::launch::async, std::move(work), std::ref(job.progress));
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
            if (complete && !job->progress.cancelled) complete(editor);
        } catch (const std::bad_alloc&) {
            tell(editor, "Out of memory", job->label + " needs more memory than there is.");
        }
        job = editor.jobs.erase(job);
        any = true;
        if (editor.isAsking()) break;
    }
    return any;
}

void waitForJobs(Editor& editor) {
    while (!editor.jobs.empty()) {
        editor.jobs.front().outcome.wait();
        collectJobs(editor);
    }
}

} // namespace rastrum::editor
