#include "engine/figures/steps.hpp"

#include "engine/figures/labels.hpp"
#include "engine/geometry/cohen_sutherland.hpp"
#include "engine/geometry/liang_barsky.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

namespace rastrum {
namespace {

constexpr std::size_t mostAvoided = 100;

constexpr FigurePen candidatePen{printed::focus, 1.75, true};
constexpr FigurePen edgePen{printed::focus, 2.5};
constexpr FigurePen keptPen{printed::green, 3.5};
constexpr FigurePen windowPen{printed::blue, 1.75};
constexpr FigurePen controlPen{printed::faint, 1.25, true};
constexpr FigurePen firstLevelPen{printed::green, 1.25};
constexpr FigurePen scanlinePen{printed::focus, 1, true};

bool pixelsAreSpecks(const TracedShape& traced, const Plot& plot) { return !traced.isFill() && !plot.showsPixels(); }

/// Where pixels are specks, the true shape would hide them, so it pales and goes beneath.
FigurePen truePen(const TracedShape& traced, const Plot& plot) {
    if (traced.trace.clip) return {printed::faint, 1.5};
    return pixelsAreSpecks(traced, plot) ? FigurePen{printed::pixel, plot.scale + 3} : FigurePen{printed::text, 1.5};
}

Color pixelColor(const TracedShape& traced, const Plot& plot) {
    return pixelsAreSpecks(traced, plot) ? printed::text : printed::pixel;
}

bool hasMarks(const Trace& trace, Mark::Kind kind) {
    return std::ranges::any_of(
        trace.steps, [kind](const TraceStep& step) { return std::ranges::count(step.marks, kind, &Mark::kind) > 0; });
}

std::vector<Segment> edgesThrough(std::span<const Point> points, bool closed) {
    std::vector<Segment> edges;
    forEachEdge(points, closed, [&](Point from, Point to) { edges.push_back({from, to}); });
    return edges;
}

struct StagePainter {
    Sheet& sheet;
    const Plot& plot;
    const TracedShape& traced;
    Stage stage;
    Labels labels{plot.frame()};
    std::vector<Segment> shapeOnSheet = {};

    const TraceStep& step() const { return traced.trace.steps[stage.step]; }

    void lines(const char* name, std::span<const Segment> segments, const FigurePen& pen) {

        plotSegments(sheet, plot, name, segments, pen);
        for (const Segment& s : segments.first(std::min(mostAvoided, segments.size())))
            labels.keepClear(Segment{plot.at(s.from), plot.at(s.to)});
    }

    void point(Point p, double radius, Color color, std::string label) {
        if (!plot.area().contains(p)) return;
        sheet.dot("point", plot.at(p), radius, color);
        labels.add(plot.at(p), std::move(label), color == printed::faint ? printed::text : color);
    }

    void pixelsAndShape() {
        const std::vector<Span> spans = spansUpTo(traced.trace, stage);
        const bool shapeIsBeneath = pixelsAreSpecks(traced, plot);
        const auto pixels = [&] {
            plotSpans(sheet, plot, "pixels", spans, pixelColor(traced, plot));
            plotSpans(sheet, plot, "step", step().spans, shapeIsBeneath ? printed::focus : printed::current);
        };
        if (!shapeIsBeneath) pixels();
        drawGrid(sheet, plot);
        plotShape(sheet, plot, "shape", traced.shape, truePen(traced, plot));
        if (shapeIsBeneath) pixels();
        for (const Outline& outline : outlinesOf(traced.shape, {0.5 / plot.scale, plot.area()}))
            forEachEdge(outline.points, outline.closed, [&](Point from, Point to) {
                shapeOnSheet.push_back({plot.at(from), plot.at(to)});
            });
        for (const Span& span :
             !traced.isFill() && plot.showsPixels() ? spansUpTo(traced.trace, {0, true}) : std::vector<Span>()) {
            if (const std::optional<Box> cells = plot.cells(span)) labels.keepClear(*cells);
        }
    }

    /// Beside each pixel, as in the textbook's table, the `p` that chose it.
    void decisionValues() {
        constexpr double size = 10;
        const Trace& trace = traced.trace;
        const auto column = static_cast<std::size_t>(std::ranges::find(trace.columns, "p") - trace.columns.begin());
        if (column == trace.columns.size()) return;
        std::vector<std::pair<Point, std::string>> values;
        std::vector<Span> labelled = step().spans;
        for (const TraceStep& each : std::span(trace.steps).first(stage.isWhole ? trace.steps.size() : stage.step)) {
            if (each.spans.empty() || each.cells[column].empty()) continue;
            const std::optional<Box> cell = plot.cells(each.spans[0]);
            // Two edges of a polygon may share a pixel.
            if (!cell || std::ranges::count(labelled, each.spans[0]) > 0) continue;
            labelled.push_back(each.spans[0]);
            if (plot.scale < 30 || sheet.widthOf(each.cells[column], size) > plot.scale - 4) return;
            values.emplace_back(placeAtCell(*cell, {sheet.widthOf(each.cells[column], size), size}),
                                each.cells[column]);
        }
        sheet.group("p", [&] {
            for (const auto& value : values)
                sheet.write("value", value.first, value.second, {size, printed::blue, Align::Centre});
        });
    }

