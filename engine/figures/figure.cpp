#include "engine/figures/figure.hpp"

#include "engine/figures/steps.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

namespace rastrum {
namespace {

constexpr double margin = 20;
constexpr double plotTop = 66;
constexpr Point plotRoom{660, 440};
constexpr double overviewSide = 130;
constexpr double captionSize = 13;
constexpr double captionLeading = 20;

Region extentOf(const TracedShape& traced) {
    Box box = hasOutline(traced.shape) && traced.trace.clip ? controlBox(traced.shape) : Box();
    if (const Curve* curve = traced.curve()) box = boxOf(curve->points);
    for (const Span& s : spansUpTo(traced.trace, {0, true}))
        box = unite(box, boxOf(centreOf({s.left, s.y}), centreOf({s.right - 1, s.y})));
    if (box.empty()) box = controlBox(traced.shape);
    if (const std::optional<Clip>& clip = traced.trace.clip) {
        // There must be room for the eight regions round the window.
        const Point whole = unite(box, clip->window).size();
        box = unite(box, clip->window.grown(0.16 * std::max(whole.x, whole.y)));
    }
    const double spare = traced.decidesPixelByPixel() ? 0 : 0.04 * std::max(box.size().x, box.size().y);
    return nearestRegion(box.grown(1 + spare));
}

/// It stays where it is for as long as the steps stay clear of its edges, and then turns to a new page.
Region closeUp(const Trace& trace, const Stage& stage, const Region& extent, Pixel size) {
    size = {std::min(size.x, extent.width()), std::min(size.y, extent.height())};
    Region window;
    for (std::size_t i = stage.isWhole ? stage.step : 0; i <= stage.step; ++i) {
        const TraceStep& step = trace.steps[i];
        const Pixel p =
            step.spans.empty() ? nearestPixel(step.marks.at(0).from) : Pixel{step.spans[0].left, step.spans[0].y};
        if (window.contains(intersect(extent, {p.x - 1, p.y - 1, p.x + 2, p.y + 2}))) continue;
        const int left = std::clamp(p.x - size.x / 2, extent.left, extent.right - size.x);
        const int top = std::clamp(p.y - size.y / 2, extent.top, extent.bottom - size.y);
        window = {left, top, left + size.x, top + size.y};
    }
    return window;
}

/// Candidates and `p` need large pixels, so a large shape is seen in close-up.
Plot plotFor(const TracedShape& traced, const Stage& stage, const Region& extent) {
    constexpr double leastLegible = 14;
    constexpr double closeUpScale = 32;
    Plot plot{extent, scaleToFit(extent, plotRoom, 44), {}, traced.yUp};
    if (traced.decidesPixelByPixel() && plot.scale < leastLegible) {
        plot.shown = closeUp(traced.trace, stage, extent, {16, 13});
        plot.scale = closeUpScale;
    }
    return plot;
}

void drawOverview(Sheet& sheet, const TracedShape& traced, const Stage& stage, const Plot& whole, const Plot& part) {
    sheet.group("overview", [&] {
        sheet.stroke("frame", Rectangle{whole.frame().grown(4).low, whole.frame().grown(4).high}, {printed::grid});
        plotShape(sheet, whole, "shape", traced.shape, {printed::pixel, 1});
        plotSpans(sheet, whole, "pixels", spansUpTo(traced.trace, stage), printed::blue);
        const Box shown = mapped(part.area(), whole.map()).grown(1);
        sheet.stroke("close-up", Rectangle{shown.low, shown.high}, {printed::focus, 1.5});
    });
}

void drawKey(Sheet& sheet, const std::vector<KeyEntry>& key, Point at) {
    constexpr double size = 12;
    sheet.group("key", [&] {
        for (const KeyEntry& entry : key) {
            const Rectangle square{at + Point{3, -6}, at + Point{15, 6}};
            FigurePen pen = entry.pen;
            pen.width = std::min(pen.width, 4.0);
            if (entry.kind == KeyEntry::Kind::Pixel) sheet.fill("sample", square, pen.color);
            else if (entry.kind == KeyEntry::Kind::Frame) sheet.stroke("sample", square, pen);
            else sheet.stroke("sample", Line{at, at + Point{17, 0}}, pen);
            sheet.write("meaning", at + Point{23, 0}, entry.meaning, {size});
            at.x += std::round(sheet.widthOf(entry.meaning, size)) + 40;
        }
    });
}

/// The step's row of the table.
std::string rowInWords(const Trace& trace, const TraceStep& step) {
    std::vector<std::string> parts;
    for (std::size_t i = 0; i < trace.columns.size(); ++i) {
        if (!step.cells[i].empty()) parts.push_back(tr("{}: {}", trace.columns[i], step.cells[i]));
    }
    return joined(parts, "    ");
}

/// Gives the y below it.
double drawCaption(Sheet& sheet, const Trace& trace, const TraceStep& step, Box room, bool fixedSize) {
    const auto paragraph = [&](const std::string& words, std::size_t mostLines, Color color) {
        std::vector<std::string> lines = sheet.wrapped(words, captionSize, room.size().x);
        if (lines.size() > mostLines) lines[mostLines - 1] += "…";
        lines.resize(fixedSize ? mostLines : std::min(mostLines, lines.size()));
        for (const std::string& line : lines) {
            if (!line.empty()) sheet.write("caption", room.low, line, {captionSize, color});
            room.low.y += captionLeading;
        }
    };
    paragraph(rowInWords(trace, step), fixedSize ? 1 : 2, printed::faint);
    paragraph(step.why, fixedSize ? 2 : 4, printed::text);
    return room.low.y;
}

/// The one that has the most to show, and of those the nearest to the middle.
std::size_t tellingStep(const TracedShape& traced) {
    const std::vector<TraceStep>& steps = traced.trace.steps;
    if (traced.trace.clip) return steps.size() - 1;
    const Curve* const curve = traced.curve();
    const TraceStep* const middle = &steps[steps.size() / 2];
    const auto dullness = [&](const TraceStep& step) {
        const double fromMiddle =
            curve != nullptr ? step.t - lastParameter(*curve) / 2 : static_cast<double>(&step - middle);
        return std::pair(-std::ssize(step.marks), std::abs(fromMiddle));
    };
    return static_cast<std::size_t>(std::ranges::min_element(steps, {}, dullness) - steps.begin());
}

} // namespace

Result<Stage> stageFor(const TracedShape& traced, std::optional<std::size_t> step) {
    const std::size_t count = traced.trace.steps.size();
    if (count == 0) return Failure{tr("{} has no steps to draw a figure of", inQuotes(traced.id))};
    if (step >= count)
        return Failure{tr("there is no step {}: the steps of {} are 0 to {}", *step, inQuotes(traced.id), count - 1)};
    return step ? Stage{*step} : Stage{tellingStep(traced), true};
}

Result<Scene> figureAt(const TracedShape& traced, const Stage& stage, bool fixedSize) {
    constexpr double narrowest = 620;
    Sheet sheet;
    const Region extent = extentOf(traced);
    Plot plot = plotFor(traced, stage, extent);
    const bool isCloseUp = plot.shown != extent;
    const double widestNumber =
        std::max(sheet.widthOf(std::to_string(extent.top), 11), sheet.widthOf(std::to_string(extent.bottom), 11));
    const double left = margin + std::ceil(std::max(24.0, widestNumber + 8));
    const double used = left + plot.size().x + (isCloseUp ? overviewSide + 24 : 0) + margin + 8;
    const double width = std::ceil(std::max(narrowest, used));
    plot.corner = {left + std::floor((width - used) / 2), plotTop};

    const std::string title = tr("{}: {}", traced.trace.algorithm, printable(shortened(traced.id, 24)));
    sheet.write("title", {margin, 26}, drawableWords(title), {17});
    drawStage(sheet, plot, traced, stage);
    drawAxes(sheet, plot);
    double bottom = plot.frame().high.y + 28;
    if (isCloseUp) {
        const Plot whole{extent,
                         scaleToFit(extent, {overviewSide, overviewSide}, 2),
                         {plot.frame().high.x + 24, plotTop + 4},
                         traced.yUp};
        drawOverview(sheet, traced, stage, whole, plot);
        bottom = std::max(bottom, whole.frame().high.y);
    }
    bottom = std::round(bottom);
    drawKey(sheet, keyOf(traced, plot), {margin, bottom + 20});
    bottom = drawCaption(sheet, traced.trace, traced.trace.steps[stage.step],
                         {{margin, bottom + 48}, {width - margin, 0}}, fixedSize);
    return sheet.finish(nearestPixel({width, bottom + 4}));
}

} // namespace rastrum
