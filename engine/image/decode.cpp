#include "engine/image/decode.hpp"

#include "engine/support/text.hpp"

#include <fmt/core.h>

#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
#define STBI_ONLY_BMP
#define STBI_ONLY_TGA
#include <stb_image.h>

namespace rastrum {
namespace {

/// A document holds a picture at four characters for three bytes, and must stay within the limit for scripts.
constexpr std::size_t largestFile = limits::scriptBytes / 2;

/// stb reads zeros past the end of a file and carries on, so the reader notes when that happens.
struct Reader {
    std::string_view rest;
    bool ranOut = false;
};

constexpr stbi_io_callbacks readerCallbacks{
    [](void* context, char* out, int size) {
        auto& reader = *static_cast<Reader*>(context);
        // stb asks for 128 bytes to refill its buffer; any other request is for bytes that it needs.
        constexpr int refill = sizeof(stbi__context::buffer_start);
        const std::size_t count = reader.rest.copy(out, static_cast<std::size_t>(size));
        reader.rest.remove_prefix(count);
        if (static_cast<int>(count) < size && (count == 0 || size != refill)) reader.ranOut = true;
        return static_cast<int>(count);
    },
    [](void* context, int size) {
        std::string_view& rest = static_cast<Reader*>(context)->rest;
        rest.remove_prefix(std::min(rest.size(), static_cast<std::size_t>(size)));
    },
    [](void* context) { return static_cast<Reader*>(context)->rest.empty() ? 1 : 0; },
};

Failure about(const Path& path, const Failure& failure) {
    return {fmt::format("cannot read {}: {}", printable(path.string()), failure.message)};
}

/// Reading a pipe or a device might never end.
Result<std::string> readPictureFile(const Path& path) {
    std::error_code ignored;
    if (std::filesystem::is_other(path, ignored)) return about(path, {"it is not a plain file"});
    return readFile(path, largestFile);
}

} // namespace

Result<Image> decodeImage(std::string_view bytes, int largestSide) {
    const Failure truncated{"the picture is truncated"};
    int width = 0;
    int height = 0;
    int channels = 0;
    Reader reader{bytes};
    if (stbi_info_from_callbacks(&readerCallbacks, &reader, &width, &height, &channels) == 0 || width <= 0 ||
        height == 0) {
        return Failure{"it is not a PNG, JPEG, BMP or TGA picture"};
    }
    // A BMP stored top-down gives its height as negative.
    const std::int64_t rows = std::abs(std::int64_t{height});
    if (width > largestSide || rows > largestSide) {
        return Failure{fmt::format("the picture is {}×{}, over the limit of {} a side", width, rows, largestSide)};
    }
    // No encoding packs pixels this tightly, so a header that only claims a huge picture costs nothing.
    const std::size_t mostPixelsInByte = bytes.starts_with("BM") ? 8 : bytes.starts_with("\x89PNG") ? 8 * 1040 : 1024;
    if (static_cast<std::size_t>(width * rows) > bytes.size() * mostPixelsInByte) return truncated;

    reader = {bytes};
    const std::unique_ptr<stbi_uc, decltype(&stbi_image_free)> decoded(
        stbi_load_from_callbacks(&readerCallbacks, &reader, &width, &height, &channels, 4), stbi_image_free);
    if (reader.ranOut) return truncated;
    if (!decoded) {
        const std::string_view reason = stbi_failure_reason() != nullptr ? stbi_failure_reason() : "";
        if (reason == "outofmem") return Failure{"out of memory while decoding the picture"};
        return Failure{fmt::format("the picture is damaged or of an unsupported kind ({})", printable(reason))};
    }
    const auto* const first = reinterpret_cast<const Rgba*>(decoded.get());
    return Image{width, height, {first, first + static_cast<std::ptrdiff_t>(width) * height}};
}

Result<Image> loadImage(const Path& path, int largestSide) {
    const Result<std::string> bytes = readPictureFile(path);
    if (!bytes) return bytes.failure();
    Result<Image> image = decodeImage(*bytes, largestSide);
    if (!image) return about(path, image.failure());
    return image;
}

Result<SharedPicture> decodePicture(std::string bytes) {
    Result<Image> image = decodeImage(bytes);
    if (!image) return image.failure();
    return std::make_shared<const PictureFile>(PictureFile{std::move(bytes), std::move(*image)});
}

Result<SharedPicture> loadPicture(const Path& path) {
    Result<std::string> bytes = readPictureFile(path);
    if (!bytes) return bytes.failure();
    Result<SharedPicture> picture = decodePicture(std::move(*bytes));
    if (!picture) return about(path, picture.failure());
    return picture;
}

} // namespace rastrum
