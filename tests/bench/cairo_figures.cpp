#include "engine/scene/shape_queries.hpp"
#include "tests/bench/workload.hpp"

#include <cairo.h>

#include <numbers>

namespace rastrum::bench {
namespace {

/// All that can be made ready is: the glyphs and their places, and the patterns.
struct CairoFigures {
    explicit CairoFigures(const Scene& drawn) : scene(drawn) {
        cairo_set_antialias(cairo.get(), CAIRO_ANTIALIAS_FAST);
        for (const Key key : scene.order()) {
            const Primitive& primitive = scene.at(key);
            if (const auto* text = std::get_if<TextShape>(&primitive.shape))
                addGlyphs(*text, primitive.style.antialias);
            else addPattern(*primitive.style.details->fillGradient);
        }
    }

    void addGlyphs(const TextShape& text, bool antialias) {
        const std::string& words = text.lettering->words;
        if (runs.empty()) {
            cairo_select_font_face(cairo.get(), (words[0] & 0x80) != 0 ? "WenQuanYi Micro Hei" : "Inter",
                                   CAIRO_FONT_SLANT_NORMAL, CAIRO_FONT_WEIGHT_NORMAL);
            cairo_set_font_size(cairo.get(), text.lettering->style.size);
            cairo_font_options_t* const options = cairo_font_options_create();
            cairo_font_options_set_antialias(options, antialias ? CAIRO_ANTIALIAS_GRAY : CAIRO_ANTIALIAS_NONE);
            cairo_set_font_options(cairo.get(), options);
            cairo_font_options_destroy(options);
        }
        cairo_glyph_t* glyphs = nullptr;
        int count = 0;
        cairo_scaled_font_text_to_glyphs(cairo_get_scaled_font(cairo.get()), 0, 0, words.c_str(), -1, &glyphs, &count,
                                         nullptr, nullptr, nullptr);
        std::vector<cairo_glyph_t>& run = runs.emplace_back(glyphs, glyphs + count);
        cairo_glyph_free(glyphs);
        const std::vector<PlacedGlyph>& ours = runDrawn(*text.lettering, text.placement, antialias).glyphs;
        if (ours.size() < run.size()) run.erase(run.begin() + static_cast<std::ptrdiff_t>(words.find(' ')));
        for (std::size_t i = 0; i < run.size(); ++i) {
            const Point at = text.placement(ours.at(i).at);
            run[i] = {run[i].index, at.x, at.y};
        }
    }

    void addPattern(const Gradient& gradient) {
        const auto* line = std::get_if<Segment>(&gradient.course);
        const auto* disc = std::get_if<Ellipse>(&gradient.course);
        patterns.emplace_back(line != nullptr
                                  ? cairo_pattern_create_linear(line->from.x, line->from.y, line->to.x, line->to.y)
                                  : cairo_pattern_create_radial(disc->centre.x, disc->centre.y, 0, disc->centre.x,
                                                                disc->centre.y, disc->u.x),
                              cairo_pattern_destroy);
        // Cairo keeps blue in the byte where we keep red.
        for (const auto& [at, c] : gradient.stops)
            cairo_pattern_add_color_stop_rgb(patterns.back().get(), at, c.b / 255.0, c.g / 255.0, c.r / 255.0);
    }

    void fill(const Shape& shape, cairo_pattern_t* pattern) const {
        cairo_t* const c = cairo.get();
        const Box box = controlBox(shape);
        cairo_set_source(c, pattern);
        cairo_save(c);
        cairo_translate(c, box.centre().x + 0.5, box.centre().y + 0.5);
        cairo_scale(c, box.size().x / 2, box.size().y / 2);
        if (std::holds_alternative<Rectangle>(shape)) cairo_rectangle(c, -1, -1, 2, 2);
        else cairo_arc(c, 0, 0, 1, 0, 2 * std::numbers::pi);
        cairo_restore(c);
        cairo_fill(c);
    }

    void draw() {
        std::ranges::fill(image.pixels, pack(white));
        cairo_surface_mark_dirty(surface.get());
        for (Key key = 0; key < patterns.size(); ++key) fill(scene.at(key).shape, patterns[key].get());
        for (Key key = 0; key < runs.size(); ++key) {
            const Color c = scene.at(key).style.color;
            cairo_set_source_rgb(cairo.get(), c.b / 255.0, c.g / 255.0, c.r / 255.0);
            cairo_show_glyphs(cairo.get(), runs[key].data(), static_cast<int>(runs[key].size()));
        }
    }

    const Scene& scene;
    Image image = filledImage(canvasWidth, canvasHeight, white);
    std::shared_ptr<cairo_surface_t> surface{
        cairo_image_surface_create_for_data(reinterpret_cast<unsigned char*>(image.pixels.data()), CAIRO_FORMAT_ARGB32,
                                            canvasWidth, canvasHeight, 4 * canvasWidth),
        cairo_surface_destroy};
    std::shared_ptr<cairo_t> cairo{cairo_create(surface.get()), cairo_destroy};
    std::vector<std::shared_ptr<cairo_pattern_t>> patterns;
    std::vector<std::vector<cairo_glyph_t>> runs;
};

} // namespace

Contender cairoFigures(const Scene& scene) {
    const auto figures = std::make_shared<CairoFigures>(scene);
    return {"Cairo", [figures] { figures->draw(); }, [figures] { return figures->image; }};
}

} // namespace rastrum::bench
