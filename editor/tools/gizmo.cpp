#include "editor/tools/gizmo.hpp"

#include "editor/editing/handles.hpp"
#include "editor/lining/sizing.hpp"
#include "engine/scene/shape_points.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

using Knob = Overlay::Knob;

/// Handles that would lie on top of each other help nobody; zooming in brings them out.
void addVertexGrips(const Document& document, const Shape& shape, std::vector<Grip>& grips) {
    constexpr std::size_t alwaysShown = 24;
    constexpr std::size_t mostShown = 2000;
    const std::vector<Point> points = handlesOf(shape);
    double path = 0;
    for (std::size_t i = 1; i < points.size(); ++i) path += distance(points[i - 1], points[i]);
    if (points.size() > alwaysShown && path < document.viewport.screenPixels(12) * static_cast<double>(points.size()))
        return;
    const Box visible = document.viewport.visibleBox(document.shown().canvas());
    for (std::size_t i = 0; i < points.size() && grips.size() < mostShown; ++i) {
        if (visible.contains(points[i])) grips.push_back({Knob::Vertex, points[i], i});
    }
}

/// Dividing, unlike multiplying by 0.01, gives the double that the decimal stands for.
double hundredths(double value) { return std::round(value * 100) / 100; }

} // namespace

void Overlay::addBox(const Box& box, Stroke stroke) {
    const std::array<Point, 4> corners = cornersOf(box);
    paths.push_back({{corners.begin(), corners.end()}, true, stroke});
}

std::vector<Grip> resizeGrips(const Box& box) {
    std::vector<Grip> grips;
    for (const Pixel side : {Pixel{1, 1}, {-1, -1}, {1, -1}, {-1, 1}, {0, -1}, {0, 1}, {-1, 0}, {1, 0}}) {
        grips.push_back(
            {Knob::Resize, box.centre() + Point{box.size().x * side.x, box.size().y * side.y} / 2, 0, side});
    }
    return grips;
}

Cursor cursorFor(const Grip& grip) {
    if (grip.knob != Knob::Resize || (grip.side.x != 0 && grip.side.y != 0)) return Cursor::Hand;
    return grip.side.x != 0 ? Cursor::ResizeAcross : Cursor::ResizeUpDown;
}

std::optional<Grip> gripNear(const Viewport& viewport, std::span<const Grip> grips, Point at) {
    const auto nearest = std::ranges::min_element(grips, {}, [&](const Grip& grip) { return distance(grip.at, at); });
    if (nearest == grips.end() || distance(nearest->at, at) > viewport.screenPixels(gripSlack)) return std::nullopt;
    return *nearest;
}

Gizmo gizmoOf(const ToolContext& context) {
    const Document& document = context.document;
    Gizmo gizmo;
    const Box box = selectionBox(document);
    if (box.empty() || document.moment()) return gizmo;
    const std::optional<Key> single = document.selection.single();
    if (single) addVertexGrips(document, document.shown().at(*single).shape, gizmo.grips);
    if (context.jumpToStep || box.size() == Point()) return gizmo;

    const double up = document.shown().canvas().yUp() ? 1 : -1;
    gizmo.frame = box.grown(document.viewport.screenPixels(14) + 0.5);
    gizmo.pivot = pivotOf(document);
    for (const Grip& grip : resizeGrips(gizmo.frame)) {
        if (grip.side.x * box.size().x != 0 || grip.side.y * box.size().y != 0) gizmo.grips.push_back(grip);
    }
    gizmo.grips.push_back({Knob::Rotate, gizmo.frame.centre() + Point{0, up * (gizmo.frame.size().y / 2 +
                                                                               document.viewport.screenPixels(22))}});
    // The pivot is moved by a grip beside it, because the middle of a shape is where people take hold to move that.
    gizmo.grips.push_back({Knob::PivotGrip, gizmo.pivot + Point{1, -up} * document.viewport.screenPixels(13)});
    return gizmo;
}

Lever leverOf(const Grip& grip, const Box& box, Point pivot, bool alt) {
    const auto sideAt = [&](int sign) {
        const auto along = [&](int side, double Point::*axis) {
            return side == 0 ? box.centre().*axis : side == sign ? box.high.*axis : box.low.*axis;
        };
        return Point{along(grip.side.x, &Point::x), along(grip.side.y, &Point::y)};
    };
    const auto about = [&](Point fulcrum) {
        const Point arm = sideAt(1) - fulcrum;
        return Lever{fulcrum, {arm.x * std::abs(grip.side.x), arm.y * std::abs(grip.side.y)}};
    };
    return about(alt && length(about(pivot).arm) >= 0.5 ? pivot : sideAt(-1));
}

