#include "engine/formats/svg/source.hpp"

#include "engine/language/translate.hpp"
#include "engine/script/decode.hpp"
#include "engine/support/text.hpp"
#include <algorithm>
#include <libdeflate.h>
#include <memory>

namespace rastrum::svg {
namespace {

constexpr const char* tooLarge = phrase("the file is over the size limit of 128 MiB");

std::string unzipped(std::string_view bytes) {
    const std::unique_ptr<libdeflate_decompressor, decltype(&libdeflate_free_decompressor)> reader(
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    if (!reader) throw std::bad_alloc();
    for (std::size_t room = 8 * bytes.size();; room *= 4) {
        std::string text(std::min(room, limits::svgBytes), '\0');
        std::size_t size = 0;
        const libdeflate_result result =
            libdeflate_gzip_decompress(reader.get(), bytes.data(), bytes.size(), text.data(), text.size(), &size);
        text.resize(size);
        if (result == LIBDEFLATE_SUCCESS) return text;
        if (result != LIBDEFLATE_INSUFFICIENT_SPACE) throw Refusal{0, tr("the compressed file is damaged")};
        if (room >= limits::svgBytes) throw Refusal{0, tr(tooLarge)};
    }
}

/// Takes the text up to and with the next pair of quotes, and gives what is between them.
std::string_view takeQuoted(std::string_view& text) {
    const std::size_t open = text.find_first_of("\"'");
    const std::size_t close = open < text.size() ? text.find(text[open], open + 1) : open;
    const std::string_view inside = close < text.size() ? text.substr(open + 1, close - open - 1) : "";
    text.remove_prefix(close < text.size() ? close + 1 : text.size());
    return inside;
}

std::string declaredEncoding(std::string_view bytes) {
    std::string_view declaration = bytes.starts_with("<?xml") ? bytes.substr(0, bytes.substr(0, 200).find("?>")) : "";
    declaration.remove_prefix(std::min(declaration.size(), declaration.find("encoding")));
    return lowerCase(takeQuoted(declaration));
}

class EntityExpander {
public:
    explicit EntityExpander(Source& source) : source_(source), text_(source.text()) {}

    /// Gives the offset at which the declarations end.
    std::size_t readDeclarations() {
        const std::size_t start = text_.find("<!DOCTYPE");
        const std::size_t open = start < text_.size() ? text_.find_first_of("[>", start) : start;
        if (open >= text_.size() || text_[open] != '[') return 0;
        std::string_view rest = text_.substr(open);
        while (!rest.empty() && rest.front() != ']') {
            if (rest.starts_with("<!--")) rest.remove_prefix(std::min(rest.size(), rest.find("-->")));
            else if (rest.starts_with("<!ENTITY")) declare(rest);
            else if (rest.front() == '"' || rest.front() == '\'') takeQuoted(rest);
            else rest.remove_prefix(1);
        }
        return entities_.empty() ? 0 : text_.size() - rest.size();
    }

    void append(std::string& out, std::string_view text, int depth) {
        while (!text.empty()) {
            if (depth == 0) offset_ = static_cast<std::size_t>(text.data() - text_.data());
            const std::size_t taken = literalLength(text);
            const auto entity =
                taken == 0 ? entities_.find(text.substr(1, text.substr(0, 100).find(';') - 1)) : entities_.end();
            if (entity == entities_.end()) {
                out += text.substr(0, std::max<std::size_t>(taken, 1));
                text.remove_prefix(std::max<std::size_t>(taken, 1));
                continue;
            }
            added_ += entity->second.size() + 16;
            if (depth == limits::svgEntityDepth)
                throw Refusal{offset_, tr("entities nest past the limit of 16 deep, or contain themselves")};
            if (added_ > limits::svgEntityBytes)
                throw Refusal{offset_, tr("entities add more than the limit of 32 MiB")};
            append(out, entity->second, depth + 1);
            text.remove_prefix(std::min(text.size(), entity->first.size() + 2));
        }
    }

private:
    /// How much from its start holds no reference.
    static std::size_t literalLength(std::string_view text) {
        if (text.starts_with("<![CDATA[")) return std::min(text.size(), text.find("]]>"));
        if (text.starts_with("<!--")) return std::min(text.size(), text.find("-->"));
        return text.front() == '&' ? 0 : std::min(text.size(), text.find_first_of("&<", 1));
    }

    void declare(std::string_view& rest) {
        const std::size_t offset = text_.size() - rest.size();
        constexpr std::string_view spaces = " \t\n";
        rest.remove_prefix(std::min(rest.size(), rest.find_first_not_of(spaces, std::string_view("<!ENTITY").size())));
        const std::string_view name = rest.substr(0, rest.find_first_of(spaces));
        rest.remove_prefix(std::min(rest.size(), rest.find_first_not_of(spaces, name.size())));
        const bool isInternal = rest.starts_with('"') || rest.starts_with('\'');
        if (!isInternal) source_.warn(offset, tr("entities from other files are left out"));
        const std::string_view value = isInternal ? takeQuoted(rest) : "";
        // Unless it is markup, it may come to stand between either kind of quotes.
        const bool isMarkup = value.find('<') != std::string_view::npos;
        std::string spelled;
        for (const char c : value) {
            if (!isMarkup && (c == '"' || c == '\'')) spelled += c == '"' ? "&quot;" : "&apos;";
            else spelled += c == '\n' ? ' ' : c;
        }
        entities_.emplace(name, std::move(spelled));
    }

    Source& source_;
    std::string_view text_;
    std::map<std::string_view, std::string> entities_;
    std::size_t offset_ = 0;
    std::size_t added_ = 0;
};

} // namespace

void Source::load(std::string bytes) {
    if (bytes.starts_with("\x1f\x8b")) bytes = unzipped(bytes);
    if (bytes.size() > limits::svgBytes) throw Refusal{0, tr(tooLarge)};
    if (const std::string encoding = declaredEncoding(bytes); !encoding.empty() && !encoding.starts_with("utf")) {
        std::optional<std::string> decoded = toUtf8(bytes, encoding);
        if (decoded) bytes = std::move(*decoded);
        else warn(0, tr("the declared encoding is not known, so it is guessed"), encoding);
    }
    text_ = decodeScript(std::move(bytes));
    expandEntities();
    if (std::ranges::count(text_, '<') > limits::svgTags || std::ranges::count(text_, '=') > 4 * limits::svgTags)
        throw Refusal{0, tr("the file is over the limit of 1,000,000 tags or 4,000,000 attributes")};
    allowance_ =
        limits::svgCopiedBytes + 2 * text_.size() + 400 * static_cast<std::size_t>(std::ranges::count(text_, '<'));
}

void Source::expandEntities() {
    EntityExpander expander(*this);
    const std::size_t start = expander.readDeclarations();
    if (start == 0) return;
    std::string expanded = text_.substr(0, start);
    expander.append(expanded, std::string_view(text_).substr(start), 0);
    text_ = std::move(expanded);
}

void Source::warn(std::size_t offset, const std::string& message, std::string_view detail) {
    Warning& warning = warnings_[message];
    if (warning.count++ == 0) warning = {offset, 1, detail.empty() ? "" : inQuotes(detail)};
}

void Source::spend(std::size_t offset, std::size_t work) {
    if (work > allowance_)
        throw Refusal{offset,
                      tr("copies and style rules take the file past the limit of work: about 200,000 copied elements")};
    allowance_ -= work;
}

} // namespace rastrum::svg
