#include "editor/scripting/scene_difference.hpp"

#include "editor/document/transcript.hpp"
#include "editor/scripting/tree_difference.hpp"
#include "engine/scene/shape_queries.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

const Primitive* findId(const Scene& scene, std::string_view id) {
    const std::optional<Key> key = scene.keyOf(id);
    return key ? &scene.at(*key) : nullptr;
}

std::optional<Point> offsetBetween(const Shape& from, const Shape& to) {
    if (controlBox(from).empty() || controlBox(to).empty()) return std::nullopt;
    const Point offset = settle(controlBox(to).low - controlBox(from).low);
    return transformed(from, translation(offset)) == to ? std::optional(offset) : std::nullopt;
}

void drawAnew(ScriptWriter& writer, const Primitive& primitive, Dialect dialect) {
    const auto* const ellipse = std::get_if<Ellipse>(&primitive.shape);
    if (ellipse == nullptr || dialect != Dialect::Year2019) return writer.draw(primitive);
    // There, drawEllipse takes other numbers than the writer gives it.
    writer.setPen(primitive.style);
    writer.line(fmt::format("drawOval {} {} {} {}", primitive.id, pointText(ellipse->centre), pointText(ellipse->u),
                            pointText(ellipse->v)));
    writeRestyling(writer, {primitive.id, {}, primitive.style}, primitive);
}

/// `current`, with whatever was changed between the other two.
Primitive merged(const Primitive& before, const Primitive& after, Primitive current) {
    const auto take = [](const auto& old, const auto& changed, auto& value) {
        if (old != changed) value = changed;
    };
    take(before.shape, after.shape, current.shape);
    take(before.style, after.style, current.style);
    take(before.visible, after.visible, current.visible);
    take(before.opacity, after.opacity, current.opacity);
    take(before.locked, after.locked, current.locked);
    return current;
}

/// Writes one primitive's change, and says whether that has drawn it anew, on top.
bool writeChange(ScriptWriter& writer, const Primitive* before, const Primitive& after, const Primitive* current,
                 Dialect dialect) {
    if (before != nullptr && *before == after) return false;
    const bool continues = before != nullptr && current != nullptr;
    const Primitive wanted = continues ? merged(*before, after, *current) : after;
    const bool reshaped = !continues || before->shape != after.shape;
    const std::optional<Point> offset =
        continues && reshaped ? offsetBetween(before->shape, after.shape) : std::nullopt;
    if (reshaped && !offset) {
        if (current != nullptr) writer.line("delete " + after.id);
        drawAnew(writer, wanted, dialect);
        return true;
    }
    if (offset) writer.line(fmt::format("translate {} {}", after.id, pointText(*offset)));
    writeRestyling(writer, offset ? transformedPrimitive(*current, translation(*offset)) : *current, wanted);
    return false;
}

/// All but the most that keep their order among themselves, which are a longest increasing subsequence.
Ids restackedIds(const Scene& before, const Scene& after, const Ids& drawnAnew) {
    struct Link {
        std::string_view id;
        std::size_t oldPlace = 0;
        std::optional<std::size_t> previous;
    };
    std::vector<Link> links;
    std::vector<std::size_t> runEnds;
    Ids restacked;
    for (const Key key : after.keys()) {
        const std::string& id = after.at(key).id;
        const std::optional<Key> old = before.keyOf(id);
        if (!old || drawnAnew.contains(id)) continue;
        const std::size_t place = before.placeWithin(*old);
        const auto end = std::ranges::lower_bound(runEnds, place, {}, [&](std::size_t i) { return links[i].oldPlace; });
        links.push_back({id, place, end != runEnds.begin() ? std::optional(*(end - 1)) : std::nullopt});
        if (end == runEnds.end()) runEnds.push_back(links.size() - 1);
        else *end = links.size() - 1;
        restacked.insert(id);
    }
    for (auto i = runEnds.empty() ? std::nullopt : std::optional(runEnds.back()); i; i = links[*i].previous)
        restacked.erase(links[*i].id);
    return restacked;
}

