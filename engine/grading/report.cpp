#include "engine/grading/report.hpp"

#include "engine/image/encode.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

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

std::string overview(const Grades& grades) {
    std::string html = "<section><table>\n<thead><tr><th>Folder</th><th>Passed</th>";
    for (const ExpectedPicture& picture : grades.pictures)
        html += fmt::format("<th>{}</th>", escapeMarkup(picture.name));
    html += "</tr></thead>\n<tbody>\n";
    for (std::size_t i = 0; i < grades.submissions.size(); ++i) {
        const Submission& submission = grades.submissions[i];
        html += fmt::format("<tr><th>{}</th><td>{}/{}</td>", escapeMarkup(readablePath(submission.folder)),
                            passCount(submission), grades.pictures.size());
        for (std::size_t k = 0; k < submission.results.size(); ++k) {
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
        html += fmt::format("<h3 id=\"p{}-{}\">Picture {}: {}{}</h3>\n<ul>", index + 1, k + 1,
                            escapeMarkup(grades.pictures[k].name), verdictName(result.verdict),
                            result.wasRead ? fmt::format(", agreement {:.3f}", result.agreement) : "");
        for (const std::string& line : lines) html += fmt::format("<li>{}</li>", escapeMarkup(line));
        html += "</ul>\n";
        if (result.verdict != Verdict::Fail || !result.wasRead) continue;
        html += "<div class=\"pictures\">" + figure(expectedFile(k), "expected", "Expected") +
                figure(submittedFile(index, k, "submitted"), "submitted", "Submitted") +
                figure(submittedFile(index, k, "difference"), "difference",
                       R"(Difference: <b class="lost">missing</b>, <b class="stray">stray</b>, and matched in grey)") +
                "</div>\n";
    }
    return html.empty() ? html
                        : fmt::format("<section><h2>{}</h2>\n{}</section>\n",
                                      escapeMarkup(readablePath(submission.folder)), html);
}

std::string page(const Grades& grades, std::string_view scriptName) {

    std::string html = fmt::format("<!DOCTYPE html>\n<html lang=\"en\">\n<head><meta charset=\"utf-8\"><meta "
                                   "name=\"viewport\" content=\"width=device-width\">"
                                   "<title>{0}</title><style>{1}</style></head>\n<body><main>\n<h1>{0}</h1>\n"
                                   "<p>{2} of {3} passed every picture, at a tolerance of {4} px.</p>\n",
                                   escapeMarkup(scriptName), styleSheet, perfectCount(grades),
                                   counted(grades.submissions.size(), "folder"), grades.tolerance);
    html += overview(grades);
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

MaybeFailure writeReport(const Path& folder, const Grades& grades, std::string_view scriptName) {
    if (MaybeFailure failure = createFolder(folder)) return failure;
    if (MaybeFailure failure = writeFile(folder / "index.html", page(grades, scriptName), Durability::Export))
        return failure;
    return writeFile(folder / "grades.csv", gradeBook(grades), Durability::Export);
}

} // namespace rastrum
