#pragma once

#include "engine/support/files.hpp"

#include <array>
#include <functional>
#include <memory>
#include <vector>

namespace rastrum {

class Face;

/// Opens a face the first time that it is called.
using LazyFace = std::function<Result<std::shared_ptr<Face>>()>;

/// What a name in `setFont` stands for.
struct Font {
    std::string name;
    std::shared_ptr<Face> face;
    /// For characters that the face lacks, in the order in which they are tried.
    std::vector<LazyFace> fallbacks;
    bool isBuiltIn = false;
};

using SharedFont = std::shared_ptr<const Font>;

constexpr std::array<std::string_view, 3> builtInFonts{"sans", "mono", "pixel"};

/// A built-in font or an installed one. Letter case, spaces and dashes do not count.
Result<SharedFont> findFont(std::string_view name);

Result<SharedFont> loadFont(std::string name, const Path& file);

/// In alphabetical order. The first call reads the head of every font file of the system.
std::vector<std::string> installedFonts();

} // namespace rastrum
