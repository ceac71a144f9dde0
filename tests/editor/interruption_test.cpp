#include "editor/files/exporting.hpp"
#include "editor/teaching/comparing.hpp"
#include "tests/editor/driver.hpp"
#include "tests/editor/failing_allocation.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("an export tells how far it is, and cancelling stops it") {
    const Scratch scratch;
    Driver d;
    // Minutes of drawing, were it to finish.
    Scene scene = sceneOf("resetCanvas 2000 2000\nsetWidth 900\nsetColor 0 0 0 9\ndrawLine a 0 0 2000 2000");
    for (Primitive copy = scene.at(0); scene.size() < 500'000;) {
        copy.id = std::to_string(scene.size());
        REQUIRE_UNARY(scene.add(copy));
    }
    d.desk.tabs.add(std::make_unique<Document>("Slow", std::move(scene)));
    exportTo(d.desk, scratch / "slow.png");
    Job& job = d.desk.jobs.front();
    while (job.progress.share <= 0)
        REQUIRE(job.outcome.wait_for(std::chrono::milliseconds(1)) == std::future_status::timeout);
    job.progress.cancelled = true;
    d.finishJobs();
    CHECK(d.notice().text == "Exporting slow.png was cancelled.");
    CHECK(namesIn(scratch.path()).empty());
}

TEST_CASE("a cancelled comparison says so, and can be made again") {
    const Scratch scratch;
    Driver d;
    compareWithPicture(d.desk, scratch.writePng("p.png", render(d.scene())));
    d.finishJobs();
    updateComparison(d.desk);
    d.desk.jobs.front().progress.cancelled = true;
    d.finishJobs();
    CHECK(comparisonWasStopped(d.desk));
    compareAgain(*d.document().compared);
    updateComparison(d.desk);
    d.finishJobs();
    CHECK_FALSE(comparisonWasStopped(d.desk));
    CHECK(d.document().compared->result.verdict == Verdict::Pass);
}

TEST_CASE("running out of memory in an edit takes it back, and says so") {
    Driver d;
    attempt(d.desk, [&] {
        REQUIRE_FALSE(d.document().put(0, Primitive{"half", Line{}}));
        throw std::bad_alloc();
    });
    CHECK(d.scene().size() == 0);
    CHECK(d.question().title == "Out of memory");
}

TEST_CASE("wherever memory runs out in an undo, the document still works and its picture is true") {
    int historiesLost = 0;
    for (int allowed = 0;; ++allowed) {
        Driver d("drawLine a 0 0 9 9\ndrawPolygon b 5 5 90 9 40 70");
        d.run("translate a 20 0\ntranslate b 0 20\ndelete a");
        d.document().picture();
        const Scene heldByAJob = d.scene();
        attempt(d.desk, [&] {
            const FailingAllocation failing(allowed);
            d.document().undo();
        });
        if (d.desk.prompts.questions.empty()) break;
        historiesLost += contains(d.question().text, "no longer be undone") ? 1 : 0;
        d.choose("OK");
        d.key("Ctrl+Shift+Z");
        CHECK(d.scene().keyOf("b"));
        CHECK(samePicture(d.document().picture().image(), render(d.scene())));
    }
    CHECK(historiesLost > 0);
}

} // namespace
} // namespace rastrum::test
