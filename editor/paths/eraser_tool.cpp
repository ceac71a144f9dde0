#include "editor/paths/erasing.hpp"
#include "editor/tools/tool.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/picking.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

#include <map>

namespace rastrum::editor {
namespace {

/// A square of an even size is centred on the nearest corner between pixels.
Region footprintAt(Point at, int size) {
    const Pixel low = nearestPixel(at - Point{1, 1} * ((size - 1) / 2.0));
    return {low.x, low.y, low.x + size, low.y + size};
}

/// Adds the footprints on the way from one to another, the first left out. Those in a row or a column become one.
void sweep(const Region& from, const Region& to, std::vector<Region>& swept) {
    const Pixel start{from.left, from.top};
    const LineWalk walk = lineWalk(start, {to.left, to.top}, LineAlgorithm::Bresenham);
    for (std::int64_t i = 1; i <= walk.major; ++i) {
        const std::int64_t step = walk.start == start ? i : walk.major - i;
        const Pixel low = walk.pixel(step, walk.sidewaysAt(step));
        const Region next{low.x, low.y, low.x + to.width(), low.y + to.height()};
        const Region both = i > 1 ? unite(swept.back(), next) : Region();
        if (both.width() == next.width() || both.height() == next.height()) swept.back() = both;
        else swept.push_back(next);
    }
}

/// Cuts the strokes and outlines that it passes over.
class EraserTool final : public Tool {
public:
    void press(const ToolContext& context, const Pointer& pointer) override {
        context.document.rollBack();
        left_.clear();
        passedOver_.reset();
        last_ = footprintUnder(context, pointer);
        swept_ = {*last_};
        update(context);
    }

    void move(const ToolContext& context, const Pointer& pointer) override {
        if (!last_) return;
        const Region next = footprintUnder(context, pointer);
        sweep(*last_, next, swept_);
        last_ = next;
    }

    void release(const ToolContext& context, const Pointer& pointer) override {
        move(context, pointer);
        update(context);
        if (!std::exchange(last_, std::nullopt)) return;
        if (left_.empty() && passedOver_) notify(context.document, *passedOver_);
        context.document.commit(phrase("Erase"));
    }

    /// A frame may bring many movements; they are erased together.
    void update(const ToolContext& context) override {
        if (swept_.empty()) return;
        Document& document = context.document;
        if (!eraseWithin(document, std::exchange(swept_, {}))) return;
        document.rollBack();
        for (const auto& [key, primitive] : left_) {
            const bool gone = std::holds_alternative<Empty>(primitive.shape);
            if (!succeeded(document, document.put(key, gone ? std::nullopt : std::optional(primitive))))
                return last_.reset();
        }
    }

    bool isBusy() const override { return last_.has_value(); }
    bool followsPath() const override { return true; }

    Overlay overlay(const ToolContext& context) const override {
        Overlay overlay;
        if (context.pointer)
            overlay.addBox(boxOf(footprintUnder(context, *context.pointer)).grown(0.5), Overlay::Stroke::Marquee);
        return overlay;
    }

    std::string hint(const ToolContext& /*context*/) const override {
        if (isBusy() && passedOver_) return *passedOver_;
        return tr("Drag to cut strokes and outlines; they stay editable. Filled and locked shapes are left whole.");
    }

private:
    /// Nothing further out can be erased, and the way there need not be walked.
    static Region footprintUnder(const ToolContext& context, const Pointer& pointer) {
        return footprintAt(Box{{}, {}}.grown(2 * limits::canvasSide).clamp(pointer.at), context.options.eraserSize);
    }

    void passOver(const Primitive& primitive) {
        if (const char* obstacle = obstacleToErasing(primitive))
            passedOver_ =
                fmt::format(fmt::runtime(tr(obstacle)), tr(kindName(primitive.shape)), inQuotes(primitive.id));
    }

    /// Says whether that has changed anything.
    bool eraseWithin(Document& document, const std::vector<Region>& regions) {
        const Scene& scene = document.shown();
        Region all;
        for (const Region& region : regions) all = unite(all, region);
        bool changed = false;
        for (std::size_t place = 0; place < scene.order().size(); ++place) {
            if (intersect(scene.reaches()[place].unpacked(), all).empty()) continue;
            const Key key = scene.order()[place];
            const Primitive& primitive = scene.at(key);
            if (isLocked(scene, key) || obstacleToErasing(primitive) != nullptr) continue;
            std::optional<Primitive> left = erased(primitive, regions);
            changed = changed || left;
            if (left) left_.insert_or_assign(key, std::move(*left));
        }
        const Box last = boxOf(regions.back());
        if (const std::optional<Key> under = pick(scene, document.picture().floodAreas(), last.centre(), 0.5))
            passOver(scene.at(*under));
        return changed;
    }

    std::optional<Region> last_;
    /// What is still to be erased.
    std::vector<Region> swept_;
    /// Of each shape that has been cut. The preview is made afresh from these, so the console echoes each once.
    std::map<Key, Primitive> left_;
    std::optional<std::string> passedOver_;
};

} // namespace

std::unique_ptr<Tool> makeEraserTool() { return std::make_unique<EraserTool>(); }

} // namespace rastrum::editor
