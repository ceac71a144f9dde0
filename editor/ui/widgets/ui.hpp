#pragma once

#include "editor/app/actions.hpp"
#include "editor/base/icons.hpp"
#include "editor/platform/fonts.hpp"
#include "editor/platform/frame_input.hpp"
#include "editor/platform/renderer.hpp"
#include "editor/ui/widgets/keyboard.hpp"
#include "editor/ui/widgets/theme.hpp"

namespace rastrum::editor {

inline ImVec2 operator+(ImVec2 a, ImVec2 b) { return {a.x + b.x, a.y + b.y}; }
inline ImVec2 operator-(ImVec2 a, ImVec2 b) { return {a.x - b.x, a.y - b.y}; }
inline ImVec2 operator*(ImVec2 a, float factor) { return {a.x * factor, a.y * factor}; }
inline ImVec2 toVec(Point p) { return {static_cast<float>(p.x), static_cast<float>(p.y)}; }
inline Point toPoint(ImVec2 v) { return {v.x, v.y}; }
inline ImU32 toInk(Color color) { return pack(color); }

/// What every panel is given for a frame.
struct Ui {
    Editor& editor;
    FrameInput& input;
    Keyboard& keyboard;
    const Theme& theme;
    Fonts& fonts;
    Renderer& renderer;
    /// While input is waiting, a frame only takes its share of that, and nobody sees it.
    bool isSeen = true;
    /// Run once the panels are drawn, so that none of them has a document or a list changed under it.
    std::vector<EditorWork> deferred = {};

    float px(float atFullScale) const { return std::round(atFullScale * static_cast<float>(editor.interfaceScale)); }
    ImVec2 px(float x, float y) const { return {px(x), px(y)}; }

    void later(EditorWork change) { deferred.push_back(std::move(change)); }
    void later(const Action& action) {
        later([&action](Editor& e) { perform(e, action); });
    }
};

} // namespace rastrum::editor
