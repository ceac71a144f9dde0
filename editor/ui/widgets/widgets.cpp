#include "editor/ui/widgets/widgets.hpp"

#include "engine/support/text.hpp"

#include <fmt/core.h>
#include <imgui_stdlib.h>

#include <numeric>

namespace rastrum::editor {
namespace {

void coloredText(const std::string& shown, ImU32 color) {
    ImGui::PushStyleColor(ImGuiCol_Text, color);
    ImGui::TextUnformatted(shown.c_str());
    ImGui::PopStyleColor();
}

/// Left to itself, ImGui also breaks lines at decimal points.
std::string brokenAtSpaces(std::string line) {
    std::size_t start = 0;
    for (std::size_t space = 0; (space = line.find(' ', space)) != std::string::npos; ++space) {
        const char* const wordEnd = line.data() + std::min(line.size(), line.find(' ', space + 1));
        if (ImGui::CalcTextSize(line.data() + start, wordEnd).x < ImGui::GetContentRegionAvail().x - 1) continue;
        line[space] = '\n';
        start = space + 1;
    }
    return line;
}

/// A bar with a round knob, over the last item.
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

/// Gives the share of the bar that is asked for, when the pointer presses or moves on it.
std::optional<double> scrubBar(Ui& ui, double share, float width) {
    ImGui::InvisibleButton("bar", {std::max(width, ui.px(30)), ImGui::GetFrameHeight()});
    drawTrack(ui, static_cast<float>(share));
    if (!ImGui::IsItemActivated() && (!ImGui::IsItemActive() || ui.input.pointerPath.empty())) return std::nullopt;
    return std::clamp((ImGui::GetMousePos().x - ImGui::GetItemRectMin().x - ui.px(6)) /
                          (ImGui::GetItemRectSize().x - ui.px(12)),
                      0.0F, 1.0F);
}

} // namespace

std::string displayed(Ui& ui, std::string_view text, std::size_t mostCharacters) {
    std::string shown = printable(shortened(text, mostCharacters));
    ui.fonts.need(shown);
    return shown;
}

void text(Ui& ui, std::string_view words, ImU32 color) {
    coloredText(displayed(ui, words), color != 0 ? color : ui.theme.text);
}

void wrappedText(Ui& ui, std::string_view words, ImU32 color) {
    ImGui::PushTextWrapPos(0);
    while (!words.empty())
        coloredText(brokenAtSpaces(displayed(ui, takeLine(words), 1000)), color != 0 ? color : ui.theme.text);
    ImGui::PopTextWrapPos();
}

void heading(Ui& ui, std::string_view words) {
    ImGui::PushFont(ui.fonts.bold);
    text(ui, words);
    ImGui::PopFont();
}

void caption(Ui& ui, std::string_view words) {
    ImGui::AlignTextToFramePadding();
    text(ui, words, ui.theme.muted);
    ImGui::SameLine();
}

void drawText(Ui& ui, ImVec2 at, ImU32 color, std::string_view words, float width) {
    std::string shown = displayed(ui, words);
    if (ImGui::CalcTextSize(shown.c_str()).x > width) {
        const char* end = nullptr;
        ImGui::GetFont()->CalcTextSizeA(ImGui::GetFontSize(), std::max(1.0F, width - ImGui::CalcTextSize("…").x), 0,
                                        shown.c_str(), nullptr, &end);
        shown = shown.substr(0, static_cast<std::size_t>(end - shown.c_str())) + "…";
    }
    ImGui::GetWindowDrawList()->AddText(at, ImGui::GetColorU32(color), shown.c_str());
}

void drawCentred(ImVec2 centre, ImU32 color, std::string_view words) {
    const char* const end = words.data() + words.size();
    ImGui::GetWindowDrawList()->AddText(centre - ImGui::CalcTextSize(words.data(), end) * 0.5F,
                                        ImGui::GetColorU32(color), words.data(), end);
}

void tooltip(Ui& ui, std::string_view words, std::string_view note) {
    if (!ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) || ImGui::IsAnyMouseDown()) return;
    ImGui::PushStyleVar(ImGuiStyleVar_Alpha, 1);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ui.px(8, 6));
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ui.px(10, 4));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, ui.px(5));
    ImGui::BeginTooltip();
    text(ui, words);
    if (!note.empty()) {
        ImGui::SameLine();
        text(ui, note, ui.theme.muted);
    }
    ImGui::EndTooltip();
    ImGui::PopStyleVar(4);
}

