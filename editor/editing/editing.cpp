#include "editor/editing/editing.hpp"

#include "editor/editing/handles.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"
#include "engine/support/word_characters.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

std::string commandFor(const Transform& t, std::string_view id) {
    switch (t.kind) {
    case Transform::Kind::Translate: return fmt::format("translate {} {}", id, pointText(t.amount));
    case Transform::Kind::Rotate:
        return fmt::format("rotate {} {} {}", id, pointText(t.pivot), exactNumber(t.amount.x));
    case Transform::Kind::Scale: break;
    }
    return fmt::format("scale {} {} {}", id, pointText(t.pivot),
                       t.amount.x == t.amount.y ? exactNumber(t.amount.x) : pointText(t.amount));
}

std::string commandsFor(const Canvas& from, const Canvas& to) {
    std::string commands;
    if (from.region() != to.region()) commands += fmt::format("resizeCanvas {} {}\n", to.width, to.height);
    if (from.background != to.background) commands += fmt::format("setBackground {}\n", colorText(to.background));
    if (from.origin != to.origin) commands += to.yUp() ? "setOrigin bottom-left\n" : "setOrigin top-left\n";
    if (!commands.empty()) commands.pop_back();
    return commands;
}

/// A slider takes over from the tool, and from any other slider.
void beginAdjustment(Editor& editor, std::string label) {
    if (editor.adjustment != label) settle(editor);
    editor.adjustment = std::move(label);
}

bool reorder(Editor& editor, Key key, std::size_t place) {
    const Scene& scene = editor.document().shown();
    if (place == scene.placeOf(key)) return true;
    const auto below = scene.order().first(place + 1);
    const bool noHoles = scene.size() == scene.order().size();
    const auto rank =
        noHoles ? std::ssize(below) : std::ranges::count_if(below, [&](Key k) { return scene.find(k) != nullptr; });
    // Moving down onto a deleted primitive's place adds one to those at or below it.
    const bool ontoHole = place < scene.placeOf(key) && scene.find(below.back()) == nullptr;
    return succeeded(editor, editor.document().apply(Reorder{key, place}, fmt::format("reorder {} {}", scene.at(key).id,
                                                                                      rank + (ontoHole ? 1 : 0))));
}

} // namespace

bool succeeded(Editor& editor, const MaybeFailure& failure) {
    if (!failure) return true;
    editor.document().rollBack();
    complain(editor, *failure);
    return false;
}

bool previewShape(Editor& editor, Shape shape, std::string_view idStem) {
    Document& document = editor.document();
    document.rollBack();
    const Scene& scene = document.scene();
    Style style = editor.pen;
    if (!canBeFilled(shape)) style.fill.reset();
    if (style.width == 0 && !style.fill) style.width = 1;
    // Counting from 1 past a large scene's ids would be felt on every move of the pointer.
    const std::string id = freshId(scene, idStem, scene.size() < 1000 ? 1 : scene.nextKey());
    return succeeded(editor, document.apply(SetPrimitive{scene.nextKey(), Primitive{id, std::move(shape), style}}, ""));
}

void commitShape(Editor& editor) {
    Document& document = editor.document();
    if (!document.history().isOpen()) return;
    const Key key = document.scene().nextKey() - 1;
    document.commit(fmt::format("Draw {}", kindName(document.scene().at(key).shape)));
    document.selection.set(key);
}

std::string labelOf(const Transform& transform) {
    return std::array{"Move", "Rotate", "Scale"}[static_cast<std::size_t>(transform.kind)];
}

Affine mapOf(const Transform& t, const Canvas& canvas) {
    if (t.kind == Transform::Kind::Translate) return translation(t.amount);
    return t.kind == Transform::Kind::Rotate ? rotation(t.pivot, canvas.clockwise(t.amount.x))
                                             : scaling(t.pivot, t.amount.x, t.amount.y);
}

bool previewTransform(Editor& editor, const Transform& transform) {
    Document& document = editor.document();
    document.rollBack();
    const Affine map = mapOf(transform, document.shown().canvas());
    if (map == Affine()) return true;
    for (const Key key : document.selection.keys()) {
        Primitive primitive = document.shown().at(key);
        if (primitive.locked) continue;
        primitive.shape = transformed(std::move(primitive.shape), map);
        std::string command = commandFor(transform, primitive.id);
        if (!succeeded(editor, document.apply(SetPrimitive{key, std::move(primitive)}, std::move(command))))
            return false;
    }
    return true;
}

void keepPivotAfter(Editor& editor, const Transform& transform) {
    std::optional<Point>& pivot = editor.document().selection.pivot;
    if (transform.kind != Transform::Kind::Translate) pivot = transform.pivot;
    else if (pivot) pivot = *pivot + transform.amount;
}

void transformSelection(Editor& editor, const Transform& transform) {
    settle(editor);
    if (!previewTransform(editor, transform)) return;
    editor.document().commit(labelOf(transform));
    keepPivotAfter(editor, transform);
}

