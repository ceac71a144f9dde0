#pragma once

#include <imgui.h>

namespace rastrum::editor {

struct Theme {
    ImU32 backdrop;
    ImU32 panel;
    ImU32 popup;
    ImU32 field;
    ImU32 hover;
    ImU32 line;
    ImU32 text;
    ImU32 muted;
    ImU32 accent;
    /// The accent as a wash behind selected rows.
    ImU32 selected;
    ImU32 selectedText;
    /// Behind a script's text.
    ImU32 page;
    ImU32 error;
    ImU32 warning;
    ImU32 command;
    ImU32 number;
    ImU32 keyword;
};

const Theme& themeFor(bool dark);

/// Rebuilds ImGui's style for the theme at a scale.
void applyTheme(const Theme& theme, float scale);

constexpr ImU32 rgb(unsigned hex, unsigned alpha = 255) {
    return IM_COL32(hex >> 16, hex >> 8 & 0xFF, hex & 0xFF, alpha);
}

/// What is drawn over the canvas looks the same in both themes, as the canvas does.
namespace ink {
constexpr ImU32 handle = rgb(0x2F7BFF);
constexpr ImU32 paper = rgb(0xFFFFFF);
constexpr ImU32 guide = rgb(0x7C8594);
constexpr ImU32 focus = rgb(0xF07800);
constexpr ImU32 cut = rgb(0xE5484D);
constexpr ImU32 snap = rgb(0xF0309B);
constexpr ImU32 label = rgb(0x1D2129, 235);
} // namespace ink

} // namespace rastrum::editor
