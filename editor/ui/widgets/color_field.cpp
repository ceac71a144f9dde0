#include "editor/ui/widgets/color_field.hpp"

#include "editor/ui/widgets/action_items.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/layout.hpp"
#include "editor/ui/widgets/number_fields.hpp"
#include "editor/ui/widgets/text_field.hpp"
#include "engine/language/translate.hpp"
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
                                   : MaybeFailure(Failure{tr("{} is not a colour such as #2F7BFF", inQuotes(typed))});
    };
    if (const auto typed = valueField(ui, "hex", hexText(color), "", check)) color = *colorFrom(*typed, color.a);
}

constexpr std::size_t swatchesInRow = 10;

void swatchGrid(Ui& ui, const char* id, std::size_t count, const std::function<NamedColor(std::size_t)>& swatchAt,
                Color& color) {
    ImGui::PushID(id);
    forVisibleRows((count + swatchesInRow - 1) / swatchesInRow, ui.px(20) + ui.px(4), [&](std::size_t row) {
        const float width = std::floor((ImGui::CalcItemWidth() + ui.px(4)) / swatchesInRow) - ui.px(4);
        for (std::size_t i = row * swatchesInRow; i < std::min(count, (row + 1) * swatchesInRow); ++i) {
            const NamedColor swatch = swatchAt(i);
            if (i % swatchesInRow != 0) ImGui::SameLine();
            if (ImGui::ColorButton(std::to_string(i).c_str(), ImGui::ColorConvertU32ToFloat4(toInk(swatch.color)),
                                   swatchFlags, {width, ui.px(20)}))
                color = swatch.color;
            const ImVec2 rim = swatch.color == color ? ui.px(2, 2) : ImVec2();
            ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin() - rim, ImGui::GetItemRectMax() + rim,
                                                swatch.color == color ? ui.theme.text : rgb(0x808898, 110), ui.px(4));
            if (swatch.name.empty()) tooltip(ui, hexText(swatch.color));
            else tooltip(ui, swatch.name, hexText(swatch.color));
        }
    });
    ImGui::PopID();
}

void drawPalette(Ui& ui, Color& color, float width) {
    constexpr std::size_t mostRows = 4;
    const bool isLoaded = !ui.editor.settings.palette.colors.empty();
    const ColorPalette& palette = paletteInUse(ui.editor.settings);
    const float buttons = (isLoaded ? 2.0F : 1.0F) * ImGui::GetFrameHeight();
    drawText(ui, ImGui::GetCursorScreenPos() + ui.px(0, 4), ui.theme.muted, isLoaded ? palette.name : tr(palette.name),
             width - buttons);
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + width - buttons);
    if (isLoaded) {
        actionButton(ui, "Unload Palette");
        ImGui::SameLine(0, 0);
    }
    actionButton(ui, "Load Palette…");

    const auto swatchAt = [&](std::size_t i) {
        const NamedColor& swatch = palette.colors[i];
        return isLoaded ? swatch : NamedColor{swatch.color, tr(swatch.name.c_str())};
    };
    if (palette.colors.size() <= mostRows * swatchesInRow)
        return swatchGrid(ui, "palette", palette.colors.size(), swatchAt, color);
    if (ImGui::BeginChild("scrolled", {width, ui.px(24) * (mostRows + 0.5F)})) {
        ImGui::PushItemWidth(ImGui::GetContentRegionAvail().x);
        swatchGrid(ui, "palette", palette.colors.size(), swatchAt, color);
        ImGui::PopItemWidth();
    }
    ImGui::EndChild();
}

void drawSwatches(Ui& ui, Color& color, float width) {
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px(4, 4));
    ImGui::PushItemWidth(width);
    drawPalette(ui, color, width);
    const auto row = [&](const char* title, const std::vector<Color>& colors) {
        if (colors.empty()) return;
        text(ui, title, ui.theme.muted);
        swatchGrid(
            ui, title, colors.size(), [&](std::size_t i) { return NamedColor{colors[i]}; }, color);
    };
    row(tr("In this drawing"), ui.editor.swatches.drawing);
    row(tr("Recent"), ui.editor.swatches.recent);
    ImGui::PopItemWidth();
    ImGui::PopStyleVar();
}

void drawPicker(Ui& ui, Color& color) {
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
    drawSwatches(ui, color, width);
}

} // namespace

std::string hexText(Color color) { return fmt::format("#{:02X}{:02X}{:02X}", color.r, color.g, color.b); }

bool colorSwatch(Ui& ui, const char* id, Color& color) {
    const Color before = color;
    ImGui::PushID(id);
    Editor& editor = ui.editor;
    if (ImGui::ColorButton("swatch", ImGui::ColorConvertU32ToFloat4(toInk(color)), swatchFlags,
                           {ui.px(36), ImGui::GetFrameHeight()})) {
        editor.swatches = gatherSwatches(editor.document().shown(), editor.settings);
        ImGui::OpenPopup("picker");
    }
    ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), rgb(0x808898, 150), ui.px(4));
    popupBelow(ui, "picker", [&] { drawPicker(ui, color); });
    if (color != before) noteChosenColor(editor.settings, editor.swatches, color);
    ImGui::PopID();
    return color != before;
}

} // namespace rastrum::editor
