#include "engine/formats/svg/markers.hpp"

#include "engine/formats/svg/clips.hpp"
#include "engine/formats/svg/structure.hpp"
#include "engine/geometry/path/track.hpp"
#include "engine/scene/shape_paths.hpp"

namespace rastrum::svg {
namespace {

struct Vertex {
    Point at;
    /// The ways in which the outline comes and goes, if it does.
    std::optional<Point> in = std::nullopt;
    std::optional<Point> out = std::nullopt;

    double degrees() const {
        const double first = degreesOf(in.value_or(out.value_or(Point{1, 0})));
        return out ? first + std::remainder(degreesOf(*out) - first, 360) / 2 : first;
    }
};

/// Nothing if it has no length.
std::optional<Point> headingAtStart(const Track& track) {
    if (track.arc) return velocityAt(track, 0);
    const auto other = std::ranges::find_if(track.points, [&](Point p) { return p != track.from(); });
    return other != track.points.end() ? std::optional(*other - track.from()) : std::nullopt;
}

std::vector<Vertex> verticesOf(const Shape& shape) {
    std::vector<Vertex> vertices;
    for (const Contour& contour : pathOf(shape)) {
        const std::size_t first = vertices.size();
        vertices.push_back({contour.start});
        for (const Track& track : tracksOf(contour)) {
            const std::optional<Point> back = headingAtStart(reversed(track));
            vertices.back().out = headingAtStart(track);
            vertices.push_back({track.to(), back ? std::optional(*back * -1) : vertices.back().in});
        }
        if (!contour.closed) continue;
        vertices[first].in = vertices.back().in;
        vertices.back().out = vertices[first].out;
    }
    return vertices;
}

void drawMarker(Reader& reader, const Element& marker, const Vertex& vertex, bool isFirst, const Place& user,
                std::vector<Node>& nodes) {
    const Visit visit(reader, marker);
    reader.source.spend(marker.offset, 200 + 64 * marker.attributes.size());
    Place place{user.map, user.viewport, reader.styleInFile(marker), &user.style};
    const Box viewport{{},
                       {place.find(marker, "markerWidth", user.viewport.x).value_or(3),
                        place.find(marker, "markerHeight", user.viewport.y).value_or(3)}};
    const double scale = marker["markerUnits"] == "userSpaceOnUse" ? 1 : user.style.strokeWidth.of(user.diagonal());
    if (viewport.high.x <= 0 || viewport.high.y <= 0 || scale <= 0) return;

    std::string_view orient = trimmed(marker["orient"]);
    const double degrees = orient.starts_with("auto")
                               ? vertex.degrees() + (isFirst && orient == "auto-start-reverse" ? 180 : 0)
                               : takeAngle(orient).value_or(0);
    const std::optional<Box> viewBox = viewBoxFrom(marker["viewBox"]);
    const Affine fitted = viewBox ? fitInto(*viewBox, viewport, marker["preserveAspectRatio"]) : Affine();
    Affine toCanvas = translation(fitted(place.point(marker, "refX", "refY")) * -1);
    for (const Affine& step : {scaling({}, scale, scale), rotation({}, degrees), translation(vertex.at), user.map})
        toCanvas = compose(toCanvas, step);
    place.map = compose(fitted, toCanvas);
    std::vector<Node> drawn = drawChildren(reader, marker, place).nodes;
    if (!place.style.overflows) drawn = withinBox(std::move(drawn), viewport, toCanvas);
    if (drawn.empty()) return;
    nodes.push_back(asOne(std::move(drawn)));
    nodes.back().primitive.opacity *= static_cast<float>(place.style.opacity);
}

} // namespace

std::vector<Node> drawMarkers(Reader& reader, const Element& element, const Shape& shape, const Place& place) {
    const Properties& style = place.style;
    std::vector<Node> nodes;
    if (!style.isVisible || element.name == "rect" || std::holds_alternative<Ellipse>(shape)) return nodes;
    const Element* const start = reader.follow(element, style.markerStart, "marker");
    const Element* const middle = reader.follow(element, style.markerMid, "marker");
    const Element* const end = reader.follow(element, style.markerEnd, "marker");
    if (start == nullptr && middle == nullptr && end == nullptr) return nodes;
    const std::vector<Vertex> vertices = verticesOf(shape);
    for (std::size_t i = 0; i < vertices.size(); ++i) {
        if (const Element* const marker = i == 0 ? start : i + 1 == vertices.size() ? end : middle)
            drawMarker(reader, *marker, vertices[i], i == 0, place, nodes);
    }
    return nodes;
}

} // namespace rastrum::svg
