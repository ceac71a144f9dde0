#include "engine/formats/import_svg.hpp"
#include "tests/support/course.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/likeness.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("the SVG cases come out as their references") {
    const Path folder = sharedFolder("svg");
    int cases = 0;
    for (const Path& file : std::filesystem::recursive_directory_iterator(folder)) {
        if (file.extension() != ".svg") continue;
        ++cases;
        const Image reference = imageAt(Path(file).replace_extension(".png"));
        const ImportedSvg imported =
            importSvg(contentsOf(file), {file.parent_path(), Pixel{reference.width, reference.height}});
        const double off = imported.scene ? shareOff(render(*imported.scene), reference) : 1;
        const std::string name = file.lexically_relative(folder).string();
        CHECK_MESSAGE(off <= 0.001, name, " is off by ", off);
    }
    CHECK(cases >= 392);
}

} // namespace
} // namespace rastrum::test
