#include "engine/formats/svg/tree.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"
#include <pugixml.hpp>

namespace rastrum::svg {
namespace {

constexpr std::string_view svgNamespace = "http://www.w3.org/2000/svg";

std::pair<std::string_view, std::string_view> prefixAndName(std::string_view name) {
    const std::size_t colon = name.find(':');
    return {colon < name.size() ? name.substr(0, colon) : "", name.substr(colon + 1)};
}

std::size_t offsetOf(const pugi::xml_node& node) {
    return static_cast<std::size_t>(std::max<std::ptrdiff_t>(0, node.offset_debug()));
}

class TreeBuilder {
public:
    explicit TreeBuilder(Tree& tree) : tree_(tree) {}

    /// Null for a foreign element.
    const Element* add(const pugi::xml_node& node, const Element* parent, const Element* before, int depth) {
        if (depth > limits::svgDepth) throw Refusal{offsetOf(node), tr("elements nest past the limit of 1,024 deep")};
        std::vector<std::string_view> declared;
        for (const pugi::xml_attribute& attribute : node.attributes()) {
            const auto [prefix, name] = prefixAndName(attribute.name());
            if (prefix == "xmlns" || (prefix.empty() && name == "xmlns"))
                namespaces_[declared.emplace_back(prefix.empty() ? "" : name)].emplace_back(attribute.value());
        }
        const auto [prefix, name] = prefixAndName(node.name());
        Element* element = nullptr;
        // Files that are typed by hand, or cut from a web page, often declare no namespace.
        if (namespaceOf(prefix) == svgNamespace || (prefix.empty() && namespaceOf(prefix).empty())) {
            element = &tree_.elements.emplace_back(
                Element{.name = name, .parent = parent, .elementBefore = before, .offset = offsetOf(node)});
            addAttributes(node, *element);
            addChildren(node, *element, depth);
        }
        for (const std::string_view each : declared) namespaces_[each].pop_back();
        return element;
    }

private:
    std::string_view namespaceOf(std::string_view prefix) {
        const std::vector<std::string_view>& bound = namespaces_[prefix];
        return bound.empty() ? "" : bound.back();
    }

    void addAttributes(const pugi::xml_node& node, Element& element) {
        std::optional<Declaration> oldLink;
        for (const pugi::xml_attribute& attribute : node.attributes()) {
            const auto [prefix, name] = prefixAndName(attribute.name());
            if (prefix.empty() || prefix == "xml") element.attributes.push_back({attribute.name(), attribute.value()});
            else if (name == "href" && (prefix == "xlink" || namespaceOf(prefix).ends_with("/xlink")))
                oldLink = {name, attribute.value()};
        }
        if (oldLink) element.attributes.push_back(*oldLink);
        if (!element["id"].empty()) tree_.byId.emplace(element["id"], &element);
    }

    void addChildren(const pugi::xml_node& node, Element& element, int depth) {
        const bool holdsText =
            element.name == "text" || element.name == "tspan" || element.name == "a" || element.name == "style";
        const Element* before = nullptr;
        for (const pugi::xml_node& child : node.children()) {
            if (child.type() != pugi::node_element) {
                if (holdsText) element.children.push_back(&tree_.elements.emplace_back(Element{"", child.value()}));
            } else if (const Element* const added = add(child, &element, before, depth + 1)) {
                element.children.push_back(before = added);
            }
        }
    }

    Tree& tree_;
    std::unordered_map<std::string_view, std::vector<std::string_view>> namespaces_;
};

std::string xmlFault(const pugi::xml_parse_result& result) {
    switch (result.status) {
    case pugi::status_unrecognized_tag: return tr("could not determine tag type");
    case pugi::status_bad_pi: return tr("error parsing document declaration/processing instruction");
    case pugi::status_bad_comment: return tr("error parsing comment");
    case pugi::status_bad_cdata: return tr("error parsing cdata section");
    case pugi::status_bad_doctype: return tr("error parsing document type declaration");
    case pugi::status_bad_start_element: return tr("error parsing start element tag");
    case pugi::status_bad_attribute: return tr("error parsing element attribute");
    case pugi::status_bad_end_element: return tr("error parsing end element tag");
    case pugi::status_end_element_mismatch: return tr("start-end tags mismatch");
    case pugi::status_no_document_element: return tr("no document element found");
    default: return lowerCase(result.description());
    }
}

} // namespace

std::optional<std::string_view> Element::find(std::string_view attribute) const {
    for (const Declaration& each : attributes) {
        if (each.name == attribute) return each.value;
    }
    return std::nullopt;
}

const Element* Tree::linked(std::string_view reference) const {
    const auto found = reference.starts_with('#') ? byId.find(reference.substr(1)) : byId.end();
    return found != byId.end() ? found->second : nullptr;
}

Tree parseTree(Source& source) {
    const auto xml = std::make_shared<pugi::xml_document>();
    const pugi::xml_parse_result result = xml->load_buffer(
        source.text().data(), source.text().size(), pugi::parse_default | pugi::parse_ws_pcdata, pugi::encoding_utf8);
    if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
    if (!result)
        throw Refusal{static_cast<std::size_t>(result.offset), tr("this is not well-formed XML: {}", xmlFault(result))};
    Tree tree;
    tree.xml = xml;
    const pugi::xml_node top = xml->document_element();
    const Element* const root = TreeBuilder(tree).add(top, nullptr, nullptr, 1);
    if (root == nullptr || root->name != "svg")
        throw Refusal{offsetOf(top), tr("this is not an SVG file: its outermost element is {}", inQuotes(top.name()))};
    for (pugi::xml_node other = top.next_sibling(); !other.empty(); other = other.next_sibling()) {
        if (other.type() == pugi::node_element)
            throw Refusal{offsetOf(other), tr("this is not well-formed XML: there is a second outermost element")};
    }
    if (const std::size_t link = source.text().find("<?xml-stylesheet"); link < root->offset)
        source.warn(link, tr("style sheets from other files are left out"));
    return tree;
}

} // namespace rastrum::svg
