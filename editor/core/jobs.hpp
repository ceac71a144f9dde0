#pragma once

#include <atomic>
#include <functional>
#include <future>
#include <list>
#include <string>

namespace rastrum::editor {

struct Editor;

/// Shared between a job and the window.
struct Progress {
    /// From 0 to 1; negative while it is not known.
    std::atomic<double> share = -1;
    std::atomic<bool> cancelled = false;

    /// Whether to go on.
    bool report(double done) {
        share.store(done, std::memory_order_relaxed);
        return !cancelled;
    }
};

/// What a job leaves to be done on the window's thread.
using Completion = std::function<void(Editor&)>;

struct Job {
    std::string label;
    double startTime = 0;
    Progress progress;
    /// Last, so that it is waited for before the rest is destroyed.
    std::future<Completion> outcome;
};

/// Runs `work` on a thread of its own. It must not touch the editor.
void startJob(Editor& editor, std::string label, std::function<Completion(Progress&)> work);

/// Completes the jobs that have ended, in the order of their start, and says whether there were any.
bool collectJobs(Editor& editor);

void waitForJobs(Editor& editor);

} // namespace rastrum::editor
