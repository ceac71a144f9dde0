#include "engine/formats/svg/paints.hpp"

#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::svg {
namespace {

/// One of the two, or neither.
struct Ink {
    std::optional<Color> color = std::nullopt;
    std::optional<Gradient> gradient = std::nullopt;
};

bool isGradient(const Element* element) {
    return element != nullptr && (element->name == "linearGradient" || element->name == "radialGradient");
}

Color faded(Color color, double opacity) {
    color.a = static_cast<std::uint8_t>(std::lround(color.a * opacity));
    return color;
}

/// A gradient element, and those that it takes what it lacks from.
class GradientChain {
public:
    GradientChain(Reader& reader, const Element& first) : reader_(reader) {
        constexpr std::size_t longest = 64;
        for (const Element* next = &first;
             isGradient(next) && links_.size() < longest && std::ranges::count(links_, next) == 0;
             next = reader.tree.linked((*next)["href"])) {
            reader.source.spend(first.offset, 16 * (next->attributes.size() + next->children.size()));
            links_.push_back(next);
        }
    }

    std::string_view operator[](std::string_view attribute) const {
        // Coordinates, whose names are all short, pass only between gradients of one kind.
        const auto found = std::ranges::find_if(links_, [&](const Element* link) {
            return link->find(attribute) && (attribute.size() > 2 || link->name == links_[0]->name);
        });
        if (found == links_.end()) return "";
        reader_.source.spend((*found)->offset, (**found)[attribute].size());
        return trimmed((**found)[attribute]);
    }

    std::vector<GradientStop> stops(double opacity) const {
        std::vector<GradientStop> stops;
        for (auto link = links_.begin(); link != links_.end() && stops.empty(); ++link) {
            for (const Element* stop : (*link)->children) {
                if (stop->name != "stop") continue;
                const Properties& style = reader_.styleInFile(*stop);
                const Color color = style.stopColor.kind == Paint::Kind::Current ? style.color : style.stopColor.color;
                stops.push_back({std::max(shareFrom((*stop)["offset"].substr(0, 64)).value_or(0),
                                          stops.empty() ? 0 : stops.back().at),
                                 faded(color, style.stopOpacity * opacity)});
            }
        }
        if (stops.size() <= limits::gradientStops) return stops;
        reader_.warn(*links_[0], tr("gradients of more than 256 stops are thinned out"));
        std::vector<GradientStop> fewer;
        for (std::size_t i = 0; i < limits::gradientStops; ++i)
            fewer.push_back(stops[i * (stops.size() - 1) / (limits::gradientStops - 1)]);
        return fewer;
    }

private:
    Reader& reader_;
    std::vector<const Element*> links_;
};

/// Nothing if it cannot be laid over this element.
std::optional<Ink> gradientInk(Reader& reader, const Element& server, const Place& place, double opacity,
                               const std::function<Box()>& box) {
    const GradientChain chain(reader, server);
    Gradient gradient{Segment{}, chain.stops(opacity)};
    if (gradient.stops.empty()) return std::make_optional<Ink>();
    if (gradient.stops.size() == 1) return Ink{gradient.stops[0].color};

    Affine map = transformFrom(chain["gradientTransform"]).value_or(Affine());
    Point whole = place.viewport;
    if (chain["gradientUnits"] != "userSpaceOnUse") {
        const Box frame = box();
        if (frame.empty() || frame.size().x == 0 || frame.size().y == 0) return std::nullopt;
        map = compose(map, {{frame.size().x, 0}, {0, frame.size().y}, frame.low});
        whole = {1, 1};
    }
    const auto measure = [&](std::string_view name, double of, double usual) {
        const std::optional<Length> length = lengthFrom(chain[name], place.style.fontSize);
        return length ? length->of(of) : usual;
    };
    if (server.name == "linearGradient") {
        gradient.course = Segment{{measure("x1", whole.x, 0), measure("y1", whole.y, 0)},
                                  {measure("x2", whole.x, whole.x), measure("y2", whole.y, 0)}};
    } else {
        const double diagonal = length(whole) / std::sqrt(2.0);
        const Point centre{measure("cx", whole.x, whole.x / 2), measure("cy", whole.y, whole.y / 2)};
        const double radius = measure("r", diagonal, diagonal / 2);
        if (radius <= 0) return Ink{gradient.stops.back().color};
        gradient.course = circleAt(centre, radius);
        gradient.focus = (Point{measure("fx", whole.x, centre.x), measure("fy", whole.y, centre.y)} - centre) / radius;
        gradient.focusRadius = std::max(0.0, measure("fr", diagonal, 0)) / radius;
    }
    const std::string_view spread = chain["spreadMethod"];
    gradient.spread = spread == "reflect" ? Spread::Reflect : spread == "repeat" ? Spread::Repeat : Spread::Pad;
    return Ink{.gradient = mapped(std::move(gradient), map)};
}

Ink inkOf(Reader& reader, const Element& element, const Place& place, Paint paint, double opacity,
          const std::function<Box()>& box) {
    using enum Paint::Kind;
    Color current = place.style.color;
    if (place.context != nullptr && (paint.kind == ContextFill || paint.kind == ContextStroke)) {
        paint = paint.kind == ContextFill ? place.context->fill : place.context->stroke;
        current = place.context->color;
    }
    if (const Element* const server = reader.tree.linked(paint.server); isGradient(server)) {
        if (std::optional<Ink> ink = gradientInk(reader, *server, place, opacity, box)) return std::move(*ink);
    } else if (server != nullptr && server->name == "pattern") {
        reader.warn(element, tr("patterns are left out"));
    } else if (!paint.server.empty()) {
        reader.warn(element, tr("paints that are no gradient of this file are left out"), paint.server);
    }
    return paint.kind == Plain || paint.kind == Current
               ? Ink{faded(paint.kind == Plain ? paint.color : current, opacity)}
               : Ink();
}

} // namespace

Style styleOf(Reader& reader, const Element& element, const Place& place, const std::function<Box()>& box) {
    const Properties& own = place.style;
    Style style{.antialias = !own.isCrisp, .width = 0};
    StyleDetails details{own.fillRule};
    Ink stroke = inkOf(reader, element, place, own.stroke, own.strokeOpacity, box);
    if ((stroke.color || stroke.gradient) && own.strokeWidth.value > 0) {
        style.width = own.strokeWidth.of(place.diagonal());
        style.join = own.join;
        details.cap = own.cap;
        details.miterLimit = own.miterLimit;
        if (std::ranges::any_of(own.dashes, [](Length dash) { return dash.value > 0; })) {
            for (const Length dash : own.dashes) details.dashes.push_back(dash.of(place.diagonal()));
            details.dashOffset = own.dashOffset.of(place.diagonal());
        }
    }
    style.details = std::move(details);
    style.color = stroke.color.value_or(black);
    if (stroke.gradient) setGradient(style, std::move(*stroke.gradient));
    Ink fill = inkOf(reader, element, place, own.fill, own.fillOpacity, box);
    style.fill = fill.color;
    if (fill.gradient) setFillGradient(style, std::move(*fill.gradient));
    return style;
}

} // namespace rastrum::svg
