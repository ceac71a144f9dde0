#include "editor/ui/widgets/theme.hpp"

#include <initializer_list>

namespace rastrum::editor {
namespace {

constexpr Theme darkTheme{.backdrop = rgb(0x16171B),
                          .panel = rgb(0x222429),
                          .popup = rgb(0x292C32),
                          .field = rgb(0x33363E),
                          .hover = rgb(0x41454F),
                          .line = rgb(0x383B43),
                          .text = rgb(0xE8EAEE),
                          .muted = rgb(0x9AA1AE),
                          .accent = rgb(0x3D7FF5),
                          .selected = rgb(0x3D7FF5, 70),
                          .selectedText = rgb(0x3D7FF5, 115),
                          .page = rgb(0x1B1D21),
                          .error = rgb(0xFF7B7B),
                          .warning = rgb(0xF0B752),
                          .command = rgb(0x82B1FF),
                          .number = rgb(0xE9B97F),
                          .keyword = rgb(0x7FD6B4)};

constexpr Theme lightTheme{.backdrop = rgb(0xDFE2E7),
                           .panel = rgb(0xF9FAFB),
                           .popup = rgb(0xFFFFFF),
                           .field = rgb(0xE9EBEF),
                           .hover = rgb(0xD9DDE4),
                           .line = rgb(0xD3D7DE),
                           .text = rgb(0x1D2129),
                           .muted = rgb(0x636B7A),
                           .accent = rgb(0x2A6DE8),
                           .selected = rgb(0x2A6DE8, 45),
                           .selectedText = rgb(0x2A6DE8, 75),
                           .page = rgb(0xFFFFFF),
                           .error = rgb(0xC62F35),
                           .warning = rgb(0x9C6200),
                           .command = rgb(0x1C57C4),
                           .number = rgb(0x9A4F00),
                           .keyword = rgb(0x08785A)};

} // namespace

const Theme& themeFor(bool dark) { return dark ? darkTheme : lightTheme; }

void applyTheme(const Theme& theme, float scale) {
    ImGuiStyle style;
    style.WindowPadding = {10, 10};
    style.FramePadding = {8, 4};
    style.ItemSpacing = {8, 6};
    style.ItemInnerSpacing = {4, 4};
    style.CellPadding = {8, 2};
    style.ScrollbarSize = 11;
    style.GrabMinSize = 10;
    style.FrameRounding = style.GrabRounding = 4;
    style.PopupRounding = style.ScrollbarRounding = 6;
    style.WindowBorderSize = style.ChildBorderSize = 0;
    style.ScaleAllSizes(scale);
    style.WindowMinSize = {1, 1};
    style.DisplaySafeAreaPadding = {0, 0};
    style.DisabledAlpha = 0.42F;

    const auto paint = [&](ImU32 color, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts) style.Colors[part] = ImGui::ColorConvertU32ToFloat4(color);
    };
    paint(theme.text, {ImGuiCol_Text});
    paint(theme.muted, {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabHovered, ImGuiCol_ScrollbarGrabActive});
    paint(theme.panel, {ImGuiCol_WindowBg, ImGuiCol_MenuBarBg});
    paint(theme.popup, {ImGuiCol_PopupBg});
    paint(theme.field, {ImGuiCol_FrameBg, ImGuiCol_Button});
    paint(theme.hover, {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered, ImGuiCol_ButtonActive,
                        ImGuiCol_ScrollbarGrab});
    paint(theme.line, {ImGuiCol_Border, ImGuiCol_Separator, ImGuiCol_TableBorderLight, ImGuiCol_TableBorderStrong});
    paint(theme.accent, {ImGuiCol_CheckMark});
    paint(theme.selected, {ImGuiCol_Header, ImGuiCol_HeaderActive});
    paint(rgb(0x808898, 50), {ImGuiCol_HeaderHovered});
    paint(rgb(0x000000, 110), {ImGuiCol_ModalWindowDimBg});
    paint(0, {ImGuiCol_ScrollbarBg, ImGuiCol_ChildBg, ImGuiCol_NavHighlight});
    ImGui::GetStyle() = style;
}

} // namespace rastrum::editor