/// Puts each of `displaced` just above the primitive that it lies on in `after`.
void writeOrder(ScriptWriter& writer, const Scene& after, std::vector<std::string_view> order, const Ids& displaced) {
    const Ids present(order.begin(), order.end());
    std::optional<std::string_view> beneath;
    for (const Key key : after.keys()) {
        const std::string& id = after.at(key).id;
        if (!present.contains(id)) continue;
        if (displaced.contains(id)) {
            const auto from = order.erase(std::ranges::find(order, id)) - order.begin();
            const auto to = beneath ? std::ranges::find(order, *beneath) - order.begin() + 1 : 0;
            order.insert(order.begin() + to, id);
            if (to != from) writer.line(fmt::format("reorder {} {}", id, to + 1));
        }
        beneath = id;
    }
}

/// The mouse and the typing may each have given a new primitive the same id. Both are kept.
Scene withoutClashes(const Scene& before, Scene after, const Scene& target) {
    for (const Key key : after.keys()) {
        if (before.keyOf(after.at(key).id) || !target.keyOf(after.at(key).id)) continue;
        Primitive renamed = after.at(key);
        while (before.keyOf(renamed.id) || after.keyOf(renamed.id) || target.keyOf(renamed.id)) renamed.id += '_';
        static_cast<void>(after.apply(SetPrimitive{key, std::move(renamed)}));
    }
    return after;
}

/// Groups come and go with their members, so what the commands have made so far is kept as a scene.
void writeWithGroups(ScriptWriter& writer, const Scene& before, const Scene& after, const Scene& target,
                     Dialect dialect) {
    TreeDifference tree{writer, before, after, target};
    tree.removeWhatHasGone();
    for (const Key key : after.keys()) {
        const Primitive& primitive = after.at(key);
        if (!after.isGroup(key) &&
            writeChange(writer, findId(before, primitive.id), primitive, findId(tree.made(), primitive.id), dialect))
            tree.noteDrawnAnew(primitive);
    }
    tree.regroup();
    tree.reorder(restackedIds(before, after, tree.displaced()));
    tree.mask();
}

} // namespace

std::string commandsRepeating(const Scene& before, const Scene& edited, const ScriptResult& target, Dialect dialect) {
    const Scene after = withoutClashes(before, edited, target.scene);
    ScriptWriter writer(target.pen,
                        (before.canvas().origin != after.canvas().origin ? after : target.scene).canvas().origin,
                        GlyphEmbedding::UnlessBuiltIn);
    if (const std::string canvas = canvasCommands(before.canvas(), after.canvas()); !canvas.empty())
        writer.line(canvas);
    if (!before.isFlat() || !after.isFlat() || !target.scene.isFlat()) {
        writeWithGroups(writer, before, after, target.scene, dialect);
        return writer.take();
    }
    std::vector<std::string_view> order;
    for (const Key key : target.scene.keys()) {
        const std::string& id = target.scene.at(key).id;
        if (before.keyOf(id) && !after.keyOf(id)) writer.line("delete " + id);
        else order.push_back(id);
    }

    std::vector<std::string_view> onTop;
    const std::vector<Key> keys = after.keys();
    for (const Key key : keys) {
        const std::string& id = after.at(key).id;
        if (writeChange(writer, findId(before, id), after.at(key), findId(target.scene, id), dialect))
            onTop.push_back(id);
    }
    Ids drawnAnew(onTop.begin(), onTop.end());
    std::erase_if(order, [&](std::string_view id) { return drawnAnew.contains(id); });
    order.insert(order.end(), onTop.begin(), onTop.end());

    Ids displaced = restackedIds(before, after, drawnAnew);
    // Those that belong on top are there already.
    for (auto key = keys.rbegin(); key != keys.rend() && drawnAnew.erase(after.at(*key).id) > 0;) ++key;
    displaced.merge(drawnAnew);
    writeOrder(writer, after, std::move(order), displaced);
    return writer.take();
}

} // namespace rastrum::editor
