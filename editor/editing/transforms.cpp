#include "editor/editing/transforms.hpp"

#include "editor/editing/edits.hpp"
#include "editor/editing/enclosed_fills.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

std::string commandFor(const Transform& t, std::string_view id) {
    switch (t.kind) {
    case Transform::Kind::Translate: return fmt::format("translate {} {}", id, pointText(t.amount));
    case Transform::Kind::Rotate:
        return fmt::format("rotate {} {} {}", id, pointText(t.pivot), exactNumber(t.amount.x));
    case Transform::Kind::Shear: return fmt::format("shear {} {} {}", id, pointText(t.pivot), pointText(t.amount));
    case Transform::Kind::Scale: break;
    }
    return fmt::format("scale {} {} {}", id, pointText(t.pivot),
                       t.amount.x == t.amount.y ? exactNumber(t.amount.x) : pointText(t.amount));
}

/// A move by whole pixels leaves a seed as well placed as it was, while it is on the canvas.
bool seedsStayPut(const Scene& scene, const Transform& transform, std::span<const Key> fills) {
    return transform.kind == Transform::Kind::Translate &&
           transform.amount == centreOf(nearestPixel(transform.amount)) && std::ranges::all_of(fills, [&](Key key) {
               return scene.canvas().region().contains(nearestPixel(std::get<FloodFill>(scene.at(key).shape).seed));
           });
}

} // namespace

std::string labelOf(const Transform& transform) {
    return std::array{phrase("Move"), phrase("Rotate"), phrase("Scale"),
                      phrase("Shear")}[static_cast<std::size_t>(transform.kind)];
}

Affine mapOf(const Transform& t, const Canvas& canvas) {
    if (t.kind == Transform::Kind::Translate) return translation(t.amount);
    if (t.kind == Transform::Kind::Shear) return shearing(t.pivot, t.amount.x, t.amount.y);
    return t.kind == Transform::Kind::Rotate ? rotation(t.pivot, canvas.clockwise(t.amount.x))
                                             : scaling(t.pivot, t.amount.x, t.amount.y);
}

bool previewTransform(Document& document, const Transform& transform) {
    document.rollBack();
    if (mapOf(transform, document.shown().canvas()) == Affine()) return true;
    return applyTransform(document, loadOf(document, unlockedSelection(document)), transform);
}

Load loadOf(Document& document, const std::vector<Key>& keys) {
    return {keys, fillsEnclosedBy(document, keys), withEnclosedFills(document, keys)};
}

bool applyTransform(Document& document, const Load& load, const Transform& transform) {
    const Affine map = mapOf(transform, document.shown().canvas());
    for (const Key key : load.all) {
        for (const Key shape : shapesWithin(document.shown(), std::array{key})) {
            SetPrimitive edit{shape, transformedPrimitive(document.shown().at(shape), map)};
            if (!succeeded(document, document.applyUnechoed(std::move(edit)))) return false;
        }
        document.transcript.holdCommand(commandFor(transform, document.shown().at(key).id));
    }
    return seedsStayPut(document.shown(), transform, load.fills) ||
           keepFillsInside(document, load.outlines, load.fills);
}

void keepPivotAfter(Selection& selection, const Transform& transform) {
    if (transform.kind != Transform::Kind::Translate) selection.pivot = transform.pivot;
    else if (selection.pivot) selection.pivot = *selection.pivot + transform.amount;
}

void transformSelection(Document& document, const Transform& transform) {
    document.settle();
    if (!previewTransform(document, transform)) return;
    document.commit(labelOf(transform));
    keepPivotAfter(document.selection, transform);
}

void adjustTransform(Document& document, const Transform& transform) {
    beginAdjustment(document, labelOf(transform));
    previewTransform(document, transform);
}

Box boundsOf(const Document& document, Key key) { return tightBox(document.shown(), key); }

Box selectionBox(const Document& document) {
    Box box;
    for (const Key key : document.selection.keys()) {
        if (!isLocked(document.shown(), key)) box = unite(box, boundsOf(document, key));
    }
    return box;
}

Point pivotOf(const Document& document) {
    if (document.selection.pivot) return *document.selection.pivot;
    const Box box = selectionBox(document);
    return box.empty() ? Point() : centreOf(nearestPixel(box.centre() * 2)) / 2;
}

} // namespace rastrum::editor
