#include "engine/formats/svg/reader.hpp"

#include "engine/language/translate.hpp"

namespace rastrum::svg {

std::optional<double> Place::find(const Element& element, std::string_view attribute, double whole) const {
    std::optional<Length> found = lengthFrom(element[attribute], style.fontSize);
    // A style sheet may give a shape's measures too.
    for (const Declaration& declaration : element.style) {
        if (declaration.name == attribute && element.name != "svg")
            found = lengthFrom(declaration.value, style.fontSize);
    }
    return found ? std::optional(found->of(whole)) : std::nullopt;
}

Point Place::point(const Element& element, std::string_view x, std::string_view y) const {
    return {find(element, x, viewport.x).value_or(0), find(element, y, viewport.y).value_or(0)};
}

const Properties& Reader::styleInFile(const Element& element) {
    std::vector<const Element*> unknown;
    const Element* next = &element;
    for (; next != nullptr && !stylesInFile.contains(next); next = next->parent) unknown.push_back(next);
    const Properties initial;
    for (; !unknown.empty(); unknown.pop_back()) {
        const Properties& inherited = next != nullptr ? stylesInFile.at(next) : initial;
        next = unknown.back();
        stylesInFile.emplace(next, propertiesOf(*next, inherited, tree, source));
    }
    return stylesInFile.at(&element);
}

Place Reader::inside(const Element& element, const Place& outer) const {
    return {outer.map, outer.viewport, propertiesOf(element, outer.style, tree, source), outer.context, outer.needsBox};
}

const Element* Reader::follow(const Element& from, std::string_view link, std::string_view name) const {
    const Element* const found = tree.linked(link);
    if (found != nullptr && found->name == name && !open.contains(found)) return found;
    if (!link.empty())
        warn(from, tr("links that lead nowhere, to another file or back to themselves are ignored"), link);
    return nullptr;
}

void Reader::countPoints(const Element& element, std::size_t count) {
    points += count;
    if (points > limits::svgPoints)
        throw Refusal{element.offset, tr("the drawing is over the limit of 3,000,000 points, with its copies")};
}

Visit::Visit(Reader& reader, const Element& element) : reader_(reader), element_(element) {
    if (reader.open.size() >= limits::svgDepth)
        throw Refusal{element.offset, tr("elements and their copies nest past the limit of 1,024 deep")};
    if (!reader.open.insert(&element).second)
        throw Refusal{element.offset, tr("this element contains itself, by way of 'use'")};
}

Affine ownTransform(const Place& place) {
    std::string_view text = place.style.transformOrigin;
    if (text.empty()) return place.style.transform;
    Point origin = place.viewport / 2;
    for (const auto axis : {&Point::x, &Point::y}) {
        if (const std::optional<Length> length = takeLength(text, place.style.fontSize)) {
            origin.*axis = length->of(place.viewport.*axis);
            continue;
        }
        const std::string_view word = text.substr(0, text.find(' '));
        if (word == "left" || word == "right") origin.x = word == "left" ? 0 : place.viewport.x;
        if (word == "top" || word == "bottom") origin.y = word == "top" ? 0 : place.viewport.y;
        text = trimmed(text.substr(word.size()));
    }
    return compose(compose(translation(origin * -1), place.style.transform), translation(origin));
}

Node groupOf(std::vector<Node> members) { return {{"", Group{}}, std::move(members)}; }

Node asOne(std::vector<Node> nodes) {
    return nodes.size() == 1 && nodes[0].primitive.id.empty() ? std::move(nodes[0]) : groupOf(std::move(nodes));
}

void append(std::vector<Node>& nodes, std::vector<Node> more) { std::ranges::move(more, std::back_inserter(nodes)); }

} // namespace rastrum::svg
