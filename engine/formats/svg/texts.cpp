#include "engine/formats/svg/texts.hpp"

#include "engine/formats/svg/font_choice.hpp"
#include "engine/formats/svg/paints.hpp"
#include "engine/formats/svg/shapes.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_changes.hpp"
#include "engine/scene/shape_paths.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"
#include "engine/text/typesetting.hpp"

namespace rastrum::svg {
namespace {

struct PlacedCharacter {
    char32_t character = 0;
    /// That of the element which holds it.
    const Place* place = nullptr;
    double raise = 0;
    /// x, y, dx and dy, where the file gives them.
    std::array<std::optional<double>, 4> position = {};

    bool startsChunk() const { return position[0] || position[1]; }
    bool isMoved() const { return startsChunk() || position[2].value_or(0) != 0 || position[3].value_or(0) != 0; }
};

/// In user units.
struct TextRun {
    const Place* place = nullptr;
    std::string words;
    Point start;
    double width = 0;
    /// Of its `start`: only a run that stands alone keeps its anchor, as the others are placed round it.
    Align align = Align::Left;
};

class TextLayout {
public:
    TextLayout(Reader& reader, const Element& text, const Place& place) : reader_(reader), text_(text) {
        gather(text, place, 0);
        if (!characters_.empty() && characters_.back().character == ' ' && !characters_.back().place->style.keepsSpaces)
            characters_.pop_back();
        for (std::span<const PlacedCharacter> rest = characters_; !rest.empty();) {
            const auto end =
                std::find_if(rest.begin() + 1, rest.end(), [](const PlacedCharacter& c) { return c.startsChunk(); });
            layChunk({rest.begin(), end});
            rest = {end, rest.end()};
        }
    }

    const std::vector<TextRun>& runs() const { return runs_; }

    /// In user units; nothing if it has no ink.
    std::optional<TextShape> shapeOf(const TextRun& run) {
        const std::optional<Typeset> set = typesetRun(run);
        if (!set || set->lettering->outlines.glyphs.empty()) return std::nullopt;
        const double scale = run.place->style.fontSize / set->lettering->style.size;
        return TextShape{set->lettering, compose(translation(baselineStart * -1), {{scale, 0}, {0, scale}, run.start})};
    }

private:
    /// At the size that it has on the canvas.
    std::optional<Typeset> typesetRun(const TextRun& run) {
        const Place& place = *run.place;
        const double pixels = place.style.fontSize * std::sqrt(std::abs(cross(place.map.xAxis, place.map.yAxis)));
        const SharedFont font = pixels > 0 ? fontFor(reader_, text_, place.style) : nullptr;
        if (!font) return std::nullopt;
        reader_.source.spend(text_.offset, 1000 + 300 * run.words.size());
        Result<Typeset> set = typeset(
            run.words, {"", std::clamp(std::round(pixels * 1000) / 1000, 1.0, limits::textSize), run.align}, font);
        if (!set) reader_.warn(text_, tr("text that cannot be set is left out"), set.failure().message);
        else if (set->missing && !set->missing->isBorrowed)
            reader_.warn(text_, tr("characters that no font has are drawn as boxes"),
                         std::string_view(run.words).substr(set->missing->offset));
        return set ? std::optional(std::move(*set)) : std::nullopt;
    }

    void addCharacters(std::string_view text, const Place& place, double raise) {
        reader_.source.spend(text_.offset, 100 * text.size());
        while (!text.empty()) {
            const char32_t c = std::max<char32_t>(takeCharacter(text), ' ');
            if (c != ' ' || place.style.keepsSpaces || (!characters_.empty() && characters_.back().character != ' '))
                characters_.push_back({c, &place, raise});
        }
    }

    static double raiseOf(const Properties& style) {
        if (style.baselineShift == "super" || style.baselineShift == "sub")
            return style.fontSize * (style.baselineShift == "sub" ? -0.2 : 0.4);
        return lengthFrom(style.baselineShift, style.fontSize).value_or(Length()).of(style.fontSize);
    }

    void gather(const Element& element, const Place& place, double raise) {
        const std::size_t first = characters_.size();
        for (const Element* child : element.children) {
            if (child->name.empty()) addCharacters(child->characters, place, raise);
            if (child->name == "textPath" || child->name == "tref")
                reader_.warn(*child, tr("text on a path, and text by reference, is left out"));
            if (child->name != "tspan" && child->name != "a") continue;
            const Place& inner = places_.emplace_back(reader_.inside(*child, place));
            if (inner.style.isDisplayed) gather(*child, inner, raise + raiseOf(inner.style));
        }
        constexpr std::array names{"x", "y", "dx", "dy"};
        for (std::size_t k = 0; k < names.size(); ++k) {
            const std::vector<Length> lengths = lengthsFrom(element[names[k]], place.style.fontSize);
            for (std::size_t i = 0; i < std::min(lengths.size(), characters_.size() - first); ++i) {
                std::optional<double>& own = characters_[first + i].position[k];
                if (!own) own = lengths[i].of(k % 2 == 0 ? place.viewport.x : place.viewport.y);
            }
        }
    }

