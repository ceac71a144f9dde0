#include "engine/formats/import_svg.hpp"

#include "engine/formats/svg/structure.hpp"
#include "engine/formats/svg/style_sheets.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/scene/validation.hpp"
#include "engine/support/progress.hpp"
#include "engine/support/text.hpp"
#include "engine/support/word_characters.hpp"

namespace rastrum {
namespace {

using namespace svg;

/// Puts nodes into a scene, under ids of their own.
class SceneBuilder {
public:
    SceneBuilder(Scene& scene, Reader& reader) : scene_(scene), reader_(reader) {}

    std::optional<Key> add(Node& node, std::optional<Key> group, int depth) {
        stopIfCancelled();
        const bool isGroup = !node.members.empty();
        if (isGroup && depth >= plainGroupDepth && !node.isMasked && node.primitive.opacity == 1 &&
            node.primitive.visible) {
            reader_.source.warn(0, tr("groups more than 48 deep are dissolved"));
            for (Node& member : node.members) add(member, group, depth);
            return std::nullopt;
        }
        if (isGroup && depth == limits::groupDepth)
            throw Refusal{0, tr("groups with clips or opacities nest past the limit of 64 deep")};
        const Key key = scene_.nextKey();
        node.primitive.id = idFor(node.primitive);
        if (!scene_.tryAppend(node.primitive)) {
            const MaybeFailure failure = validate(node.primitive);
            if (!failure) throw Refusal{0, tr("the scene would pass the limit of 5,000,000 primitives")};
            reader_.source.warn(0, tr("shapes are left out: {}", failure->message), node.primitive.id);
            return std::nullopt;
        }
        if (group) static_cast<void>(*scene_.apply(SetGroup{key, group}));
        std::optional<Key> last;
        for (Node& member : node.members) last = add(member, key, depth + 1);
        if (node.isMasked && last) static_cast<void>(*scene_.apply(SetMask{key, last}));
        if (!isGroup || scene_.hasMembers(key)) return key;
        static_cast<void>(*scene_.apply(SetPrimitive{key, std::nullopt}));
        return std::nullopt;
    }

private:
    static constexpr int plainGroupDepth = 48;

    /// An id is one word here. Copies and the nameless get numbers that the file does not use.
    std::string idFor(const Primitive& primitive) {
        constexpr std::size_t longest = 200;
        std::string stem = withPlainDigits(shortened(primitive.id, longest));
        if (!stem.empty() && !isPlainWord(stem)) {
            std::string word;
            for (std::string_view rest = stem; !rest.empty();) {
                const char32_t c = takeCharacter(rest);
                appendCharacter(word, c == '#' || c < ' ' || separatesWords(c) ? '_' : c);
            }
            stem = word;
        }
        if (!stem.empty() && !scene_.keyOf(stem)) return stem;
        const std::string_view kind = kindName(primitive.shape);
        stem = stem.empty() ? std::string(kind.substr(kind.rfind(' ') + 1)) : stem + '-';
        for (std::size_t& number = lastNumbers_[stem];;) {
            std::string id = stem + std::to_string(++number);
            if (!scene_.keyOf(id) && !reader_.tree.byId.contains(id)) return id;
        }
    }

