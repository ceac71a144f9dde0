#pragma once

#include "engine/formats/svg/source.hpp"
#include <deque>
#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

namespace rastrum::svg {

struct Declaration {
    std::string_view name;
    std::string_view value;
};

/// An element of SVG's own namespace, or with no name a run of characters.
struct Element {
    std::string_view name;
    std::string_view characters = {};
    std::vector<Declaration> attributes = {};
    /// From style sheets and its `style`, the weakest first. Its attributes are weaker still.
    std::vector<Declaration> style = {};
    const Element* parent = nullptr;
    const Element* elementBefore = nullptr;
    std::vector<const Element*> children = {};
    /// In the source's text.
    std::size_t offset = 0;

    std::optional<std::string_view> find(std::string_view attribute) const;
    /// Empty if it is not there.
    std::string_view operator[](std::string_view attribute) const { return find(attribute).value_or(""); }
};

struct Tree {
    /// In the file's order, so the root is the first.
    std::deque<Element> elements;
    std::unordered_map<std::string_view, const Element*> byId;
    /// What the views point into.
    std::shared_ptr<void> xml;
    std::deque<std::string> texts;

    /// From `#id`; null if there is none.
    const Element* linked(std::string_view reference) const;
};

/// Elements and attributes of other namespaces are dropped, and `xlink:href` becomes `href`.
Tree parseTree(Source& source);

} // namespace rastrum::svg
