#include "engine/formats/svg/clips.hpp"

#include "engine/formats/svg/shapes.hpp"
#include "engine/formats/svg/texts.hpp"
#include "engine/geometry/path/path_data.hpp"
#include "engine/geometry/path/track.hpp"
#include "engine/scene/shape_changes.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::svg {
namespace {

/// One of the shapes that together make a clip.
struct ClipPart {
    Primitive mask;
    /// Its own clip, if it has one, and what that is measured by.
    const Element* clip = nullptr;
    Place place = {};
    Box box = {};
};

bool liesWithin(const Node& node, const Box& window, const Affine& toWindow) {
    if (node.isMasked && liesWithin(node.members.back(), window, toWindow)) return true;
    const Primitive& own = node.primitive;
    const Box reach = mapped(controlBox(own.shape).grown(hasOutline(own.shape) ? strokeReach(own.style) : 0), toWindow);
    return (reach.empty() || (window.contains(reach.low) && window.contains(reach.high))) &&
           std::ranges::all_of(node.members, [&](const Node& member) { return liesWithin(member, window, toWindow); });
}

bool allLieWithin(std::span<const Node> nodes, const Box& window, const Affine& toWindow) {
    return std::ranges::all_of(nodes, [&](const Node& node) { return liesWithin(node, window.grown(1e-6), toWindow); });
}

/// The mask is a member, so that it goes where they go.
std::vector<Node> maskedBy(std::vector<Node> nodes, Primitive mask) {
    const auto* const rectangle = std::get_if<Rectangle>(&mask.shape);
    if (nodes.empty() || (rectangle != nullptr && allLieWithin(nodes, boxOf(rectangle->from, rectangle->to), {})))
        return nodes;
    const bool isPlainGroup = nodes.size() == 1 && !nodes[0].members.empty() && !nodes[0].isMasked;
    Node group = isPlainGroup ? std::move(nodes[0]) : groupOf(std::move(nodes));
    group.members.push_back({std::move(mask)});
    group.isMasked = true;
    std::vector<Node> masked;
    masked.push_back(std::move(group));
    return masked;
}

Primitive maskOf(Shape shape, FillRule rule, bool isCrisp) {
    Primitive mask{"", std::move(shape), {.fill = black, .antialias = !isCrisp, .width = 0}};
    if (!canBeMask(mask.shape)) mask.shape = PathShape{pathOf(mask.shape)};
    if (partsThatMatter(mask.shape, mask.style).fillRule) mask.style.details.set(&StyleDetails::fillRule, rule);
    return mask;
}

void addParts(Reader& reader, const Element& element, const Place& outer, std::vector<ClipPart>& parts) {
    Place place = reader.inside(element, outer);
    place.map = compose(ownTransform(place), place.map);
    if (!place.style.isDisplayed || !inverse(place.map)) return;
    const std::size_t before = parts.size();
    Box box;
    if (element.name == "use") {
        const Element* const used = reader.tree.linked(element["href"]);
        place.map = compose(translation(place.point(element, "x", "y")), place.map);
        if (used != nullptr && used->name != "use") addParts(reader, *used, place, parts);
    } else if (element.name == "text") {
        for (Primitive& text : plainTexts(reader, element, place)) parts.push_back({std::move(text)});
    } else if (std::optional<Shape> shape =
                   isShape(element) && element.name != "line" ? geometryOf(reader, element, place) : std::nullopt;
               shape && place.style.isVisible) {
        box = boxInUserUnits(*shape, place.map);
        parts.push_back({maskOf(transformed(std::move(*shape), place.map), place.style.clipRule, place.style.isCrisp)});
        parts.back().mask.id = element["id"];
    }
    const Element* const clip = reader.follow(element, place.style.clipPath, "clipPath");
    for (std::size_t i = before; clip != nullptr && i < parts.size(); ++i)
        parts[i] = {std::move(parts[i].mask), clip, place, box};
}

/// With its outermost contour going the positive way, so that it cancels no other part.
std::vector<Contour> turnedAlike(const Shape& shape) {
    std::vector<Contour> contours = pathOf(shape);
    double area = 0;
    for (const Outline& outline : outlinesOf(PathShape{contours}, {0.5, controlBox(shape)}))
        forEachEdge(outline.points, true, [&](Point a, Point b) { area += cross(a, b); });
    for (Contour& contour : contours) {
        std::vector<Track> tracks = area < 0 ? tracksOf(contour) : std::vector<Track>();
        if (tracks.empty()) continue;
        std::ranges::reverse(tracks);
        for (Track& track : tracks) track = reversed(std::move(track));
        contour = contourOf(tracks, contour.closed);
    }
    return contours;
}

/// One path that is filled wherever any of them is, if there is such a path.
std::optional<Primitive> joinedParts(std::span<const ClipPart> parts) {
    const auto standsAlone = [](const ClipPart& part) {
        const Primitive& mask = part.mask;
        return part.clip != nullptr ||
               (partsThatMatter(mask.shape, mask.style).fillRule && mask.style.details->fillRule == FillRule::EvenOdd);
    };
    if (parts.size() < 2 || std::ranges::any_of(parts, standsAlone)) return std::nullopt;
    PathShape whole;
    for (const ClipPart& part : parts)
        std::ranges::move(turnedAlike(part.mask.shape), std::back_inserter(whole.contours));
    return maskOf(std::move(whole), FillRule::NonZero, !parts[0].mask.style.antialias);
}

/// As the work of reading them again.
std::size_t weightOf(std::span<const Node> nodes) {
    std::size_t weight = 0;
    for (const Node& node : nodes)
        weight += 300 + 32 * pointsCounted(pathOf(node.primitive.shape)) + weightOf(node.members);
    return weight;
}

} // namespace

std::vector<Node> withinBox(std::vector<Node> nodes, const Box& box, const Affine& map) {
    const std::optional<Affine> back = inverse(map);
    if (!back) return {};
    if (allLieWithin(nodes, box, *back)) return nodes;
    return maskedBy(std::move(nodes), maskOf(transformed(Rectangle{box.low, box.high}, map), FillRule::EvenOdd, false));
}

std::vector<Node> withinClip(Reader& reader, std::vector<Node> nodes, const Element& clip, const Place& place,
                             const Box& box) {
    const Visit visit(reader, clip);
    Place inner{place.map, place.viewport, reader.styleInFile(clip)};
    Affine own = ownTransform(inner);
    if (clip["clipPathUnits"] == "objectBoundingBox") {
        if (box.empty()) return {};
        own = compose({{box.size().x, 0}, {0, box.size().y}, box.low}, own);
    }
    inner.map = compose(own, place.map);
    std::vector<ClipPart> parts;
    for (const Element* child : clip.children) addParts(reader, *child, inner, parts);
    if (std::optional<Primitive> whole = joinedParts(parts)) parts = {{std::move(*whole)}};

    // Parts that no one path can stand for each show a copy.
    if (parts.size() > 1) reader.source.spend(clip.offset, (parts.size() - 1) * weightOf(nodes));
    std::vector<Node> shown;
    for (ClipPart& part : parts) {
        std::vector<Node> copy =
            maskedBy(&part == &parts.back() ? std::exchange(nodes, {}) : nodes, std::move(part.mask));
        append(shown, part.clip != nullptr ? withinClip(reader, std::move(copy), *part.clip, part.place, part.box)
                                           : std::move(copy));
    }
    const Element* const further = reader.follow(clip, inner.style.clipPath, "clipPath");
    return further != nullptr ? withinClip(reader, std::move(shown), *further, place, box) : shown;
}

} // namespace rastrum::svg