bool previewModification(Editor& editor, std::span<const Key> keys, const Modification& change) {
    Document& document = editor.document();
    document.rollBack();
    return std::ranges::all_of(keys, [&](Key key) {
        if (document.shown().find(key) == nullptr) return true;
        Primitive primitive = document.shown().at(key);
        change(primitive);
        return succeeded(editor, document.put(key, std::move(primitive)));
    });
}

void modify(Editor& editor, std::string label, std::span<const Key> keys, const Modification& change) {
    settle(editor);
    if (previewModification(editor, keys, change)) editor.document().commit(std::move(label));
}

void adjustSelection(Editor& editor, std::string label, const Modification& change) {
    beginAdjustment(editor, std::move(label));
    previewModification(editor, selectedKeys(editor), change);
}

void adjustTransform(Editor& editor, const Transform& transform) {
    beginAdjustment(editor, labelOf(transform));
    previewTransform(editor, transform);
}

void adjustCanvas(Editor& editor, const Canvas& canvas) {
    const Canvas wanted = canvas;
    beginAdjustment(editor, "Change canvas");
    Document& document = editor.document();
    document.rollBack();
    if (wanted != document.shown().canvas())
        succeeded(editor, document.apply(SetCanvas{wanted}, commandsFor(document.shown().canvas(), wanted)));
}

void finishAdjustment(Editor& editor) {
    if (!editor.adjustment.empty()) editor.document().commit(std::exchange(editor.adjustment, {}));
}

std::vector<Key> selectedKeys(const Editor& editor) {
    return editor.document().selection.inOrder(editor.document().shown());
}

Box selectionBox(const Editor& editor) {
    Box box;
    for (const Key key : editor.document().selection.keys()) {
        const Primitive& primitive = editor.document().shown().at(key);
        if (!primitive.locked) box = unite(box, tightBox(primitive.shape));
    }
    return box;
}

Point pivotOf(const Editor& editor) {
    if (const std::optional<Point> pivot = editor.document().selection.pivot) return *pivot;
    const Box box = selectionBox(editor);
    return box.empty() ? Point() : centreOf(nearestPixel(box.centre() * 2)) / 2;
}

void renamePrimitive(Editor& editor, Key key, std::string_view id) {
    modify(editor, "Rename", std::array{key}, [&](Primitive& p) { p.id = withPlainDigits(id); });
}

void deleteSelection(Editor& editor) {
    settle(editor);
    Document& document = editor.document();
    const std::optional<Key> key = document.selection.single();
    const std::optional<std::size_t> point = std::exchange(document.selection.activePoint, std::nullopt);
    if (key && point && canRemovePoint(document.shown().at(*key).shape, *point)) {
        return modify(editor, "Remove point", std::array{*key}, [&](Primitive& p) { removePoint(p.shape, *point); });
    }
    for (const Key selected : selectedKeys(editor)) {
        if (!document.shown().at(selected).locked && !succeeded(editor, document.put(selected, std::nullopt))) return;
    }
    document.commit("Delete");
}

void resetCanvas(Editor& editor, std::string label, int width, int height) {
    settle(editor);
    Document& document = editor.document();
    const Canvas& old = document.scene().canvas();
    Result<Edit> edit = resetTo({width, height, old.background, old.origin});
    if (succeeded(editor, edit ? document.apply(std::move(*edit), fmt::format("resetCanvas {} {}", width, height))
                               : edit.failure()))
        document.commit(std::move(label));
}

void moveSelectionAbove(Editor& editor, std::optional<Key> anchor) {
    settle(editor);
    const Scene& scene = editor.document().shown();
    for (const Key key : selectedKeys(editor)) {
        if (key == anchor) continue;
        const std::size_t place =
            !anchor ? 0 : scene.placeOf(*anchor) + (scene.placeOf(key) > scene.placeOf(*anchor) ? 1 : 0);
        if (!reorder(editor, key, place)) return;
        anchor = key;
    }
    editor.document().commit("Reorder");
}

void restackSelection(Editor& editor, Restack how) {
    settle(editor);
    const Document& document = editor.document();
    const Scene& scene = document.shown();
    const std::vector<Key> selected = selectedKeys(editor);
    std::vector<Key> others = scene.keys();
    std::erase_if(others, [&](Key key) { return document.selection.contains(key); });
    if (selected.empty() || others.empty()) return;
    const auto countBelow = [&](Key key) {
        return std::ranges::count_if(others, [&](Key other) { return scene.placeOf(other) < scene.placeOf(key); });
    };
    const std::ptrdiff_t wanted = how == Restack::ToFront    ? std::ssize(others)
                                  : how == Restack::Forward  ? countBelow(selected.back()) + 1
                                  : how == Restack::Backward ? countBelow(selected.front()) - 1
                                                             : 0;
    moveSelectionAbove(editor,
                       wanted <= 0
                           ? std::nullopt
                           : std::optional(others[static_cast<std::size_t>(std::min(wanted, std::ssize(others)) - 1)]));
}

} // namespace rastrum::editor