    /// The middle of words of that size: in a corner of the cell, or beside it if the true shape would cross them.
    Point placeAtCell(const Box& cell, Point size) const {
        const auto clearance = [&](Point at) {
            double nearest = std::numeric_limits<double>::infinity();
            for (const Segment& s : shapeOnSheet) nearest = std::min(nearest, distance(at, nearestOn(s, at)));
            return nearest;
        };
        const Point inset = size / 2 + Point{3, 3};
        const Point corner = std::ranges::max(cornersOf(Box{cell.low + inset, cell.high - inset}), {}, clearance);
        const auto crosses = [&](const Segment& s) {
            return liangBarsky(s, {corner - size / 2, corner + size / 2}).has_value();
        };
        if (std::ranges::none_of(shapeOnSheet, crosses)) return corner;
        const Point out = cell.size() / 2 + inset;
        const Point middle = cell.centre();
        const std::array beside{middle + Point{out.x, 0}, middle - Point{out.x, 0}, middle + Point{0, out.y},
                                middle - Point{0, out.y}};
        return *std::ranges::max_element(beside, {}, clearance);
    }

    void window(const Clip& clip) {
        const Box& box = clip.window;
        const Box area = plot.area();
        std::vector<Segment> borders;
        for (const Point corner : {box.low, box.high}) {
            borders.push_back({{corner.x, area.low.y}, {corner.x, area.high.y}});
            borders.push_back({{area.low.x, corner.y}, {area.high.x, corner.y}});
        }
        plotSegments(sheet, plot, "borders", borders, {printed::blue, 0.75, true});
        lines("window", edgesThrough(cornersOf(box), true), windowPen);
        for (const Segment& s : std::span(shapeOnSheet).first(std::min(mostAvoided, shapeOnSheet.size())))
            labels.keepClear(s);
        if (clip.algorithm != ClipAlgorithm::CohenSutherland) return;
        sheet.group("outcodes", [&] {
            for (const double x : {(area.low.x + box.low.x) / 2, box.centre().x, (area.high.x + box.high.x) / 2}) {
                for (const double y : {(area.low.y + box.low.y) / 2, box.centre().y, (area.high.y + box.high.y) / 2})
                    outcodeAt({x, y}, box);
            }
        });
    }

    /// It moves aside for the line.
    void outcodeAt(Point p, const Box& box) {
        const auto& line = std::get<Line>(traced.shape);
        Point at = plot.at(p);
        const Point room = box.size() * plot.scale;
        if (box.contains(p) && (room.x < 70 || room.y < 50)) return labels.add(at, outcodeText(0), printed::blue);
        const Point nearest = nearestOn({plot.at(line.from), plot.at(line.to)}, at);
        if (distance(at, nearest) < 22)
            at = nearest +
                 unit(at == nearest ? perpendicular(plot.at(line.to) - plot.at(line.from)) : at - nearest) * 22;
        sheet.write("outcode", at, outcodeText(outcode(p, box)), {14, printed::blue, Align::Centre});
        labels.keepClear(Box{at - Point{20, 9}, at + Point{20, 9}});
    }

    void construction(const Curve& curve) {
        constexpr std::array colors{firstLevelPen.color, printed::purple, printed::blue};
        constexpr std::size_t mostLevels = 12;
        constexpr std::size_t mostNamed = 16;
        // A B-spline's steps speak of its control points from 1.
        const std::size_t first = curve.kind == CurveKind::Bezier ? 0 : 1;
        const std::vector<std::vector<Point>> levels = constructionAt(curve, step().t);
        lines("control-polygon", edgesThrough(curve.points, false), controlPen);
        for (std::size_t i = 0; curve.points.size() <= 10 * mostNamed && i < curve.points.size(); ++i)
            point(curve.points[i], 3.5, printed::faint,
                  curve.points.size() <= mostNamed ? 'P' + std::to_string(first + i) : "");
        for (std::size_t k = 1; k + 1 < levels.size(); k += 1 + levels.size() / mostLevels) {
            const Color color = colors[(k - 1) % colors.size()];
            sheet.group("level", [&] {
                lines("chords", edgesThrough(levels[k], false), {color, firstLevelPen.width});
                for (std::size_t i = 0; levels[k].size() <= mostNamed && i < levels[k].size(); ++i)
                    point(levels[k][i], 2.75, color, "");
            });
        }
        if (!levels.empty()) point(levels.back()[0], 5, printed::focus, "t = " + roundedNumber(step().t));
    }

