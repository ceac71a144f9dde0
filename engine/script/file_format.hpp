#pragma once

#include "engine/support/files.hpp"

#include <cstdint>

namespace rastrum {

constexpr int newestDocumentFormat = 2;

enum class FileFormat : std::uint8_t { Bmp, Png, Jpeg, Tga, Svg, Document, CourseScript, CHeader, Xbm };

/// By the extension, in any letter case.
std::optional<FileFormat> formatOf(const Path& path);

constexpr bool isRasterFormat(FileFormat format) { return format <= FileFormat::Tga; }
constexpr bool isArrayFormat(FileFormat format) { return format >= FileFormat::CHeader; }
/// Whether `saveCanvas` can write it.
constexpr bool isPictureFormat(FileFormat format) { return format <= FileFormat::Svg; }

} // namespace rastrum
