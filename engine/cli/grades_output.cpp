#include "engine/cli/grades_output.hpp"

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

} // namespace

std::string gradesAsTable(const Grades& grades, bool colored) {
    constexpr std::size_t verdictWidth = 7;
    std::size_t folderWidth = 6;
    for (const Submission& s : grades.submissions)
        folderWidth = std::max(folderWidth, displayWidth(printablePath(s.folder)));

    std::string table = padded("folder", folderWidth);
    for (const ExpectedPicture& picture : grades.pictures) table += padded(picture.name, verdictWidth);
    table += "passed\n";
    std::string details;
    for (const Submission& submission : grades.submissions) {
        const std::string folder = printablePath(submission.folder);
        table += padded(folder, folderWidth);
        for (std::size_t k = 0; k < grades.pictures.size(); ++k) {
            const PictureResult& result = submission.results[k];
            const std::string& name = grades.pictures[k].name;
            const std::string cell =
                padded(std::string(verdictName(result.verdict)), std::max(verdictWidth, displayWidth(name)));
            table += colored && result.verdict != Verdict::Pass ? fmt::format("\x1b[1;33m{}\x1b[0m", cell) : cell;

            const std::vector<std::string> lines = describe(result);
            if (lines.empty()) continue;
            details += fmt::format("\n{}, picture {}: {}{}\n", folder, name, verdictName(result.verdict),
                                   result.wasRead ? fmt::format(", agreement {:.3f}", result.agreement) : "");
            for (const std::string& line : lines) details += fmt::format("  {}\n", line);
        }
        table += fmt::format("{}/{}\n", passCount(submission), grades.pictures.size());
    }
    return fmt::format("{}{}\n{} of {} passed every picture.\n", table, details, perfectCount(grades),
                       counted(grades.submissions.size(), "folder"));
}

std::string gradesAsJson(const Grades& grades) {
    Json submissions = Json::array();
    for (const Submission& submission : grades.submissions) {
        Json pictures = Json::array();
        for (std::size_t k = 0; k < grades.pictures.size(); ++k)
            pictures.push_back(pictureJson(grades.pictures[k], submission.results[k]));
        submissions.push_back({{"folder", readablePath(submission.folder)}, {"pictures", std::move(pictures)}});
    }
    // In ASCII, so that no name can carry a control character to the terminal.
    return Json{{"submissions", std::move(submissions)}}.dump(2, ' ', true, Json::error_handler_t::replace) + '\n';
}

} // namespace rastrum::cli
