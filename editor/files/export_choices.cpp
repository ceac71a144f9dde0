#include "editor/files/export_choices.hpp"

#include "engine/groups/grouping.hpp"
#include "engine/groups/tree.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_changes.hpp"
#include "engine/support/progress.hpp"

#include <set>

namespace rastrum::editor {
namespace {

std::set<Key> allNeededBy(const Scene& scene, std::span<const Key> keys) {
    std::set<Key> needed;
    for (std::vector<Key> waiting = allWithin(scene, keys); !waiting.empty();) {
        const Key key = waiting.back();
        waiting.pop_back();
        if (!needed.insert(key).second) continue;
        if (const std::optional<Key> group = scene.groupOf(key)) waiting.push_back(*group);
        if (const std::optional<Key> mask = scene.maskOf(key))
            std::ranges::copy(allWithin(scene, std::array{*mask}), std::back_inserter(waiting));
    }
    return needed;
}

/// In the rows of the picture.
Region paintedRegion(Scene scene) {
    Canvas clear = scene.canvas();
    clear.background.a = 0;
    SceneEditor{scene}.apply(SetCanvas{clear});
    const Image image = render(scene);
    Region painted;
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x) {
            if (image.at(x, y).a > 0) painted = unite(painted, {x, y, x + 1, y + 1});
        }
    }
    return painted;
}

} // namespace

ExportOptions optionsFor(const ExportChoices& choices, FileFormat format) {
    return {.scale = isPictureFormat(format) || isArrayFormat(format) ? choices.scale : 1,
            .size = choices.size,
            .fit = choices.fit,
            .array = {format == FileFormat::Xbm ? ArrayLayout::Xbm : choices.array.layout, choices.array.dither,
                      choices.array.invert}};
}

Result<Scene> croppedTo(Scene scene, std::span<const Key> keys) {
    const std::set<Key> needed = allNeededBy(scene, keys);
    for (const Key key : scene.keys()) {
        stopIfCancelled();
        if (scene.find(key) != nullptr && !needed.contains(key)) deleteWhole({scene}, key);
    }
    const Region painted = paintedRegion(scene);
    if (painted.empty()) return Failure{tr("the selection paints nothing on the canvas")};
    const Canvas old = scene.canvas();
    const Affine shift = translation(centreOf({-painted.left, old.yUp() ? painted.bottom - old.height : -painted.top}));
    SceneEditor{scene}.apply(SetCanvas{{painted.width(), painted.height(), old.background, old.origin}});
    for (const Key key : scene.keys()) {
        const Result<Change> moved = scene.apply(SetPrimitive{key, transformedPrimitive(scene.at(key), shift)});
        if (!moved) return moved.failure();
    }
    return scene;
}

} // namespace rastrum::editor
