#include "editor/ui/widgets/number_fields.hpp"

#include "editor/text/arithmetic.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/text_field.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

double inSteps(double value, double step) { return std::round(value / step) / (1 / step); }

/// With as many decimals as there is room for.
std::string fittedNumber(double value, std::string_view unit, float room) {
    std::string shown;
    for (int decimals = 3; decimals >= 0 && (shown.empty() || ImGui::CalcTextSize(shown.c_str()).x > room); --decimals)
        shown = roundedNumber(value, decimals).append(unit);
    return shown;
}

bool typeNumber(Ui& ui, const char* id, double& value, const NumberRule& rule) {
    const auto check = [&](const std::string& typed) {
        const Result<double> number = numberFrom(typed, rule);
        return number ? std::nullopt : MaybeFailure(number.failure());
    };
    const std::optional<std::string> typed = valueField(ui, id, roundedNumber(value, 6), "", check);
    if (typed) value = *numberFrom(*typed, rule);
    return typed.has_value();
}

/// Says whether the last item, which is held, is being dragged rather than clicked.
bool dragNumber(Ui& ui, double& value, const NumberRule& rule) {
    if (!ImGui::IsMouseDragging(ImGuiMouseButton_Left, ui.px(3))) return false;
    const double moved = ImGui::GetIO().MouseDelta.x;
    if (moved != 0) value = std::clamp(inSteps(value + moved * rule.step, rule.step), rule.least, rule.most);
    return true;
}

void drawTrack(Ui& ui, float share) {
    const float radius = ui.px(6);
    const float y = (ImGui::GetItemRectMin().y + ImGui::GetItemRectMax().y) / 2;
    const ImVec2 left{ImGui::GetItemRectMin().x + radius, y};
    const ImVec2 right{ImGui::GetItemRectMax().x - radius, y};
    const ImVec2 knob = left + (right - left) * std::clamp(share, 0.0F, 1.0F);
    const ImVec2 half{0, ui.px(2)};
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(left - half, right + half, ImGui::GetColorU32(ui.theme.hover), half.y);
    list.AddRectFilled(left - half, knob + half, ImGui::GetColorU32(ui.theme.accent), half.y);
    list.AddCircleFilled(knob, radius + (ImGui::IsItemHovered() ? 1.0F : 0.0F), ImGui::GetColorU32(ui.theme.accent));
    list.AddCircleFilled(knob, radius - ui.px(2), ImGui::GetColorU32(ink::paper));
}

} // namespace

Result<double> numberFrom(std::string_view typed, const NumberRule& rule) {
    Result<double> value = evaluate(typed, rule.unit.substr(rule.unit.starts_with(' ') ? 1 : 0));
    if (value && (*value < rule.least || *value > rule.most))
        return Failure{
            tr("{} is not from {} to {}", inQuotes(typed), roundedNumber(rule.least), roundedNumber(rule.most))};
    if (value && rule.isWhole && *value != std::round(*value))
        return Failure{tr("{} is not a whole number", inQuotes(typed))};
    return value;
}

bool numberField(Ui& ui, const char* id, double& value, const NumberRule& rule) {
    const ImGuiID own = ImGui::GetID(id);
    if (ui.keyboard.isWith(own)) return typeNumber(ui, id, value, rule);
    ui.keyboard.noteField(own);

    const double before = value;
    const bool released = ImGui::InvisibleButton(id, {std::max(1.0F, ImGui::CalcItemWidth()), ImGui::GetFrameHeight()});
    ImGuiStorage& dragged = *ImGui::GetStateStorage();
    if (ImGui::IsItemActive()) dragged.SetBool(own, dragNumber(ui, value, rule));
    if (released && !dragged.GetBool(own)) ui.keyboard.bringTo(own);
    const bool lit = ImGui::IsItemHovered() || ImGui::IsItemActive();
    if (lit) ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
    const ImVec2 low = ImGui::GetItemRectMin();
    const ImVec2 high = ImGui::GetItemRectMax();
    ImGui::GetWindowDrawList()->AddRectFilled(low, high, ImGui::GetColorU32(lit ? ui.theme.hover : ui.theme.field),
                                              ui.px(4));
    ImGui::PushClipRect(low, high, true);
    drawCentred((low + high) * 0.5F, ui.theme.text,
                fittedNumber(value, rule.unit, high.x - low.x - ui.px(high.x - low.x > ui.px(80) ? 36 : 6)));
    ImGui::PopClipRect();
    return value != before;
}

bool numberField(Ui& ui, const char* id, int& value, NumberRule rule) {
    double number = value;
    rule.isWhole = true;
    const bool set = numberField(ui, id, number, rule);
    value = nearestWhole(number);
    return set;
}

bool pointField(Ui& ui, const char* id, Point& point, float width, const NumberRule& rule,
                std::array<const char*, 2> names) {
    bool changed = false;
    ImGui::PushID(id);
    for (const auto& [name, coordinate] : {std::pair{names[0], &point.x}, {names[1], &point.y}}) {
        if (coordinate == &point.y) ImGui::SameLine(0, ui.px(4));
        ImGui::SetNextItemWidth((width - ui.px(4)) / 2);
        changed = numberField(ui, name, *coordinate, rule) || changed;
        if (!ui.keyboard.isWith(ImGui::GetID(name)) && ImGui::GetItemRectSize().x > ui.px(80))
            drawText(ui, ImGui::GetItemRectMin() + ui.px(6, 4), ui.theme.muted, name);
    }
    ImGui::PopID();
    return changed;
}

std::optional<double> scrubBar(Ui& ui, double share, float width) {
    ImGui::InvisibleButton("bar", {std::max(width, ui.px(30)), ImGui::GetFrameHeight()});
    drawTrack(ui, static_cast<float>(share));
    if (!ImGui::IsItemActivated() && (!ImGui::IsItemActive() || ui.input.pointerPath.empty())) return std::nullopt;
    return std::clamp((ImGui::GetMousePos().x - ImGui::GetItemRectMin().x - ui.px(6)) /
                          (ImGui::GetItemRectSize().x - ui.px(12)),
                      0.0F, 1.0F);
}

bool sliderField(Ui& ui, const char* id, double& value, const SliderRange& range, const NumberRule& rule) {
    const double before = value;
    const float boxWidth = ui.px(58);
    const auto scaled = [&](double v) { return range.isLogarithmic ? std::log(std::max(v, range.least)) : v; };
    const double span = scaled(range.most) - scaled(range.least);
    ImGui::PushID(id);
    if (const auto share =
            scrubBar(ui, (scaled(value) - scaled(range.least)) / span, ImGui::CalcItemWidth() - boxWidth - ui.px(4))) {
        const double picked = scaled(range.least) + *share * span;
        value = inSteps(range.isLogarithmic ? std::exp(picked) : picked, rule.step);
    }
    ImGui::SameLine(0, ui.px(4));
    ImGui::SetNextItemWidth(boxWidth);
    const bool typed = numberField(ui, "value", value, rule);
    ImGui::PopID();
    return typed || value != before;
}

} // namespace rastrum::editor