    Scene& scene_;
    Reader& reader_;
    std::unordered_map<std::string, std::size_t> lastNumbers_;
};

/// In CSS pixels. What the root does not say is taken from its `viewBox`, or else from how far the drawing reaches.
Point naturalSize(Reader& reader, const Element& root, const std::optional<Box>& viewBox) {
    const auto side = [&](std::string_view name) {
        const std::optional<Length> length = lengthFrom(root[name], reader.styleInFile(root).fontSize);
        return length && !length->isShare ? std::max(0.0, length->value) : 0;
    };
    Point size{side("width"), side("height")};
    if (size.x > 0 && size.y > 0) return size;
    if (viewBox) {
        const Point own = viewBox->size();
        return size.x > 0 ? own * (size.x / own.x) : size.y > 0 ? own * (size.y / own.y) : own;
    }
    const Box drawn = drawRoot(reader, root, {{}, {100, 100}, reader.styleInFile(root), nullptr, true}).box;
    for (const auto axis : {&Point::x, &Point::y}) {
        if (size.*axis == 0)
            size.*axis = drawn.high.*axis > 0 ? std::ceil(std::min(drawn.high.*axis, limits::coordinate)) : 100;
    }
    return size;
}

Pixel canvasSizeFor(Point size, Source& source) {
    const double excess = std::max(size.x, size.y) / limits::canvasSide;
    if (excess > 1) source.warn(0, tr("the drawing is made smaller, to the limit of 16,384 pixels a side"));
    const auto side = [&](double length) {
        return std::clamp(ceilToInt(length / std::max(1.0, excess) - 1e-3), 1, limits::canvasSide);
    };
    return {side(size.x), side(size.y)};
}

/// A first rectangle of one colour and no name that covers the canvas becomes its background.
void takeBackground(std::vector<Node>& nodes, Canvas& canvas) {
    if (nodes.empty()) return;
    const Primitive& first = nodes.front().primitive;
    const Box box = controlBox(first.shape).grown(1e-6);
    const Box whole = boxOf(canvas.region()).grown(0.5);
    if (!std::holds_alternative<Rectangle>(first.shape) || !first.id.empty() || !first.visible || first.opacity < 1 ||
        !first.style.fill || first.style.width > 0 || hasGradient(first.style) || !box.contains(whole.low) ||
        !box.contains(whole.high))
        return;
    canvas.background = *first.style.fill;
    nodes.erase(nodes.begin());
}

void warnOfMotion(const Reader& reader) {
    for (const Element& element : reader.tree.elements) {
        if (element.name.starts_with("animate") || element.name == "set")
            reader.warn(element, tr("animation is left out"));
        if (element.name == "script") reader.warn(element, tr("scripts are left out"));
        if (element.name == "font") reader.warn(element, tr("fonts inside the file are left out"));
    }
}

Scene sceneFrom(Source& source, const SvgOptions& options) {
    Tree tree = parseTree(source);
    applyStyleSheets(tree, source);
    Reader reader{source, tree, options.folder};
    warnOfMotion(reader);
    const Element& root = tree.elements.front();
    const std::optional<Box> viewBox = viewBoxFrom(root["viewBox"]);
    const Box natural{{}, naturalSize(reader, root, viewBox)};
    if (!(natural.high.x > 1e-9 && natural.high.y > 1e-9 && length(natural.high) < 1e30))
        throw Refusal{root.offset, tr("the drawing has no size that can be drawn")};
    const Pixel size = options.size ? *options.size : canvasSizeFor(natural.high, source);
    Canvas canvas{size.x, size.y, {255, 255, 255, 0}};
    if (const MaybeFailure failure = validate(canvas)) throw Refusal{root.offset, failure->message};

    // SVG's pixel centres lie at halves.
    const Affine toCanvas = fitInto(natural, boxOf(canvas.region()).grown(0.5), "none");
    const Box content = viewBox.value_or(natural);
    const Place place{compose(fitInto(content, natural, root["preserveAspectRatio"]), toCanvas), content.size(),
                      reader.styleInFile(root)};
    std::vector<Node> nodes = drawRoot(reader, root, place).nodes;
    takeBackground(nodes, canvas);
    Scene scene;
    static_cast<void>(*scene.apply(SetCanvas{canvas}));
    SceneBuilder builder(scene, reader);
    for (Node& node : nodes) builder.add(node, std::nullopt, 0);
    return scene;
}

Diagnostic locatedIn(std::string_view text, std::size_t offset, Severity severity, std::string message) {
    offset = std::min(offset, text.size());
    const std::string_view before = text.substr(0, offset);
    const std::size_t start = before.rfind('\n') + 1;
    const std::string_view line = text.substr(start, text.find('\n', offset) - start);
    const std::string_view rest = line.substr(offset - start);
    Diagnostic diagnostic{severity, static_cast<int>(std::ranges::count(before, '\n')) + 1, 1, std::move(message)};
    pointAt(diagnostic, line, rest.substr(0, rest.find_first_of(" \t/>")));
    return diagnostic;
}

} // namespace

ImportedSvg importSvg(std::string bytes, const SvgOptions& options) {
    ImportedSvg imported;
    Source source;
    try {
        source.load(std::move(bytes));
        imported.scene = sceneFrom(source, options);
    } catch (Refusal& refusal) {
        return {std::nullopt, {locatedIn(source.text(), refusal.offset, Severity::Error, std::move(refusal.message))}};
    }
    for (const auto& [message, warning] : source.warnings()) {
        std::string words = warning.detail.empty() ? message : tr("{}: {}", message, warning.detail);
        if (warning.count > 1) words = tr("{} ({} times)", words, groupedDigits(warning.count));
        imported.diagnostics.push_back(locatedIn(source.text(), warning.offset, Severity::Warning, std::move(words)));
    }
    std::ranges::stable_sort(imported.diagnostics, {}, [](const Diagnostic& d) { return std::pair{d.line, d.column}; });
    return imported;
}

bool isSvgName(const Path& path) {
    const std::string ending = lowerCase(path.extension().string());
    return ending == ".svg" || ending == ".svgz";
}

bool looksLikeSvg(std::string_view bytes) {
    if (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
    return trimmed(bytes).starts_with('<') && bytes.find("<svg") != std::string_view::npos;
}

} // namespace rastrum
