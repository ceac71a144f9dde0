#include "editor/platform/fonts.hpp"

#include "editor/base/resources.hpp"
#include "engine/support/files.hpp"
#include "engine/support/text.hpp"
#include "engine/text/font_system.hpp"

#include <cmath>

namespace rastrum::editor {
namespace {

constexpr std::array<ImWchar, 3> iconRange{0xF000, 0xF2E0, 0};
constexpr char32_t firstWide = 0x2E80;

ImFont* addFont(std::string_view bytes, float size, const ImWchar* ranges, ImFontConfig config) {
    config.FontDataOwnedByAtlas = false;
    // ImGui only reads the bytes.
    return ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(bytes.data()), static_cast<int>(bytes.size()),
                                                      size, &config, ranges);
}

} // namespace

void Fonts::need(std::string_view text) {
    while (!text.empty()) {
        const char32_t c = takeCharacter(text);
        const bool isIcon = c >= iconRange[0] && c <= iconRange[1];
        if (c > 0xFF && c <= 0xFFFF && !isIcon && extra_.insert(static_cast<ImWchar>(c)).second) stale_ = true;
    }
}

ImFont* Fonts::addFace(std::string_view resourceName, float size, bool withIcons, bool isBold) {
    ImFontConfig config;
    config.RasterizerMultiply = 1.15F;
    ImFont* const font = addFont(resource(resourceName), std::round(size * scale_), textRanges_.Data, config);
    config.MergeMode = true;
    config.PixelSnapH = true;
    // The font for Chinese has one weight, so its bold is only inked more heavily.
    if (isBold) config.RasterizerMultiply = 2;
    if (!wideFont_.empty()) addFont(wideFont_, std::round(size * scale_), textRanges_.Data, config);
    config.GlyphMinAdvanceX = std::round(16 * scale_);
    if (withIcons) addFont(resource("fontawesome-webfont.ttf"), std::round(14 * scale_), iconRange.data(), config);
    return font;
}

void Fonts::rebuild(float scale) {
    constexpr std::size_t largestFont = 64 << 20;
    scale_ = scale;
    need("…–—−≤≥→←↑↓•’\uFFFD");
    stale_ = false;
    if (wideFont_.empty() && *extra_.lower_bound(firstWide) != replacementCharacter) {
        if (Result<std::string> bytes = readFile(fontFolders().front() / RASTRUM_CJK_FONT, largestFont))
            wideFont_ = std::move(*bytes);
    }
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    atlas.Clear();
    ImFontGlyphRangesBuilder ranges;
    ranges.AddRanges(atlas.GetGlyphRangesDefault());
    for (const ImWchar c : extra_) ranges.AddChar(c);
    textRanges_.clear();
    ranges.BuildRanges(&textRanges_);

    addFace("Inter-Regular.otf", 16, true, false);
    bold = addFace("Inter-SemiBold.otf", 16, false, true);
    code = addFace("DejaVuSansMono.ttf", 15, false, false);
    atlas.Build();
}

} // namespace rastrum::editor
