#include "engine/cli/grades_output.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace rastrum::cli {
namespace {

using Json = nlohmann::ordered_json;

std::string padded(const std::string& text, std::size_t width) {
    return text + std::string(width - std::min(width, displayWidth(text)) + 2, ' ');
}

Json pictureJson(const ExpectedPicture& picture, const PictureResult& result) {
    Json json{{"name", picture.name},
              {"verdict", verdictName(result.verdict)},
              {"agreement", std::round(result.agreement * 1e6) / 1e6}};
    for (const char* list : {"causes", "primitives", "faults", "findings"}) json[list] = Json::array();
    for (const Cause cause : result.causes()) json["causes"].push_back(causeName(cause));
    for (const Fault& fault : result.faults) {
        json["primitives"].push_back(fault.id);
        json["faults"].push_back(
            {{"id", fault.id}, {"shape", fault.description}, {"lines", fault.lines}, {"matched", fault.matched}});
    }
    for (const Finding& finding : result.findings)
        json["findings"].push_back(
            {{"cause", causeName(finding.cause)}, {"id", finding.id}, {"detail", finding.detail}});
    json["notes"] = result.notes;
    return json;
}

std::string indented(const std::string& title, const std::vector<std::string>& lines) {
    std::string text = lines.empty() ? "" : fmt::format("\n{}\n", title);
    for (const std::string& line : lines) text += fmt::format("  {}\n", line);
    return text;
}

std::string verdictTable(const Grades& grades, bool colored) {
    constexpr std::size_t verdictWidth = 7;
    std::size_t folderWidth = displayWidth(tr("folder"));
    for (const Submission& s : grades.submissions)
        folderWidth = std::max(folderWidth, displayWidth(printablePath(s.folder)));

    // Exercises are too many for a column each.
    const std::size_t columns = grades.areExercises ? 0 : grades.pictures.size();
    std::string table = padded(tr("folder"), folderWidth);
    for (std::size_t k = 0; k < columns; ++k) table += padded(grades.pictures[k].name, verdictWidth);
    (table += tr("passed")) += '\n';
    for (const Submission& submission : grades.submissions) {
        table += padded(printablePath(submission.folder), folderWidth);
        for (std::size_t k = 0; k < columns; ++k) {
            const Verdict verdict = submission.results[k].verdict;
            const std::string cell = padded(std::string(verdictName(verdict)),
                                            std::max(verdictWidth, displayWidth(grades.pictures[k].name)));
            table += colored && verdict != Verdict::Pass ? fmt::format("\x1b[1;33m{}\x1b[0m", cell) : cell;
        }
        table += fmt::format("{}/{}\n", passCount(submission), grades.pictures.size());
    }
    return table;
}

} // namespace

std::string gradesAsTable(const Grades& grades, bool colored) {
    std::string details;
    std::string patterns;
    for (const Submission& submission : grades.submissions) {
        const std::string folder = printablePath(submission.folder);
        for (std::size_t k = 0; k < grades.pictures.size(); ++k) {
            const PictureResult& result = submission.results[k];
            details += indented(tr("{}, picture {}: {}", folder, grades.pictures[k].name, verdictInWords(result)),
                                describe(result));
        }
        patterns += indented(tr("{}, what the failures have in common:", folder), submission.patterns);
    }
    return fmt::format("{}{}{}\n{}\n", verdictTable(grades, colored), details, patterns,
                       trCount(grades.submissions.size(), "{1} of {0} folder passed every picture.",
                               "{1} of {0} folders passed every picture.", perfectCount(grades)));
}

std::string gradesAsJson(const Grades& grades) {
    Json submissions = Json::array();
    for (const Submission& submission : grades.submissions) {
        Json pictures = Json::array();
        for (std::size_t k = 0; k < grades.pictures.size(); ++k)
            pictures.push_back(pictureJson(grades.pictures[k], submission.results[k]));
        submissions.push_back({{"folder", readablePath(submission.folder)}, {"pictures", std::move(pictures)}});
        if (grades.areExercises) submissions.back()["patterns"] = submission.patterns;
    }
    // In ASCII, so that no name can carry a control character to the terminal.
    return Json{{"submissions", std::move(submissions)}}.dump(2, ' ', true, Json::error_handler_t::replace) + '\n';
}

} // namespace rastrum::cli
