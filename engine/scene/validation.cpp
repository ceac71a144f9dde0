#include "engine/scene/validation.hpp"

#include "engine/geometry/path/path_data.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/match.hpp"
#include "engine/support/word_characters.hpp"

#include <numeric>

namespace rastrum {
namespace {

/// False for NaN too.
bool withinLimit(Point p) { return std::abs(p.x) <= limits::coordinate && std::abs(p.y) <= limits::coordinate; }

bool withinLimit(std::span<const Point> points) {
    return std::all_of(points.begin(), points.end(), [](Point p) { return withinLimit(p); });
}

bool withinLimit(const Contour& contour) {
    bool within = true;
    forEachPoint(contour, [&](Point p) { within = within && withinLimit(p); });
    Point from = contour.start;
    for (const PathSegment& segment : contour.segments) {
        if (segment.arc)
            within = within && withinLimit(segment.arc->radii) && withinLimit(Point{segment.arc->degrees, 0});
        if (const std::optional<EllipsePart> arc = within ? arcAlong(from, segment) : std::nullopt)
            within = withinLimit(arc->ellipse.u) && withinLimit(arc->ellipse.v) && withinLimit(cornersOf(boxOf(*arc)));
        from = segment.to;
    }
    return within;
}

/// The box is checked both before and after its placement.
template <class Placed> bool boxWithinLimit(const Placed& shape) {
    const Affine& map = *shape.placement;
    return withinLimit(map.xAxis) && withinLimit(map.yAxis) &&
           std::ranges::all_of(cornersOf(Box{shape.from, shape.to}),
                               [&](Point corner) { return withinLimit(corner) && withinLimit(map(corner)); });
}

bool coordinatesWithinLimit(const Shape& shape) {
    return match(
        shape, [](const Empty&) { return true; }, [](const Group&) { return true; },
        [](const Line& l) { return withinLimit(l.from) && withinLimit(l.to); },
        [](const Polyline& p) { return withinLimit(p.points); }, [](const Polygon& p) { return withinLimit(p.points); },
        [](const Rectangle& r) { return withinLimit(r.from) && withinLimit(r.to); },
        [](const Ellipse& e) { return withinLimit(cornersOf(boxOf(e))); },
        [](const Curve& c) { return withinLimit(c.points); }, [](const FloodFill& f) { return withinLimit(f.seed); },
        [](const Picture& p) {
            return withinLimit(cornersOf(p)) && withinLimit(std::array{p.placement.xAxis, p.placement.yAxis});
        },
        [](const PathShape& p) {
            return std::ranges::all_of(p.contours, [](const Contour& c) { return withinLimit(c); });
        },
        [](const TextShape& t) {
            return withinLimit(std::array{t.placement.xAxis, t.placement.yAxis, t.placement.origin}) &&
                   withinLimit(frameOf(*t.lettering, t.placement));
        },
        [](const EllipseArc& a) { return boxWithinLimit(a); },
        [](const RoundedRectangle& r) { return boxWithinLimit(r) && withinLimit(r.radii); });
}

MaybeFailure validateDetails(const StyleDetails& details) {
    if (!(details.miterLimit >= 1 && details.miterLimit <= limits::miter))
        return Failure{tr("the miter limit must be within the limit of 1 to 1,000")};
    if (!withinLimit(Point{details.dashOffset, 0}))
        return Failure{tr("the dash offset must be within the limit of ±100,000,000")};
    for (const std::optional<Gradient>* gradient : {&details.gradient, &details.fillGradient}) {
        if (MaybeFailure failure = *gradient ? validate(**gradient) : std::nullopt) return failure;
    }
    if (MaybeFailure failure = validateNib(details.nib)) return failure;
    return validateDashes(details.dashes);
}

MaybeFailure validatePath(const PathShape& path) {
    if (path.contours.empty()) return Failure{tr("a shape needs at least one point")};
    if (pointsCounted(path.contours) > limits::points)
        return Failure{tr("the shape is over the limit of 1,000,000 points")};
    for (const Contour& contour : path.contours) {
        for (const PathSegment& segment : contour.segments) {
            if (segment.controls.size() + 2 > limits::bezierPoints)
                return Failure{tr("the Bézier curve is over the limit of 1,000 control points")};
            if (segment.arc && (!segment.controls.empty() || std::min(segment.arc->radii.x, segment.arc->radii.y) < 0))
                return Failure{tr("an arc in a path has no control points, and no negative radius")};
        }
    }
    return std::nullopt;
}

MaybeFailure validateForm(const Shape& shape) {
    if (const auto* path = std::get_if<PathShape>(&shape)) return validatePath(*path);
    if (const auto* text = std::get_if<TextShape>(&shape))
        return text->lettering ? validate(*text->lettering) : Failure{tr("the text has no lettering")};
    if (const auto* a = std::get_if<EllipseArc>(&shape);
        a != nullptr && !(std::isfinite(a->start) && std::abs(a->sweep) <= 360))
        return Failure{tr("an arc needs a finite start, and a sweep within the limit of ±360 degrees")};
    if (const auto* r = std::get_if<RoundedRectangle>(&shape); r != nullptr && std::min(r->radii.x, r->radii.y) < 0)
        return Failure{tr("a corner's radius cannot be negative")};
    return std::nullopt;
}

} // namespace

MaybeFailure validate(const Canvas& canvas) {
    if (std::min(canvas.width, canvas.height) < 1 || std::max(canvas.width, canvas.height) > limits::canvasSide) {
        return Failure{tr("a canvas side must be within the limit of 1 to 16,384")};
    }
    return std::nullopt;
}

MaybeFailure validateNib(const Affine& nib) {
    constexpr double most = 100;
    const std::optional<Affine> back = inverse(nib);
    if (nib.origin == Point() && greatestStretch(nib) <= most && back && greatestStretch(*back) <= most)
        return std::nullopt;
    return Failure{tr("a nib may stretch or shrink the pen by no more than the limit of 100 times")};
}

MaybeFailure validateDashes(std::span<const double> lengths) {
    if (lengths.size() > limits::dashLengths) return Failure{tr("the dash pattern is over the limit of 100 lengths")};
    if (!std::ranges::all_of(lengths, [](double v) { return v >= 0 && v <= limits::coordinate; }))
        return Failure{tr("a dash's length must be within the limit of 0 to 100,000,000")};
    if (std::accumulate(lengths.begin(), lengths.end(), 0.0) <
        limits::leastMeanDash * static_cast<double>(lengths.size()))
        return Failure{tr("the dashes and gaps are too fine: their mean length must be at least 0.05")};
    return std::nullopt;
}

MaybeFailure validate(const Primitive& primitive) {
    const Shape& shape = primitive.shape;
    if (!isPlainWord(primitive.id)) return Failure{tr("an id is one word, with no spaces or commas and no # in front")};
    if (!(primitive.style.width >= 0 && primitive.style.width <= limits::strokeWidth)) {
        return Failure{tr("the stroke width must be within the limit of 0 to 1,000")};
    }
    if (!(primitive.opacity >= 0 && primitive.opacity <= 1))
        return Failure{tr("the opacity must be within the limit of 0 to 1")};
    if (!primitive.style.details.isUsual()) {
        if (MaybeFailure failure = validateDetails(*primitive.style.details)) return failure;
    }
    if (MaybeFailure failure = validateForm(shape)) return failure;
    if (const std::vector<Point>* points = pointsOf(shape)) {
        const auto* curve = std::get_if<Curve>(&shape);
        if (points->empty()) return Failure{tr("a shape needs at least one point")};
        if (points->size() > limits::points) return Failure{tr("the shape is over the limit of 1,000,000 points")};
        if (curve != nullptr && curve->kind == CurveKind::Bezier && points->size() > limits::bezierPoints) {
            return Failure{tr("the Bézier curve is over the limit of 1,000 control points")};
        }
    }
    if (const auto* picture = std::get_if<Picture>(&shape); picture != nullptr && !picture->file)
        return Failure{tr("the picture has no pixels")};
    if (!coordinatesWithinLimit(shape)) return Failure{tr("the shape would pass the coordinate limit of ±100,000,000")};
    return std::nullopt;
}

} // namespace rastrum
