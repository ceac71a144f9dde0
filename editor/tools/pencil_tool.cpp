#include "editor/editing/editing.hpp"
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
    void press(Editor& editor, const Pointer& pointer) override {
        pixels_ = {nearestPixel(pointer.at)};
        stale_ = true;
        update(editor);
    }

    void move(Editor& editor, const Pointer& pointer) override {
        const Pixel next = nearestPixel(pointer.at);
        if (!isBusy() || next == pixels_.back()) return;
        if (pixels_.size() >= 2) cutCorner(next, editor.options.lineAlgorithm);
        if (pixels_.size() >= 2 && continuesStraight(next)) pixels_.pop_back();
        pixels_.push_back(next);
        stale_ = true;
    }

    void release(Editor& editor, const Pointer& pointer) override {
        if (!isBusy()) return;
        move(editor, pointer);
        update(editor);
        commitShape(editor);
        pixels_.clear();
    }

    /// A frame may bring many movements; they are drawn together.
    void update(Editor& editor) override {
        if (!std::exchange(stale_, false)) return;
        Polyline stroke{{}, editor.options.lineAlgorithm};
        for (const Pixel p : pixels_) stroke.points.push_back(centreOf(p));
        if (!previewShape(editor, std::move(stroke), "stroke")) pixels_.clear();
    }

    bool isBusy() const override { return !pixels_.empty(); }
    Overlay overlay(const Editor& /*editor*/) const override { return {}; }
    std::string hint(const Editor& /*editor*/) const override {
        return "Drag to draw freehand. A width above 1 makes it a brush.";
    }

private:
    /// Drops the last pixel if it would be the corner of an L.
    void cutCorner(Pixel next, LineAlgorithm algorithm) {
        const Pixel corner = pixels_.back();
        const Pixel earlier = pixels_[pixels_.size() - 2];
        const Pixel before = besideEnd(corner, earlier, algorithm);
        const Pixel after = besideEnd(corner, next, algorithm);
        if (before.x == after.x || before.y == after.y || !touching(before, after)) return;
        pixels_.pop_back();
        if (before != earlier) pixels_.push_back(before);
        if (after != next) pixels_.push_back(after);
    }

    /// Along a row, a column or a diagonal, the points between the ends add nothing.
    bool continuesStraight(Pixel next) const {
        const Point last = centreOf(pixels_.back()) - centreOf(pixels_[pixels_.size() - 2]);
        const Point step = centreOf(next) - centreOf(pixels_.back());
        return cross(last, step) == 0 && dot(last, step) > 0 &&
               (step.x == 0 || step.y == 0 || std::abs(step.x) == std::abs(step.y));
    }

    std::vector<Pixel> pixels_;
    bool stale_ = false;
};

} // namespace

std::unique_ptr<Tool> makePencilTool() { return std::make_unique<PencilTool>(); }

} // namespace rastrum::editor
