#include "engine/grading/grading.hpp"

#include "engine/grading/common_faults.hpp"
#include "engine/image/picture_kind.hpp"
#include "engine/language/translate.hpp"
#include "engine/script/aids/provenance.hpp"
#include "engine/script/file_format.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/parallel.hpp"
#include "engine/support/progress.hpp"
#include "engine/support/text.hpp"

namespace rastrum {
namespace {

std::string withoutExtension(const std::string& fileName) { return fileName.substr(0, fileName.rfind('.')); }

PictureResult checkFile(const Comparison& comparison, const Path& file, int tolerance,
                        std::optional<InkedImage>& submitted) {
    PictureResult unread{Verdict::Fail};
    try {
        Result<Image> image = loadImage(file, largestSideFor(comparison.reference().scene.canvas()));
        if (image) return comparison.check(submitted.emplace(comparison.prepare(std::move(*image))), tolerance);
        unread.notes.push_back(image.failure().message);
    } catch (const std::bad_alloc&) {
        unread.notes.emplace_back(tr("out of memory while checking the picture"));
    }
    return unread;
}

std::string inWords(const Finding& finding) {
    return tr("{}: {}", causeName(finding.cause), finding.brief.empty() ? finding.detail : finding.brief);
}

void notePatterns(Grades& grades, std::string_view script) {
    constexpr std::size_t fewestExercises = 8;
    const std::map<std::string, Traits> traits =
        grades.pictures.size() >= fewestExercises ? exercisesIn(script) : std::map<std::string, Traits>();
    grades.areExercises = !traits.empty() && std::ranges::all_of(grades.pictures, [&](const ExpectedPicture& picture) {
        return traits.contains(picture.name);
    });
    if (!grades.areExercises) return;
    for (Submission& submission : grades.submissions) {
        std::vector<GradedExercise> exercises;
        for (std::size_t k = 0; k < grades.pictures.size(); ++k)
            exercises.push_back({grades.pictures[k].name, &traits.at(grades.pictures[k].name), &submission.results[k]});
        submission.patterns = commonFaults(std::move(exercises));
    }
}

} // namespace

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

std::optional<Path> findPicture(const Path& folder, const std::string& fileName) {
    std::error_code ignored;
    const Path exact = spelledAsOnDisk(folder, fileName);
    if (isPictureName(exact) && exists(exact, ignored)) return exact;

    // Programs that add ".bmp" to every name write "output.bmp.bmp".
    const std::string lastPart = Path(fileName).filename().string();
    const std::array stems{withoutExtension(lastPart), lastPart};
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

int largestSideFor(const Canvas& canvas) {
    return std::clamp(2 * std::max(canvas.width, canvas.height), 4096, limits::pictureSide);
}

Grades grade(std::string_view script, std::span<const Path> folders, const GradingOptions& options) {
    Grades grades{picturesOf(script, options.script), {}, options.tolerance};
    for (const Path& folder : folders)
        grades.submissions.push_back({options.namesFrom.empty() ? folder : folder.lexically_relative(options.namesFrom),
                                      std::vector<PictureResult>(grades.pictures.size())});

    Provenance provenance;
    std::size_t next = 0;
    const auto checkAll = [&](const Scene& scene, const ExpectedPicture& picture) {
        const Comparison comparison(scene, rereaderFor(script, options.script, picture.line));
        runInParallel(folders.size(), options.threads > 0 ? options.threads : coreCount(), [&](std::size_t i) {
            stopIfCancelled();
            PictureResult& result = grades.submissions[i].results[next];
            std::optional<InkedImage> submitted;
            if (const std::optional<Path> file = findPicture(folders[i], picture.fileName))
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
    notePatterns(grades, script);
    return grades;
}

std::vector<std::string> describe(const PictureResult& result) {
    constexpr std::size_t mostFaults = 12;
    std::vector<std::string> lines;
    if (result.verdict == Verdict::Missing) lines.emplace_back(tr("there is no file for this picture"));
    for (const Finding& finding : result.findings) {
        if (finding.id.empty()) lines.push_back(inWords(finding));
    }
    for (const Fault& fault : std::span(result.faults).first(std::min(mostFaults, result.faults.size()))) {
        std::vector<std::string> numbers;
        for (const int number : fault.lines) numbers.push_back(std::to_string(number));
        std::string line = numbers.empty() ? tr("{} ({})", printable(fault.id), fault.description)
                                           : trCount(numbers.size(), "{1} ({2}; line {3})", "{1} ({2}; lines {3})",
                                                     printable(fault.id), fault.description, joined(numbers, ", "));
        // One that has all its pixels is at fault for having more, as its finding says.
        if (fault.matched < 1) line = tr("{}: {}% matched", line, std::floor(100 * fault.matched));
        for (const Finding& finding : result.findings) {
            if (finding.id == fault.id) line = tr("{}; {}", line, inWords(finding));
        }
        lines.push_back(std::move(line));
    }
    if (result.faults.size() > mostFaults)
        lines.push_back(tr("and {} more at fault", result.faults.size() - mostFaults));
    lines.insert(lines.end(), result.notes.begin(), result.notes.end());
    return lines;
}

std::string verdictInWords(const PictureResult& result) {
    const std::string verdict(verdictName(result.verdict));
    return result.wasRead ? tr("{}, agreement {:.3f}", verdict, result.agreement) : verdict;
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
