#include "engine/text/fonts.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"
#include "engine/text/face.hpp"
#include "engine/text/font_system.hpp"

#include <map>
#include <mutex>

namespace rastrum {
namespace {

using OpenedFace = Result<std::shared_ptr<Face>>;

/// Sorted, so that the same one of two namesakes is found each time.
std::vector<Path> fontFiles() {
    namespace fs = std::filesystem;
    std::vector<Path> files;
    for (const Path& folder : fontFolders()) {
        std::error_code error;
        for (fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied, error);
             !error && entry != fs::recursive_directory_iterator(); entry.increment(error)) {
            const std::string ending = lowerCase(entry->path().extension().string());
            std::error_code ignored;
            if ((ending == ".ttf" || ending == ".otf" || ending == ".ttc") && entry->is_regular_file(ignored))
                files.push_back(entry->path());
        }
    }
    std::sort(files.begin(), files.end());
    return files;
}

/// `usual` is where Debian has it, under the first font folder.
OpenedFace openBuiltInFace(const Path& usual, std::string_view package) {
    std::error_code ignored;
    if (const Path file = fontFolders().front() / usual; exists(file, ignored)) return openFace(file);
    for (const Path& file : fontFiles()) {
        if (file.filename() == usual.filename()) return openFace(file);
    }
    return Failure{tr("the font file {} is missing: {}", usual.filename().string(), adviceOnGetting(package))};
}

OpenedFace interFace() {
    static const OpenedFace face = openBuiltInFace("opentype/inter/Inter-Regular.otf", "fonts-inter");
    return face;
}

OpenedFace monoFace() {
    static const OpenedFace face = openBuiltInFace("truetype/dejavu/DejaVuSansMono.ttf", "fonts-dejavu-core");
    return face;
}

OpenedFace symbolsFace() {
    static const OpenedFace face = openBuiltInFace("truetype/dejavu/DejaVuSans.ttf", "fonts-dejavu-core");
    return face;
}

OpenedFace chineseFace() {
    static const OpenedFace face = openBuiltInFace("truetype/wqy/wqy-microhei.ttc", "fonts-wqy-microhei");
    return face;
}

/// Unifont's outlines are the squares of its pixels. They open far faster than its compressed bitmaps.
OpenedFace openUnifont(const char* file) {
    OpenedFace face = openBuiltInFace(Path("opentype/unifont") / file, "fonts-unifont");
    if (face) {
        (*face)->isPixelated = true;
        (*face)->lineHeight = 1;
    }
    return face;
}

OpenedFace pixelFace() {
    static const OpenedFace face = openUnifont("unifont.otf");
    return face;
}

OpenedFace upperPixelFace() {
    static const OpenedFace face = openUnifont("unifont_upper.otf");
    return face;
}

Result<SharedFont> fontOf(std::string name, const OpenedFace& face, bool isBuiltIn) {
    if (!face) return face.failure();
    std::vector<LazyFace> fallbacks{pixelFace, upperPixelFace};
    if (!(*face)->isPixelated) fallbacks.insert(fallbacks.begin(), {interFace, chineseFace, symbolsFace});
    return std::make_shared<const Font>(Font{std::move(name), *face, std::move(fallbacks), isBuiltIn});
}

std::string fontKey(std::string_view name) {
    std::string key = lowerCase(name);
    std::erase_if(key, [](char c) { return c == ' ' || c == '-' || c == '_'; });
    return key;
}

struct InstalledFont {
    std::string name;
    Path file;
    int index = 0;
    /// Once it has been opened.
    SharedFont font = nullptr;
};

/// By key. Only the entries' `font` ever changes.
std::map<std::string, InstalledFont>& installedByKey() {
    static std::map<std::string, InstalledFont> fonts = [] {
        std::map<std::string, InstalledFont> found;
        for (const Path& file : fontFiles()) {
            int index = 0;
            for (const std::string& name : faceNamesIn(file))
                found.emplace(fontKey(name), InstalledFont{name, file, index++});
        }
        found.erase("");
        for (const std::string_view name : builtInFonts) found.erase(std::string(name));
        return found;
    }();
    return fonts;
}

} // namespace

Result<SharedFont> findFont(std::string_view name) {
    const std::string key = fontKey(name);
    if (key == "sans") return fontOf(key, interFace(), true);
    if (key == "mono") return fontOf(key, monoFace(), true);
    if (key == "pixel") return fontOf(key, pixelFace(), true);
    const auto found = installedByKey().find(key);
    if (found == installedByKey().end()) return Failure{tr("there is no font named {}", inQuotes(name))};

    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    InstalledFont& installed = found->second;
    if (installed.font) return installed.font;
    Result<SharedFont> font = fontOf(installed.name, openFace(installed.file, installed.index), false);
    if (font) installed.font = *font;
    return font;
}

Result<SharedFont> loadFont(std::string name, const Path& file) {
    return fontOf(std::move(name), openFace(file), false);
}

std::vector<std::string> installedFonts() {
    std::vector<std::string> names;
    for (const auto& entry : installedByKey()) names.push_back(entry.second.name);
    return names;
}

} // namespace rastrum
