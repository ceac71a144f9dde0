#include "editor/editing/editing.hpp"
#include "editor/scripting/scripting.hpp"
#include "engine/script/decode.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

/// Adds the primitives on top, each under a new id if its own is taken, and selects them.
void addCopies(Editor& editor, const std::vector<Primitive>& primitives, std::string label) {
    Document& document = editor.document();
    const Scene& scene = document.scene();
    std::map<std::string, std::size_t> nextNumber;
    std::vector<Key> added;
    for (Primitive primitive : primitives) {
        const std::string stem = primitive.id.substr(0, primitive.id.find_last_not_of("0123456789") + 1);
        while (scene.keyOf(primitive.id))
            primitive.id = stem + std::to_string(nextNumber.try_emplace(stem, 2).first->second++);
        added.push_back(scene.nextKey());
        if (!succeeded(editor, document.apply(SetPrimitive{added.back(), std::move(primitive)}, ""))) return;
    }
    document.commit(std::move(label));
    document.selection.set(added);
}

std::vector<Primitive> primitivesOf(const Scene& scene, std::span<const Key> keys) {
    std::vector<Primitive> primitives;
    for (const Key key : keys) primitives.push_back(scene.at(key));
    return primitives;
}

} // namespace

void copySelection(Editor& editor) {
    ScriptWriter writer;
    for (const Key key : selectedKeys(editor)) writer.draw(editor.document().shown().at(key));
    editor.writeClipboard(writer.take());
}

void paste(Editor& editor) {
    const ScriptResult pasted =
        runScript(decodeScript(editor.readClipboard()), {Dialect::Auto, editor.document().scene().canvas().origin});
    addCopies(editor, primitivesOf(pasted.scene, pasted.scene.keys()), "Paste");
    if (pasted.scene.size() == 0) complain(editor, {"The clipboard holds no drawing commands."});
    else if (pasted.summary.errors > 0) complain(editor, {skippedLines(pasted.diagnostics, pasted.summary.errors)});
    else if (!editor.notice.isProblem)
        notify(editor, fmt::format("Pasted {} in place.", counted(pasted.scene.size(), "primitive")));
}

void duplicateSelection(Editor& editor) {
    const Scene& scene = editor.document().shown();
    const double step = std::ceil(editor.screenPixels(10));
    std::vector<Primitive> copies = primitivesOf(scene, selectedKeys(editor));
    for (Primitive& copy : copies) {
        copy.shape = transformed(std::move(copy.shape), translation({step, scene.canvas().yUp() ? -step : step}));
        copy.locked = false;
    }
    addCopies(editor, copies, "Duplicate");
}

} // namespace rastrum::editor
