#include "editor/base/settings.hpp"

#include "editor/base/user_folders.hpp"
#include "engine/support/file_names.hpp"

#include <nlohmann/json.hpp>

namespace rastrum {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Color, r, g, b, a)

} // namespace rastrum

namespace rastrum::editor {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(NamedColor, color, name)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(ColorPalette, name, colors)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE_WITH_DEFAULT(Settings, dark, pixelGrid, interfaceScale, windowWidth, windowHeight,
                                                sideWidth, listHeight, bottomHeight, bottomOpen, scriptBeside,
                                                scriptOpenBeside, scriptWidth, recentFiles, openSections, snapsToShapes,
                                                gridShown, snapsToGrid, gridSpacing, keepsRatio, actualSizePreview,
                                                recentColors, palette, language, classWidth)

namespace {

constexpr std::size_t mostRecentFiles = 10;

bool isSensible(const Settings& s) {
    const auto within = [](double value, double least, double most) { return value >= least && value <= most; };
    return (s.interfaceScale == 0 || within(s.interfaceScale, 1, 4)) && within(s.windowWidth, 320, 16384) &&
           within(s.windowHeight, 240, 16384) && within(s.sideWidth, 0, 16384) && within(s.listHeight, 0, 16384) &&
           within(s.bottomHeight, 0, 16384) && within(s.scriptWidth, 0, 16384) && within(s.classWidth, 0, 16384) &&
           s.recentFiles.size() <= mostRecentFiles && within(s.gridSpacing, 1, widestGridSpacing) &&
           s.recentColors.size() <= mostRecentColors && s.palette.colors.size() <= mostPaletteColors;
}

} // namespace

Settings loadSettings(const Path& file) {
    constexpr std::size_t largestFile = 4 << 20;
    const Result<std::string> text = readFile(file, largestFile);
    if (!text) return {};
    try {
        const nlohmann::json json = nlohmann::json::parse(*text);
        auto settings = json.get<Settings>();
        // Version 1.0, which had no sections, wrote this height if the user had chosen none.
        if (!json.contains("openSections") && settings.listHeight == 200) settings.listHeight = 0;
        return isSensible(settings) ? settings : Settings();
    } catch (const nlohmann::json::exception&) {
        return {};
    }
}

MaybeFailure saveSettings(const Settings& settings, const Path& file) {
    if (MaybeFailure failure = createPrivateFolder(folderOf(file))) return failure;
    return writeFile(file,
                     nlohmann::json(settings).dump(2, ' ', false, nlohmann::json::error_handler_t::replace) + '\n',
                     Durability::Export);
}

void addRecentFile(std::vector<std::string>& recentFiles, const Path& path) {
    // JSON holds only UTF-8.
    const std::string readable = readablePath(path);
    std::erase(recentFiles, readable);
    recentFiles.insert(recentFiles.begin(), readable);
    recentFiles.resize(std::min(recentFiles.size(), mostRecentFiles));
}

} // namespace rastrum::editor
