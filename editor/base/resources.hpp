#pragma once

#include "engine/language/translate.hpp"

#include <array>
#include <span>
#include <string_view>

namespace rastrum::editor {

/// A file that is built into the program.
struct Resource {
    std::string_view name;
    std::string_view bytes;
};

/// Defined in a source file that the build writes.
std::span<const Resource> resources();

/// Empty if there is none of that name.
inline std::string_view resource(std::string_view name) {
    for (const Resource& each : resources()) {
        if (each.name == name) return each.bytes;
    }
    return {};
}

struct Example {
    std::string_view title;
    std::string_view file;
};

constexpr std::array<Example, 8> examples{{
    {phrase("Lighthouse"), "lighthouse.txt"},
    {phrase("Algorithms"), "algorithms.txt"},
    {phrase("Curves"), "curves.txt"},
    {phrase("Clipping"), "clipping.txt"},
    {phrase("Pixel Art"), "pixel-art.txt"},
    {phrase("Diagram"), "diagram.txt"},
    {phrase("Icon"), "icon.txt"},
    {phrase("Small Display"), "display.txt"},
}};

} // namespace rastrum::editor
