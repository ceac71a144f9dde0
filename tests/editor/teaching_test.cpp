#include "editor/scripting/playback.hpp"
#include "editor/teaching/comparing.hpp"
#include "tests/editor/driver.hpp"

namespace rastrum::test {
namespace {

const char* const lesson = "resetCanvas 200 200\ndrawLine a 20 10 130 98\nsaveCanvas one\n\nclip a 0 0 75 99 "
                           "Cohen-Sutherland\ndrawCurve c 9 9 90 190 190 9\nsaveCanvas two\n";

struct Scripted : Driver {
    Scripted() { open(scratch.write("s.txt", lesson)); }
    Scratch scratch;
};

TEST_CASE("the timeline looks back without losing edits") {
    Scripted d;
    d.run("drawCircle mine 5 5 5");
    d.select("a");
    CHECK(scriptLinesOf(d.document(), 0) == std::vector{2, 5});
    goToCommand(d.document(), static_cast<std::ptrdiff_t>(d.script().timeline->pictures.at(0).command));
    CHECK(d.scene() == sceneOf("resetCanvas 200 200\ndrawLine a 20 10 130 98"));
    d.key("L");
    d.drag({1, 1}, {{50, 50}});
    CHECK((d.notice().isProblem && d.scene().size() == 1));
    d.key(".");
    CHECK(d.document().moment()->step.clip->clip.window == Box{{0, 0}, {75, 99}});
    d.act("Edit from Here");
    CHECK(d.idsOf(d.document().scene().keys()) == "a ");
    d.key("Ctrl+Z");
    CHECK(d.idsOf(d.scene().keys()) == "a c mine ");

    d.act("Play the Commands");
    CHECK(timelinePosition(d.document()) == 1);
    for (int i = 0; i < 4; ++i) d.wait();
    CHECK((timelinePosition(d.document()) == 5 && !d.script().playing));
}

TEST_CASE("Edit from Here ends the playback, and running the script again leaves nothing to save") {
    Scripted d;
    d.act("Play the Commands");
    REQUIRE(d.script().playing);
    d.act("Edit from Here");
    CHECK((!d.script().playing && !d.document().moment() && d.document().isModified()));
    d.key("F5");
    d.choose("Drop Them");
    CHECK_FALSE(d.document().isModified());
}

TEST_CASE("a picture is compared with the one of its name, and nothing is saved into its folder") {
    Scripted d;
    const Image first = render(sceneOf("resetCanvas 200 200\ndrawLine a 20 10 130 98"));
    d.act("Compare with Picture…");
    d.chooseFileAt(d.scratch.writePng("theirs/one.png", first));
    CHECK(d.document().compared->result.verdict == Verdict::Pass);
    newDocument(d.desk.tabs, 9, 9);
    d.key("Ctrl+E");
    CHECK(startFolder(d.files) == std::filesystem::current_path());
}

TEST_CASE("a script is edited, run with other options, and saves its pictures") {
    Scripted d;
    d.act("Edit Text");
    d.type("drawEllipse 9 50 50 10 20\n");
    d.act("2019: Centre and Radii");
    d.act("Bottom Left");
    CHECK(d.shape("9") == Shape(Ellipse{{50, 50}, {10, 0}, {0, 20}}));
    CHECK((d.scene().canvas().yUp() && d.document().scriptIsModified()));
    d.act("Run and Save Pictures…");
    d.chooseFileAt(d.scratch / "out");
    CHECK(namesIn(d.scratch / "out") == std::set<std::string>{"one.bmp", "two.bmp"});
    CHECK(contentsOf(d.scratch / "s.txt") == lesson);
    d.act("Save Script As…");
    d.chooseFileAt(d.scratch / "t");
    CHECK((contains(contentsOf(d.scratch / "t.txt"), "drawEllipse 9") && !d.document().isModified()));
}

TEST_CASE("a draft that is saved becomes the script, and undoing its run keeps the same shape selected") {
    const Scratch scratch;
    Driver d("drawCircle a 5 5 5\ndrawCircle b 9 9 9");
    d.act("Edit Text");
    d.script().text.replaceAll("drawCircle b 9 9 9\ndrawCircle a 5 5 5");
    d.act("Save Script As…");
    d.chooseFileAt(scratch / "t");
    CHECK((d.idsOf(d.scene().keys()) == "b a " && d.desk.prompts.questions.empty() && !d.document().isModified()));
    d.select("a");
    d.key("Ctrl+Z");
    CHECK(d.selected() == "a ");
}

TEST_CASE("a file that finishes loading waits for the open dialog") {
    Scripted d;
    openFile(d.files, d.scratch.write("other.txt", "drawCircle c 5 5 5"));
    perform(d, actionNamed("Save Script As…"));
    d.desk.jobs.front().outcome.wait();
    update(d, d.now + 1);
    CHECK(d.document().title == "s.txt");
    d.chooseFileAt(d.scratch / "copy");
    CHECK((contentsOf(d.scratch / "copy.txt") == lesson && d.document().title == "other.txt"));
}

TEST_CASE("a changed file reloads, asking first if that would drop work") {
    Scripted d;
    d.scratch.write("s.txt", "drawCircle first 5 5 5");
    d.wait();
    CHECK((d.scene().keyOf("first") && !d.document().isModified()));
    d.run("delete first");
    d.scratch.write("s.txt", "drawCircle second 5 5 5");
    d.wait();
    CHECK(d.scene().size() == 0);
    d.choose("Reload");
    CHECK(d.scene().keyOf("second"));
}

TEST_CASE("a console command is one undo step, and a bad one is explained") {
    Driver d;
    CHECK(d.run("setColor 255 0 0"));
    CHECK(d.run("resetCanvas 9 9"));
    CHECK_FALSE(d.run("drawLien a"));
    CHECK(contains(d.document().transcript.lines().back().text, "drawLine"));
    d.key("Ctrl+Z");
    CHECK((d.scene().canvas().width == 200 && d.options().pen.color == red));
}

TEST_CASE("the algorithm view steps, plays, jumps to a pixel, and follows a dragged handle") {
    Driver d("drawLine a 20 10 30 18\ndrawCurve c 9 99 90 190 190 99");
    d.select("a");
    d.key("A");
    d.wait();
    CHECK(d.document().viewport.zoom >= 20);
    d.key("Right");
    CHECK(d.algorithm.trace->steps[d.algorithm.step].cells == std::vector<std::string>{"1", "6", "21", "11"});
    d.click({{25, 14}});
    CHECK(d.algorithm.step == 5);
    d.key("Enter");
    for (int i = 0; i < 12; ++i) d.wait();
    CHECK((d.algorithm.step == 10 && !d.algorithm.playing));
    d.press({{30, 18}});
    d.hover({{34, 18}});
    CHECK(d.algorithm.trace->steps.size() == 15);
    d.release({{34, 18}});

    d.select("c");
    d.wait();
    goToParameter(d.algorithm, d.document(), 0.5);
    CHECK(d.algorithm.trace->steps[d.algorithm.step].spans.at(0).left == 95);
}

TEST_CASE("the algorithm view shows the step's pixels however large the shape, and puts the view back when it closes") {
    for (const char* shape :
         {"drawEllipse e 5 5 195 150", "drawEllipse e -300 -40 190 700", "drawCircle e 100 -5000 5100"}) {
        CAPTURE(shape);
        Driver d(shape);
        Viewport& view = d.document().viewport;
        view.zoomAbout({10, 10}, 3);
        const Viewport before = view;
        d.select("e");
        d.key("A");
        const auto stepShows = [&] {
            return std::ranges::any_of(d.algorithm.trace->steps[d.algorithm.step].spans, [&](const Span& s) {
                return view.visibleBox(d.scene().canvas()).contains(centreOf({s.left, s.y}));
            });
        };
        CHECK((view.zoom >= 12 && stepShows()));
        view.size = {300, 120};
        d.wait();
        CHECK(stepShows());
        for (int i = 0; i < 9; ++i) d.key("Shift+Right");
        CHECK(stepShows());
        d.key("A");
        CHECK((view.zoom == before.zoom && view.corner == before.corner));
    }
}

TEST_CASE("clipping is traced from the gizmo and from the timeline") {
    Scripted d;
    goToCommand(d.document(), 3);
    d.key("A");
    CHECK(d.algorithm.trace->algorithm == "Cohen–Sutherland");
    d.document().returnToPresent();
    d.key("K");
    d.drag({30, 0}, {{50, 99}});
    CHECK(d.algorithm.trace->algorithm == "Liang–Barsky");
}

TEST_CASE("a compared picture flags what is at fault, and follows edits") {
    Scripted d;
    d.act("Compare with Picture…");
    d.chooseFileAt(d.scratch.writePng("theirs.png", render(sceneOf(std::string(lesson) + "translate c 0 8"))));
    const ComparedPicture& overlay = *d.document().compared;
    CHECK(overlay.result.faults.at(0).id == "c");
    CHECK(overlay.result.causes() == std::vector{Cause::Shifted});
    CHECK((overlay.difference->at(95, 100) == missingColor || overlay.difference->at(95, 99) == missingColor));
    d.run("translate c 0 7");
    d.wait();
    CHECK(overlay.result.verdict == Verdict::Pass);
    flipComparedPicture(*d.document().compared);
    d.wait();
    CHECK(overlay.result.causes() == std::vector{Cause::Flipped});
}

} // namespace
} // namespace rastrum::test