    void marks(const std::vector<Mark>& all) {
        constexpr std::size_t mostPoints = 200;
        for (const Mark::Kind kind : {Mark::Kind::Edge, Mark::Kind::Remains}) {
            std::vector<Segment> segments;
            for (const Mark& mark : all) {
                if (mark.kind == kind) segments.push_back({mark.from, mark.to});
            }
            lines(kind == Mark::Kind::Edge ? "edges" : "kept", segments, kind == Mark::Kind::Edge ? edgePen : keptPen);
        }
        std::size_t points = 0;
        for (const Mark& mark : all) {
            const Pixel p = nearestPixel(mark.from);
            if (mark.kind == Mark::Kind::Point && ++points <= mostPoints)
                point(mark.from, 3.25, printed::text, mark.label);
            const std::optional<Box> cell = plot.cells({p.y, p.x, p.x + 1});
            if (mark.kind != Mark::Kind::Candidate || !cell) continue;
            sheet.stroke("candidate", Rectangle{cell->grown(-2).low, cell->grown(-2).high}, candidatePen);
            labels.keepClear(*cell);
        }
    }

    /// The whole of a line's clip also shows the ends that it began with.
    std::vector<Mark> marksToShow() const {
        std::vector<Mark> shown = step().marks;
        if (!stage.isWhole || !traced.trace.clip) return shown;
        std::erase_if(shown, [](const Mark& mark) { return mark.kind == Mark::Kind::Edge; });
        if (traced.trace.clip->algorithm != ClipAlgorithm::CohenSutherland) return shown;
        const auto& line = std::get<Line>(traced.shape);
        for (const Mark& first : traced.trace.steps[0].marks) {
            const bool isEnd = first.kind == Mark::Kind::Point && (first.from == line.from || first.from == line.to);
            if (isEnd && std::ranges::count(shown, first.from, &Mark::from) == 0) shown.push_back(first);
        }
        return shown;
    }

    void draw() {
        pixelsAndShape();
        if (traced.trace.clip) window(*traced.trace.clip);
        if (traced.decidesPixelByPixel()) decisionValues();
        if (const Curve* curve = traced.curve()) construction(*curve);
        if (traced.isFill() && !step().marks.empty()) {
            const double y = step().marks.back().from.y;
            lines("scanline", std::array{Segment{{plot.area().low.x, y}, {plot.area().high.x, y}}}, scanlinePen);
        }
        marks(marksToShow());
        labels.draw(sheet);
    }
};

} // namespace

std::vector<Span> spansUpTo(const Trace& trace, const Stage& stage) {
    std::vector<Span> spans;
    for (const TraceStep& step : std::span(trace.steps).first(stage.isWhole ? trace.steps.size() : stage.step + 1))
        spans.insert(spans.end(), step.spans.begin(), step.spans.end());
    return spans;
}

void drawStage(Sheet& sheet, const Plot& plot, const TracedShape& traced, const Stage& stage) {
    StagePainter{sheet, plot, traced, stage}.draw();
}

std::vector<KeyEntry> keyOf(const TracedShape& traced, const Plot& plot) {
    using Kind = KeyEntry::Kind;
    const Trace& trace = traced.trace;
    std::vector<KeyEntry> key;
    if (hasOutline(traced.shape)) key.push_back({Kind::Line, truePen(traced, plot), tr("true shape")});
    if (trace.clip) {
        key.push_back({Kind::Frame, windowPen, tr("clip window")});
        key.push_back({Kind::Line, keptPen, tr("what is left")});
        return key;
    }
    key.push_back({Kind::Pixel, {pixelColor(traced, plot)}, tr("chosen pixels")});
    if (!pixelsAreSpecks(traced, plot)) key.push_back({Kind::Pixel, {printed::current}, tr("this step")});
    if (hasMarks(trace, Mark::Kind::Candidate)) key.push_back({Kind::Frame, candidatePen, tr("candidates")});
    if (hasMarks(trace, Mark::Kind::Edge)) key.push_back({Kind::Line, edgePen, tr("active edges")});
    if (traced.curve() != nullptr) {
        key.push_back({Kind::Line, controlPen, tr("control polygon")});
        key.push_back({Kind::Line, firstLevelPen, tr("interpolation")});
    }
    return key;
}

} // namespace rastrum
