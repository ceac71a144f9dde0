#pragma once

#include "engine/support/progress.hpp"
#include <functional>
#include <future>
#include <list>
#include <string>

namespace rastrum::editor {

struct Editor;

/// What a job leaves to be done on the window's thread.
using Completion = std::function<void(Editor&)>;

/// One that writes files is finished even if the editor ends.
enum class JobKind : std::uint8_t { Reads, Writes };

struct Job {
    std::string label;
    JobKind kind = JobKind::Reads;
    double startTime = 0;
    Progress progress;
    /// Last, so that it is waited for before the rest is destroyed.
    std::future<Completion> outcome;
};

/// Runs `work` on a thread of its own, watched through the job's progress. It must not touch the editor.
void startJob(Editor& editor, std::string label, std::function<Completion()> work, JobKind kind = JobKind::Reads);

/// Completes the jobs that have ended, in the order of their start, and says whether there were any.
bool collectJobs(Editor& editor);

void waitForJobs(Editor& editor);

/// Cancels those that are of no use once the window has gone.
void abandonJobs(Editor& editor);

} // namespace rastrum::editor
