#include "editor/editing/handles.hpp"
#include "engine/formats/writers/script_writer.hpp"
#include "tests/editor/driver.hpp"

namespace rastrum::test {
namespace {

const std::string letterU = "drawPolygon u 20 20 50 20 50 100 110 100 110 20 140 20 140 130 20 130\n";
const std::string newShapes =
    "drawPath p M 10 10 C 40 0 60 80 90 40 Z M 100 100 L 150 120\ndrawArc a 20 100 80 160 30 200 pie\n"
    "setWidth 4\nsetDash 9 6\ndrawRoundedRectangle r 100 20 180 80 12\n";

/// The scene that the console's lines make of the script's.
Scene echoedOnto(const std::string& script, const Document& document) {
    std::string commands = "resetCanvas 200 200\n" + script + "setWidth 1\nsetDash none\n";
    for (const Transcript::Line& line : document.transcript.lines()) commands += line.text + '\n';
    return runScript(commands, {Dialect::Year2020}).scene;
}

TEST_CASE("the clip tool cuts a polygon into its pieces unless told to bridge them, and the view steps through that") {
    Driver d(letterU);
    d.key("A");
    d.key("K");
    d.drag({0, 0}, {{160, 60}});
    CHECK(piecesOf(inkOf(render(d.scene()))) == 2);
    CHECK(d.algorithm.trace->algorithm == "Weiler–Atherton");
    d.options().polygonClipAlgorithm = ClipAlgorithm::SutherlandHodgman;
    d.wait();
    CHECK(piecesOf(inkOf(render(d.scene()))) == 1);
    CHECK(d.algorithm.trace->algorithm == "Sutherland–Hodgman");
    CHECK_FALSE(d.algorithm.trace->notes.empty());
}

TEST_CASE("the clip tool cuts every shape, and its echo cuts them alike") {
    const std::string script =
        newShapes + letterU + "setFill 9 9 200\ndrawCircle c 60 60 50\ndrawCurve b 0 0 90 190 190 9\nsetFill none\n";
    for (const ClipAlgorithm algorithm : {ClipAlgorithm::WeilerAtherton, ClipAlgorithm::SutherlandHodgman}) {
        Driver d(script);
        const Scene before = d.scene();
        d.options().polygonClipAlgorithm = algorithm;
        d.key("K");
        d.drag({35, 30}, {{130, 125}});
        d.key("Enter");
        for (const Key key : before.keys()) CHECK(d.scene().at(key).shape != before.at(key).shape);
        CHECK(echoedOnto(script, d.document()) == d.scene());
    }
}

TEST_CASE("paths, arcs and rounded rectangles are reshaped, sheared, echoed and copied, under either origin") {
    for (const std::string origin : {"", "setOrigin bottom-left\n"}) {
        Driver d(origin + newShapes);
        for (const char* id : {"p", "a", "r"}) {
            d.select(id);
            const Point handle = handlesOf(d.shape(id))[1];
            d.drag(handle, {handle + Point{7, 9}});
            CHECK(handlesOf(d.shape(id))[1] == handle + Point{7, 9});
            transformSelection(d.document(), {Transform::Kind::Shear, {0.5, 0}, {50, 50}});
        }
        CHECK(echoedOnto(origin + newShapes, d.document()) == d.scene());
        const Scene whole = d.scene();
        for (const char* chord : {"Ctrl+A", "Ctrl+X", "Ctrl+V"}) d.key(chord);
        CHECK(d.scene() == whole);
    }
}

TEST_CASE("a document that is typed into says format 2 once it needs it") {
    const Scratch scratch;
    Driver d;
    d.open(scratch.write("a.rastrum", "# format 1 at first\nformat 1\n"));
    d.type("drawCircle c 5 5 5\n");
    d.key("Ctrl+S");
    CHECK(contentsOf(scratch / "a.rastrum") == "# format 1 at first\nformat 1\ndrawCircle c 5 5 5\n");
    d.type("drawArc a 0 0 9 9 0 90\n");
    d.key("Ctrl+S");
    CHECK(contentsOf(scratch / "a.rastrum").starts_with("# format 1 at first\nformat 2\n"));
    CHECK_FALSE(d.document().isModified());
}

TEST_CASE("the bucket has a tolerance") {
    Driver d("setColor 250 250 250\ndrawLine a 100 0 100 199");
    d.options().floodTolerance = 5;
    d.key("G");
    d.click({{10, 10}});
    CHECK(d.document().picture().image().at(150, 10) == d.options().fillColor());
}

} // namespace

} // namespace rastrum::test
