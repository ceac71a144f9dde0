#include "editor/scripting/playback.hpp"
#include "editor/teaching/comparing.hpp"
#include "tests/editor/driver.hpp"

#include "tests/support/in_chinese.hpp"

#include <doctest/doctest.h>

namespace rastrum::test {
namespace {

const std::string firstTask = "resetCanvas 99 99\ndrawLine a 5 5 60 30\n";
const std::string secondTask = firstTask + "drawCircle b 40 60 20\n";

struct Grader : Driver {
    Grader() {
        hand("张三/code/out", firstTask, secondTask);
        scratch.writePng("class/张三/a report/one.png", filledImage(9, 9, black));
        hand("s10", firstTask, secondTask + "translate b 9 0");
        scratch.write("class/s9/one.png", "not a picture");
        open(scratch.write("task.txt", firstTask + "saveCanvas one\ndrawCircle b 40 60 20\nsaveCanvas two\n"));
    }

    void hand(const std::string& folder, const std::string& one, const std::string& two) const {
        scratch.writePng("class/" + folder + "/one.png", render(sceneOf(one)));
        scratch.writePng("class/" + folder + "/two.png", render(sceneOf(two)));
    }

    void openTheClass() {
        act("Grade a Class…");
        chooseFileAt(scratch / "class");
        finishGrading();
    }

    const GradedClass& graded() const { return *document().gradedClass; }
    const ComparedPicture& compared() const { return document().compared.value(); }

    std::string verdicts() const {
        std::string table;
        for (std::size_t i = 0; i < graded().names.size(); ++i) {
            table += graded().names[i] + ':';
            for (const PictureResult& result : graded().grades.submissions[i].results)
                table += verdictName(result.verdict)[0];
            table += ' ';
        }
        return table;
    }

    Scratch scratch;
};

TEST_CASE("a class is graded, and the arrows go through its students and pictures") {
    Grader d;
    d.openTheClass();
    CHECK(d.verdicts() == "s9:fm s10:pf 张三:pp ");
    d.key("Down");
    CHECK((d.compared().owner == "s9" && d.compared().result.verdict == Verdict::Fail && !d.compared().difference));
    d.key("Right");
    CHECK((d.compared().result.verdict == Verdict::Missing && !comparisonWasStopped(d.desk)));
    d.key("Down");
    CHECK((d.compared().owner == "s10" && d.compared().name == "two.png" && d.scene().size() == 2));
    CHECK(describe(d.compared().result).at(0).starts_with("b (circle, MidPoint; line 4): "));
    CHECK(describe(d.compared().result).at(0).ends_with("; shifted: by (9, 0) in the picture"));
    d.key("Left");
    CHECK((d.compared().result.verdict == Verdict::Pass && d.scene().size() == 1 && pictureShown(d.document()) == 0));
    CHECK_FALSE(isPartWayToPicture(d.document()));
    d.key(",");
    CHECK((isPartWayToPicture(d.document()) && !d.panels.isShown(Panel::Script)));
    d.act("Close the Class");
    CHECK((!d.document().gradedClass && !d.document().compared && !d.document().isModified()));
}

TEST_CASE("a picture that is too large for the table is too large for the overlay") {
    Grader d;
    d.scratch.writePng("class/s9/two.png", filledImage(5000, 1, white));
    d.openTheClass();
    showSubmission(d.document(), 0, 1);
    d.wait();
    CHECK(contains(d.compared().result.notes.at(0), "over the limit"));
}

TEST_CASE("a result that comes after the user has moved on is not shown for the new student") {
    Grader d;
    d.openTheClass();
    showSubmission(d.document(), 1, 1);
    updateComparison(d.desk);
    showSubmission(d.document(), 2, 1);
    d.finishJobs();
    CHECK_FALSE(d.compared().result.wasRead);
    d.wait();
    CHECK(d.compared().result.verdict == Verdict::Pass);
}

TEST_CASE("the class is graded again when the tolerance, the script or the language changes") {
    Grader d;
    d.openTheClass();
    showSubmission(d.document(), 1, 1);
    d.document().compared->tolerance = 10;
    d.finishGrading();
    CHECK(d.verdicts() == "s9:fm s10:pp 张三:pp ");
    d.type("saveCanvas three\n");
    d.finishGrading();
    CHECK(d.verdicts() == "s9:fmm s10:ppm 张三:ppm ");
    d.act("简体中文");
    d.finishGrading();
    CHECK(hasChinese(d.graded().grades.submissions[0].results[0].notes.at(0)));
}

TEST_CASE("the report is written from the class, and names each student from its folder") {
    Grader d;
    d.openTheClass();
    d.act("Write the Class's Report…");
    d.chooseFileAt(d.scratch / "class/report");
    CHECK(contains(contentsOf(d.scratch / "class/report/grades.csv"), "\ns10,1,2,pass,1.000,,fail,"));
    CHECK(contains(contentsOf(d.scratch / "class/report/index.html"), "<th>张三/code/out</th>"));
    d.openTheClass();
    CHECK(d.graded().names.size() == 3);
}

TEST_CASE("a class needs a script and some students, and may be closed while it is being graded") {
    Grader d;
    REQUIRE_FALSE(createFolder(d.scratch / "empty"));
    openPath(d, d.scratch / "empty");
    d.finishGrading();
    CHECK((contains(d.graded().problem, "no student") && d.graded().names.empty()));
    d.key("Down");
    REQUIRE(openClass(d.document(), d.scratch / "class"));
    closeClass(d.document());
    newDocument(d.desk.tabs, 9, 9);
    openPath(d, d.scratch / "class");
    d.wait();
    CHECK((d.notice().isProblem && !d.document().gradedClass));
}

TEST_CASE("when the timeline moves to another picture, it is the file of that name that is compared") {
    Grader d;
    compareWithPicture(d.desk, d.scratch / "class/s10/one.png");
    d.wait();
    CHECK((d.compared().name == "one.png" && d.compared().result.verdict == Verdict::Pass));
    d.act("Back to the End");
    CHECK((d.compared().name == "two.png" && d.compared().result.causes() == std::vector{Cause::Shifted}));

    compareWithPicture(d.desk, d.scratch.writePng("lone.png", render(sceneOf(secondTask))));
    d.wait();
    CHECK(d.compared().result.verdict == Verdict::Pass);
    goToCommand(d.document(), 2);
    d.wait();
    CHECK((d.compared().result.verdict == Verdict::Missing && !d.compared().difference));
    d.act("Back to the End");
    CHECK((d.compared().name == "lone.png" && d.compared().result.verdict == Verdict::Pass));
}

} // namespace
} // namespace rastrum::test