bool iconButton(Ui& ui, std::string_view icon, std::string_view tip, bool enabled) {
    const float side = ImGui::GetFrameHeight();
    ImGui::BeginDisabled(!enabled);
    const bool clicked = ImGui::InvisibleButton(std::string(icon).c_str(), {side, side});
    if (ImGui::IsItemHovered())
        ImGui::GetWindowDrawList()->AddRectFilled(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), ui.theme.hover,
                                                  ui.px(4));
    drawCentred(ImGui::GetItemRectMin() + ImVec2{side, side} * 0.5F, ui.theme.text, icon);
    ImGui::EndDisabled();
    if (!tip.empty()) tooltip(ui, tip);
    return clicked;
}

bool primaryButton(Ui& ui, const char* label, float width) {
    for (const ImGuiCol part : {ImGuiCol_Button, ImGuiCol_ButtonActive}) ImGui::PushStyleColor(part, ui.theme.accent);
    ImGui::PushStyleColor(ImGuiCol_ButtonHovered, rgb(0x5592FA));
    ImGui::PushStyleColor(ImGuiCol_Text, ink::paper);
    const bool clicked = ImGui::Button(label, {width, 0});
    ImGui::PopStyleColor(4);
    return clicked;
}

void actionButton(Ui& ui, std::string_view actionLabel, const char* label) {
    const Action& action = actionNamed(actionLabel);
    const char* const obstacle = action.obstacleIn(ui.editor);
    ImGui::BeginDisabled(obstacle != nullptr);
    if (label != nullptr ? ImGui::Button(label) : iconButton(ui, action.icon, "")) ui.later(action);
    ImGui::EndDisabled();
    if (obstacle != nullptr) tooltip(ui, obstacle);
    else if (label == nullptr || !action.shortcuts.empty()) tooltip(ui, action.label, action.shortcut());
}

void narrowToFit(std::vector<float>& widths, float room, float least, float step) {
    while (std::reduce(widths.begin(), widths.end()) > room && std::ranges::max(widths) > least)
        *std::ranges::max_element(widths) -= step;
}

void actionMenuItem(Ui& ui, const Action& action) {
    const char* const obstacle = action.obstacleIn(ui.editor);
    const ImVec2 start = ImGui::GetCursorScreenPos();
    const std::string_view detail = action.detail != nullptr ? action.detail(ui.editor) : "";
    const std::string label = fmt::format("       {}{}{}", action.label, detail.empty() ? "" : ": ", detail);
    if (ImGui::MenuItem(label.c_str(), std::string(action.shortcut()).c_str(), action.isOn && action.isOn(ui.editor),
                        obstacle == nullptr))
        ui.later(action);
    if (obstacle != nullptr) tooltip(ui, obstacle);
    drawText(ui, start, obstacle == nullptr ? ui.theme.muted : ui.theme.hover, action.icon);
}

bool segmented(Ui& ui, const char* id, int& choice, std::span<const char* const> labels, float width) {
    float natural = 0;
    for (const char* label : labels) natural += ImGui::CalcTextSize(label).x;
    const auto count = static_cast<float>(labels.size());
    const float padding = width > 0 ? (width - natural) / count : ui.px(18);
    const ImVec2 start = ImGui::GetCursorScreenPos();
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(start, start + ImVec2{natural + padding * count, ImGui::GetFrameHeight()},
                       ImGui::GetColorU32(ui.theme.field), ui.px(4));

    const int before = choice;
    ImGui::PushID(id);
    for (int i = 0; const char* label : labels) {
        if (i > 0) ImGui::SameLine(0, 0);
        if (ImGui::InvisibleButton(label, {ImGui::CalcTextSize(label).x + padding, ImGui::GetFrameHeight()}))
            choice = i;
        const ImVec2 low = ImGui::GetItemRectMin();
        const ImVec2 high = ImGui::GetItemRectMax();
        const bool chosen = i++ == choice;
        if (chosen || ImGui::IsItemHovered())
            list.AddRectFilled(low + ui.px(2, 2), high - ui.px(2, 2),
                               ImGui::GetColorU32(chosen ? ui.theme.accent : ui.theme.hover), ui.px(3));
        drawCentred((low + high) * 0.5F, chosen ? ink::paper : ui.theme.text, label);
    }
    ImGui::PopID();
    return choice != before;
}

