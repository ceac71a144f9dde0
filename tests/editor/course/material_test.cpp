#include "tests/editor/driver.hpp"

#include <doctest/doctest.h>

namespace rastrum::test {
namespace {

struct Tracing : Driver {
    Tracing() : Driver("drawLine a/b 20 10 30 18") {
        select("a/b");
        key("A");
        key("Right");
    }
};

TEST_CASE("Ctrl+C copies the algorithm view's table, and the shape once that is closed") {
    Tracing d;
    d.key("Ctrl+C");
    CHECK(d.copied.starts_with("k\tp\tx\ty\twhy\n0\t\t20\t10\tStart at"));
    d.act("Copy as Markdown");
    CHECK(d.copied.starts_with("**Bresenham**: a/b"));
    d.act("Copy as LaTeX");
    CHECK(contains(d.copied, "\\begin{tabular}"));
    d.key("A");
    d.key("Ctrl+C");
    CHECK(contains(d.copied, "drawLine a/b"));
}

TEST_CASE("the algorithm view exports its figures, and opens one as a drawing") {
    const Scratch scratch;
    Tracing d;
    d.act("Export the Steps as a GIF…");
    CHECK(d.desk.prompts.fileRequest->suggestedName == "a-b.gif");
    d.chooseFileAt(scratch / "steps");
    d.act("Export the Figure…");
    d.chooseFileAt(scratch / "whole");
    d.act("Export This Step's Figure…");
    d.chooseFileAt(scratch / "step.rastrum");
    CHECK(namesIn(scratch.path()) == std::set<std::string>{"steps.gif", "whole.png", "step.rastrum"});

    d.act("Edit This Step's Figure");
    CHECK((d.document().title == "a-b-1" && d.scene().keyOf("candidate")));
    CHECK(samePicture(render(d.scene()), render(sceneOf(contentsOf(scratch / "step.rastrum")))));
    CHECK(d.run("delete title"));
}

} // namespace
} // namespace rastrum::test
