#include "engine/cli/actions.hpp"
#include "engine/cli/grades_output.hpp"
#include "engine/cli/terminal.hpp"
#include "engine/grading/report.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/stopwatch.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>
#include <unistd.h>

namespace rastrum::cli {
namespace {

/// Appears on a terminal once a run has taken long enough to wonder about.
class ProgressBar {
public:
    void advance(std::size_t total) {
        constexpr std::size_t width = 30;
        constexpr double pauseMilliseconds = 100;
        ++done_;
        if (isatty(STDERR_FILENO) == 0 || stopwatch_.milliseconds() < nextMilliseconds_) return;
        nextMilliseconds_ = stopwatch_.milliseconds() + pauseMilliseconds;
        shown_ = true;
        print(stderr,
              fmt::format("\r[{:<{}}] {}/{} pictures", std::string(width * done_ / total, '#'), width, done_, total));
    }

    void erase() const {
        if (shown_) print(stderr, "\r\x1b[K");
    }

private:
    Stopwatch stopwatch_;
    double nextMilliseconds_ = 300;
    std::size_t done_ = 0;
    bool shown_ = false;
};

} // namespace

Status compareFolders(const Options& options, const LoadedScript& script) {
    const ScriptSummary summary = runLoaded(script).summary;

    Status status = statusOf(summary);
    const std::vector<Path> folders(options.folders.begin(), options.folders.end());
    for (const Path& folder : folders) {
        std::error_code ignored;
        if (!is_directory(folder, ignored))
            status = complain({fmt::format("{} is not a folder", printablePath(folder))});
    }

    std::mutex shared;
    ProgressBar progress;
    MaybeFailure reportFailure;
    const auto checked = [&](const Checked& picture) {
        MaybeFailure failure =
            options.report.empty() ? std::nullopt : writeReportPictures(options.report, picture, options.tolerance);
        const std::lock_guard lock(shared);
        if (failure) reportFailure = std::move(failure);
        progress.advance(picture.total);
    };
    const Grades grades = grade(script.text, folders, {script.options, options.tolerance, options.threads, checked});
    progress.erase();
    if (grades.pictures.empty())
        return complain({fmt::format("{} saves no picture, so there is nothing to compare", printable(script.name))});

    print(stdout, options.json ? gradesAsJson(grades) : gradesAsTable(grades, wantsColor(stdout)));
    if (!options.report.empty() && !reportFailure)
        reportFailure = writeReport(options.report, grades, Path(script.name).filename().string());
    if (reportFailure) return complain(*reportFailure);
    return std::max(status, perfectCount(grades) == folders.size() ? Status::Success : Status::Errors);
}

} // namespace rastrum::cli