bool colorSwatch(Ui& ui, const char* id, Color& color) {
    constexpr std::array presets{0x000000U, 0x7C8594U, 0xFFFFFFU, 0xE5484DU, 0xF07800U,
                                 0xFFD05CU, 0x3FB950U, 0x12A594U, 0x2F7BFFU, 0x8E4EC6U};
    constexpr ImGuiColorEditFlags swatchFlags =
        ImGuiColorEditFlags_AlphaPreviewHalf | ImGuiColorEditFlags_NoTooltip | ImGuiColorEditFlags_NoDragDrop;
    const Color before = color;
    ImVec4 value = ImGui::ColorConvertU32ToFloat4(toInk(color));
    ImGui::PushID(id);
    if (ImGui::ColorButton("swatch", value, swatchFlags, {ui.px(36), ImGui::GetFrameHeight()}))
        ImGui::OpenPopup("picker");
    ImGui::GetWindowDrawList()->AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), rgb(0x808898, 150), ui.px(4));

    ImGui::SetNextWindowPos(
        {std::min(ImGui::GetItemRectMin().x, ImGui::GetIO().DisplaySize.x - ui.px(264)),
         std::min(ImGui::GetItemRectMax().y + ui.px(4), ImGui::GetIO().DisplaySize.y - ui.px(310))});
    if (ImGui::BeginPopup("picker")) {
        ImGui::SetNextItemWidth(ui.px(236));
        ImGui::ColorPicker4("##color", &value.x,
                            ImGuiColorEditFlags_AlphaBar | ImGuiColorEditFlags_NoSidePreview |
                                ImGuiColorEditFlags_NoSmallPreview | ImGuiColorEditFlags_DisplayRGB |
                                ImGuiColorEditFlags_DisplayHex | ImGuiColorEditFlags_NoOptions);
        for (const unsigned preset : presets) {
            const ImVec4 offered = ImGui::ColorConvertU32ToFloat4(rgb(preset));
            if (preset != presets[0]) ImGui::SameLine(0, ui.px(4));
            if (ImGui::ColorButton(std::to_string(preset).c_str(), offered, swatchFlags, ui.px(20, 20)))
                value = offered;
        }
        color = unpack(ImGui::ColorConvertFloat4ToU32(value));
        if (ui.input.pressed("Escape")) ImGui::CloseCurrentPopup();
        ImGui::EndPopup();
    }
    ImGui::PopID();
    return color != before;
}

bool numberField(const char* id, double& value, const char* format, double step, double least, double most) {
    const double before = value;
    // ImGui's own rounding would snap a drag to the digits shown, which is not the same as to a step.
    if (!ImGui::DragScalar(id, ImGuiDataType_Double, &value, static_cast<float>(step), &least, &most, format,
                           ImGuiSliderFlags_AlwaysClamp | ImGuiSliderFlags_NoRoundToFormat))
        return false;
    if (ImGui::IsMouseDown(ImGuiMouseButton_Left))
        value = std::clamp(std::round(value / step) / (1 / step), least, most);
    if (!std::isfinite(value)) value = before;
    return value != before;
}

bool pointField(Ui& ui, const char* id, Point& point, float width) {
    bool changed = false;
    ImGui::PushID(id);
    for (double* const coordinate : {&point.x, &point.y}) {
        const bool isX = coordinate == &point.x;
        if (!isX) ImGui::SameLine(0, ui.px(4));
        ImGui::SetNextItemWidth((width - ui.px(4)) / 2);
        changed = numberField(isX ? "##x" : "##y", *coordinate, std::abs(*coordinate) < 1e4 ? "%.6g" : "%.0f", 1,
                              -limits::coordinate, limits::coordinate) ||
                  changed;
        if (!ImGui::IsItemActive() && ImGui::GetItemRectSize().x > ui.px(80))
            drawText(ui, ImGui::GetItemRectMin() + ui.px(6, 4), ui.theme.muted, isX ? "x" : "y");
    }
    ImGui::PopID();
    return changed;
}

