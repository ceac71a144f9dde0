#include "editor/desk/jobs.hpp"

#include <algorithm>

namespace rastrum::editor {

bool Job::hasEnded() const { return outcome.wait_for(std::chrono::seconds(0)) == std::future_status::ready; }

void startJob(Jobs& jobs, std::string label, std::function<Completion()> work, JobKind kind) {
    Jobs started(1);
    Job& job = started.front();
    job.label = std::move(label);
    job.kind = kind;
    job.outcome = std::async(std::launch::async, [&progress = job.progress, work = std::move(work)] {
        const Watched watched(&progress);
        return work();
    });
    jobs.splice(jobs.end(), started);
}

bool hasJobs(const Jobs& jobs, JobKind kind, int serial) {
    return std::ranges::any_of(
        jobs, [&](const Job& job) { return job.kind == kind && (serial == 0 || job.serial == serial); });
}

void cancelJobs(Jobs& jobs, JobKind kind, int serial) {
    for (Job& job : jobs) {
        if (job.kind == kind && (serial == 0 || job.serial == serial)) job.progress.cancelled = true;
    }
}

} // namespace rastrum::editor
