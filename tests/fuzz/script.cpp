#include "engine/formats/writers/script_writer.hpp"
#include "engine/rastrum.hpp"

#include <cstdlib>

/// Any script runs and draws, a part of its picture is a crop of the whole, and its document reopens as the same scene.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace rastrum;
    Scene scene = runScript(decodeScript({data, size})).scene;
    if (runScript(documentText(scene)).scene != scene) std::abort();

    Canvas small = scene.canvas();
    small.width = std::min(small.width, 24);
    small.height = std::min(small.height, 24);
    static_cast<void>(scene.apply(SetCanvas{small}));
    const Image whole = render(scene, {1});
    if (!scene.hasFloodFills()) {
        Image redrawn = whole;
        renderPlaces(redrawn, scene, {0, scene.order().size()}, intersect(small.region(), {5, 7, 16, 19}), {1});
        if (redrawn != whole) std::abort();
    }
    if (!exportScene(scene, FileFormat::Svg) || !exportScene(scene, FileFormat::CourseScript)) std::abort();
    return 0;
}
