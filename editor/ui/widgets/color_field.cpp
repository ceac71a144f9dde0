#include "editor/ui/widgets/color_field.hpp"

#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/number_fields.hpp"
#include "editor/ui/widgets/text_field.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

#include <charconv>

namespace rastrum::editor {
namespace {

constexpr ImGuiColorEditFlags swatchFlags =
    ImGuiColorEditFlags_AlphaPreviewHalf | ImGuiColorEditFlags_NoTooltip | ImGuiColorEditFlags_NoDragDrop;

/// RGB, RRGGBB or RRGGBBAA, with or without a #.
std::optional<Color> colorFrom(std::string digits, std::uint8_t alpha) {
    std::erase(digits, ' ');
    if (digits.starts_with('#')) digits.erase(0, 1);
    if (digits.size() == 3) digits = {digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]};
    if (digits.size() == 6) digits += fmt::format("{:02X}", alpha);
    std::uint32_t value = 0;
    if (digits.size() != 8 || std::from_chars(digits.data(), digits.data() + 8, value, 16).ptr != digits.data() + 8)
        return std::nullopt;
    const Color reversed = unpack(value);
    return Color{reversed.a, reversed.b, reversed.g, reversed.r};
}

void hexField(Ui& ui, Color& color) {
    const auto check = [](const std::string& typed) {
        return colorFrom(typed, 0) ? std::nullopt
                                   : MaybeFailure(Failure{inQuotes(typed) + " is not a colour such as #2F7BFF"});
    };
    if (const auto typed = valueField(ui, "hex", hexText(color), "", check)) color = *colorFrom(*typed, color.a);
}

void drawPicker(Ui& ui, Color& color) {
    constexpr std::array presets{0x000000U, 0x7C8594U, 0xFFFFFFU, 0xE5484DU, 0xF07800U,
                                 0xFFD05CU, 0x3FB950U, 0x12A594U, 0x2F7BFFU, 0x8E4EC6U};
    const float width = ui.px(236);
    ImVec4 value = ImGui::ColorConvertU32ToFloat4(toInk(color));
    ImGui::SetNextItemWidth(width);
    ImGui::ColorPicker4("##color", &value.x,
                        ImGuiColorEditFlags_AlphaBar | ImGuiColorEditFlags_NoSidePreview |
                            ImGuiColorEditFlags_NoSmallPreview | ImGuiColorEditFlags_NoInputs |
                            ImGuiColorEditFlags_NoOptions);
    color = unpack(ImGui::ColorConvertFloat4ToU32(value));
    for (const auto& [name, channel] : {std::pair{"R", &color.r}, {"G", &color.g}, {"B", &color.b}, {"A", &color.a}}) {
        if (channel != &color.r) ImGui::SameLine(0, ui.px(4));
        int level = *channel;
        ImGui::SetNextItemWidth((width - 3 * ui.px(4)) / 4);
        numberField(ui, name, level, {0, 255});
        if (!ui.keyboard.isWith(ImGui::GetID(name)))
            drawText(ui, ImGui::GetItemRectMin() + ui.px(3, 4), ui.theme.muted, name);
        *channel = static_cast<std::uint8_t>(level);
    }
    ImGui::SetNextItemWidth(width);
    hexField(ui, color);
    for (const unsigned preset : presets) {
        if (preset != presets[0]) ImGui::SameLine(0, ui.px(4));
        if (ImGui::ColorButton(std::to_string(preset).c_str(), ImGui::ColorConvertU32ToFloat4(rgb(preset)), swatchFlags,
                               ui.px(20, 20)))
            color = unpack(rgb(preset));
    }
}

} // namespace

std::string hexText(Color color) { return fmt::format("#{:02X}{:02X}{:02X}", color.r, color.g, color.b); }

bool colorSwatch(Ui& ui, const char* id, Color& color) {
    const Color before = color;
    ImGui::PushID(id);
    if (ImGui::ColorButton("swatch", ImGui::ColorConvertU32ToFloat4(toInk(color)), swatchFlags,
                           {ui.px(36), ImGui::GetFrameHeight()}))
        ImGui::OpenPopup("picker");
    const ImVec2 low = ImGui::GetItemRectMin();
    const ImVec2 high = ImGui::GetItemRectMax();
    ImGui::GetWindowDrawList()->AddRect(low, high, rgb(0x808898, 150), ui.px(4));
    const bool onSwatch = ImGui::IsMouseHoveringRect(low, high);

    const ImVec2 last = ImGui::GetIO().DisplaySize - ui.px(264, 310);
    ImGui::SetNextWindowPos({std::min(low.x, last.x), std::min(high.y + ui.px(4), last.y)});
    if (ImGui::BeginPopup("picker")) {
        const bool typing = ui.keyboard.isTaken();
        drawPicker(ui, color);
        const bool inside =
            ImGui::IsMouseHoveringRect(ImGui::GetWindowPos(), ImGui::GetWindowPos() + ImGui::GetWindowSize(), false);
        const bool byKey = !typing && (ui.input.pressed("Escape") || ui.input.pressed("Enter"));
        if (byKey || (ui.input.pressIsComing && !inside && !onSwatch)) ImGui::CloseCurrentPopup();
        ImGui::EndPopup();
    }
    ImGui::PopID();
    return color != before;
}

} // namespace rastrum::editor
