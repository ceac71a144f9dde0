#include "engine/formats/svg/style_sheets.hpp"

#include "engine/formats/svg/values.hpp"
#include "engine/language/translate.hpp"
#include <algorithm>

namespace rastrum::svg {
namespace {

/// A part of a selector that is about one element, such as `rect.wide`.
struct Compound {
    struct Test {
        std::string_view attribute;
        /// CSS's sign before the `=`; a space if the attribute need only be there.
        char how = ' ';
        std::string_view value = {};
    };
    /// How its element stands to that of the compound before: ' ', '>', '+' or '~'.
    char link = ' ';
    std::string_view tag = {};
    std::vector<Test> tests = {};
    bool isFirstChild = false;
    bool isRoot = false;
};

struct Block {
    std::vector<Declaration> usual;
    std::vector<Declaration> important;
};

struct Rule {
    std::vector<Compound> selector;
    /// Its specificity, and then its place in the file.
    std::pair<int, std::size_t> strength;
    std::shared_ptr<const Block> block;
};

std::string_view withoutComments(std::string_view text, Tree& tree) {
    if (text.find("/*") == std::string_view::npos) return text;
    std::string& kept = tree.texts.emplace_back();
    while (!text.empty()) {
        const std::size_t open = std::min(text.size(), text.find("/*"));
        kept += text.substr(0, open);
        text.remove_prefix(std::min(text.size(), std::min(text.size(), text.find("*/", open + 2)) + 2));
    }
    return kept;
}

/// Takes all up to one of `ends` that is in no brackets or quotes, and leaves that.
std::string_view takeUntil(std::string_view& text, std::string_view ends) {
    std::size_t at = 0;
    for (int depth = 0; at < text.size() && (depth > 0 || ends.find(text[at]) > ends.size()); ++at) {
        const char c = text[at];
        if (c == '"' || c == '\'') at = std::min(text.size() - 1, text.find(c, at + 1));
        else if (c == '(' || c == '[' || c == '{') ++depth;
        else if (c == ')' || c == ']' || c == '}') --depth;
    }
    const std::string_view taken = trimmed(text.substr(0, at));
    text.remove_prefix(at);
    return taken;
}

void skipOne(std::string_view& text) { text.remove_prefix(text.empty() ? 0 : 1); }

Block blockFrom(std::string_view text) {
    Block block;
    for (; !text.empty(); skipOne(text)) {
        const std::string_view item = takeUntil(text, ";");
        const std::size_t colon = item.find(':');
        if (colon > item.size()) continue;
        const std::size_t end = item.ends_with("important") ? item.rfind('!') : std::string_view::npos;
        (end < item.size() ? block.important : block.usual)
            .push_back({trimmed(item.substr(0, colon)), trimmed(item.substr(colon + 1, end - colon - 1))});
    }
    return block;
}

std::string_view takeName(std::string_view& text) {
    const std::string_view name = text.substr(0, text.find_first_of(" \t\n#.[:>+~*=]|^$"));
    text.remove_prefix(name.size());
    return name;
}

Compound::Test attributeTest(std::string_view inside) {
    Compound::Test test{takeName(inside)};
    inside = trimmed(inside);
    if (inside.empty()) return test;
    test.how = inside.front();
    test.value = trimmed(inside.substr(inside.find('=') + 1));
    if (test.value.size() >= 2 && (test.value.front() == '"' || test.value.front() == '\''))
        test.value = test.value.substr(1, test.value.size() - 2);
    return test;
}

/// Says whether it is understood.
bool takeQualifier(std::string_view& text, Compound& compound, int& specificity) {
    const char sign = text.front();
    text.remove_prefix(1);
    specificity += sign == '#' ? 1 << 16 : 1 << 8;
    if (sign == '[') {
        compound.tests.push_back(attributeTest(takeUntil(text, "]")));
        skipOne(text);
        return true;
    }
    const std::string_view name = takeName(text);
    if (sign == '#') compound.tests.push_back({"id", '=', name});
    else if (sign == '.') compound.tests.push_back({"class", '~', name});
    else if (sign == ':' && name == "first-child") compound.isFirstChild = true;
    else if (sign == ':' && name == "root") compound.isRoot = true;
    else return false;
    return true;
}

/// Empty if it is not understood.
std::vector<Compound> selectorFrom(std::string_view text, int& specificity) {
    constexpr std::size_t longest = 64;
    std::vector<Compound> selector;
    for (; !text.empty() && selector.size() < longest; text = trimmed(text)) {
        Compound& compound = selector.emplace_back();
        if (std::string_view(">+~").find(text.front()) < 3) {
            compound.link = text.front();
            text = trimmed(text.substr(1));
        }
        if (text.starts_with('*')) text.remove_prefix(1);
        else compound.tag = takeName(text);
        specificity += compound.tag.empty() ? 0 : 1;
        while (!text.empty() && std::string_view(" \t\n>+~").find(text.front()) == std::string_view::npos) {
            if (!takeQualifier(text, compound, specificity)) return {};
        }
    }
    return text.empty() ? selector : std::vector<Compound>();
}

template <class Visit> void forEachWord(std::string_view text, Visit&& visit) {
    for (text = trimmed(text); !text.empty(); text = trimmed(text)) {
        const std::string_view word = text.substr(0, text.find_first_of(" \t\n"));
        visit(word);
        text.remove_prefix(word.size());
    }
}

bool passes(const Element& element, const Compound::Test& test) {
    const std::optional<std::string_view> value = element.find(test.attribute);
    if (!value) return false;
    bool hasWord = false;
    switch (test.how) {
    case '~':
        forEachWord(*value, [&](std::string_view word) { hasWord = hasWord || word == test.value; });
        return hasWord;
    case '=': return *value == test.value;
    case '|': return value->substr(0, value->find('-')) == test.value;
    case '^': return value->starts_with(test.value);
    case '$': return value->ends_with(test.value);
    default: return value->find(test.value) != std::string_view::npos;
    }
}

class Cascade {
public:
    explicit Cascade(Source& source) : source_(source) {}