    static double spacingAfter(const PlacedCharacter& c) {
        const Properties& style = c.place->style;
        return style.letterSpacing.of(style.fontSize) + (c.character == ' ' ? style.wordSpacing.of(style.fontSize) : 0);
    }

    void layChunk(std::span<const PlacedCharacter> chunk) {
        pen_ = {chunk[0].position[0].value_or(pen_.x), chunk[0].position[1].value_or(pen_.y)};
        const std::size_t firstRun = runs_.size();
        const Align anchor = chunk[0].place->style.anchor;
        while (!chunk.empty()) {
            const PlacedCharacter& first = chunk[0];
            pen_ = pen_ + Point{first.position[2].value_or(0), first.position[3].value_or(0)};
            const Properties& style = first.place->style;
            TextRun run{first.place, "", pen_ + Point{0, style.baselineDrop * style.fontSize - first.raise}};
            double spacing = 0;
            do {
                appendCharacter(run.words, chunk[0].character);
                spacing = spacingAfter(chunk[0]);
                chunk = chunk.subspan(1);
            } while (!chunk.empty() && chunk[0].place == first.place && !chunk[0].isMoved() && spacing == 0);
            run.words = drawableWords(run.words);
            if (const std::optional<Typeset> set = typesetRun(run))
                run.width = set->stops.back().at.x * style.fontSize / set->lettering->style.size;
            pen_.x += run.width + spacing;
            runs_.push_back(std::move(run));
        }
        const double shift = (pen_.x - runs_[firstRun].start.x) * static_cast<int>(anchor) / 2;
        pen_.x -= shift;
        if (runs_.size() == firstRun + 1) runs_.back().align = anchor;
        else
            for (TextRun& run : std::span(runs_).subspan(firstRun)) run.start.x -= shift;
    }

    Reader& reader_;
    const Element& text_;
    std::deque<Place> places_;
    std::vector<PlacedCharacter> characters_;
    std::vector<TextRun> runs_;
    Point pen_;
};

/// A text has one paint, so its stroke is that of a path.
std::vector<Node> paintedText(const TextShape& shape, const Style& style, const Place& place) {
    std::vector<Node> nodes;
    if (style.fill) {
        Primitive text{"", shape, {.color = *style.fill, .antialias = style.antialias}, place.style.isVisible};
        if (style.details->fillGradient) setGradient(text.style, *style.details->fillGradient);
        nodes.push_back({transformedPrimitive(std::move(text), place.map)});
    }
    if (style.width == 0) return nodes;
    Style outline = style;
    setPlainFill(outline, std::nullopt);
    append(nodes, placedShape(PathShape{pathOf(shape)}, std::move(outline), place));
    const auto& order = place.style.paintOrder;
    if (std::ranges::find(order, Layer::Stroke) < std::ranges::find(order, Layer::Fill)) std::ranges::reverse(nodes);
    return nodes;
}

} // namespace

Drawing drawText(Reader& reader, const Element& element, const Place& place) {
    // Unseen words over their own outlines, as our export writes them, are only for searching.
    if (element["fill-opacity"] == "0" && place.style.stroke.kind == Paint::Kind::None) return {};
    TextLayout layout(reader, element, place);
    Drawing drawing;
    for (const TextRun& run : layout.runs()) {
        const double size = run.place->style.fontSize;
        const Point corner = run.start - Point{run.width * static_cast<int>(run.align) / 2, 0.93 * size};
        drawing.box = unite(drawing.box, boxOf(corner, corner + Point{run.width, 1.17 * size}));
    }
    for (const TextRun& run : layout.runs()) {
        const std::optional<TextShape> shape = layout.shapeOf(run);
        if (!shape) continue;
        const Style style = styleOf(reader, element, *run.place, [&] { return drawing.box; });
        if (style.width > 0) reader.countPoints(element, 50 * shape->lettering->outlines.glyphs.size());
        append(drawing.nodes, paintedText(*shape, style, *run.place));
    }
    return drawing;
}

std::vector<Primitive> plainTexts(Reader& reader, const Element& element, const Place& place) {
    TextLayout layout(reader, element, place);
    std::vector<Primitive> texts;
    for (const TextRun& run : layout.runs()) {
        if (const std::optional<TextShape> shape = run.place->style.isVisible ? layout.shapeOf(run) : std::nullopt) {
            reader.countPoints(element, 50 * shape->lettering->outlines.glyphs.size());
            texts.push_back({"", transformed(*shape, place.map), {.antialias = true}});
        }
    }
    return texts;
}

} // namespace rastrum::svg
