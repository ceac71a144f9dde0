#include "engine/cli/actions.hpp"
#include "engine/cli/grades_output.hpp"
#include "engine/cli/terminal.hpp"
#include "engine/grading/report.hpp"
#include "engine/language/language.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/stopwatch.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::cli {
namespace {

/// On a terminal only. Any thread may advance it.
class ProgressBar {
public:
    void advance(std::size_t total) {
        constexpr std::size_t width = 30;
        constexpr double pauseMilliseconds = 60;
        const std::scoped_lock lock(mutex_);
        done_ = done_ % total + 1;
        if (!isWanted_ || (stopwatch_.milliseconds() < nextMilliseconds_ && done_ < total)) return;
        nextMilliseconds_ = stopwatch_.milliseconds() + pauseMilliseconds;
        const std::string line =
            fmt::format("[{:<{}}] {}/{} {}", std::string(width * done_ / total, '#'), width, done_, total, unit_);
        shownWidth_ = displayWidth(line);
        print(stderr, '\r' + line);
    }

    void erase() {
        if (shownWidth_ > 0) print(stderr, fmt::format("\r{:{}}\r", "", std::exchange(shownWidth_, 0)));
    }

private:
    std::mutex mutex_;
    bool isWanted_ = isTerminal(stderr);
    const char* unit_ = trIn("progress", "pictures");
    Stopwatch stopwatch_;
    double nextMilliseconds_ = 0;
    std::size_t done_ = 0;
    std::size_t shownWidth_ = 0;
};

} // namespace

Status compareFolders(const Options& options, const LoadedScript& script) {
    const ScriptSummary summary = runLoaded(script).summary;

    Status status = statusOf(summary);
    const std::vector<Path> folders(options.folders.begin(), options.folders.end());
    for (const Path& folder : folders) {
        std::error_code ignored;
        if (!is_directory(folder, ignored)) status = complain({tr("{} is not a folder", printablePath(folder))});
    }

    ProgressBar progress;
    const GradingOptions grading{script.options, options.tolerance, options.threads,
                                 [&](const Checked& picture) { progress.advance(picture.total); }};
    ReportedGrades reported;
    if (!options.report.empty())
        reported =
            gradeIntoReport(script.text, folders, grading, options.report, Path(script.name).filename().string());
    // JSON stays English, while a report beside it is in the user's language.
    if (options.report.empty() || (options.json && &currentLanguage() != languages().data())) {
        const InEnglish forPrograms(options.json);
        reported.grades = grade(script.text, folders, grading);
    }
    progress.erase();
    const Grades& grades = reported.grades;
    if (grades.pictures.empty())
        return complain({tr("{} saves no picture, so there is nothing to compare", printable(script.name))});

    print(stdout, options.json ? gradesAsJson(grades) : gradesAsTable(grades, wantsColor(stdout)));
    if (reported.failure) return complain(*reported.failure);
    return std::max(status, perfectCount(grades) == folders.size() ? Status::Success : Status::Errors);
}

} // namespace rastrum::cli