Transform transformFor(const Grip& grip, const Box& box, Point pivot, Point start, const Pointer& pointer,
                       const Canvas& canvas) {
    if (grip.knob == Knob::Rotate) {
        const double degrees =
            canvas.clockwise(std::remainder(degreesOf(pointer.at - pivot) - degreesOf(start - pivot), 360));
        const double step = pointer.shift ? 15 : 1;
        return {Transform::Kind::Rotate, {std::round(degrees / step) * step, 0}, pivot};
    }
    const auto [fulcrum, arm] = leverOf(grip, box, pivot, pointer.alt);
    double factor = 1 + dot(pointer.aim() - start, arm) / std::max(dot(arm, arm), 0.25);
    if (pointer.snapped) {
        const auto axis = std::abs(arm.x) >= std::abs(arm.y) ? &Point::x : &Point::y;
        factor = factorTaking((fulcrum + arm).*axis, settle(fulcrum + arm * factor).*axis, fulcrum.*axis);
    } else {
        factor = hundredths(factor);
    }
    const bool both = pointer.shift || (grip.side.x != 0 && grip.side.y != 0);
    return {Transform::Kind::Scale,
            {both || grip.side.x != 0 ? factor : 1, both || grip.side.y != 0 ? factor : 1},
            fulcrum};
}

void addOutline(Overlay& overlay, const Document& document, const Shape& shape, Overlay::Stroke stroke) {
    const Viewport& viewport = document.viewport;
    for (Outline& outline :
         outlinesOf(shape, {viewport.screenPixels(0.2), viewport.visibleBox(document.shown().canvas()).grown(1)}))
        overlay.paths.push_back({std::move(outline.points), outline.closed, stroke});
}

void addOutline(Overlay& overlay, const Document& document, Key key, Overlay::Stroke stroke) {
    if (!document.shown().isGroup(key)) return addOutline(overlay, document, document.shown().at(key).shape, stroke);
    if (const Box box = boundsOf(document, key); !box.empty()) overlay.addBox(box.grown(0.5), stroke);
}

void addGizmo(Overlay& overlay, const ToolContext& context, const Gizmo& gizmo, const std::optional<Grip>& lit) {
    const Document& document = context.document;
    constexpr std::size_t mostOutlined = 300;
    const std::optional<Key> single = document.selection.single();
    // A lone shape is marked by its handles, and its pixels are left in plain view.
    const bool outlined = !single || gizmo.grips.empty() || context.jumpToStep || document.shown().isMask(*single);
    if (outlined && document.selection.keys().size() <= mostOutlined) {
        for (const Key key : document.selection.keys()) addOutline(overlay, document, key, Overlay::Stroke::Selected);
    }
    if (const auto* curve = single ? std::get_if<Curve>(&document.shown().at(*single).shape) : nullptr)
        overlay.paths.push_back({curve->points, false, Overlay::Stroke::Guide});

    if (single && isDrawnAsPath(document.shown().at(*single).shape)) {
        const std::vector<EditablePoint> points = editablePoints(document.shown().at(*single).shape);
        for (const Grip& grip : gizmo.grips) {
            if (grip.knob == Knob::Vertex && points[grip.index].anchor)
                overlay.paths.push_back({{*points[grip.index].anchor, grip.at}, false, Overlay::Stroke::Guide});
        }
    }

    if (!gizmo.frame.empty()) {
        overlay.addBox(gizmo.frame, Overlay::Stroke::Selected);
        overlay.handles.push_back({gizmo.pivot, Knob::Pivot});
    }
    for (const Grip& grip : gizmo.grips) {
        if (grip.knob == Knob::Rotate) overlay.paths.push_back({{grip.at, gizmo.frame.clamp(grip.at)}});
        if (grip.knob == Knob::PivotGrip) overlay.paths.push_back({{grip.at, lerp(gizmo.pivot, grip.at, 0.3)}});
        const bool isLit = lit && lit->knob == grip.knob && lit->index == grip.index && lit->side == grip.side;
        overlay.handles.push_back(
            {grip.at, grip.knob, isLit || (grip.knob == Knob::Vertex && grip.index == document.selection.activePoint)});
    }
}

} // namespace rastrum::editor
