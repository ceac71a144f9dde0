#include "engine/reshaping/stretching.hpp"

#include "engine/language/translate.hpp"
#include "engine/scene/shape_changes.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/scene/validation.hpp"
#include "engine/support/text.hpp"

namespace rastrum {

void scaleStroke(Style& style, const Affine& map) {
    if (style.width == 0) return;
    StyleDetails details = *style.details;
    const Affine whole = compose(details.nib, {map.xAxis, map.yAxis, {}});
    // What is past the limit of a width is left to the nib.
    const double scale =
        std::min(std::sqrt(std::abs(cross(whole.xAxis, whole.yAxis))), limits::strokeWidth / style.width);
    style.width = std::min(settle(style.width * scale), limits::strokeWidth);
    details.nib = {whole.xAxis / scale, whole.yAxis / scale, {}};
    const double unevenness = greatestStretch(details.nib) - 1;
    if ((unevenness * style.width < 0.02 && unevenness < 0.01) || validateNib(details.nib)) details.nib = {};
    for (double& dash : details.dashes) dash = std::min(dash * scale, limits::coordinate);
    details.dashOffset *= scale;
    // Dashes too fine to draw are too fine to see.
    if (validateDashes(details.dashes)) details.dashes.clear();
    style.details = std::move(details);
}

Result<Scene> stretched(Scene scene, Pixel size) {
    const Canvas old = scene.canvas();
    if (const Result<Change> change = scene.apply(SetCanvas{{size.x, size.y, old.background, old.origin}}); !change)
        return change.failure();
    if (scene.canvas() == old) return scene;
    const Affine map = scaling({-0.5, -0.5}, 1.0 * size.x / old.width, 1.0 * size.y / old.height);
    for (const Key key : scene.keys()) {
        if (scene.isGroup(key)) continue;
        const Primitive& before = scene.at(key);
        Primitive primitive = transformedPrimitive(before, map);
        Style& style = primitive.style;
        if (isThinAndCrisp(style) && style.width > 0) {
            style.width = 1;
            // Dashes of pixels have no caps to reach into their gaps.
            if (!style.details->dashes.empty()) style.details.set(&StyleDetails::cap, Cap::Butt);
        }
        style.details.set(&StyleDetails::nib, before.style.details->nib);
        if (hasOutline(primitive.shape)) scaleStroke(style, map);
        if (const Result<Change> change = scene.apply(SetPrimitive{key, std::move(primitive)}); !change)
            return Failure{tr("{} at that size: {}", inQuotes(scene.at(key).id), change.failure().message)};
    }
    return scene;
}

} // namespace rastrum