bool sliderField(Ui& ui, const char* id, double& value, const char* format, double least, double most,
                 bool logarithmic) {
    const double before = value;
    const float boxWidth = ui.px(58);
    const auto scaled = [&](double v) { return logarithmic ? std::log(std::max(v, least)) : v; };
    const double step = most - least > 20 ? 1 : 0.01;
    ImGui::PushID(id);
    if (const auto share = scrubBar(ui, (scaled(value) - scaled(least)) / (scaled(most) - scaled(least)),
                                    ImGui::CalcItemWidth() - boxWidth - ui.px(4))) {
        const double picked = scaled(least) + *share * (scaled(most) - scaled(least));
        value = std::round((logarithmic ? std::exp(picked) : picked) / step) / (1 / step);
    }
    ImGui::SameLine(0, ui.px(4));
    ImGui::SetNextItemWidth(boxWidth);
    numberField("##value", value, format, step, -limits::coordinate, limits::coordinate);
    ImGui::PopID();
    return value != before;
}

bool textField(const char* id, std::string& value, const char* hint, ImGuiInputTextFlags flags,
               ImGuiInputTextCallback callback, void* context) {
    return ImGui::InputTextWithHint(id, hint, &value, flags, callback, context);
}

std::optional<std::ptrdiff_t> transport(Ui& ui, std::size_t position, std::size_t count, bool playing,
                                        const Completion& togglePlaying, float barWidth) {
    const auto at = static_cast<std::ptrdiff_t>(position);
    const auto last = static_cast<std::ptrdiff_t>(count) - 1;
    std::optional<std::ptrdiff_t> wanted;
    const auto step = [&](const char* icon, const char* tip, std::ptrdiff_t target, bool enabled) {
        if (iconButton(ui, icon, tip, enabled)) wanted = target;
        ImGui::SameLine(0, 0);
    };
    step(icon::first, "First", 0, at > 0);
    step(icon::previous, "Back", at - 1, at > 0);
    if (iconButton(ui, playing ? icon::pause : icon::play, playing ? "Pause" : "Play")) ui.later(togglePlaying);
    ImGui::SameLine(0, 0);
    step(icon::next, "Forward", at + 1, at < last);
    step(icon::last, "Last", last, at < last);
    ImGui::SameLine();
    if (const auto share = scrubBar(ui, last > 0 ? static_cast<double>(at) / static_cast<double>(last) : 1, barWidth)) {
        if (const std::ptrdiff_t target = std::lround(*share * static_cast<double>(last)); target != at)
            wanted = target;
    }
    ImGui::SameLine();
    ImGui::AlignTextToFramePadding();
    const float start = ImGui::GetCursorPosX();
    text(ui, fmt::format("{} / {}", position + 1, count), ui.theme.muted);
    ImGui::SameLine(start + ImGui::CalcTextSize(fmt::format("{0} / {0}  ", count).c_str()).x + ui.px(6));
    return wanted;
}

void divider(Ui& ui) {
    ImGui::SameLine(0, ui.px(12));
    const ImVec2 at = ImGui::GetCursorScreenPos();
    ImGui::GetWindowDrawList()->AddRectFilled(at + ImVec2{0, ui.px(2)},
                                              at + ImVec2{1, ImGui::GetFrameHeight() - ui.px(2)}, ui.theme.line);
    ImGui::Dummy({1, ImGui::GetFrameHeight()});
    ImGui::SameLine(0, ui.px(12));
}

void alignRight(float width) {
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + std::max(0.0F, ImGui::GetContentRegionAvail().x - width));
}

void forVisibleRows(std::size_t count, float rowHeight, const std::function<void(std::size_t)>& drawRow) {
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(count), rowHeight);
    while (clipper.Step()) {
        for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row) {
            ImGui::PushID(row);
            drawRow(static_cast<std::size_t>(row));
            ImGui::PopID();
        }
    }
}

void scrollToRow(std::size_t row, float rowHeight, float covered) {
    const float top = static_cast<float>(row) * rowHeight;
    const float room = ImGui::GetWindowHeight() - covered;
    if (top < ImGui::GetScrollY() || top + rowHeight > ImGui::GetScrollY() + room)
        ImGui::SetScrollY(std::max(0.0F, top - std::floor(room / rowHeight / 2) * rowHeight));
}

} // namespace rastrum::editor
