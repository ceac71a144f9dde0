#include "editor/editing/copying.hpp"

#include "editor/editing/enclosed_fills.hpp"
#include "editor/editing/enclosure.hpp"
#include "engine/script/decode.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

/// Adds the primitives on top, each under a new id if its own is taken, and selects them.
void addCopies(Document& document, const std::vector<Primitive>& primitives, std::string label) {
    const Scene& scene = document.scene();
    std::map<std::string, std::size_t> nextNumber;
    std::vector<Key> added;
    for (Primitive primitive : primitives) {
        const std::string stem = primitive.id.substr(0, primitive.id.find_last_not_of("0123456789") + 1);
        while (scene.keyOf(primitive.id))
            primitive.id = stem + std::to_string(nextNumber.try_emplace(stem, 2).first->second++);
        added.push_back(scene.nextKey());
        if (!succeeded(document, document.apply(SetPrimitive{added.back(), std::move(primitive)}, ""))) return;
    }
    document.commit(std::move(label));
    document.selection.set(added);
}

/// A fill and its outlines are of no use apart.
std::vector<Key> keysToCopy(Document& document) {
    std::vector<Key> keys = selectedKeys(document);
    if (keys.size() == 1 && std::holds_alternative<FloodFill>(document.shown().at(keys[0]).shape)) {
        const std::vector<Key> outlines = outlinesRound(document, keys[0]);
        keys.insert(keys.begin(), outlines.rbegin(), outlines.rend());
    }
    return withEnclosedFills(document, std::move(keys));
}

std::vector<Primitive> primitivesOf(const Scene& scene, std::span<const Key> keys) {
    std::vector<Primitive> primitives;
    for (const Key key : keys) primitives.push_back(scene.at(key));
    return primitives;
}

} // namespace

void copySelection(Document& document, const Clipboard& clipboard) {
    ScriptWriter writer({}, document.shown().canvas().origin);
    for (const Key key : keysToCopy(document)) writer.draw(document.shown().at(key));
    clipboard.write(writer.take());
}

void paste(Document& document, const Clipboard& clipboard) {
    const ScriptResult pasted =
        runScript(decodeScript(clipboard.read()), {Dialect::Auto, document.scene().canvas().origin});
    addCopies(document, primitivesOf(pasted.scene, pasted.scene.keys()), "Paste");
    if (pasted.scene.size() == 0) complain(document, {"The clipboard holds no drawing commands."});
    else if (pasted.summary.errors > 0) complain(document, {skippedLines(pasted.diagnostics, pasted.summary.errors)});
    else if (!document.notice.isProblem)
        notify(document, fmt::format("Pasted {} in place.", counted(pasted.scene.size(), "primitive")));
}

void duplicateSelection(Document& document) {
    const Scene& scene = document.shown();
    const double step = std::ceil(document.viewport.screenPixels(10));
    const std::vector<Key> keys = keysToCopy(document);
    std::vector<Primitive> copies = primitivesOf(scene, keys);
    Point offset{step, scene.canvas().yUp() ? -step : step};
    // The original's pixels would stop a copied fill, so that goes clear of them, to the side with more room.
    const Box box = borderBox(scene, keys);
    if (!box.empty() &&
        std::ranges::any_of(copies, [](const Primitive& p) { return std::holds_alternative<FloodFill>(p.shape); }))
        offset = {(std::ceil(box.size().x) + 1) * (2 * box.centre().x <= scene.canvas().width ? 1 : -1), 0};
    for (Primitive& copy : copies) {
        copy.shape = transformed(std::move(copy.shape), translation(offset));
        copy.locked = false;
    }
    addCopies(document, copies, "Duplicate");
}

} // namespace rastrum::editor
