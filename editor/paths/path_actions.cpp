#include "editor/paths/path_actions.hpp"

#include "engine/reshaping/path_conversion.hpp"

namespace rastrum::editor {
namespace {

/// The one command is the echo of them all.
bool applyAsCommand(Document& document, Result<std::vector<Edit>> edits, std::string command) {
    if (!succeeded(document, edits ? document.apply(std::move(edits->front()), std::move(command)) : edits.failure()))
        return false;
    for (Edit& edit : std::span(*edits).subspan(1)) {
        Result<Change> change = document.sceneForScript().apply(std::move(edit));
        if (!change) return succeeded(document, change.failure());
        document.record(std::move(*change));
    }
    return true;
}

} // namespace

void convertSelectionToPaths(Document& document) {
    document.settle();
    const Scene& scene = document.shown();
    // A box dragged round a drawing takes its flood fills too. They need not stop the rest.
    MaybeFailure leftOut;
    for (const Key key : unlockedSelection(document)) {
        if (std::holds_alternative<PathShape>(scene.at(key).shape)) continue;
        Result<std::vector<Edit>> edits = editsToConvert(scene, key);
        if (!edits) leftOut = edits.failure();
        else if (!applyAsCommand(document, std::move(edits), "toPath " + scene.at(key).id)) return;
    }
    if (leftOut) complain(document, *leftOut);
    else if (!document.history().isOpen()) notify(document, "It is a path already. Double-click it to edit its nodes.");
    else notify(document, "It is a path now. Double-click it to edit its nodes.");
    document.commit("Convert to path");
}

void combineSelection(Document& document) {
    document.settle();
    const std::vector<Key> keys = unlockedSelection(document);
    if (keys.size() < 2) return complain(document, {"Select two or more shapes that are not locked."});
    std::string command = "combine";
    for (const Key key : keys) command += ' ' + document.shown().at(key).id;
    if (applyAsCommand(document, editsToCombine(document.shown(), keys), std::move(command)))
        document.commit("Combine");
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
        if (hasSeveralContours(scene.at(key).shape) &&
            !applyAsCommand(document, editsToBreakApart(scene, key), "breakApart " + scene.at(key).id))
            return;
    }
    document.commit("Break apart");
    for (Key key = firstNew; key < scene.nextKey(); ++key) keys.push_back(key);
    document.selection.set(keys);
}

} // namespace rastrum::editor
