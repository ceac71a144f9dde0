#pragma once

#include "editor/desk/desk.hpp"

namespace rastrum::editor {

/// Keeps a copy of all unsaved work, to be offered back after a crash.
///
/// Each running editor has a folder of its own, on which it holds a lock. The system drops the lock however the editor
/// ends, so a folder that can be locked has been abandoned, and one that cannot is left alone.
class Recovery {
public:
    explicit Recovery(Path root) : root_(std::move(root)) {}
    Recovery(const Recovery&) = delete;
    Recovery& operator=(const Recovery&) = delete;
    /// Leaves the files, as a crash would.
    ~Recovery();

    /// Asks about work that an earlier editor left behind. This object must outlive the question.
    void offer(Desk& desk);

    /// Writes what has changed, on another thread and at most every two seconds.
    void update(Tabs& tabs, double now);
    void waitForWrites();

    /// For an orderly end, when the user has saved or given up everything.
    void removeOwnFiles();

private:
    bool lock(const Path& folder);
    MaybeFailure makeOwnFolder();
    void restore(Desk& desk, const std::vector<Path>& folders);

    Path root_;
    Path own_;
    std::vector<std::shared_ptr<void>> locks_;
    /// By document serial.
    std::map<int, Document::Version> written_;
    /// Folders whose work is open again. They go once it has been written to this editor's own.
    std::vector<Path> restored_;
    double nextWrite_ = 0;
    bool complained_ = false;
    std::future<MaybeFailure> writing_;
};

} // namespace rastrum::editor
