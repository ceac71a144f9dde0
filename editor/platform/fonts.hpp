#pragma once

#include <imgui.h>

#include <set>
#include <string>

namespace rastrum::editor {

/// The font atlas. It starts with Latin letters and the icons, and gains other characters as texts need them.
class Fonts {
public:
    /// Notes characters for the next `rebuild`.
    void need(std::string_view text);
    bool isStale(float scale) const { return stale_ || scale != scale_; }
    /// Between frames only.
    void rebuild(float scale);

    ImFont* bold = nullptr;
    ImFont* code = nullptr;

private:
    ImFont* addFace(std::string_view resourceName, float size, bool withIcons, bool isBold);

    float scale_ = 0;
    bool stale_ = true;
    std::set<ImWchar> extra_;
    ImVector<ImWchar> textRanges_;
    /// The font for Chinese, once a text has needed it.
    std::string wideFont_;
};

} // namespace rastrum::editor
