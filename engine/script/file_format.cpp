#include "engine/script/file_format.hpp"

#include "engine/support/text.hpp"

#include <array>

namespace rastrum {

std::optional<FileFormat> formatOf(const Path& path) {
    constexpr std::array<std::pair<std::string_view, FileFormat>, 10> extensions{{
        {".bmp", FileFormat::Bmp},
        {".png", FileFormat::Png},
        {".jpg", FileFormat::Jpeg},
        {".jpeg", FileFormat::Jpeg},
        {".tga", FileFormat::Tga},
        {".svg", FileFormat::Svg},
        {".rastrum", FileFormat::Document},
        {".txt", FileFormat::CourseScript},
        {".h", FileFormat::CHeader},
        {".xbm", FileFormat::Xbm},
    }};
    const std::string name = lowerCase(path.string());
    for (const auto& [extension, format] : extensions) {
        if (name.ends_with(extension)) return format;
    }
    return std::nullopt;
}

} // namespace rastrum
