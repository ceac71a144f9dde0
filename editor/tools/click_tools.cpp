#include "editor/editing/edits.hpp"
#include "editor/tools/tool.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

bool onCanvas(const ToolContext& context, const Pointer& pointer) {
    return context.document.shown().canvas().region().contains(nearestPixel(pointer.at));
}

class BucketTool final : public Tool {
public:
    void press(const ToolContext& context, const Pointer& pointer) override {
        if (!onCanvas(context, pointer)) return;
        Style pen = context.options.pen;
        setPlainColor(pen, context.options.fillColor());
        commitShape(context.document, newShape(context.document,
                                               FloodFill{pointer.pixel(), context.options.connectivity,
                                                         static_cast<std::uint8_t>(context.options.floodTolerance)},
                                               pen, "fill"));
    }

    std::optional<SnapSubject> snapSubject(const ToolContext& /*context*/, const Pointer& /*pointer*/) const override {
        return std::nullopt;
    }
    Overlay overlay(const ToolContext& /*context*/) const override { return {}; }
    std::string hint(const ToolContext& /*context*/) const override {
        return tr("Click an area to flood it with the fill colour. The fill goes where its outline goes.");
    }
};

class PickerTool final : public Tool {
public:
    void press(const ToolContext& context, const Pointer& pointer) override {
        if (!onCanvas(context, pointer)) return;
        Document& document = context.document;
        const Pixel at = nearestPixel(pointer.at);
        const Color color = document.picture().image().at(at.x, document.shown().canvas().pictureRow(at.y));
        if (pointer.alt) setPlainFill(context.options.pen, context.options.keptFill = color);
        else setPlainColor(context.options.pen, color);
    }

    std::optional<SnapSubject> snapSubject(const ToolContext& /*context*/, const Pointer& /*pointer*/) const override {
        return std::nullopt;
    }
    Overlay overlay(const ToolContext& /*context*/) const override { return {}; }
    std::string hint(const ToolContext& /*context*/) const override {
        return tr("Click to take a pixel's colour; with Alt, as the fill colour, which the bucket uses.");
    }
};

} // namespace

std::unique_ptr<Tool> makeBucketTool() { return std::make_unique<BucketTool>(); }

std::unique_ptr<Tool> makePickerTool() { return std::make_unique<PickerTool>(); }

} // namespace rastrum::editor
