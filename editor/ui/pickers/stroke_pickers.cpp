#include "editor/ui/pickers/stroke_pickers.hpp"

#include "editor/styles/dash_patterns.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/layout.hpp"
#include "editor/ui/widgets/number_fields.hpp"
#include "editor/ui/widgets/text_field.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

/// A level stroke for showing. `dashes` are in stroke widths.
struct Sample {
    std::vector<double> dashes;
    Arrows arrows = Arrows::None;
    /// A faint head tells the arrowheads' button from the dashes' while both show a plain line.
    bool hintsAtHead = false;
};

void drawSample(Ui& ui, const Sample& sample, ImVec2 low, float width) {
    constexpr std::size_t mostDashes = 200;
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const ImU32 color = ImGui::GetColorU32(ui.theme.text);
    const ImU32 headColor = sample.hintsAtHead ? ImGui::GetColorU32(rgb(0x808898, 110)) : color;
    const float thickness = ui.px(2);
    const float top = std::floor(low.y + (ImGui::GetFrameHeight() - thickness) / 2);
    const auto head = [&](float tip, float direction) {
        const ImVec2 at{tip, top + thickness / 2};
        const ImVec2 back = at - ui.px(10, 0) * direction;
        list.AddTriangleFilled(at, back + ui.px(0, 5) * direction, back - ui.px(0, 5) * direction, headColor);
        return tip - ui.px(8) * direction;
    };
    const bool both = sample.arrows == Arrows::Both;
    const float left = both || sample.arrows == Arrows::Start ? head(low.x, -1) : low.x;
    const float right =
        both || sample.arrows == Arrows::End || sample.hintsAtHead ? head(low.x + width, 1) : low.x + width;
    if (sample.dashes.empty()) return list.AddRectFilled({left, top}, {right, top + thickness}, color);
    float x = left;
    for (std::size_t i = 0; i < 2 * mostDashes && x < right; ++i) {
        const float end = x + static_cast<float>(sample.dashes[i % sample.dashes.size()]) * thickness;
        if (i % 2 == 0)
            list.AddRectFilled({std::round(x), top}, {std::round(std::min(end, right)), top + thickness}, color);
        x = end;
    }
}

/// The button, and while it is open `contents` beneath it.
void dropDown(Ui& ui, const char* name, const std::optional<Sample>& shown, float width,
              const std::function<void()>& contents) {
    ImGui::PushID(name);
    if (ImGui::Button("##button", {width, 0})) ImGui::OpenPopup("choices");
    const ImVec2 low = ImGui::GetItemRectMin();
    const ImVec2 high = ImGui::GetItemRectMax();
    if (shown) drawSample(ui, *shown, low + ui.px(8, 0), width - ui.px(28));
    else drawText(ui, low + ui.px(8, 4), ui.theme.muted, tr("Mixed"));
    drawCentred({high.x - ui.px(10), (low.y + high.y) / 2}, ui.theme.muted, icon::caretDown);
    tooltip(ui, name);
    popupBelow(ui, "choices", contents);
    ImGui::PopID();
}

constexpr float choiceWidth = 200;

bool sampleChoice(Ui& ui, const char* name, const Sample& sample, bool chosen) {
    const ImVec2 low = ImGui::GetCursorScreenPos();
    ImGui::PushID(name);
    const bool clicked = ImGui::Selectable("##choice", chosen, 0, {ui.px(choiceWidth), ImGui::GetFrameHeight()});
    ImGui::PopID();
    drawSample(ui, sample, low + ui.px(4, 0), ui.px(84));
    drawText(ui, low + ui.px(102, 4), ui.theme.muted, name);
    return clicked;
}

void startField(Ui& ui, const char* label) {
    const float left = ImGui::GetCursorPosX();
    caption(ui, label);
    ImGui::SetCursorPosX(left + ui.px(64));
    ImGui::SetNextItemWidth(ui.px(choiceWidth - 64));
}

StyleChange drawDashNumbers(Ui& ui, const Style& style, bool mixed) {
    StyleChange change;
    std::vector<std::string> lengths;
    for (const double length : style.details->dashes) lengths.push_back(roundedNumber(length));
    const auto check = [](const std::string& typed) {
        const Result<std::vector<double>> dashes = dashesFrom(typed);
        return dashes ? std::nullopt : MaybeFailure(dashes.failure());
    };
    startField(ui, tr("Lengths"));
    if (const auto typed =
            valueField(ui, "lengths", mixed ? "" : joined(lengths, " "), mixed ? tr("Mixed") : tr("Dash, gap…"), check))
        change = [dashes = *dashesFrom(*typed)](Style& s) { s.details.set(&StyleDetails::dashes, dashes); };

    double offset = style.details->dashOffset;
    ImGui::BeginDisabled(lengths.empty());
    startField(ui, tr("Offset"));
    if (numberField(ui, "offset", offset, {.unit = " px"}))
        change = [offset](Style& s) { s.details.set(&StyleDetails::dashOffset, offset); };
    ImGui::EndDisabled();
    return change;
}

} // namespace

StyleChange dashPicker(Ui& ui, const Style& style, bool mixed, float width) {
    StyleChange change;
    dropDown(ui, tr("Dashes"), mixed ? std::nullopt : std::optional(Sample{dashesAsSeen(style)}), width, [&] {
        for (const NamedDashes& pattern : dashPatterns()) {
            if (sampleChoice(ui, tr(pattern.name), {pattern.lengths}, !mixed && patternOf(style) == &pattern))
                change = [&pattern](Style& s) { s.details.set(&StyleDetails::dashes, dashesFor(pattern, s)); };
        }
        ImGui::Separator();
        if (StyleChange typed = drawDashNumbers(ui, style, mixed); !change) change = std::move(typed);
    });
    return change;
}

bool arrowPicker(Ui& ui, Arrows& arrows, bool mixed, float width) {
    bool chosen = false;
    dropDown(ui, tr("Arrowheads"), mixed ? std::nullopt : std::optional(Sample{{}, arrows, arrows == Arrows::None}),
             width, [&] {
                 for (const auto& [name, each] : {std::pair{tr("No arrowhead"), Arrows::None},
                                                  {tr("At the end"), Arrows::End},
                                                  {tr("At the start"), Arrows::Start},
                                                  {tr("At both ends"), Arrows::Both}}) {
                     if (!sampleChoice(ui, name, {{}, each}, !mixed && arrows == each)) continue;
                     arrows = each;
                     chosen = true;
                 }
             });
    return chosen;
}

} // namespace rastrum::editor
