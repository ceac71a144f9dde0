#include "tests/bench/workload.hpp"

#include <cairo.h>

#include <numbers>

namespace rastrum::bench {
namespace {

void addPath(cairo_t* cairo, const Workload& w, std::span<const Point> p) {
    if (w.kind == Kind::Ellipses) {
        cairo_save(cairo);
        cairo_translate(cairo, p[0].x, p[0].y);
        cairo_scale(cairo, p[1].x, p[1].y);
        cairo_arc(cairo, 0, 0, 1, 0, 2 * std::numbers::pi);
        return cairo_restore(cairo);
    }
    cairo_move_to(cairo, p[0].x, p[0].y);
    if (w.kind == Kind::Beziers) return cairo_curve_to(cairo, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
    for (std::size_t k = 1; k < w.pointsEach; ++k) cairo_line_to(cairo, p[k].x, p[k].y);
    if (w.kind == Kind::Polygons) cairo_close_path(cairo);
}

void drawAll(Image& image, const Workload& w) {
    std::ranges::fill(image.pixels, pack(white));
    cairo_surface_t* const surface =
        cairo_image_surface_create_for_data(reinterpret_cast<unsigned char*>(image.pixels.data()), CAIRO_FORMAT_ARGB32,
                                            image.width, image.height, 4 * image.width);
    cairo_t* const cairo = cairo_create(surface);
    cairo_translate(cairo, 0.5, 0.5);
    cairo_set_antialias(cairo, w.antialias ? CAIRO_ANTIALIAS_FAST : CAIRO_ANTIALIAS_NONE);
    cairo_set_fill_rule(cairo, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_set_line_width(cairo, w.width);
    cairo_set_line_cap(cairo, w.width > 1 || w.pixels.empty() ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
    cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
    for (std::size_t i = 0; i < w.colors.size(); ++i) {
        // Cairo keeps blue in the byte where we keep red.
        cairo_set_source_rgb(cairo, w.colors[i].b / 255.0, w.colors[i].g / 255.0, w.colors[i].r / 255.0);
        addPath(cairo, w, w.shape(i));
        (w.filled() ? cairo_fill : cairo_stroke)(cairo);
    }
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
}

} // namespace

std::vector<Contender> cairoContenders(const Workload& workload) {
    const auto image = std::make_shared<Image>(filledImage(canvasWidth, canvasHeight, white));
    return {{"Cairo", [image, &workload] { drawAll(*image, workload); }, [image] { return *image; }}};
}

} // namespace rastrum::bench
