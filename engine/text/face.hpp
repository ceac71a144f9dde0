#pragma once

#include "engine/support/files.hpp"
#include "engine/text/glyph.hpp"

namespace rastrum {

/// A glyph as the shaper gives it. Lengths are in ems.
struct ShapedGlyph {
    /// In the font; 0 is its sign for a character that it lacks.
    unsigned index = 0;
    /// The first of the characters that it stands for.
    std::size_t character = 0;
    double advance = 0;
    /// The part of the advance that its neighbours have caused.
    double kerning = 0;
    Point offset = {};
};

/// A glyph of whole pixels, made for one size.
struct FittedGlyph {
    SharedGlyph glyph;
    int advance = 0;
};

/// One typeface of a font file, as FreeType and HarfBuzz read it. Any thread may use it.
class Face {
public:
    Face() = default;
    Face(const Face&) = delete;
    Face& operator=(const Face&) = delete;
    virtual ~Face() = default;

    virtual bool has(char32_t character) = 0;
    /// From left to right.
    virtual std::vector<ShapedGlyph> shape(std::u32string_view characters, bool rightToLeft, bool ligatures) = 0;
    /// Null if the font is damaged there.
    virtual SharedGlyph outline(unsigned index) = 0;
    virtual FittedGlyph fitted(unsigned index, double size) = 0;

    /// Whether it was designed in pixels, and so needs no fitting.
    bool isPixelated = false;
    /// From one baseline to the next, in ems.
    double lineHeight = 1;
};

/// TrueType, OpenType, a collection of those, BDF or PCF.
Result<std::shared_ptr<Face>> openFace(const Path& file, int index = 0);

/// Such as "DejaVu Sans Bold", by index. A file that is no font has none.
std::vector<std::string> faceNamesIn(const Path& file);

} // namespace rastrum
