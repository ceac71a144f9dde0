#pragma once

#include "engine/support/files.hpp"

#include <vector>

namespace rastrum::editor {

/// What is remembered from one start to the next. Sizes are at 100% scale.
struct Settings {
    bool dark = true;
    bool pixelGrid = true;
    /// 0 follows the display.
    float interfaceScale = 0;
    int windowWidth = 1280;
    int windowHeight = 720;
    float sideWidth = 288;
    float listHeight = 200;
    float bottomHeight = 230;
    bool bottomOpen = false;
    /// Whether the script stands beside the canvas, where there is room, and not below it.
    bool scriptBeside = true;
    bool scriptOpenBeside = false;
    float scriptWidth = 400;
    std::vector<std::string> recentFiles;
    bool operator==(const Settings&) const = default;
};

/// A missing or damaged file gives the defaults.
Settings loadSettings(const Path& file);
MaybeFailure saveSettings(const Settings& settings, const Path& file);

void addRecentFile(std::vector<std::string>& recentFiles, const Path& path);

} // namespace rastrum::editor
