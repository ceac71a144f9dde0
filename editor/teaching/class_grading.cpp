#include "editor/teaching/class_grading.hpp"

#include "editor/files/folder_listing.hpp"
#include "editor/teaching/comparing.hpp"
#include "engine/grading/report.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"

namespace rastrum::editor {

struct GradingUnderWay {
    struct Student {
        std::string name;
        Path pictures;
    };

    struct Arrival {
        std::size_t student = 0;
        std::size_t picture = 0;
        PictureResult result;
    };

    /// What the thread has found since it was last asked. The students and pictures come before any result.
    struct News {
        std::vector<Student> students;
        std::vector<ExpectedPicture> pictures;
        std::vector<Arrival> arrivals;
    };

    GradingUnderWay() = default;
    GradingUnderWay(const GradingUnderWay&) = delete;
    GradingUnderWay& operator=(const GradingUnderWay&) = delete;
    ~GradingUnderWay() { progress.cancelled = true; }

    Progress progress;
    std::mutex mutex;
    News news;
    /// Last, so that it is waited for before the rest is destroyed.
    std::future<Result<Grades>> outcome;
};

namespace {

using Student = GradingUnderWay::Student;

struct FolderOfPictures {
    Path path;
    /// How many of the script's first pictures it holds, and how many of those with the very extension.
    std::pair<std::size_t, std::size_t> found = {};
};

FolderOfPictures picturesFoundIn(const Path& folder, std::span<const ExpectedPicture> pictures) {
    FolderOfPictures result{folder};
    for (const ExpectedPicture& picture : pictures) {
        const std::optional<Path> file = findPicture(folder, picture.fileName);
        result.found.first += file ? 1U : 0U;
        result.found.second += file && file->extension() == Path(picture.fileName).extension() ? 1U : 0U;
    }
    return result;
}

/// A student's pictures often lie a few folders down, as in `name/source/output`, and their report has a `1.png` too.
FolderOfPictures likeliestFolder(const Path& folder, std::span<const ExpectedPicture> pictures, int levelsDown) {
    stopIfCancelled();
    FolderOfPictures best = picturesFoundIn(folder, pictures);
    if (best.found.first == pictures.size() || levelsDown == 0) return best;
    const Result<std::vector<FolderEntry>> entries = listFolder(folder, {});
    for (const FolderEntry& entry : entries ? std::span(*entries) : std::span<const FolderEntry>()) {
        if (!entry.isFolder) continue;
        if (FolderOfPictures other = likeliestFolder(folder / entry.name, pictures, levelsDown - 1);
            other.found > best.found)
            best = std::move(other);
    }
    return best;
}

bool isReport(const Path& folder) {
    std::error_code ignored;
    return exists(folder / "index.html", ignored) && exists(folder / "grades.csv", ignored);
}

Result<std::vector<Student>> studentsIn(const Path& folder, std::span<const ExpectedPicture> pictures) {
    constexpr int deepest = 3;
    constexpr std::size_t mostTried = 8;
    pictures = pictures.first(std::min(mostTried, pictures.size()));
    const Result<std::vector<FolderEntry>> entries = listFolder(folder, {});
    if (!entries) return entries.failure();
    std::vector<Student> students;
    if (picturesFoundIn(folder, pictures).found.first > 0)
        students.push_back({readablePath(folder.filename()), folder});
    for (const FolderEntry& entry : *entries) {
        const Path own = folder / entry.name;
        if (entry.isFolder && !isReport(own))
            students.push_back({readablePath(entry.name), likeliestFolder(own, pictures, deepest).path});
    }
    if (students.empty()) return Failure{tr("There is no student's folder in {}.", readablePath(folder))};
    return students;
}

Result<Grades> gradeClass(GradingUnderWay& work, const Timeline& timeline, const Path& folder, int tolerance) {
    const Watched watched(&work.progress);
    const std::vector<ExpectedPicture> pictures = picturesOf(*timeline.text, timeline.options);
    if (pictures.empty()) return Failure{tr("The script has no saveCanvas")};
    const Result<std::vector<Student>> students = studentsIn(folder, pictures);
    if (!students) return students.failure();
    std::vector<Path> folders;
    for (const Student& student : *students) folders.push_back(student.pictures);
    {
        const std::scoped_lock lock(work.mutex);
        work.news = {*students, pictures, {}};
    }
    const auto handOver = [&work](const Checked& checked) {
        const std::scoped_lock lock(work.mutex);
        work.news.arrivals.push_back({checked.submission, checked.picture, checked.result});
    };
    return grade(*timeline.text, folders, {timeline.options, tolerance, 0, handOver});
}

void startGrading(GradedClass& graded, const std::shared_ptr<const Timeline>& timeline, int tolerance) {
    graded.timeline = timeline;
    graded.language = &currentLanguage();
    graded.grades.tolerance = tolerance;
    graded.problem.clear();
    graded.underWay = std::make_shared<GradingUnderWay>();
    graded.underWay->outcome =
        std::async(std::launch::async,
                   [&work = *graded.underWay, timeline, folder = graded.folder, tolerance]() -> Result<Grades> {
                       try {
                           return gradeClass(work, *timeline, folder, tolerance);
                       } catch (const std::bad_alloc&) {
                           return Failure{tr("out of memory")};
                       }
                   });
}

void takeNews(GradedClass& graded, GradingUnderWay::News news) {
    if (!news.students.empty()) {
        graded.grades = {std::move(news.pictures), {}, graded.grades.tolerance};
        graded.names.clear();
        graded.gradedCounts.assign(news.students.size(), 0);
        if (graded.student >= news.students.size()) graded.student.reset();
    }
    for (Student& student : news.students) {
        graded.names.push_back(std::move(student.name));
        graded.grades.submissions.push_back(
            {student.pictures, std::vector<PictureResult>(graded.grades.pictures.size())});
    }
    for (GradingUnderWay::Arrival& arrival : news.arrivals) {
        graded.grades.submissions[arrival.student].results[arrival.picture] = std::move(arrival.result);
        graded.gradedCounts[arrival.student] = arrival.picture + 1;
    }
}

} // namespace

const char* obstacleToGrading(const Document& document) {
    const bool savesPictures = document.script.timeline && !document.script.timeline->pictures.empty();
    return savesPictures ? nullptr : tr("Open the script that the class was given first: it needs a saveCanvas");
}

bool openClass(Document& document, const Path& folder) {
    if (const char* obstacle = obstacleToGrading(document)) {
        complain(document, {obstacle});
        return false;
    }
    const Path whole = wholePath(folder);
    document.compared.reset();
    document.gradedClass =
        std::make_unique<GradedClass>(GradedClass{whole.has_filename() ? whole : whole.parent_path()});
    updateClass(document);
    return true;
}

void closeClass(Document& document) {
    if (document.gradedClass->student) document.compared.reset();
    document.gradedClass.reset();
}

bool isGrading(const Document& document) { return document.gradedClass && document.gradedClass->underWay; }

bool updateClass(Document& document) {
    if (!document.gradedClass) return false;
    GradedClass& graded = *document.gradedClass;
    if (!document.compared) graded.student.reset();
    const int tolerance = graded.student ? document.compared->tolerance : graded.grades.tolerance;
    if (graded.timeline != document.script.timeline || graded.language != &currentLanguage() ||
        graded.grades.tolerance != tolerance)
        startGrading(graded, document.script.timeline, tolerance);
    if (!graded.underWay) return false;

    GradingUnderWay& work = *graded.underWay;
    const bool hasEnded = work.outcome.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
    {
        const std::scoped_lock lock(work.mutex);
        takeNews(graded, std::exchange(work.news, {}));
    }
    if (!hasEnded) return true;
    Result<Grades> grades = work.outcome.get();
    graded.underWay.reset();
    if (grades) graded.grades = std::move(*grades);
    else
        graded = {graded.folder,
                  graded.timeline,
                  graded.language,
                  {{}, {}, tolerance},
                  {},
                  {},
                  {},
                  asSentence(grades.failure().message)};
    return true;
}

void showSubmission(Document& document, std::size_t student, std::size_t picture) {
    GradedClass& graded = *document.gradedClass;
    if (student >= graded.names.size() || picture >= graded.grades.pictures.size()) return;
    document.selection.clear();
    document.lookAt(document.script.timeline->commandAt(graded.grades.pictures[picture].line));
    graded.student = student;
    compareWithFolder(document, graded.grades.submissions[student].folder, graded.names[student]);
    document.compared->tolerance = graded.grades.tolerance;
}

std::optional<std::size_t> pictureShown(const Document& document) {
    const std::vector<ExpectedPicture>& pictures = document.gradedClass->grades.pictures;
    if (!document.gradedClass->student || !document.compared) return std::nullopt;
    const auto found = std::ranges::find(pictures, document.compared->standsFor, &ExpectedPicture::fileName);
    return found != pictures.end() ? std::optional(static_cast<std::size_t>(found - pictures.begin())) : std::nullopt;
}

void moveInClass(Document& document, Pixel by) {
    const GradedClass& graded = *document.gradedClass;
    if (graded.names.empty()) return;
    if (!graded.student) return showSubmission(document, 0, 0);
    const auto moved = [](std::size_t from, int steps, std::size_t count) {
        return static_cast<std::size_t>(std::clamp(static_cast<int>(from) + steps, 0, static_cast<int>(count) - 1));
    };
    showSubmission(document, moved(*graded.student, by.y, graded.names.size()),
                   moved(pictureShown(document).value_or(0), by.x, graded.grades.pictures.size()));
}

void writeClassReport(Desk& desk, const Path& folder) {
    const GradedClass& graded = *desk.document().gradedClass;
    std::vector<Path> folders;
    for (const Submission& submission : graded.grades.submissions) folders.push_back(submission.folder);
    const auto work = [&desk, folder, folders, root = graded.folder, timeline = graded.timeline,
                       tolerance = graded.grades.tolerance, title = desk.document().title]() -> Completion {
        const GradingOptions options{.script = timeline->options, .tolerance = tolerance, .namesFrom = root};
        return [&desk, folder, failure = gradeIntoReport(*timeline->text, folders, options, folder, title).failure] {
            if (failure) tell(desk.prompts, tr("The report was not written"), failure->message);
            else notify(desk.document(), tr("Wrote {}", readablePath(folder / "index.html")));
        };
    };
    startJob(desk.jobs, tr("Writing the report"), work, JobKind::Writes);
}

} // namespace rastrum::editor
