#include "editor/styles/dash_patterns.hpp"

#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/scene/validation.hpp"
#include "engine/script/words.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

double unitOf(const Style& style) { return std::max(1.0, style.width); }

/// How much of each gap the caps at its two ends take, in stroke widths.
double capsOf(const Style& style) { return isThinAndCrisp(style) || style.details->cap == Cap::Butt ? 0 : 1; }

} // namespace

std::span<const NamedDashes> dashPatterns() {
    static const std::vector<NamedDashes> patterns{{phrase("Solid"), {}},
                                                   {phrase("Dashed"), {5, 3}},
                                                   {phrase("Dotted"), {1, 2}},
                                                   {phrase("Short dashes"), {3, 2}},
                                                   {phrase("Long dashes"), {10, 4}},
                                                   {phrase("Dash and dot"), {7, 2, 1, 2}}};
    return patterns;
}

std::vector<double> dashesFor(const NamedDashes& pattern, const Style& style) {
    std::vector<double> dashes = pattern.lengths;
    for (std::size_t i = 0; i < dashes.size(); ++i)
        dashes[i] = (dashes[i] + (i % 2 == 0 ? -1 : 1) * capsOf(style)) * unitOf(style);
    return dashes;
}

std::vector<double> dashesAsSeen(const Style& style) {
    const std::vector<double>& dashes = style.details->dashes;
    std::vector<double> seen(dashes.size() * (1 + dashes.size() % 2));
    for (std::size_t i = 0; i < seen.size(); ++i)
        seen[i] = dashes[i % dashes.size()] / unitOf(style) + (i % 2 == 0 ? 1 : -1) * capsOf(style);
    return seen;
}

const NamedDashes* patternOf(const Style& style) {
    for (const NamedDashes& pattern : dashPatterns()) {
        if (dashesFor(pattern, style) == style.details->dashes) return &pattern;
    }
    return nullptr;
}

void keepDashPattern(const Style& before, Style& after) {
    if (before.details->dashes.empty() || after.details->dashes != before.details->dashes) return;
    if (const NamedDashes* pattern = patternOf(before))
        after.details.set(&StyleDetails::dashes, dashesFor(*pattern, after));
}

Result<std::vector<double>> dashesFrom(std::string_view typed) {
    Words words;
    splitWords(typed, words);
    std::vector<double> lengths;
    for (const std::string_view word : words) {
        const std::optional<double> length = parseNumber(word);
        if (!length)
            return Failure{tr("{} is not a length; give those of a dash and a gap, such as 6 3", inQuotes(word))};
        lengths.push_back(*length);
    }
    if (MaybeFailure failure = lengths.empty() ? std::nullopt : validateDashes(lengths)) return *failure;
    return lengths;
}

} // namespace rastrum::editor
