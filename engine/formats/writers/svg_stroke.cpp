#include "engine/formats/writers/svg_stroke.hpp"

#include "engine/formats/writers/svg_element.hpp"
#include "engine/formats/writers/svg_paint.hpp"
#include "engine/geometry/path/arrowheads.hpp"
#include "engine/geometry/path/path_data.hpp"
#include "engine/geometry/path/track.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"

#include <fmt/core.h>

namespace rastrum {
namespace {

/// The centre of an arc that is nearly half an ellipse moves far with the last digits of its ends.
std::string finerNumber(double value) { return roundedNumber(value, 6); }

/// The length of a crisp thin dash's unit, which is one pixel. Only along a single line is that the same everywhere.
double dashUnit(const Shape& shape, const Style& style) {
    const auto* line = std::get_if<Line>(&shape);
    if (line == nullptr || !isThinAndCrisp(style)) return 1;
    const Point heading = unit(asDrawn(line->to, false) - asDrawn(line->from, false));
    return 1 / std::max(std::abs(heading.x), std::abs(heading.y));
}

std::string dashOffsetAttribute(const Shape& shape, const Style& style, double skipped) {
    // A pixel begins half a step before its centre.
    const double offset = (style.details->dashOffset + (isThinAndCrisp(style) ? 0.5 : 0)) * dashUnit(shape, style);
    return fmt::format(R"( stroke-dashoffset="{}")", svgNumber(offset + skipped));
}

} // namespace

std::string svgPathTag(std::vector<Contour> contours, const Box& visible) {
    for (Contour& contour : contours) {
        Point from = contour.start;
        for (PathSegment& segment : std::exchange(contour.segments, {})) {
            const Point to = segment.to;
            if (segment.controls.size() > 2) {
                const std::vector<Point> line = flattened(Contour{from, {std::move(segment)}}, {0.02, visible});
                for (const Point p : std::span(line).subspan(1)) contour.segments.push_back({p});
            } else {
                // SVG leaves out an arc of no length, cap and all.
                contour.segments.push_back(segment.arc && from == to ? PathSegment{to} : std::move(segment));
            }
            from = to;
        }
    }
    return fmt::format(R"(path d="{}")", pathData(contours, finerNumber));
}

std::string strokeDetailAttributes(const Shape& shape, const Style& style) {
    const StyleDetails& details = *style.details;
    const StyleParts matters = partsThatMatter(shape, style);
    std::string text;
    if (matters.join && style.join == Join::Bevel) text += R"( stroke-linejoin="bevel")";
    if (matters.miterLimit && details.miterLimit != miterLimit)
        text += fmt::format(R"( stroke-miterlimit="{}")", svgNumber(details.miterLimit));
    const Cap cap = matters.cap ? details.cap : matters.dashOffset ? Cap::Butt : Cap::Round;
    if (cap != Cap::Round) text += fmt::format(R"( stroke-linecap="{}")", keywordOf(cap));
    if (!matters.dashOffset) return text;
    std::vector<std::string> lengths;
    for (const double dash : details.dashes) lengths.push_back(finerNumber(dash * dashUnit(shape, style)));
    return text + fmt::format(R"( stroke-dasharray="{}")", joined(lengths, " ")) + dashOffsetAttribute(shape, style, 0);
}

std::vector<std::string> arrowedStrokeTags(const Shape& shape, const Style& style, const Box& visible,
                                           std::string_view gradientId) {
    const Color c = style.details->gradient ? black : style.color;
    std::vector<std::string> tags{
        fmt::format(R"(g fill="none" stroke-opacity="1" opacity="{}")", svgNumber(c.a / 255.0))};
    std::vector<Contour> heads;
    for (Contour& contour : pathAsDrawn(shape, style.antialias)) {
        const ArrowedContour arrowed =
            withArrowheads(std::move(contour), style.details->arrows, isThinAndCrisp(style) ? 1 : style.width);
        for (const Arrowhead& head : arrowed.heads) heads.push_back(contourThrough(head, true));
        const bool dashed = !style.details->dashes.empty();
        tags.push_back(svgPathTag({arrowed.shaft}, visible) +
                       (dashed ? dashOffsetAttribute(shape, style, arrowed.skipped) : "") + '/');
    }
    tags.push_back(fmt::format(R"({} stroke="none"{} fill-opacity="1" fill-rule="nonzero"/)",
                               svgPathTag(std::move(heads), visible),
                               svgPaintAttribute("fill", {c.r, c.g, c.b}, gradientId)));
    tags.emplace_back("/g");
    return tags;
}

} // namespace rastrum
