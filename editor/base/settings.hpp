#pragma once

#include "engine/image/color.hpp"
#include "engine/support/files.hpp"

#include <map>
#include <vector>

namespace rastrum::editor {

struct NamedColor {
    Color color;
    std::string name = {};
    bool operator==(const NamedColor&) const = default;
};

struct ColorPalette {
    std::string name;
    std::vector<NamedColor> colors;
    bool operator==(const ColorPalette&) const = default;
};

constexpr std::size_t mostPaletteColors = 4096;
constexpr std::size_t mostRecentColors = 10;
constexpr int widestGridSpacing = 1000;

/// What is remembered from one start to the next. Sizes are at 100% scale.
struct Settings {
    /// A language's code. Empty follows the system.
    std::string language;
    bool dark = true;
    bool pixelGrid = true;
    /// 0 follows the display.
    float interfaceScale = 0;
    int windowWidth = 1280;
    int windowHeight = 720;
    float sideWidth = 288;
    /// 0 is a share of the window's height.
    float listHeight = 0;
    float bottomHeight = 230;
    bool bottomOpen = false;
    /// Whether the script stands beside the canvas, where there is room, and not below it.
    bool scriptBeside = true;
    bool scriptOpenBeside = false;
    float scriptWidth = 400;
    float classWidth = 360;
    std::vector<std::string> recentFiles;
    /// The inspector's sections that the user has opened or folded.
    std::map<std::string, bool> openSections;
    bool snapsToShapes = false;
    bool gridShown = false;
    /// The grid pulls only while it is shown.
    bool snapsToGrid = true;
    int gridSpacing = 10;
    /// Whether the inspector's width and height change together.
    bool keepsRatio = false;
    bool actualSizePreview = true;
    /// The latest first.
    std::vector<Color> recentColors;
    /// It has no colours until one is loaded.
    ColorPalette palette;
    bool operator==(const Settings&) const = default;
};

/// A missing or damaged file gives the defaults.
Settings loadSettings(const Path& file);
MaybeFailure saveSettings(const Settings& settings, const Path& file);

void addRecentFile(std::vector<std::string>& recentFiles, const Path& path);

} // namespace rastrum::editor
