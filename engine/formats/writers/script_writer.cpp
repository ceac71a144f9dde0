#include "engine/formats/writers/script_writer.hpp"

#include "engine/geometry/path/path_data.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/match.hpp"
#include "engine/support/progress.hpp"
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
    const Shape& shape = primitive.shape;
    return primitive.opacity == 1 && primitive.style.details.isUsual() && primitive.style.join != Join::Bevel &&
           !isDrawnAsPath(shape) && !std::holds_alternative<Group>(shape) &&
           !std::holds_alternative<TextShape>(shape) && (flood == nullptr || flood->tolerance == 0);
}

std::string gradientText(const Gradient& gradient) {
    std::string text = match(
        gradient.course,
        [](const Segment& s) { return fmt::format("linear {} {}", pointText(s.from), pointText(s.to)); },
        [](const Ellipse& e) {
            if (e.u.x >= 0 && e == circleAt(e.centre, e.u.x))
                return fmt::format("radial {} {}", pointText(e.centre), exactNumber(e.u.x));
            return fmt::format("oval {} {} {}", pointText(e.centre), pointText(e.u), pointText(e.v));
        });
    if (gradient.hasFocus())
        text += fmt::format(" focus {} {}", pointText(gradient.focus), exactNumber(gradient.focusRadius));
    if (gradient.spread != Spread::Pad) text += gradient.spread == Spread::Reflect ? " reflect" : " repeat";
    for (const auto& [at, c] : gradient.stops)
        text += fmt::format("  {} {} {} {} {}", exactNumber(at), c.r, c.g, c.b, c.a);
    return text;
}

std::string paintText(const std::optional<Color>& color, const std::optional<Gradient>& gradient) {
    return !color ? "none" : gradient ? gradientText(*gradient) : colorText(*color);
}

} // namespace

std::string pointText(Point p) { return exactNumber(p.x) + ' ' + exactNumber(p.y); }

std::string colorText(Color c) {
    return c.a == 255 ? fmt::format("{} {} {}", c.r, c.g, c.b) : fmt::format("{} {} {} {}", c.r, c.g, c.b, c.a);
}

void ScriptWriter::line(std::string_view command) { (text_ += command) += '\n'; }

void ScriptWriter::setPen(const Style& pen) {
    if (pen.color != pen_.color || pen.details->gradient != pen_.details->gradient)
        line("setColor " + paintText(pen.color, pen.details->gradient));
    if (pen.fill != pen_.fill || (pen.fill && pen.details->fillGradient != pen_.details->fillGradient))
        line("setFill " + paintText(pen.fill, pen.details->fillGradient));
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
    if (details.nib != old.nib)
        line(fmt::format("setNib {} {}", pointText(details.nib.xAxis), pointText(details.nib.yAxis)));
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
        [&](const Group&) { return "drawEmpty " + id; },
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
        [&](const TextShape& t) {
            const Affine upright = uprightPlacement({}, origin_ == Origin::BottomLeft);
            const Affine map = compose(upright, t.placement);
            if (map == translation(map.origin)) return texts_.commands(id, *t.lettering, map.origin);
            return texts_.commands(id, *t.lettering, {}) + placementLine(id, map);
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
    const std::string command = drawCommand(primitive);
    line(command);
    // A placement's line takes the gradients and the nib along, and they were where they belong already.
    if ((hasGradient(primitive.style) || primitive.style.details->nib != Affine()) &&
        command.find("\ntransform ") != std::string::npos)
        line("restyle " + primitive.id);
    setFlags({}, primitive);
}

void ScriptWriter::setFlags(const Primitive& before, const Primitive& after) {
    if (before.opacity != after.opacity) line(fmt::format("setOpacity {} {}", after.id, after.opacity));
    if (before.visible != after.visible) line(fmt::format("setVisible {} {}", after.id, after.visible ? "on" : "off"));
    if (before.locked != after.locked) line(fmt::format("setLocked {} {}", after.id, after.locked ? "on" : "off"));
}

void ScriptWriter::drawAll(const Scene& scene, std::span<const Key> keys) {
    const Steps steps(keys.size());
    for (std::size_t i = 0; i < keys.size(); ++i) {
        steps.reach(i);
        const Primitive& primitive = scene.at(keys[i]);
        if (!scene.hasMembers(keys[i])) {
            draw(primitive);
            continue;
        }
        std::string command = "group " + primitive.id;
        for (const Key member : scene.membersOf(keys[i])) (command += ' ') += scene.at(member).id;
        line(command);
        setFlags({}, primitive);
    }
    for (const Key key : keys) {
        if (const std::optional<Key> mask = scene.maskOf(key))
            line(fmt::format("setMask {} {}", scene.at(key).id, scene.at(*mask).id));
    }
}

int formatNeeded(const Scene& scene) {
    return std::ranges::all_of(scene.keys(),
                               [&](Key key) { return fitsFirstFormat(scene.at(key)) && !scene.maskOf(key); })
               ? 1
               : 2;
}

std::string documentText(const Scene& scene) {
    const Canvas& canvas = scene.canvas();
    ScriptWriter writer({}, canvas.origin);
    writer.line(fmt::format("format {}", formatNeeded(scene)));
    writer.line(fmt::format("resetCanvas {} {}", canvas.width, canvas.height));
    writer.line(canvas.yUp() ? "setOrigin bottom-left" : "setOrigin top-left");
    writer.line("setBackground " + colorText(canvas.background));
    writer.drawAll(scene, scene.keys());
    return writer.take();
}

} // namespace rastrum
