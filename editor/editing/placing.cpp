#include "editor/editing/placing.hpp"

#include "editor/editing/copying.hpp"
#include "editor/editing/group_edits.hpp"
#include "engine/language/translate.hpp"
#include "engine/reshaping/stretching.hpp"
#include "engine/scene/shape_changes.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/word_characters.hpp"

namespace rastrum::editor {
namespace {

Affine upsideDown(int height) { return scaling({0, (height - 1) / 2.0}, 1, -1); }

/// Its background becomes a shape, as the canvas that it goes to has its own.
Scene withBackgroundDrawn(Scene drawing) {
    const Canvas canvas = drawing.canvas();
    if (canvas.background.a == 0) return drawing;
    const Box whole = boxOf(canvas.region()).grown(0.5);
    const Key key = drawing.nextKey();
    const Style flat{.fill = canvas.background, .antialias = true, .width = 0};
    if (drawing.add({freshId(drawing, "background"), Rectangle{whole.low, whole.high}, flat}))
        moveInTree({drawing}, key, std::nullopt, std::nullopt);
    return drawing;
}

} // namespace

Affine placementFor(const Region& picture, const Document& document) {
    const Canvas& canvas = document.shown().canvas();
    const double scale = std::min({1.0, 1.0 * canvas.width / picture.width(), 1.0 * canvas.height / picture.height()});
    const Point size = centreOf({picture.width(), picture.height()}) * scale;
    const Point room = centreOf({canvas.width, canvas.height}) - size;
    const Point wanted = document.viewport.visibleBox(canvas).centre() + Point{0.5, 0.5} - size / 2;
    const Point corner = Box{{}, {std::max(0.0, std::floor(room.x)), std::max(0.0, std::floor(room.y))}}.clamp(wanted);
    return compose(scaling({-0.5, -0.5}, scale, scale), translation(centreOf(nearestPixel(corner))));
}

void placeDrawing(Document& document, const Scene& drawing, std::string_view name) {
    document.settle();
    const Scene source = withBackgroundDrawn(drawing);
    if (source.size() == 0) return complain(document, {tr("That SVG draws nothing.")});
    const bool yUp = document.scene().canvas().yUp();
    const Affine placement = placementFor(source.canvas().region(), document);
    const Affine map = yUp ? compose(upsideDown(source.canvas().height), placement) : placement;
    std::vector<Key> added = addCopies(document, source, levelOf(source, std::nullopt), [&](Primitive& primitive) {
        // A picture's rows count from the origin, wherever that is.
        if (auto* const picture = std::get_if<Picture>(&primitive.shape); picture != nullptr && yUp)
            picture->placement = compose(upsideDown(picture->file->image.height), picture->placement);
        primitive = transformedPrimitive(std::move(primitive), map);
        if (hasOutline(primitive.shape) && placement.xAxis.x < 1) scaleStroke(primitive.style, placement);
    });
    if (added.size() > 1) {
        const std::string stem(isPlainWord(name) ? name : "drawing");
        const std::optional<Key> group =
            putGroup(document, document.scene().keyOf(stem) ? freshId(document.scene(), stem) : stem, added);
        if (!group) return;
        added = {*group};
    }
    document.commit(phrase("Place SVG"));
    document.selection.set(added);
    if (!added.empty() && placement.xAxis.x < 1)
        notify(document, tr("It is placed at {:.3g}% of its size, to fit the canvas.", 100 * placement.xAxis.x));
}

std::string listOfRemarks(const ImportedSvg& imported) {
    std::string text;
    for (const Diagnostic& remark : imported.diagnostics)
        text += (text.empty() ? "" : "\n") + tr("Line {}, column {}: {}", remark.line, remark.column, remark.message);
    return text;
}

} // namespace rastrum::editor
