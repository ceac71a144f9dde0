#include "tests/support/files.hpp"

#include "engine/image/encode.hpp"

#include <doctest/doctest.h>

#include <random>

namespace rastrum::test {

Scratch::Scratch() {
    std::random_device random;
    do path_ = std::filesystem::temp_directory_path() / ("rastrum-test-" + std::to_string(random()));
    while (!std::filesystem::create_directory(path_));
}

Scratch::~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::string Scratch::write(const Path& name, std::string_view contents) const {
    REQUIRE_FALSE(createFolder((path_ / name).parent_path()));
    REQUIRE_FALSE(writeFile(path_ / name, contents));
    return *this / name;
}

std::string Scratch::writePng(const Path& name, const Image& image) const {
    return write(name, *encodeImage(image, ImageFormat::Png));
}

std::string contentsOf(const Path& file) {
    const Result<std::string> contents = readFile(file, limits::scriptBytes);
    if (!contents) FAIL(contents.failure().message);
    return *contents;
}

Image imageAt(const Path& file) {
    const Result<Image> image = loadImage(file);
    if (!image) FAIL(image.failure().message);
    return *image;
}

std::set<std::string> namesIn(const Path& folder) {
    std::set<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(folder))
        names.insert(entry.path().filename().string());
    return names;
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    while (!text.empty()) {
        parts.emplace_back(text.substr(0, text.find(separator)));
        text.remove_prefix(std::min(text.size(), parts.back().size() + 1));
    }
    return parts;
}

} // namespace rastrum::test