    void addSheet(std::string_view text, std::size_t offset) {
        for (; !text.empty(); skipOne(text)) {
            const std::string_view prelude = takeUntil(text, "{;");
            std::string_view body;
            if (text.starts_with('{')) body = takeUntil(text = text.substr(1), "}");
            if (prelude.starts_with('@') && !prelude.starts_with("@charset") && !prelude.starts_with("@namespace"))
                source_.warn(offset, tr("@ rules of style sheets are left out"), prelude.substr(0, prelude.find(' ')));
            else if (!body.empty()) addRules(prelude, std::make_shared<const Block>(blockFrom(body)), offset);
        }
    }

    void applyTo(Element& element, const Block& own) {
        std::vector<const Rule*> matched;
        const auto tryThoseOf = [&](std::string_view name) {
            for (auto [entry, end] = rules_.equal_range(name); entry != end; ++entry) {
                if (matches(element, entry->second.selector)) matched.push_back(&entry->second);
            }
        };
        if (!rules_.empty()) {
            for (const std::string_view name : {std::string_view(), element.name}) tryThoseOf(name);
            if (!element["id"].empty()) tryThoseOf(element["id"]);
            forEachWord(element["class"], tryThoseOf);
        }
        std::ranges::sort(matched, {}, &Rule::strength);
        for (const auto part : {&Block::usual, &Block::important}) {
            for (const Rule* rule : matched) {
                source_.spend(element.offset, 8 * ((*rule->block).*part).size());
                std::ranges::copy((*rule->block).*part, std::back_inserter(element.style));
            }
            std::ranges::copy(own.*part, std::back_inserter(element.style));
        }
    }

private:
    void addRules(std::string_view selectors, const std::shared_ptr<const Block>& block, std::size_t offset) {
        for (; !selectors.empty(); skipOne(selectors)) {
            const std::string_view text = takeUntil(selectors, ",");
            int specificity = 0;
            std::vector<Compound> selector = selectorFrom(text, specificity);
            if (selector.empty()) {
                source_.warn(offset, tr("style rules with selectors that are not understood are left out"), text);
                continue;
            }
            std::string_view name = selector.back().tag;
            for (const Compound::Test& test : selector.back().tests) {
                if ((test.attribute == "id" && test.how == '=') || (test.attribute == "class" && test.how == '~'))
                    name = test.value;
            }
            source_.spend(offset, 64);
            rules_.emplace(name, Rule{std::move(selector), {specificity, rules_.size()}, block});
        }
    }

    bool matches(const Element& element, std::span<const Compound> selector) {
        const Compound& last = selector.back();
        source_.spend(element.offset,
                      (1 + last.tests.size()) * (2 + element.attributes.size() / 4 + element["class"].size() / 16));
        if ((!last.tag.empty() && last.tag != element.name) || (last.isRoot && element.parent != nullptr) ||
            (last.isFirstChild && element.elementBefore != nullptr) ||
            !std::ranges::all_of(last.tests, [&](const Compound::Test& test) { return passes(element, test); }))
            return false;
        if (selector.size() == 1) return true;
        const auto next = last.link == ' ' || last.link == '>' ? &Element::parent : &Element::elementBefore;
        for (const Element* other = element.*next; other != nullptr; other = other->*next) {
            if (matches(*other, selector.first(selector.size() - 1))) return true;
            if (last.link == '>' || last.link == '+') break;
        }
        return false;
    }

    Source& source_;
    /// By an id, class or tag that the element must have, if there is one.
    std::unordered_multimap<std::string_view, Rule> rules_;
};

} // namespace

void applyStyleSheets(Tree& tree, Source& source) {
    Cascade cascade(source);
    for (const Element& element : tree.elements) {
        if (element.name != "style" || (!element["type"].empty() && element["type"] != "text/css")) continue;
        std::string& text = tree.texts.emplace_back();
        for (const Element* child : element.children) text += child->characters;
        cascade.addSheet(withoutComments(text, tree), element.offset);
    }
    for (Element& element : tree.elements) {
        if (!element.name.empty()) cascade.applyTo(element, blockFrom(withoutComments(element["style"], tree)));
    }
}

} // namespace rastrum::svg
