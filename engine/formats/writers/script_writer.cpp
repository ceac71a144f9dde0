#include "engine/formats/writers/script_writer.hpp"

#include "engine/geometry/path/path_data.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/match.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>
#include <libdeflate.h>

namespace rastrum {
namespace {

std::string pointsCommand(std::string_view name, std::string_view id, std::span<const Point> points,
                          std::string_view algorithm = {}) {
    std::string command = fmt::format("{} {}", name, id);
    for (const Point p : points) command += ' ' + pointText(p);
    if (!algorithm.empty()) (command += ' ') += algorithm;
    return command;
}

/// The plainest command that gives exactly these numbers back.
std::string ellipseCommand(std::string_view id, const Ellipse& e) {
    if (e.u.x >= 0 && e == circleAt(e.centre, e.u.x))
        return fmt::format("drawCircle {} {} {}", id, pointText(e.centre), exactNumber(e.u.x));
    if (const Box box = boxOf(e); e == ellipseIn(box))
        return pointsCommand("drawEllipse", id, std::array{box.low, box.high});
    return pointsCommand("drawOval", id, std::array{e.centre, e.u, e.v});
}

/// The line that follows a shape's own, if it has a placement.
std::string placementLine(std::string_view id, const Rare<Affine>& placement) {
    if (placement.isUsual()) return "";
    return '\n' + pointsCommand("transform", id, std::array{placement->xAxis, placement->yAxis, placement->origin});
}

bool fitsFirstFormat(const Primitive& primitive) {
    const auto* flood = std::get_if<FloodFill>(&primitive.shape);
    return primitive.style.details.isUsual() && primitive.style.join != Join::Bevel &&
           !isDrawnAsPath(primitive.shape) && (flood == nullptr || flood->tolerance == 0);
}

} // namespace

std::string pointText(Point p) { return exactNumber(p.x) + ' ' + exactNumber(p.y); }

std::string colorText(Color c) {
    return c.a == 255 ? fmt::format("{} {} {}", c.r, c.g, c.b) : fmt::format("{} {} {} {}", c.r, c.g, c.b, c.a);
}

void ScriptWriter::line(std::string_view command) { (text_ += command) += '\n'; }

void ScriptWriter::setPen(const Style& pen) {
    if (pen.color != pen_.color) line("setColor " + colorText(pen.color));
    if (pen.fill != pen_.fill) line("setFill " + (pen.fill ? colorText(*pen.fill) : "none"));
    if (pen.width != pen_.width) line("setWidth " + exactNumber(pen.width));
    if (pen.details->miterLimit != pen_.details->miterLimit)
        line(fmt::format("setJoin {} {}", keywordOf(pen.join), exactNumber(pen.details->miterLimit)));
    else if (pen.join != pen_.join) line(fmt::format("setJoin {}", keywordOf(pen.join)));
    if (pen.antialias != pen_.antialias) line(pen.antialias ? "setAntialias on" : "setAntialias off");
    if (pen.details != pen_.details) setDetails(*pen.details);
    pen_ = pen;
}

void ScriptWriter::setDetails(const StyleDetails& details) {
    const StyleDetails& old = *pen_.details;
    if (details.fillRule != old.fillRule) line(fmt::format("setFillRule {}", keywordOf(details.fillRule)));
    if (details.cap != old.cap) line(fmt::format("setCap {}", keywordOf(details.cap)));
    if (details.dashes != old.dashes) {
        std::string command = details.dashes.empty() ? "setDash none" : "setDash";
        for (const double dash : details.dashes) command += ' ' + exactNumber(dash);
        line(command);
    }
    if (details.dashOffset != old.dashOffset) line("setDashOffset " + exactNumber(details.dashOffset));
    if (details.arrows != old.arrows) line(fmt::format("setArrows {}", keywordOf(details.arrows)));
}

/// Named by content, so that adding one picture renames no other.
std::string ScriptWriter::pictureName(const SharedPicture& picture) {
    std::string& name = pictureNames_[picture];
    if (!name.empty()) return name;
    for (name = fmt::format("picture-{:08x}", libdeflate_crc32(0, picture->bytes.data(), picture->bytes.size()));;
         name += '+') {
        const auto [holder, isNew] = namedPictures_.emplace(name, picture);
        if (isNew) line(fmt::format("embedImage {} {}", name, toBase64(picture->bytes)));
        if (isNew || holder->second->bytes == picture->bytes) return name;
    }
}

std::string ScriptWriter::drawCommand(const Primitive& primitive) {
    const std::string& id = primitive.id;
    const std::string_view algorithm = algorithmName(primitive.shape);
    return match(
        primitive.shape, [&](const Empty&) { return "drawEmpty " + id; },
        [&](const Line& l) {
            return pointsCommand("drawLine", id, std::array{l.from, l.to}, algorithm);
        },
        [&](const Polyline& p) { return pointsCommand("drawPolyline", id, p.points, algorithm); },
        [&](const Polygon& p) { return pointsCommand("drawPolygon", id, p.points, algorithm); },
        [&](const Rectangle& r) {
            return pointsCommand("drawRectangle", id, std::array{r.from, r.to}, algorithm);
        },
        [&](const Ellipse& e) { return ellipseCommand(id, e); },
        [&](const Curve& c) { return pointsCommand("drawCurve", id, c.points, algorithm); },
        [&](const FloodFill& f) {
            return pointsCommand("floodFill", id, std::array{f.seed},
                                 f.connectivity == Connectivity::Four ? "4" : "8") +
                   (f.tolerance > 0 ? fmt::format(" {}", f.tolerance) : "");
        },
        [&](const Picture& p) {
            const std::array points{p.placement.origin, p.placement.xAxis, p.placement.yAxis};
            const bool onlyMoved = p.placement == translation(p.placement.origin);
            return pointsCommand("placeImage", id + ' ' + pictureName(p.file),
                                 std::span(points).first(onlyMoved ? 1 : 3));
        },
        [&](const PathShape& p) {
            return fmt::format("drawPath {} {}{}", id, pathData(p.contours, exactNumber),
                               p.algorithm == LineAlgorithm::Dda ? " DDA" : "");
        },
        [&](const EllipseArc& a) {
            const Canvas seen{.origin = origin_};
            const Point angles{seen.clockwise(a.start), seen.clockwise(a.sweep)};
            return pointsCommand("drawArc", id, std::array{a.from, a.to, angles}, keywordOf(a.closure)) +
                   placementLine(id, a.placement);
        },
        [&](const RoundedRectangle& r) {
            const std::string radii = r.radii.x == r.radii.y ? exactNumber(r.radii.x) : pointText(r.radii);
            return pointsCommand("drawRoundedRectangle", id, std::array{r.from, r.to}, radii) +
                   placementLine(id, r.placement);
        });
}

void ScriptWriter::draw(const Primitive& primitive) {
    setPen(primitive.style);
    line(drawCommand(primitive));
    if (!primitive.visible) line(fmt::format("setVisible {} off", primitive.id));
    if (primitive.locked) line(fmt::format("setLocked {} on", primitive.id));
}

int formatNeeded(const Scene& scene) {
    return std::ranges::all_of(scene.keys(), [&](Key key) { return fitsFirstFormat(scene.at(key)); }) ? 1 : 2;
}

std::string documentText(const Scene& scene) {
    const Canvas& canvas = scene.canvas();
    ScriptWriter writer({}, canvas.origin);
    writer.line(fmt::format("format {}", formatNeeded(scene)));
    writer.line(fmt::format("resetCanvas {} {}", canvas.width, canvas.height));
    writer.line(canvas.yUp() ? "setOrigin bottom-left" : "setOrigin top-left");
    writer.line("setBackground " + colorText(canvas.background));
    scene.forEachKey([&](Key key) { writer.draw(scene.at(key)); });
    return writer.take();
}

} // namespace rastrum
