#include "engine/script/decode.hpp"
#include "tests/support/course.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/program.hpp"

#include <nlohmann/json.hpp>

namespace rastrum::test {
namespace {

std::set<std::string> listIn(const std::string& cell) {
    const std::vector<std::string> items = split(cell == "-" ? "" : cell, ',');
    return {items.begin(), items.end()};
}

/// The share of `a`'s ink that has its colour within two pixels in `b`.
double matchedWithinTwo(const Image& a, const Image& b) {
    const PixelSet ink = inkOf(a);
    const auto matched = std::ranges::count_if(ink, [&](const auto& p) {
        for (int i = 0; i < 25; ++i) {
            const Pixel near{p.first + i % 5 - 2, p.second + i / 5 - 2};
            if (b.region().contains(near) && b.at(near.x, near.y) == a.at(p.first, p.second)) return true;
        }
        return false;
    });
    return ink.empty() ? 1 : static_cast<double>(matched) / static_cast<double>(ink.size());
}

TEST_CASE("every real script has the expected status, errors and files") {
    const auto rows = courseTable("scripts.tsv");
    CHECK(rows.size() >= 212);
    for (const std::vector<std::string>& row : rows) {
        const Scratch out;
        const std::string script = courseFolder() / row[0];
        const Outcome outcome = runRastrum({"run", script, out.path(), "--dialect", row[1]});
        INFO(row[0], "\n", outcome.err);
        std::set<std::string> errorLines;
        for (const std::string& line : split(outcome.err, '\n')) {
            if (line.starts_with(script) && contains(line, ": error: "))
                errorLines.insert(split(line.substr(script.size() + 1), ':')[0]);
        }
        CHECK(outcome.status == std::stoi(row[2]));
        CHECK(errorLines == listIn(row[3]));
        CHECK(namesIn(out.path()) == listIn(row[4]));
    }
}

TEST_CASE("every real script is saved again as the same bytes") {
    for (const std::vector<std::string>& row : courseTable("scripts.tsv")) {
        INFO(row[0]);
        const std::string bytes = contentsOf(courseFolder() / row[0]);
        const Result<std::string> saved = encodeScript(decodeScript(bytes), textFormOf(bytes));
        CHECK((saved && *saved == bytes));
    }
}

TEST_CASE("every real picture agrees with ours") {
    const auto rows = courseTable("images.tsv");
    CHECK(rows.size() >= 185);
    for (const std::vector<std::string>& row : rows) {
        const Scratch out;
        runRastrum({courseFolder() / row[0], out.path(), "--dialect", row[1], "--origin", row[2]});
        const Image ours = imageAt(out / row[3]);
        const Image theirs = imageAt(courseFolder() / row[4]);
        INFO(row[4]);
        CHECK(std::min(matchedWithinTwo(ours, theirs), matchedWithinTwo(theirs, ours)) >= 0.99);
    }
}

TEST_CASE("every real submission gets the expected verdict and cause") {
    const auto rows = courseTable("submissions.tsv");
    REQUIRE(rows.size() >= 315);
    std::vector<std::string> arguments{"compare", courseFolder() / "scripts/official/2021.txt", "--json"};
    for (std::size_t i = 0; i < rows.size(); i += 5) arguments.push_back(courseFolder() / "submissions" / rows[i][0]);
    const Outcome outcome = runRastrum(arguments);
    CHECK(outcome.status == 1);
    const nlohmann::json json = nlohmann::json::parse(outcome.out);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const nlohmann::json& picture = json.at("submissions").at(i / 5).at("pictures").at(i % 5);
        INFO(rows[i][0], " ", picture.dump());
        CHECK(picture.at("name") == rows[i][1]);
        CHECK(picture.at("verdict") == rows[i][2]);
        if (rows[i][3] != "other") CHECK(picture.at("causes").get<std::set<std::string>>() == listIn(rows[i][3]));
    }
}

} // namespace
} // namespace rastrum::test
