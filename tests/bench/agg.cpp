#include "tests/bench/workload.hpp"

#include <agg_conv_stroke.h>
#include <agg_curves.h>
#include <agg_ellipse.h>
#include <agg_path_storage.h>
#include <agg_pixfmt_rgba.h>
#include <agg_rasterizer_outline.h>
#include <agg_rasterizer_outline_aa.h>
#include <agg_rasterizer_scanline_aa.h>
#include <agg_renderer_outline_aa.h>
#include <agg_renderer_primitives.h>
#include <agg_renderer_scanline.h>
#include <agg_scanline_bin.h>
#include <agg_scanline_p.h>

namespace rastrum::bench {
namespace {

using Base = agg::renderer_base<agg::pixfmt_rgba32>;

agg::rgba8 colorOf(const Workload& w, std::size_t i) { return {w.colors[i].r, w.colors[i].g, w.colors[i].b, 255}; }

void drawPrimitives(Base& base, const Workload& w) {
    agg::renderer_primitives<Base> primitives(base);
    agg::rasterizer_outline<agg::renderer_primitives<Base>> outline(primitives);
    agg::curve4_div curve;
    for (std::size_t i = 0; i < w.colors.size(); ++i) {
        const Pixel* const p = w.wholeShape(i);
        primitives.line_color(colorOf(w, i));
        if (w.kind == Kind::Lines)
            primitives.line(p[0].x * 256 + 128, p[0].y * 256 + 128, p[1].x * 256 + 128, p[1].y * 256 + 128, true);
        if (w.kind == Kind::Ellipses) primitives.ellipse(p[0].x, p[0].y, p[1].x, p[1].y);
        if (w.kind != Kind::Beziers) continue;
        curve.init(p[0].x + 0.5, p[0].y + 0.5, p[1].x + 0.5, p[1].y + 0.5, p[2].x + 0.5, p[2].y + 0.5, p[3].x + 0.5,
                   p[3].y + 0.5);
        outline.add_path(curve);
    }
}

void setPath(agg::path_storage& path, const Workload& w, std::size_t i) {
    const std::span<const Point> p = w.shape(i);
    path.remove_all();
    if (w.kind == Kind::Ellipses) {
        agg::ellipse ellipse(p[0].x + 0.5, p[0].y + 0.5, p[1].x, p[1].y);
        return path.concat_path(ellipse);
    }
    if (w.kind == Kind::Beziers) {
        agg::curve4_div curve(p[0].x + 0.5, p[0].y + 0.5, p[1].x + 0.5, p[1].y + 0.5, p[2].x + 0.5, p[2].y + 0.5,
                              p[3].x + 0.5, p[3].y + 0.5);
        return path.concat_path(curve);
    }
    path.move_to(p[0].x + 0.5, p[0].y + 0.5);
    for (const Point next : p.subspan(1)) path.line_to(next.x + 0.5, next.y + 0.5);
    if (w.kind == Kind::Polygons) path.close_polygon();
}

void drawScanlines(Base& base, const Workload& w) {
    // By default it drops whatever is past 4 million cells.
    constexpr unsigned mostCellBlocks = 16'384;
    agg::rasterizer_scanline_aa<> rasterizer(mostCellBlocks);
    agg::scanline_p8 smooth;
    agg::scanline_bin crisp;
    agg::path_storage path;
    agg::conv_stroke<agg::path_storage> stroke(path);
    stroke.width(w.width);
    stroke.line_cap(agg::round_cap);
    stroke.line_join(agg::round_join);
    if (w.filled()) rasterizer.filling_rule(agg::fill_even_odd);
    if (!w.antialias) rasterizer.gamma(agg::gamma_threshold(0.5));
    for (std::size_t i = 0; i < w.colors.size(); ++i) {
        setPath(path, w, i);
        rasterizer.reset();
        if (w.filled()) rasterizer.add_path(path);
        else rasterizer.add_path(stroke);
        if (w.antialias) agg::render_scanlines_aa_solid(rasterizer, smooth, base, colorOf(w, i));
        else agg::render_scanlines_bin_solid(rasterizer, crisp, base, colorOf(w, i));
    }
}

/// It blends each segment by itself, so an overlap would count twice: it is a peer for single lines only.
void drawSmoothOutlines(Base& base, const Workload& w) {
    agg::line_profile_aa profile;
    profile.width(w.width);
    agg::renderer_outline_aa<Base> renderer(base, profile);
    agg::rasterizer_outline_aa<agg::renderer_outline_aa<Base>> rasterizer(renderer);
    rasterizer.round_cap(true);
    for (std::size_t i = 0; i < w.colors.size(); ++i) {
        const std::span<const Point> p = w.shape(i);
        renderer.color(colorOf(w, i));
        rasterizer.move_to_d(p[0].x + 0.5, p[0].y + 0.5);
        rasterizer.line_to_d(p[1].x + 0.5, p[1].y + 0.5);
        rasterizer.render(false);
    }
}

Contender contender(const Workload& workload, void (*drawWith)(Base&, const Workload&)) {
    const auto image = std::make_shared<Image>(filledImage(canvasWidth, canvasHeight, white));
    const auto draw = [=, &workload] {
        std::ranges::fill(image->pixels, pack(white));
        agg::rendering_buffer buffer(reinterpret_cast<agg::int8u*>(image->pixels.data()), canvasWidth, canvasHeight,
                                     4 * canvasWidth);
        agg::pixfmt_rgba32 format(buffer);
        Base base(format);
        drawWith(base, workload);
    };
    return {"AGG", draw, [image] { return *image; }};
}

} // namespace

std::vector<Contender> aggContenders(const Workload& workload) {
    const bool thin = workload.width == 1 && !workload.antialias;
    std::vector all{contender(workload, thin ? drawPrimitives : drawScanlines)};
    if (workload.kind == Kind::Lines && workload.antialias) all.push_back(contender(workload, drawSmoothOutlines));
    return all;
}

} // namespace rastrum::bench
