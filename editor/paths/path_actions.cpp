#include "editor/paths/path_actions.hpp"

#include "engine/language/translate.hpp"
#include "engine/reshaping/grid_fitting.hpp"
#include "engine/reshaping/path_conversion.hpp"

namespace rastrum::editor {
namespace {

MaybeFailure applyTo(Document& document, Key key, MaybeFailure (*change)(const SceneEditor&, Key),
                     const char* command) {
    return document.applyWhole([&](const SceneEditor& editor) { return change(editor, key); },
                               command + (' ' + document.shown().at(key).id));
}

} // namespace

void convertSelectionToPaths(Document& document) {
    document.settle();
    const Scene& scene = document.shown();
    // A box dragged round a drawing takes its flood fills too. They need not stop the rest.
    MaybeFailure leftOut;
    for (const Key key : unlockedSelection(document)) {
        if (std::holds_alternative<PathShape>(scene.at(key).shape)) continue;
        if (MaybeFailure failure = applyTo(document, key, convertToPath, "toPath")) leftOut = std::move(failure);
    }
    if (leftOut) complain(document, *leftOut);
    else if (!document.history().isOpen())
        notify(document, tr("It is a path already. Double-click it to edit its nodes."));
    else notify(document, tr("It is a path now. Double-click it to edit its nodes."));
    document.commit(phrase("Convert to path"));
}

void combineSelection(Document& document) {
    document.settle();
    const std::vector<Key> keys = unlockedSelection(document);
    if (shapesWithin(document.shown(), keys).size() < 2)
        return complain(document, {tr("Select two or more shapes that are not locked.")});
    std::string command = "combine";
    for (const Key key : keys) command += ' ' + document.shown().at(key).id;
    Key whole = 0;
    const auto combine = [&](const SceneEditor& editor) {
        const Result<Key> made = combinePaths(editor, keys);
        if (made) whole = *made;
        return made ? std::nullopt : MaybeFailure(made.failure());
    };
    if (!succeeded(document, document.applyWhole(combine, std::move(command)))) return;
    document.commit(phrase("Combine"));
    document.selection.set(whole);
}

void fitSelectionToPixels(Document& document) {
    document.settle();
    const Scene& scene = document.shown();
    std::vector<Key> keys = document.selection.empty() ? levelOf(scene, std::nullopt) : selectedKeys(document);
    std::erase_if(keys, [&](Key key) { return isLocked(scene, key); });
    const auto isSmooth = [&](Key key) { return scene.at(key).style.antialias; };
    if (std::ranges::none_of(shapesWithin(scene, keys), isSmooth))
        return notify(
            document,
            tr("Only anti-aliased shapes that are not locked are fitted. Crisp ones fill whole pixels already."));
    std::string command = "fitToPixels";
    for (const Key key : keys) (command += ' ') += scene.at(key).id;
    const auto fit = [&](const SceneEditor& editor) {
        fitToGrid(editor, keys);
        return std::nullopt;
    };
    if (!succeeded(document, document.applyWhole(fit, std::move(command)))) return;
    if (!document.history().isOpen()) notify(document, tr("It fits the pixels already."));
    document.commit(phrase("Fit to pixels"));
}

bool hasSeveralContours(const Shape& shape) {
    const auto* path = std::get_if<PathShape>(&shape);
    return path != nullptr && path->contours.size() > 1;
}

void breakSelectionApart(Document& document) {
    document.settle();
    const Scene& scene = document.shown();
    const Key firstNew = scene.nextKey();
    std::vector<Key> keys = unlockedSelection(document);
    for (const Key key : keys) {
        if ((scene.isGroup(key) || hasSeveralContours(scene.at(key).shape)) &&
            !succeeded(document, applyTo(document, key, breakPathApart, "breakApart")))
            return;
    }
    document.commit(phrase("Break apart"));
    for (Key key = firstNew; key < scene.nextKey(); ++key) keys.push_back(key);
    document.selection.set(keys);
}

} // namespace rastrum::editor
