#include "editor/editing/copying.hpp"

#include "editor/editing/edits.hpp"
#include "editor/editing/enclosed_fills.hpp"
#include "editor/editing/enclosure.hpp"
#include "editor/editing/group_edits.hpp"
#include "editor/editing/placing.hpp"
#include "editor/editing/restacking.hpp"
#include "engine/language/translate.hpp"
#include "engine/script/decode.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

std::vector<Key> withMasks(const Scene& scene, std::vector<Key> keys) {
    if (scene.isFlat()) return keys;
    for (const Key key : allWithin(scene, std::vector(keys))) {
        for (auto mask = scene.maskOf(key); mask; mask = scene.maskOf(*mask)) keys.push_back(*mask);
    }
    return outermostOf(scene, std::move(keys));
}

/// A fill and its outlines are of no use apart.
std::vector<Key> keysToCopy(Document& document) {
    std::vector<Key> keys = selectedKeys(document);
    if (keys.size() == 1 && std::holds_alternative<FloodFill>(document.shown().at(keys[0]).shape)) {
        const std::vector<Key> outlines = outlinesRound(document, keys[0]);
        keys.insert(keys.begin(), outlines.rbegin(), outlines.rend());
    }
    return withMasks(document.shown(), withEnclosedFills(document, std::move(keys)));
}

void pasteSvg(Document& document, std::string text) {
    const ImportedSvg imported = importSvg(std::move(text));
    if (imported.scene) placeDrawing(document, *imported.scene, "drawing");
    if (imported.diagnostics.empty()) return;
    std::string remarks = listOfRemarks(imported);
    document.transcript.add(Transcript::Kind::Problem, remarks);
    const std::size_t more = imported.diagnostics.size() - 1;
    if (more > 0) remarks = tr("{}, and {} more in the console", remarks.substr(0, remarks.find('\n')), more);
    complain(document, {remarks});
}

} // namespace

std::vector<Key> addCopies(Document& document, const Scene& source, std::span<const Key> keys,
                           const Modification& change) {
    const Scene& scene = document.scene();
    std::map<std::string, std::size_t> nextNumber;
    std::map<Key, Key> copyOf;
    const auto copiesOf = [&](std::span<const Key> originals) {
        std::vector<Key> copies;
        for (const Key key : originals) copies.push_back(copyOf.at(key));
        return copies;
    };
    for (const Key key : allWithin(source, keys)) {
        Primitive copy = source.at(key);
        change(copy);
        const std::string stem = copy.id.substr(0, copy.id.find_last_not_of("0123456789") + 1);
        while (scene.keyOf(copy.id)) copy.id = stem + std::to_string(nextNumber.try_emplace(stem, 2).first->second++);
        const Key added = copyOf[key] = scene.nextKey();
        if (source.hasMembers(key) && !putGroup(document, copy.id, copiesOf(source.membersOf(key)))) return {};
        if (!succeeded(document, document.put(added, std::move(copy)))) return {};
    }
    for (const auto& [key, copy] : copyOf) {
        if (source.maskOf(key) && !putMask(document, copy, copyOf.at(*source.maskOf(key)))) return {};
    }
    return copiesOf(keys);
}

void copySelection(Document& document, const Clipboard& clipboard) {
    ScriptWriter writer({}, document.shown().canvas().origin);
    writer.drawAll(document.shown(), allWithin(document.shown(), keysToCopy(document)));
    clipboard.write(writer.take());
}

void paste(Document& document, const Clipboard& clipboard) {
    std::string text = clipboard.read();
    if (looksLikeSvg(text)) return pasteSvg(document, std::move(text));
    const ScriptResult pasted =
        runScript(decodeScript(std::move(text)), {Dialect::Auto, document.scene().canvas().origin});
    const std::vector<Key> added =
        addCopies(document, pasted.scene, levelOf(pasted.scene, std::nullopt), [](Primitive&) {});
    document.commit(phrase("Paste"));
    document.selection.set(added);
    if (pasted.scene.size() == 0) complain(document, {tr("The clipboard holds no drawing commands.")});
    else if (pasted.summary.errors > 0) complain(document, {skippedLines(pasted.diagnostics, pasted.summary.errors)});
    else if (!document.notice.isProblem)
        notify(document,
               trCount(pasted.scene.size(), "Pasted {} primitive in place.", "Pasted {} primitives in place."));
}

void duplicateSelection(Document& document) {
    const Scene& scene = document.shown();
    const double step = std::ceil(document.viewport.screenPixels(10));
    const std::vector<Key> keys = keysToCopy(document);
    const std::vector<Key> shapes = shapesWithin(scene, keys);
    Point offset{step, scene.canvas().yUp() ? -step : step};
    // The original's pixels would stop a copied fill, so that goes clear of them, to the side with more room.
    const Box box = borderBox(scene, shapes);
    if (!box.empty() &&
        std::ranges::any_of(shapes, [&](Key key) { return std::holds_alternative<FloodFill>(scene.at(key).shape); }))
        offset = {(std::ceil(box.size().x) + 1) * (2 * box.centre().x <= scene.canvas().width ? 1 : -1), 0};
    const std::vector<Key> copies = addCopies(document, scene, keys, [&](Primitive& copy) {
        copy = transformedPrimitive(std::move(copy), translation(offset));
        copy.locked = false;
    });
    if (copies.empty()) return;
    if (const std::optional<Key> group = scene.groupOf(keys.back());
        group && !moveTo(document, copies, {group, keys.back()}))
        return;
    document.commit(phrase("Duplicate"));
    document.selection.set(copies);
}

} // namespace rastrum::editor
