#include "editor/editing/editing.hpp"

namespace rastrum::editor {
namespace {

bool onCanvas(const Editor& editor, const Pointer& pointer) {
    return editor.document().shown().canvas().region().contains(nearestPixel(pointer.at));
}

class BucketTool final : public Tool {
public:
    void press(Editor& editor, const Pointer& pointer) override {
        if (onCanvas(editor, pointer) &&
            previewShape(editor, FloodFill{pointer.pixel(), editor.options.connectivity}, "fill"))
            commitShape(editor);
    }

    Overlay overlay(const Editor& /*editor*/) const override { return {}; }
    std::string hint(const Editor& /*editor*/) const override {
        return "Click an area to flood it. The fill follows when its border moves.";
    }
};

class PickerTool final : public Tool {
public:
    void press(Editor& editor, const Pointer& pointer) override {
        if (!onCanvas(editor, pointer)) return;
        Document& document = editor.document();
        const Pixel at = nearestPixel(pointer.at);
        const Color color = document.picture().image().at(at.x, document.shown().canvas().pictureRow(at.y));
        if (pointer.alt) editor.pen.fill = editor.options.fill = color;
        else editor.pen.color = color;
    }

    Overlay overlay(const Editor& /*editor*/) const override { return {}; }
    std::string hint(const Editor& /*editor*/) const override {
        return "Click to take a pixel's colour; with Alt, as the fill.";
    }
};

} // namespace

std::unique_ptr<Tool> makeBucketTool() { return std::make_unique<BucketTool>(); }

std::unique_ptr<Tool> makePickerTool() { return std::make_unique<PickerTool>(); }

} // namespace rastrum::editor
