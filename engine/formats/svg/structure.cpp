#include "engine/formats/svg/structure.hpp"

#include "engine/formats/svg/clips.hpp"
#include "engine/formats/svg/images.hpp"
#include "engine/formats/svg/shapes.hpp"
#include "engine/formats/svg/texts.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::svg {
namespace {

Drawing drawElement(Reader& reader, const Element& element, const Place& outer, const Element* use = nullptr);

bool isGraphic(const Element& element) {
    constexpr std::array<std::string_view, 7> names{"g", "use", "text", "image", "svg", "a", "switch"};
    return isShape(element) || std::ranges::find(names, element.name) != names.end();
}

/// The reader of a file is taken to know English or Chinese.
bool meetsConditions(const Element& element) {
    const std::string_view languages = element.find("systemLanguage").value_or("en");
    return element["requiredExtensions"].empty() && element.find("requiredFeatures") != "" &&
           (languages.find("en") < languages.size() || languages.find("zh") < languages.size());
}

/// A nested `svg` or a `symbol`. The `use` that shows it may give it another size.
Drawing drawViewport(Reader& reader, const Element& element, const Place& outer, const Element* use) {
    const auto side = [&](std::string_view name, double whole) {
        const std::optional<double> given = use != nullptr ? outer.find(*use, name, whole) : std::nullopt;
        return given.value_or(outer.find(element, name, whole).value_or(whole));
    };
    const Point corner = outer.point(element, "x", "y");
    const Box viewport{corner, corner + Point{side("width", outer.viewport.x), side("height", outer.viewport.y)}};
    if (viewport.size().x <= 0 || viewport.size().y <= 0) return {};
    const Box content = viewBoxFrom(element["viewBox"]).value_or(Box{{}, viewport.size()});
    const Affine fitted = fitInto(content, viewport, element["preserveAspectRatio"]);
    Place place = outer;
    place.map = compose(fitted, outer.map);
    place.viewport = content.size();
    Drawing drawing = drawChildren(reader, element, place);
    if (!outer.style.overflows) drawing.nodes = withinBox(std::move(drawing.nodes), viewport, outer.map);
    return {std::move(drawing.nodes), mapped(drawing.box, fitted)};
}

Drawing drawUse(Reader& reader, const Element& element, const Place& outer) {
    const Element* const used = reader.tree.linked(trimmed(element["href"]));
    if (used == nullptr) {
        reader.warn(element, tr("copies of what is not in this file are left out"), element["href"]);
        return {};
    }
    Place place = outer;
    place.context = &outer.style;
    Drawing drawing = drawElement(reader, *used, place, &element);
    // The copy is known by the id of the `use`.
    if (drawing.nodes.size() == 1 && !element["id"].empty()) drawing.nodes[0].primitive.id.clear();
    return drawing;
}

Drawing drawSwitch(Reader& reader, const Element& element, const Place& place) {
    const auto chosen = std::ranges::find_if(
        element.children, [](const Element* child) { return isGraphic(*child) && meetsConditions(*child); });
    return chosen != element.children.end() ? drawElement(reader, **chosen, place) : Drawing();
}

Drawing drawContent(Reader& reader, const Element& element, const Place& place, const Element* use) {
    if (isShape(element)) return drawShape(reader, element, place);
    if (element.name == "text") return drawText(reader, element, place);
    if (element.name == "image") return drawImage(reader, element, place);
    if (element.name == "use") return drawUse(reader, element, place);
    if (element.name == "switch") return drawSwitch(reader, element, place);
    if (element.parent != nullptr && (element.name == "svg" || element.name == "symbol"))
        return drawViewport(reader, element, place, use);
    return drawChildren(reader, element, place);
}

/// Of one paint, an opacity is the colour's own, and needs no layer.
void fade(Primitive& primitive, double opacity) {
    Style& style = primitive.style;
    if (opacity == 1) return;
    if (!hasOutline(primitive.shape) || hasGradient(style) || (style.fill && style.width > 0)) {
        primitive.opacity *= static_cast<float>(opacity);
        return;
    }
    std::uint8_t& alpha = style.fill ? style.fill->a : style.color.a;
    alpha = static_cast<std::uint8_t>(std::lround(alpha * opacity));
}

/// With its clip, its opacity and its id.
Drawing drawWhole(Reader& reader, const Element& element, Place& place, const Element* use) {
    const Element* const clip = reader.follow(element, place.style.clipPath, "clipPath");
    place.needsBox = place.needsBox || (clip != nullptr && ((*clip)["clipPathUnits"] == "objectBoundingBox" ||
                                                            !reader.styleInFile(*clip).clipPath.empty()));
    Drawing drawing = drawContent(reader, element, place, use);
    if (drawing.nodes.empty()) return drawing;
    const bool isNamed = element.parent != nullptr && !element["id"].empty();
    const bool staysGroup =
        element.name == "g" && (isNamed || (drawing.nodes.size() > 1 && element.parent->parent != nullptr));
    if (staysGroup || isNamed) {
        Node whole = staysGroup ? groupOf(std::move(drawing.nodes)) : asOne(std::move(drawing.nodes));
        whole.primitive.id = element["id"];
        drawing.nodes.clear();
        drawing.nodes.push_back(std::move(whole));
    }
    if (clip != nullptr) drawing.nodes = withinClip(reader, std::move(drawing.nodes), *clip, place, drawing.box);
    if (drawing.nodes.empty() || (place.style.opacity == 1 && place.style.isDisplayed)) return drawing;
    if (drawing.nodes.size() > 1) {
        Node whole = groupOf(std::exchange(drawing.nodes, {}));
        drawing.nodes.push_back(std::move(whole));
    }
    Primitive& whole = drawing.nodes[0].primitive;
    fade(whole, place.style.opacity);
    whole.visible = whole.visible && place.style.isDisplayed;
    return drawing;
}

Drawing drawElement(Reader& reader, const Element& element, const Place& outer, const Element* use) {
    if (element.name == "foreignObject" || element.name == "flowRoot")
        reader.warn(element, tr("{} elements are left out", element.name));
    reader.source.spend(element.offset, 4);
    if (!(isGraphic(element) || (use != nullptr && element.name == "symbol")) || !meetsConditions(element)) return {};
    const Visit visit(reader, element);
    // On the heap, as elements may nest deeply.
    const auto place = std::make_unique<Place>(reader.inside(element, outer));
    Affine own = element.name == "symbol" ? Affine() : ownTransform(*place);
    if (element.name == "use") own = compose(translation(place->point(element, "x", "y")), own);
    place->map = compose(own, outer.map);
    if (!inverse(place->map)) return {};
    Drawing drawing = drawWhole(reader, element, *place, use);
    drawing.box = place->style.isDisplayed ? mapped(drawing.box, own) : Box();
    return drawing;
}

} // namespace

Drawing drawChildren(Reader& reader, const Element& element, const Place& place) {
    Drawing all;
    for (const Element* child : element.children) {
        Drawing drawing = drawElement(reader, *child, place);
        append(all.nodes, std::move(drawing.nodes));
        all.box = unite(all.box, drawing.box);
    }
    return all;
}

Drawing drawRoot(Reader& reader, const Element& root, const Place& place) {
    const Visit visit(reader, root);
    Place own = place;
    return drawWhole(reader, root, own, nullptr);
}

} // namespace rastrum::svg
