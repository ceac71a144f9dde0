#include "engine/formats/svg/images.hpp"

#include "engine/formats/svg/clips.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_changes.hpp"
#include "engine/scene/upright_picture.hpp"
#include "engine/support/encoding.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"
#include <charconv>

namespace rastrum::svg {
namespace {

std::string withoutEscapes(std::string_view url) {
    std::string text;
    for (std::size_t i = 0; i < url.size(); ++i) {
        unsigned char code = 0;
        const char* const digits = url.data() + i + 1;
        const bool isEscape =
            url[i] == '%' && i + 2 < url.size() && std::from_chars(digits, digits + 2, code, 16).ptr == digits + 2;
        text += isEscape ? static_cast<char>(code) : url[i];
        i += isEscape ? 2 : 0;
    }
    return text;
}

Result<SharedPicture> pictureAt(std::string_view url, const std::optional<Path>& folder) {
    if (url.starts_with("data:")) {
        const std::string_view head = url.substr(0, url.find(','));
        std::string data = withoutEscapes(url.substr(std::min(url.size(), head.size() + 1)));
        if (!head.ends_with(";base64")) return decodePicture(std::move(data));
        std::erase_if(data, [](char c) { return c == ' ' || c == '\n' || c == '\t' || c == '\r'; });
        data.resize((data.size() + 3) / 4 * 4, '=');
        std::optional<std::string> bytes = fromBase64(data);
        return bytes ? decodePicture(std::move(*bytes)) : Failure{tr("its Base64 is damaged")};
    }
    std::string name = withoutEscapes(url);
    if (!isUtf8(name)) name = toUtf8(name, TextEncoding::Gb18030);
    const Failure outside{tr("it is not in or under the file's folder")};
    if (!folder || name.find_first_of(std::string_view(":\0", 2)) < name.size() || !staysInside(name)) return outside;
    const Path path = spelledAsOnDisk(*folder, Path(name).lexically_normal());
    std::error_code ignored;
    if (!liesUnder(path, *folder)) return outside;
    return is_regular_file(path, ignored) ? loadPicture(path) : Failure{tr("there is no such file")};
}

SharedPicture pictureOf(Reader& reader, const Element& element) {
    const auto [known, isNew] = reader.pictures.try_emplace(&element);
    if (!isNew) return known->second;
    const Result<SharedPicture> picture = pictureAt(trimmed(element["href"]), reader.folder);
    if (!picture) {
        reader.warn(element, tr("pictures that cannot be read are left out"), picture.failure().message);
        return nullptr;
    }
    reader.picturePixels += (*picture)->image.pixels.size();
    if (reader.picturePixels > limits::svgPicturePixels)
        throw Refusal{element.offset, tr("the pictures are over the limit of 128 million pixels")};
    return known->second = *picture;
}

} // namespace

Drawing drawImage(Reader& reader, const Element& element, const Place& place) {
    const SharedPicture file = pictureOf(reader, element);
    if (!file) return {};
    const Box pixels = boxOf(uprightRegion(*file)).grown(0.5);
    const double aspect = pixels.size().x / pixels.size().y;
    const std::optional<double> height = place.find(element, "height", place.viewport.y);
    const double width =
        place.find(element, "width", place.viewport.x).value_or(height ? *height * aspect : pixels.size().x);
    const Point corner = place.point(element, "x", "y");
    const Box frame{corner, corner + Point{width, height.value_or(width / aspect)}};
    if (frame.size().x <= 0 || frame.size().y <= 0) return {};
    const Affine map = compose(fitInto(pixels, frame, element["preserveAspectRatio"]), place.map);
    const Primitive picture{"", transformed(uprightPicture(file, {}, Origin::TopLeft), map), {}, place.style.isVisible};
    return {withinBox({Node{picture}}, frame, place.map), frame};
}

} // namespace rastrum::svg
