#include "engine/grading/grading.hpp"

#include "engine/image/picture_kind.hpp"
#include "engine/script/aids/provenance.hpp"
#include "engine/script/file_format.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/parallel.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum {
namespace {

std::string withoutExtension(const std::string& fileName) { return fileName.substr(0, fileName.rfind('.')); }

/// A name that is saved twice stands for its last picture.
std::vector<ExpectedPicture> picturesOf(std::string_view script, const ScriptOptions& options) {
    std::vector<ExpectedPicture> pictures;
    const auto note = [&](const ScriptStep& step, const Scene&) {
        if (step.savedAs.empty()) return true;
        std::erase_if(pictures, [&](const ExpectedPicture& p) { return p.fileName == step.savedAs; });
        pictures.push_back({withoutExtension(step.savedAs), step.savedAs, step.line});
        return true;
    };
    runScript(script, options, {.stepped = note});
    return pictures;
}

std::optional<Path> findPicture(const Path& folder, const ExpectedPicture& picture) {
    std::error_code ignored;
    const Path exact = spelledAsOnDisk(folder, picture.fileName);
    if (isPictureName(exact) && exists(exact, ignored)) return exact;

    // Programs that add ".bmp" to every name write "output.bmp.bmp".
    const std::string fileName = Path(picture.fileName).filename().string();
    const std::array stems{withoutExtension(fileName), fileName};
    // The formats that a script can ask for come first.
    const auto rank = [](const Path& path) { return std::pair(!formatOf(path), path); };
    std::optional<Path> found;
    for (std::filesystem::directory_iterator entry(exact.parent_path(), ignored), end; entry != end;
         entry.increment(ignored)) {
        const Path& path = entry->path();
        const bool named = std::ranges::find(stems, withoutExtension(readablePath(path.filename()))) != stems.end();
        if (named && isPictureName(path) && (!found || rank(path) < rank(*found))) found = path;
    }
    return found;
}

/// A picture far larger than the canvas is refused before it is decoded.
int largestSideFor(const Canvas& canvas) {
    return std::clamp(2 * std::max(canvas.width, canvas.height), 4096, limits::pictureSide);
}

PictureResult checkFile(const Comparison& comparison, const Path& file, int tolerance,
                        std::optional<InkedImage>& submitted) {
    PictureResult unread{Verdict::Fail};
    try {
        Result<Image> image = loadImage(file, largestSideFor(comparison.reference().scene.canvas()));
        if (image) return comparison.check(submitted.emplace(comparison.prepare(std::move(*image))), tolerance);
        unread.notes.push_back(image.failure().message);
    } catch (const std::bad_alloc&) {
        unread.notes.emplace_back("out of memory while checking the picture");
    }
    return unread;
}

} // namespace

Grades grade(std::string_view script, std::span<const Path> folders, const GradingOptions& options) {
    Grades grades{picturesOf(script, options.script), {}, options.tolerance};
    for (const Path& folder : folders)
        grades.submissions.push_back({folder, std::vector<PictureResult>(grades.pictures.size())});

    Provenance provenance;
    std::size_t next = 0;
    const auto checkAll = [&](const Scene& scene, const ExpectedPicture& picture) {
        const Comparison comparison(scene, rereaderFor(script, options.script, picture.line));
        runInParallel(folders.size(), options.threads > 0 ? options.threads : coreCount(), [&](std::size_t i) {
            PictureResult& result = grades.submissions[i].results[next];
            std::optional<InkedImage> submitted;
            if (const std::optional<Path> file = findPicture(folders[i], picture))
                result = checkFile(comparison, *file, options.tolerance, submitted);
            for (Fault& fault : result.faults) fault.lines = provenance.linesOf(*scene.keyOf(fault.id));
            if (options.checked)
                options.checked({i, next, folders.size() * grades.pictures.size(), result,
                                 comparison.reference().picture, submitted ? &*submitted : nullptr});
        });
    };
    const auto onStep = [&](const ScriptStep& step, const Scene& scene) {
        provenance.note(step, scene);
        if (next < grades.pictures.size() && step.line == grades.pictures[next].line) {
            checkAll(scene, grades.pictures[next]);
            ++next;
        }
        return next < grades.pictures.size();
    };
    runScript(script, options.script, {.stepped = onStep});
    return grades;
}

std::vector<std::string> describe(const PictureResult& result) {
    constexpr std::size_t mostFaults = 12;
    std::vector<std::string> lines;
    if (result.verdict == Verdict::Missing) lines.emplace_back("there is no file for this picture");
    for (const Finding& finding : result.findings) {
        if (finding.id.empty()) lines.push_back(fmt::format("{}: {}", causeName(finding.cause), finding.detail));
    }
    for (const Fault& fault : std::span(result.faults).first(std::min(mostFaults, result.faults.size()))) {
        std::vector<std::string> numbers;
        for (const int number : fault.lines) numbers.push_back(std::to_string(number));
        const std::string where =
            numbers.empty() ? "" : fmt::format("; line{} {}", numbers.size() > 1 ? "s" : "", joined(numbers, ", "));
        std::string line = fmt::format("{} ({}{}): {}% matched", printable(fault.id), fault.description, where,
                                       std::floor(100 * fault.matched));
        for (const Finding& finding : result.findings) {
            if (finding.id == fault.id) line += fmt::format("; {}: {}", causeName(finding.cause), finding.detail);
        }
        lines.push_back(std::move(line));
    }
    if (result.faults.size() > mostFaults)
        lines.push_back(fmt::format("and {} more at fault", result.faults.size() - mostFaults));
    lines.insert(lines.end(), result.notes.begin(), result.notes.end());
    return lines;
}

std::string causeList(const PictureResult& result, std::string_view separator) {
    std::vector<std::string> names;
    for (const Cause cause : result.causes()) names.emplace_back(causeName(cause));
    return joined(names, separator);
}

std::size_t passCount(const Submission& submission) {
    return static_cast<std::size_t>(std::ranges::count(submission.results, Verdict::Pass, &PictureResult::verdict));
}

std::size_t perfectCount(const Grades& grades) {
    return static_cast<std::size_t>(std::ranges::count(grades.submissions, grades.pictures.size(), passCount));
}

} // namespace rastrum
