#include "editor/editing/edits.hpp"

#include "editor/editing/enclosed_fills.hpp"
#include "editor/editing/handles.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/word_characters.hpp"

#include <fmt/core.h>

namespace rastrum::editor {

SetPrimitive newShape(const Document& document, Shape shape, Style pen, std::string_view idStem) {
    const Scene& scene = document.scene();
    if (!canBeFilled(shape)) setPlainFill(pen, std::nullopt);
    if (pen.width == 0 && !pen.fill) pen.width = 1;
    // Counting from 1 past a large scene's ids would be felt on every move of the pointer.
    return {scene.nextKey(),
            Primitive{freshId(scene, idStem, scene.size() < 1000 ? 1 : scene.nextKey()), std::move(shape), pen}};
}

bool previewShape(Document& document, const SetPrimitive& shape) {
    document.rollBack();
    return succeeded(document, document.apply(shape, ""));
}

void commitShape(Document& document, const SetPrimitive& shape) {
    document.gesture.unfinished.reset();
    if (!previewShape(document, shape)) return;
    document.commit(tr("Draw {}", tr(kindName(shape.primitive->shape))));
    document.selection.set(shape.key);
}

bool previewModification(Document& document, std::span<const Key> keys, const Modification& change) {
    document.rollBack();
    const std::vector<Key> fills = fillsEnclosedBy(document, keys);
    bool reshaped = false;
    std::optional<bool> nowVisible;
    std::vector<Key> groups;
    for (const Key key : keys) {
        const Primitive* const old = document.shown().find(key);
        if (old == nullptr) continue;
        if (document.shown().isGroup(key)) groups.push_back(key);
        Primitive primitive = *old;
        change(primitive);
        reshaped = reshaped || primitive.shape != old->shape || primitive.style.width != old->style.width;
        if (primitive.visible != old->visible) nowVisible = primitive.visible;
        if (!succeeded(document, document.put(key, std::move(primitive)))) return false;
    }
    for (const Key key : fills) {
        // A group hides its own fills.
        if (std::ranges::any_of(groups, [&](Key group) { return isWithin(document.shown(), key, group); })) continue;
        Primitive fill = document.shown().at(key);
        fill.visible = nowVisible.value_or(fill.visible);
        if (!succeeded(document, document.put(key, std::move(fill)))) return false;
    }
    return !reshaped || keepFillsInside(document, keys, fills);
}

void modify(Document& document, std::string label, std::span<const Key> keys, const Modification& change) {
    document.settle();
    if (previewModification(document, keys, change)) document.commit(std::move(label));
}

/// A slider takes over from the tool, and from any other slider.
void beginAdjustment(Document& document, std::string label) {
    if (document.gesture.adjustment != label) document.settle();
    document.gesture.adjustment = std::move(label);
}

void adjustSelection(Document& document, std::string label, const Modification& change) {
    // Settling may finish a shape and select it, but the field was showing the selection as it was.
    const std::vector<Key> keys = selectedKeys(document);
    beginAdjustment(document, std::move(label));
    document.selection.set(keys);
    previewModification(document, shapesWithin(document.shown(), keys), change);
}

void adjustOpacity(Document& document, float opacity) {
    beginAdjustment(document, phrase("Change opacity"));
    previewModification(document, selectedKeys(document), [=](Primitive& p) { p.opacity = opacity; });
}

void adjustCanvas(Document& document, const Canvas& canvas) {
    const Canvas wanted = canvas;
    beginAdjustment(document, phrase("Change canvas"));
    document.rollBack();
    if (wanted != document.shown().canvas())
        succeeded(document, document.apply(SetCanvas{wanted}, canvasCommands(document.shown().canvas(), wanted)));
}

MaybeFailure checkRenaming(const Document& document, Key key, std::string_view id) {
    Primitive renamed = document.shown().at(key);
    renamed.id = withPlainDigits(id);
    const Result<Change> change = Scene(document.shown()).apply(SetPrimitive{key, std::move(renamed)});
    return change ? std::nullopt : MaybeFailure(change.failure());
}

void renamePrimitive(Document& document, Key key, std::string_view id) {
    modify(document, phrase("Rename"), std::array{key}, [&](Primitive& p) { p.id = withPlainDigits(id); });
}

void deleteSelection(Document& document) {
    document.settle();
    const std::optional<Key> key = document.selection.single();
    const std::optional<std::size_t> point = std::exchange(document.selection.activePoint, std::nullopt);
    if (key && point && canRemovePoint(document.shown().at(*key).shape, *point))
        return modify(document, phrase("Remove point"), std::array{*key},
                      [&](Primitive& p) { removePoint(p.shape, *point); });
    for (const Key doomed : withEnclosedFills(document, unlockedSelection(document))) {
        if (!succeeded(document, document.put(doomed, std::nullopt))) return;
    }
    document.commit(phrase("Delete"));
}

void resetCanvas(Document& document, std::string label, int width, int height) {
    document.settle();
    const Canvas& old = document.scene().canvas();
    Result<Edit> edit = resetTo({width, height, old.background, old.origin});
    if (succeeded(document, edit ? document.apply(std::move(*edit), fmt::format("resetCanvas {} {}", width, height))
                                 : edit.failure()))
        document.commit(std::move(label));
}

} // namespace rastrum::editor
