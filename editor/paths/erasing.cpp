#include "editor/paths/erasing.hpp"

#include "editor/paths/erasing_pixels.hpp"
#include "engine/geometry/path/track.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

/// Parameters along a track.
struct Stretch {
    double from = 0;
    double to = 1;
    bool operator==(const Stretch&) const = default;
};

/// Halves the stretch until each part is clearly in the box or out of it, and adds those that are out.
void findOutside(const Track& track, Stretch stretch, const Box& box, std::vector<Stretch>& outside) {
    constexpr double finest = 1.0 / 128;
    const Track part = partOf(track, stretch.from, stretch.to);
    const Box hull = part.arc ? boxOf(*part.arc) : boxOf(part.points);
    if (box.contains(hull.low) && box.contains(hull.high)) return;
    if (hull.touches(box) && length(hull.size()) > finest) {
        const double half = (stretch.from + stretch.to) / 2;
        findOutside(track, {stretch.from, half}, box, outside);
        findOutside(track, {half, stretch.to}, box, outside);
    } else if (!outside.empty() && outside.back().to == stretch.from) {
        outside.back().to = stretch.to;
    } else {
        outside.push_back(stretch);
    }
}

/// Nothing if the box misses it.
std::optional<std::vector<Contour>> piecesOutside(const Contour& contour, const Box& box) {
    if (!hullOf(contour).touches(box)) return std::nullopt;
    std::vector<std::vector<Track>> runs(1);
    for (const Track& track : tracksOf(contour)) {
        std::vector<Stretch> outside;
        findOutside(track, {}, box, outside);
        for (const Stretch& stretch : outside) {
            if (stretch.from > 0) runs.emplace_back();
            runs.back().push_back(stretch == Stretch() ? track : partOf(track, stretch.from, stretch.to));
        }
        if (outside.empty() || outside.back().to < 1) runs.emplace_back();
    }
    if (runs.size() == 1) return std::nullopt;
    if (contour.closed) {
        runs.back().insert(runs.back().end(), runs.front().begin(), runs.front().end());
        runs.front().clear();
    }
    std::vector<Contour> pieces;
    for (const std::vector<Track>& run : runs) {
        if (!run.empty()) pieces.push_back(contourOf(run, false));
    }
    return pieces;
}

std::optional<std::vector<Contour>> contoursOutside(const Primitive& primitive, std::span<const Region> regions) {
    std::vector<Contour> contours = pathAsDrawn(primitive.shape, primitive.style.antialias);
    bool cut = false;
    for (const Region& region : regions) {
        // The new ends' caps must stay clear of it too.
        const Box box = boxOf(region).grown(0.5 + primitive.style.width / 2);
        for (Contour& contour : std::exchange(contours, {})) {
            std::optional<std::vector<Contour>> pieces = piecesOutside(contour, box);
            // A little more is taken than is looked for, so that an end which has been cut is not cut again.
            if (pieces) pieces = piecesOutside(contour, box.grown(1.0 / 32));
            cut = cut || pieces;
            if (pieces) std::ranges::move(*pieces, std::back_inserter(contours));
            else contours.push_back(std::move(contour));
        }
    }
    return cut ? std::optional(std::move(contours)) : std::nullopt;
}

Shape simplestShapeOf(std::vector<Contour> contours, LineAlgorithm algorithm) {
    if (contours.empty()) return Empty();
    if (contours.size() > 1 || contours[0].closed || !contours[0].isStraight())
        return PathShape{std::move(contours), algorithm};
    Polyline polyline{{}, algorithm};
    forEachPoint(contours[0], [&](Point p) { polyline.points.push_back(p); });
    return polyline;
}

} // namespace

const char* obstacleToErasing(const Primitive& primitive) {
    const Shape& shape = primitive.shape;
    const Style& style = primitive.style;
    if (!hasOutline(shape)) return phrase("The {} {} is no stroke, so the eraser leaves it whole.");
    if (style.fill && canBeFilled(shape))
        return phrase("The {} {} is filled, so the eraser leaves it whole. Combine cuts holes in it.");
    if (style.details->arrows != Arrows::None && partsThatMatter(shape, style).arrows)
        return phrase("The {} {} has arrowheads, so the eraser leaves it whole.");
    const Box walkable = Box{{}, {}}.grown(farthestErased);
    const Box box = controlBox(shape);
    if (isThinAndCrisp(style) && !(walkable.contains(box.low) && walkable.contains(box.high)))
        return phrase("The {} {} reaches too far beyond the canvas for the eraser. Clip it first.");
    return nullptr;
}

std::optional<Primitive> erased(const Primitive& primitive, std::span<const Region> regions) {
    const Style& style = primitive.style;
    if (style.width == 0) return std::nullopt;
    std::optional<std::vector<Contour>> contours =
        isThinAndCrisp(style) ? pixelsOutside(primitive, regions) : contoursOutside(primitive, regions);
    if (!contours) return std::nullopt;
    const LineAlgorithm* const algorithm = lineAlgorithmOf(primitive.shape);
    Primitive left = primitive;
    left.shape = simplestShapeOf(std::move(*contours), algorithm != nullptr ? *algorithm : LineAlgorithm::Bresenham);
    // These did not show, and would on what is left.
    setPlainFill(left.style, std::nullopt);
    left.style.details.set(&StyleDetails::arrows, Arrows::None);
    if (isThinAndCrisp(style)) left.style.details.set(&StyleDetails::dashes, std::vector<double>());
    return left;
}

} // namespace rastrum::editor
