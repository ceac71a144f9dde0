#include "editor/ui/panels/stroke_fields.hpp"

#include "editor/ui/panels/shape_fields.hpp"
#include "editor/ui/widgets/buttons.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/number_fields.hpp"
#include "editor/ui/widgets/text_field.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/scene/validation.hpp"
#include "engine/script/words.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

/// One of `StyleDetails`, and whether a shape has a use for it.
template <class Value> struct Detail {
    const char* label;
    const char* change;
    Value StyleDetails::*member;
    bool StyleParts::*matters;

    bool mattersTo(const Primitive& primitive) const {
        return partsThatMatter(primitive.shape, primitive.style).*matters;
    }

    std::optional<SharedValue<Value>> in(const Document& document) const {
        return sharedValue<Value>(
            document, [&](const Primitive& p) { return mattersTo(p) ? &(*p.style.details.*member) : nullptr; });
    }

    void setLater(Ui& ui, std::function<Value(const Style&)> value) const {
        adjustLater(ui, change, [detail = *this, value = std::move(value)](Primitive& p) {
            if (detail.mattersTo(p)) p.style.details.set(detail.member, value(p.style));
        });
    }
    void setLater(Ui& ui, const Value& value) const {
        setLater(ui, [value](const Style&) { return value; });
    }
};

template <class Value, std::size_t Count>
void detailChoice(Ui& ui, const Detail<Value>& detail, const std::array<const char*, Count>& labels) {
    const auto shared = detail.in(ui.editor.document());
    if (!shared) return;
    int choice = shared->mixed ? -1 : static_cast<int>(shared->value);
    if (segmented(ui, detail.label, choice, std::span<const char* const>(labels), fieldRow(ui, detail.label)))
        detail.setLater(ui, static_cast<Value>(choice));
}

void detailNumber(Ui& ui, const Detail<double>& detail, const NumberRule& rule) {
    auto shared = detail.in(ui.editor.document());
    if (!shared) return;
    fieldRow(ui, detail.label);
    if (numberField(ui, detail.label, shared->value, rule)) detail.setLater(ui, shared->value);
}

Result<std::vector<double>> dashesFrom(std::string_view typed) {
    Words words;
    splitWords(typed, words);
    std::vector<double> lengths;
    for (const std::string_view word : words) {
        const std::optional<double> length = parseNumber(word);
        if (!length) return Failure{inQuotes(word) + " is not a length; give those of a dash and a gap, such as 6 3"};
        lengths.push_back(*length);
    }
    if (MaybeFailure failure = lengths.empty() ? std::nullopt : validateDashes(lengths)) return *failure;
    return lengths;
}

enum class Pattern : std::uint8_t { Solid, Dashed, Dotted };

/// In proportion to the width. A cap takes half of that from the gap at each end.
std::vector<double> dashesFor(Pattern pattern, const Style& style) {
    if (pattern == Pattern::Solid) return {};
    const double unit = std::max(1.0, style.width);
    const double caps = isThinAndCrisp(style) || style.details->cap == Cap::Butt ? 0 : unit;
    return {(pattern == Pattern::Dashed ? 5 : 1) * unit - caps, (pattern == Pattern::Dashed ? 3 : 2) * unit + caps};
}

void drawDashes(Ui& ui, const Detail<std::vector<double>>& detail, const SharedValue<std::vector<double>>& shared) {
    const Document& document = ui.editor.document();
    const Style& first = document.shown().at(*document.selection.keys().begin()).style;
    int choice = -1;
    for (const Pattern pattern : {Pattern::Solid, Pattern::Dashed, Pattern::Dotted}) {
        if (!shared.mixed && shared.value == dashesFor(pattern, first)) choice = static_cast<int>(pattern);
    }
    constexpr std::array labels{"Solid", "Dashed", "Dotted"};
    if (segmented(ui, "pattern", choice, std::span<const char* const>(labels), fieldRow(ui, detail.label)))
        detail.setLater(ui, [choice](const Style& style) { return dashesFor(static_cast<Pattern>(choice), style); });

    std::vector<std::string> lengths;
    for (const double length : shared.value) lengths.push_back(roundedNumber(length));
    fieldRow(ui, "Lengths");
    const auto check = [](const std::string& typed) {
        const Result<std::vector<double>> dashes = dashesFrom(typed);
        return dashes ? std::nullopt : MaybeFailure(dashes.failure());
    };
    if (const auto typed = valueField(ui, "lengths", shared.mixed ? "" : joined(lengths, " "),
                                      shared.mixed ? "Mixed" : "Dash, gap…", check))
        detail.setLater(ui, *dashesFrom(*typed));
}

} // namespace

void drawStyleDetails(Ui& ui) {
    detailChoice(ui, Detail<FillRule>{"Fill rule", "Change fill rule", &StyleDetails::fillRule, &StyleParts::fillRule},
                 std::array{"Even-odd", "Non-zero"});
    const Detail<std::vector<double>> dashes{"Dashes", "Change dashes", &StyleDetails::dashes, &StyleParts::dashes};
    const auto shared = dashes.in(ui.editor.document());
    if (!shared || !fold(ui, "Dashes and ends")) return;
    drawDashes(ui, dashes, *shared);
    detailNumber(ui, {"Offset", "Change dash offset", &StyleDetails::dashOffset, &StyleParts::dashOffset},
                 {.unit = " px"});
    detailChoice(ui, Detail<Cap>{"Caps", "Change caps", &StyleDetails::cap, &StyleParts::cap},
                 std::array{"Round", "Butt", "Square"});
    detailChoice(ui, Detail<Arrows>{"Arrows", "Change arrows", &StyleDetails::arrows, &StyleParts::arrows},
                 std::array{"None", "Start", "End", "Both"});
    detailNumber(ui, {"Miter limit", "Change miter limit", &StyleDetails::miterLimit, &StyleParts::miterLimit},
                 {.least = 1, .most = limits::miter, .step = 0.1});
}

} // namespace rastrum::editor
