#pragma once

#include "engine/support/progress.hpp"
#include "engine/support/stopwatch.hpp"

#include <functional>
#include <future>
#include <list>
#include <string>

namespace rastrum::editor {

/// What is left to be done, on the window's thread, once a job has ended or a question is answered.
using Completion = std::function<void()>;

enum class JobKind : std::uint8_t {
    Reads,
    /// It is finished even if the editor ends.
    Writes,
    /// It keeps a view up to date. Nobody asked for it, so it is dropped without a word.
    Follows,
    /// It leads to a write, so closing waits for it.
    LeadsToWrite,
};

struct Job {
    std::string label;
    JobKind kind = JobKind::Reads;
    /// Of the document that it is for, if there is one.
    int serial = 0;
    Stopwatch age;
    Progress progress;
    /// Last, so that it is waited for before the rest is destroyed.
    std::future<Completion> outcome;

    bool hasEnded() const;
};

/// They complete in the order of their start.
using Jobs = std::list<Job>;

/// Runs `work` on a thread of its own, watched through the job's progress. It must touch only what it holds a copy of.
void startJob(Jobs& jobs, std::string label, std::function<Completion()> work, JobKind kind = JobKind::Reads);

/// With a `serial`, only that document's count.
bool hasJobs(const Jobs& jobs, JobKind kind, int serial = 0);
void cancelJobs(Jobs& jobs, JobKind kind, int serial = 0);

} // namespace rastrum::editor
