#include "engine/exercises/exercises.hpp"
#include "engine/exercises/patterns.hpp"
#include "engine/geometry/cohen_sutherland.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/script/script.hpp"
#include "tests/cli/student_program.hpp"
#include "tests/support/program.hpp"
#include "tests/support/random.hpp"

#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include <regex>

namespace rastrum::test {
namespace {

void checkPlainLine(const std::string& line) {
    static const std::regex plain(
        "resetCanvas( ([1-9][0-9][0-9]|1000)){2}|setColor( \\d+){3}|saveCanvas \\w+|drawEllipse \\w+( \\d+){4}|"
        "drawLine \\w+( \\d+){4} (DDA|Bresenham)|drawPolygon \\w+( \\d+ \\d+){3,} (DDA|Bresenham)|"
        "drawCurve \\w+( \\d+ \\d+){2,} (Bezier|B-spline)|translate \\w+( -?\\d+){2}|rotate (?!ellipse)\\w+ \\d+ \\d+ "
        "-?\\d+|"
        "scale \\w+ \\d+ \\d+ [0-9.]+|clip \\w+( \\d+){4} (Cohen-Sutherland|Liang-Barsky)");
    CHECK_MESSAGE(std::regex_match(line, plain), line);
}

TEST_CASE("exercises keep to the plain language and the canvas, with each pair of outcodes") {
    for (std::uint64_t seed = 0; seed < 25; ++seed) {
        std::set<std::string> names;
        std::size_t pictures = 0;
        std::set<std::tuple<ClipAlgorithm, unsigned, unsigned>> pairs;
        const auto watch = [&](const ScriptStep& step, const Scene& scene) {
            const Box canvas = boxOf(scene.canvas().region());
            const Box box = step.key ? controlBox(scene.at(*step.key).shape) : Box();
            CHECK((scene.size() <= 1 && (box.empty() || (canvas.contains(box.low) && canvas.contains(box.high)))));
            if (!step.savedAs.empty()) names.insert(step.savedAs);
            if (const std::optional<ClipStep>& cut = step.clip)
                pairs.emplace(cut->clip.algorithm, outcode(std::get<Line>(cut->before).from, cut->clip.window),
                              outcode(std::get<Line>(cut->before).to, cut->clip.window));
            return true;
        };
        for (const ExerciseScript& script : makeExercises(seed)) {
            CHECK(runScript(script.text, {}, {.stepped = watch}).diagnostics.empty());
            if (seed < 2) std::ranges::for_each(split(script.text, '\n'), checkPlainLine);
            pictures += script.pictures;
        }
        CHECK((names.size() == pictures && pictures >= 60 && pairs.size() == 2 * 81));
    }
}

TEST_CASE("a seed gives the same scripts again, and a script of the user's is not written over") {
    const Scratch scratch;
    for (const char* seed : {"7", "8", "7"})
        CHECK(runRastrum({"exercises", scratch / "new/ex", "--seed", seed}).status == 0);
    for (const ExerciseScript& script : makeExercises(7))
        CHECK(contentsOf(scratch.path() / "new/ex" / script.fileName) == script.text);
    CHECK(makeExercises(7)[0].text != makeExercises(8)[0].text);
    for (const std::string& own :
         {std::string("drawLine a 0 0 9 9\nsaveCanvas a\n"), makeExercises(1)[0].text + "# mine\n"}) {
        scratch.write("own/lines.txt", own);
        CHECK(runRastrum({"exercises", scratch / "own"}).status == 2);
        CHECK((namesIn(scratch / "own").size() == 1 && contentsOf(scratch / "own/lines.txt") == own));
    }

    scratch.write("exercises", "saveCanvas old");
    CHECK(runProgram({"env", "-C", scratch.path(), rastrumProgram, "exercises", "out"}).status == 0);
    CHECK(namesIn(scratch / "out") == std::set<std::string>{"old.bmp"});
}

nlohmann::json gradesOf(Bug bug, const std::string& fileName, std::uint64_t seed) {
    const Scratch scratch;
    const std::vector<ExerciseScript> scripts = makeExercises(seed);
    const std::string& text = std::ranges::find(scripts, fileName, &ExerciseScript::fileName)->text;
    runStudentProgram(bug, text, scratch);
    return nlohmann::json::parse(runRastrum({"compare", "-", scratch.path(), "--json"}, text).out)["submissions"][0];
}

TEST_CASE("a program without a bug passes every exercise") {
    for (const ExerciseScript& script : makeExercises(1)) {
        const nlohmann::json grades = gradesOf(Bug::None, script.fileName, 1);
        for (const nlohmann::json& picture : grades["pictures"])
            CHECK_MESSAGE(picture["verdict"] == "pass", picture.dump());
        CHECK(grades["patterns"].empty());
    }
}

TEST_CASE("compare names each typical bug, and nothing else") {
    struct Case {
        Bug bug;
        const char* script;
        const char* pattern;
    };
    const std::array<Case, 14> cases{{
        {Bug::SwapsRedAndBlue, "lines.txt", "drawLine fails whenever the pen is not black"},
        {Bug::SteepTestLacksAbs, "lines.txt", "Bresenham fails whenever the slope is steeper than −1"},
        {Bug::DdaAlwaysStepsInX, "lines.txt", "DDA fails or leaves gaps whenever the line is steep (|dy| > |dx|)"},
        {Bug::LinesOnlyGoRight, "lines.txt", "drawLine fails whenever the line runs from right to left"},
        {Bug::CrashesOnOnePoint, "lines.txt", "Every picture from 'dda_one_point_a' on is missing"},
        {Bug::OriginAtBottom, "ellipses.txt", "failures have the cause flipped"},
        {Bug::PolygonLeftOpen, "polygons.txt", "drawPolygon always fails"},
        {Bug::CornersNotSorted, "ellipses.txt", "drawEllipse fails whenever the corners are not given as smallest"},
        {Bug::FactorialOverflows, "curves.txt", "Bezier fails whenever there are more than 13 control points"},
        {Bug::RotatesAboutOrigin, "transforms.txt", "rotate always fails"},
        {Bug::FactorIsTruncated, "transforms.txt", "scale fails whenever the factor is not a whole number"},
        {Bug::ClipsOnlyFirstEnd, "clips.txt", "Cohen-Sutherland fails whenever the second end has to be cut off"},
        {Bug::KeepsParallelOutside, "clips.txt", "the line is upright or level"},
        {Bug::WindowNotSorted, "clips.txt", "clip fails whenever the corners are not given as smallest"},
    }};
    for (std::uint64_t seed = 1; const Case& each : cases) {
        const nlohmann::json patterns = gradesOf(each.bug, each.script, seed++)["patterns"];
        CHECK_MESSAGE((patterns.size() == 1 && contains(patterns[0].get<std::string>(), each.pattern)),
                      std::string(each.pattern), " but ", patterns.dump());
    }
}

TEST_CASE("pictures that a program never got to make no pattern, though an earlier one is missing too") {
    const Scratch scratch;
    const std::string text = makeExercises(1)[0].text;
    runStudentProgram(Bug::None, text.substr(0, text.find("drawLine bresenham_level_a")), scratch);
    REQUIRE(std::filesystem::remove(scratch / "dda_octant1_a.png"));
    const nlohmann::json grades =
        nlohmann::json::parse(runRastrum({"compare", "-", scratch.path(), "--json"}, text).out);
    const nlohmann::json& patterns = grades["submissions"][0]["patterns"];
    CHECK((patterns.size() == 1 && contains(patterns[0].get<std::string>(), "from 'bresenham_level_a' on")));
}

TEST_CASE("compare counts the failures that fit no pattern, and says when it has the wrong folder") {
    const Scratch scratch;
    const std::vector<ExerciseScript> scripts = makeExercises(1);
    runStudentProgram(Bug::SteepTestLacksAbs, scripts[0].text, scratch);
    scratch.writePng("dda_level_a.png", filledImage(200, 200, white));
    CHECK(contains(runRastrum({"compare", "-", scratch.path()}, scripts[0].text).out,
                   "pictures)\n  1 other failure fits no pattern\n"));
    CHECK(
        contains(runRastrum({"compare", "-", scratch.path()}, scripts[1].text).out, "None of this script's pictures"));
}

TEST_CASE("failures that are strewn at random make hardly any pattern" * doctest::test_suite("linux")) {
    Random random(3);
    int found = 0;
    for (const ExerciseScript& script : makeExercises(1)) {
        const std::map<std::string, Traits> exercises = exercisesIn(script.text);
        for (int round = 0; round < 20; ++round) {
            std::vector<Attempt> attempts;
            attempts.reserve(exercises.size());
            for (const auto& exercise : exercises)
                attempts.push_back({&exercise.second, random.chance(0.05 + 0.03 * round)});
            found += findPatterns(attempts).empty() ? 0 : 1;
        }
    }
    CHECK(found <= 2);
}

TEST_CASE("the table and the report of exercises give the pattern, and no column for each picture") {
    const Scratch scratch;
    const std::string text = makeExercises(1)[0].text;
    runStudentProgram(Bug::SteepTestLacksAbs, text, scratch);
    const Outcome outcome = runRastrum({"compare", "-", scratch.path(), "--report", scratch / "report"}, text);
    CHECK((outcome.status == 1 && outcome.out.find('\n') < 80));
    CHECK(contains(outcome.out, "in common:\n  Bresenham fails whenever"));
    CHECK(contains(contentsOf(scratch / "report/index.html"), "<li>Bresenham fails whenever"));
}

} // namespace
} // namespace rastrum::test
