#include "engine/grading/report.hpp"

#include "engine/image/encode.hpp"
#include "engine/language/language.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

#include <set>

namespace rastrum {
namespace {

constexpr std::string_view styleSheet = R"(
body { font: 15px/1.5 Inter, system-ui, sans-serif; color: #1d2129; background: #f5f6f8; margin: 0; }
main { max-width: 1160px; margin: auto; padding: 32px 24px; }
h1 { font-size: 26px; margin: 0; } h2 { font-size: 19px; margin: 0 0 4px; } h3 { font-size: 15px; margin: 20px 0 4px; }
h1, h2, th, li { overflow-wrap: anywhere; }
p { color: #5b6472; margin: 4px 0 20px; }
section { background: #fff; border: 1px solid #dfe2e8; border-radius: 10px; padding: 20px 24px; margin-bottom: 20px; overflow-x: auto; }
table { border-collapse: separate; border-spacing: 3px; width: 100%; }
th { text-align: left; font-weight: 600; padding: 2px 10px; } tbody th { font-weight: 400; }
td { padding: 2px 10px; border-radius: 5px; } td a { color: inherit; }
.pass { background: #e3f1fb; color: #07507c; } .fail { background: #fde9d0; color: #7c3f00; } .missing { background: #eceef1; color: #5b6472; }
ul { margin: 0 0 10px; padding-left: 20px; }
.pictures { display: grid; grid-template-columns: repeat(3, 1fr); gap: 14px; }
figure { margin: 0; } figcaption { color: #5b6472; font-size: 13px; }
img { width: 100%; border: 1px solid #dfe2e8; border-radius: 4px; box-sizing: border-box; display: block; }
b.lost { color: #0072b2; } b.stray { color: #c96a00; }
)";

// Files are named by number, so nothing that a student chose ends up in a path or a link.
std::string expectedFile(std::size_t picture) { return fmt::format("pictures/expected-{}.png", picture + 1); }

std::string submittedFile(std::size_t submission, std::size_t picture, std::string_view kind) {
    return fmt::format("pictures/{}-{}-{}.png", submission + 1, picture + 1, kind);
}

MaybeFailure writePng(const Path& path, const Image& image) {
    const Result<std::string> png = encodeImage(image, ImageFormat::Png);
    return png ? writeFile(path, *png) : png.failure();
}

std::string bulleted(const std::vector<std::string>& lines) {
    std::string html = "<ul>";
    for (const std::string& line : lines) html += fmt::format("<li>{}</li>", escapeMarkup(line));
    return html + "</ul>";
}

std::string overview(const Grades& grades) {
    std::string html = fmt::format("<section><table>\n<thead><tr><th>{}</th><th>{}</th>", tr("Folder"), tr("Passed"));
    // Exercises are too many for a column each.
    const std::size_t columns = grades.areExercises ? 0 : grades.pictures.size();
    if (grades.areExercises) html += fmt::format("<th>{}</th>", tr("What the failures have in common"));
    for (const ExpectedPicture& picture : std::span(grades.pictures).first(columns))
        html += fmt::format("<th>{}</th>", escapeMarkup(picture.name));
    html += "</tr></thead>\n<tbody>\n";
    for (std::size_t i = 0; i < grades.submissions.size(); ++i) {
        const Submission& submission = grades.submissions[i];
        html += fmt::format("<tr><th>{}</th><td>{}/{}</td>", escapeMarkup(readablePath(submission.folder)),
                            passCount(submission), grades.pictures.size());
        if (grades.areExercises) html += fmt::format("<td>{}</td>", bulleted(submission.patterns));
        for (std::size_t k = 0; k < columns; ++k) {
            const PictureResult& result = submission.results[k];
            std::string text(verdictName(result.verdict));
            if (!result.findings.empty()) text += ": " + causeList(result);
            if (!describe(result).empty()) text = fmt::format(R"(<a href="#p{}-{}">{}</a>)", i + 1, k + 1, text);
            html += fmt::format(R"(<td class="{}">{}</td>)", verdictName(result.verdict), text);
        }
        html += "</tr>\n";
    }
    return html + "</tbody></table></section>\n";
}

/// The verdicts and causes keep their English names in every language, so the page says what those in it mean.
std::string glossary(const Grades& grades) {
    constexpr std::array meanings{phrase("the origin is at the other edge"),
                                  phrase("rotate turns the other way"),
                                  phrase("something is drawn in another colour"),
                                  phrase("the picture is of another size"),
                                  phrase("something is drawn elsewhere"),
                                  phrase("a primitive is left out"),
                                  phrase("a clip is ignored")};
    std::set<Cause> causes;
    for (const Submission& submission : grades.submissions) {
        for (const PictureResult& result : submission.results) {
            for (const Cause cause : result.causes()) causes.insert(cause);
        }
    }
    std::string words = tr("pass: it matches; fail: it differs; missing: there is no file");
    for (const Cause cause : causes)
        words = tr("{}; {}", words, tr("{}: {}", causeName(cause), tr(meanings[static_cast<std::size_t>(cause)])));
    return fmt::format("<p>{}</p>\n", tr("{}.", words));
}

std::string figure(const std::string& file, std::string_view alternative, std::string_view caption) {
    return fmt::format(
        R"(<figure><a href="{0}"><img src="{0}" alt="{1}" loading="lazy"></a><figcaption>{2}</figcaption></figure>)",
        file, alternative, caption);
}

std::string details(const Grades& grades, std::size_t index) {
    const Submission& submission = grades.submissions[index];
    std::string html;
    for (std::size_t k = 0; k < submission.results.size(); ++k) {
        const PictureResult& result = submission.results[k];
        const std::vector<std::string> lines = describe(result);
        if (lines.empty()) continue;
        const std::string title = tr("Picture {}: {}", grades.pictures[k].name, verdictInWords(result));
        html += fmt::format("<h3 id=\"p{}-{}\">{}</h3>\n{}\n", index + 1, k + 1, escapeMarkup(title), bulleted(lines));
        if (result.verdict != Verdict::Fail || !result.wasRead) continue;
        html += "<div class=\"pictures\">" + figure(expectedFile(k), "expected", tr("Expected")) +
                figure(submittedFile(index, k, "submitted"), "submitted", tr("Submitted")) +
                figure(submittedFile(index, k, "difference"), "difference",
                       tr("Difference: {}, {}, and matched in grey",
                          fmt::format(R"(<b class="lost">{}</b>)", tr("missing")),
                          fmt::format(R"(<b class="stray">{}</b>)", tr("stray")))) +
                "</div>\n";
    }
    return html.empty() ? html
                        : fmt::format("<section><h2>{}</h2>\n{}</section>\n",
                                      escapeMarkup(readablePath(submission.folder)), html);
}

std::string page(const Grades& grades, std::string_view scriptName) {

    std::string language = currentLanguage().code;
    std::ranges::replace(language, '_', '-');
    const std::string summary = trCount(
        grades.submissions.size(), "{1} of {0} folder passed every picture, at a tolerance of {2} px.",
        "{1} of {0} folders passed every picture, at a tolerance of {2} px.", perfectCount(grades), grades.tolerance);
    std::string html =
        fmt::format("<!DOCTYPE html>\n<html lang=\"{3}\">\n<head><meta charset=\"utf-8\"><meta "
                    "name=\"viewport\" content=\"width=device-width\">"
                    "<title>{0}</title><style>{1}</style></head>\n<body><main>\n<h1>{0}</h1>\n<p>{2}</p>\n",
                    escapeMarkup(scriptName), styleSheet, summary, language);
    html += overview(grades) + glossary(grades);
    for (std::size_t i = 0; i < grades.submissions.size(); ++i) html += details(grades, i);
    return html + "</main></body></html>\n";
}

std::string gradeBook(const Grades& grades) {
    std::string csv = "folder,passed,pictures";
    for (const ExpectedPicture& picture : grades.pictures) {
        for (const char* column : {" verdict", " agreement", " causes"}) csv += ',' + csvText(picture.name + column);
    }
    for (const Submission& submission : grades.submissions) {
        csv += fmt::format("\n{},{},{}", csvText(readablePath(submission.folder)), passCount(submission),
                           grades.pictures.size());
        for (const PictureResult& result : submission.results)
            csv += fmt::format(",{},{:.3f},{}", verdictName(result.verdict), result.agreement, causeList(result, " "));
    }
    csv += '\n';
    // Without the mark, spreadsheets take Chinese names for a local code page.
    const bool ascii = std::ranges::all_of(csv, [](char c) { return (c & 0x80) == 0; });
    return ascii ? csv : "\xEF\xBB\xBF" + csv;
}

} // namespace

MaybeFailure writeReportPictures(const Path& folder, const Checked& checked, int tolerance) {
    if (MaybeFailure failure = createFolder(folder / "pictures")) return failure;
    if (checked.submission == 0) {
        if (MaybeFailure failure = writePng(folder / expectedFile(checked.picture), checked.expected.image))
            return failure;
    }
    if (checked.result.verdict != Verdict::Fail || checked.submitted == nullptr) return std::nullopt;
    if (MaybeFailure failure = writePng(folder / submittedFile(checked.submission, checked.picture, "submitted"),
                                        checked.submitted->image))
        return failure;
    return writePng(folder / submittedFile(checked.submission, checked.picture, "difference"),
                    differenceImage(checked.expected, *checked.submitted, tolerance));
}

ReportedGrades gradeIntoReport(std::string_view script, std::span<const Path> folders, const GradingOptions& options,
                               const Path& folder, std::string_view scriptName) {
    std::mutex shared;
    ReportedGrades reported;
    GradingOptions reporting = options;
    reporting.checked = [&](const Checked& checked) {
        MaybeFailure failure = writeReportPictures(folder, checked, options.tolerance);
        if (options.checked) options.checked(checked);
        const std::scoped_lock lock(shared);
        if (failure) reported.failure = std::move(failure);
    };
    reported.grades = grade(script, folders, reporting);
    if (!reported.failure && !reported.grades.pictures.empty())
        reported.failure = writeReport(folder, reported.grades, scriptName);
    return reported;
}

MaybeFailure writeReport(const Path& folder, const Grades& grades, std::string_view scriptName) {
    if (MaybeFailure failure = createFolder(folder)) return failure;
    if (MaybeFailure failure = writeFile(folder / "index.html", page(grades, scriptName), Durability::Export))
        return failure;
    return writeFile(folder / "grades.csv", gradeBook(grades), Durability::Export);
}

} // namespace rastrum
