#include "engine/image/decode.hpp"

#include "engine/image/decoders.hpp"
#include "engine/image/metadata.hpp"
#include "engine/image/picture_kind.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"

namespace rastrum {
namespace {

/// A document holds a picture at four characters for three bytes, and must stay within the limit for scripts.
constexpr std::size_t largestFile = limits::scriptBytes / 2;

Failure about(const Path& path, const Failure& failure) {
    return {tr("cannot read {}: {}", printablePath(path), failure.message)};
}

/// Reading a pipe or a device might never end.
Result<std::string> readPictureFile(const Path& path) {
    std::error_code ignored;
    if (std::filesystem::is_other(path, ignored)) return about(path, {tr("it is not a plain file")});
    return readFile(path, largestFile);
}

Result<Image> decodeAsStored(std::string_view bytes, int largestSide) {
    return pictureKindOf(bytes) == PictureKind::Bmp ? decodeBmp(bytes, largestSide) : decodeWithStb(bytes, largestSide);
}

} // namespace

Result<Image> decodeImage(std::string_view bytes, int largestSide) {
    Result<Image> stored = decodeAsStored(bytes, largestSide);
    if (!stored) return stored;
    return uprightImage(std::move(*stored), orientationOf(bytes));
}

Result<Image> loadImage(const Path& path, int largestSide) {
    const Result<std::string> bytes = readPictureFile(path);
    if (!bytes) return bytes.failure();
    Result<Image> image = decodeImage(*bytes, largestSide);
    if (!image) return about(path, image.failure());
    return image;
}

Result<SharedPicture> decodePicture(std::string bytes) {
    Result<Image> image = decodeAsStored(bytes, limits::pictureSide);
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
