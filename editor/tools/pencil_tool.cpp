#include "editor/editing/edits.hpp"
#include "editor/editing/stroke_joining.hpp"
#include "editor/tools/tool.hpp"
#include "engine/language/translate.hpp"
#include "engine/raster/bresenham.hpp"

namespace rastrum::editor {
namespace {

bool touching(Pixel a, Pixel b) { return std::abs(a.x - b.x) <= 1 && std::abs(a.y - b.y) <= 1; }

/// The pixel of the line from `end` to `other` that comes next to `end`.
Pixel besideEnd(Pixel end, Pixel other, LineAlgorithm algorithm) {
    const LineWalk walk = lineWalk(end, other, algorithm);
    const std::int64_t step = walk.start == end ? 1 : walk.major - 1;
    return walk.pixel(step, walk.sidewaysAt(step));
}

/// A freehand polyline. With a width above 1 it is the brush.
class PencilTool final : public Tool {
public:
    void press(const ToolContext& context, const Pointer& pointer) override {
        Document& document = context.document;
        document.rollBack();
        stroke_ = newShape(document, Polyline{{}, context.options.lineAlgorithm}, context.options.pen, strokeStem);
        const std::optional<Point> last = pointer.shift ? endOfSelectedStroke(document) : std::nullopt;
        straight_ = last.has_value();
        if (last) points() = {*last};
        points().push_back(pointer.pixel());
        stale_ = true;
        update(context);
    }

    void move(const ToolContext& context, const Pointer& pointer) override {
        if (!isBusy() || pointer.pixel() == points().back()) return;
        if (!straight_ && context.options.thinCorners && points().size() >= 2)
            cutCorner(nearestPixel(pointer.at), context.options.lineAlgorithm);
        if (straight_ || (points().size() >= 2 && continuesStraight(pointer.pixel()))) points().pop_back();
        points().push_back(pointer.pixel());
        stale_ = true;
    }

    void release(const ToolContext& context, const Pointer& pointer) override {
        if (!isBusy()) return;
        move(context, pointer);
        commitShape(context.document, joined(context.document));
        stroke_.reset();
    }

    /// A frame may bring many movements; they are drawn together.
    void update(const ToolContext& context) override {
        if (!std::exchange(stale_, false) || !isBusy()) return;
        std::optional<SetPrimitive> shape = joined(context.document);
        if (!previewShape(context.document, *shape)) shape = stroke_ = std::nullopt;
        context.document.gesture.unfinished = std::move(shape);
    }

    bool isBusy() const override { return stroke_.has_value(); }
    bool followsPath() const override { return true; }

    Overlay overlay(const ToolContext& context) const override {
        Overlay overlay;
        if (isBusy() || !context.pointer || !context.pointer->shift) return overlay;
        if (const std::optional<Point> last = endOfSelectedStroke(context.document))
            overlay.paths.push_back({{*last, context.pointer->pixel()}, false, Overlay::Stroke::Guide});
        return overlay;
    }

    std::string hint(const ToolContext& /*context*/) const override {
        return tr("Drag to draw freehand; Shift+click goes straight on. Strokes in a row join one shape.");
    }

private:
    std::vector<Point>& points() { return std::get<Polyline>(stroke_->primitive->shape).points; }

    SetPrimitive joined(Document& document) const {
        document.rollBack();
        return joinedToLastStroke(document, *stroke_, straight_);
    }

    /// Drops the last pixel if it would be the corner of an L.
    void cutCorner(Pixel next, LineAlgorithm algorithm) {
        const Pixel corner = nearestPixel(points().back());
        const Pixel earlier = nearestPixel(points()[points().size() - 2]);
        const Pixel before = besideEnd(corner, earlier, algorithm);
        const Pixel after = besideEnd(corner, next, algorithm);
        if (before.x == after.x || before.y == after.y || !touching(before, after)) return;
        points().pop_back();
        if (before != earlier) points().push_back(centreOf(before));
        if (after != next) points().push_back(centreOf(after));
    }

    /// Along a row, a column or a diagonal, the points between the ends add nothing.
    bool continuesStraight(Point next) {
        const Point last = points().back() - points()[points().size() - 2];
        const Point step = next - points().back();
        return cross(last, step) == 0 && dot(last, step) > 0 &&
               (step.x == 0 || step.y == 0 || std::abs(step.x) == std::abs(step.y));
    }

    std::optional<SetPrimitive> stroke_;
    /// Whether the pointer holds the end of one straight run.
    bool straight_ = false;
    bool stale_ = false;
};

} // namespace

std::unique_ptr<Tool> makePencilTool() { return std::make_unique<PencilTool>(); }

} // namespace rastrum::editor
