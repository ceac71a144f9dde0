#include "engine/text/face.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/limits.hpp"
#include "engine/support/text.hpp"
#include "engine/text/dropout_fill.hpp"
#include "engine/text/font_system.hpp"

#include <fmt/core.h>
#include <freetype/freetype.h>
#include <freetype/ftoutln.h>
#include <hb.h>

#include <map>
#include <mutex>

// NOLINTNEXTLINE(bugprone-macro-parentheses): the name is being declared.
#define RASTRUM_FONT_FUNCTION(name) decltype(&::name) name = find<decltype(&::name)>(#name)

namespace rastrum {
namespace {

/// The functions that are used, found when the first font is opened.
struct FontLibraries {
    template <class Function> Function find(const char* name) {
        void* const address = fontLibraryFunction(name);
        complete = complete && address != nullptr;
        return reinterpret_cast<Function>(address);
    }

    bool complete = true;
    RASTRUM_FONT_FUNCTION(FT_Init_FreeType);
    RASTRUM_FONT_FUNCTION(FT_Done_FreeType);
    RASTRUM_FONT_FUNCTION(FT_New_Face);
    RASTRUM_FONT_FUNCTION(FT_New_Memory_Face);
    RASTRUM_FONT_FUNCTION(FT_Set_Charmap);
    RASTRUM_FONT_FUNCTION(FT_Select_Size);
    RASTRUM_FONT_FUNCTION(FT_Set_Char_Size);
    RASTRUM_FONT_FUNCTION(FT_Get_Char_Index);
    RASTRUM_FONT_FUNCTION(FT_Load_Glyph);
    RASTRUM_FONT_FUNCTION(FT_Outline_Decompose);
    RASTRUM_FONT_FUNCTION(FT_Outline_Get_Orientation);
    RASTRUM_FONT_FUNCTION(hb_blob_create);
    RASTRUM_FONT_FUNCTION(hb_blob_destroy);
    RASTRUM_FONT_FUNCTION(hb_face_create);
    RASTRUM_FONT_FUNCTION(hb_face_destroy);
    RASTRUM_FONT_FUNCTION(hb_face_get_glyph_count);
    RASTRUM_FONT_FUNCTION(hb_font_create);
    RASTRUM_FONT_FUNCTION(hb_font_destroy);
    RASTRUM_FONT_FUNCTION(hb_font_get_glyph_h_advance);
    RASTRUM_FONT_FUNCTION(hb_language_from_string);
    RASTRUM_FONT_FUNCTION(hb_buffer_create);
    RASTRUM_FONT_FUNCTION(hb_buffer_destroy);
    RASTRUM_FONT_FUNCTION(hb_buffer_add_utf32);
    RASTRUM_FONT_FUNCTION(hb_buffer_set_direction);
    RASTRUM_FONT_FUNCTION(hb_buffer_set_language);
    RASTRUM_FONT_FUNCTION(hb_buffer_guess_segment_properties);
    RASTRUM_FONT_FUNCTION(hb_buffer_get_glyph_infos);
    RASTRUM_FONT_FUNCTION(hb_buffer_get_glyph_positions);
    RASTRUM_FONT_FUNCTION(hb_shape);
};

const FontLibraries& lib() {
    static const FontLibraries libraries;
    return libraries;
}

template <class Object, class Outcome> auto owned(Object* object, Outcome (*release)(Object*)) {
    return std::shared_ptr<Object>(object, release);
}

/// Each face has its own, so that no two threads share one. Its faces go with it.
std::shared_ptr<FT_LibraryRec_> startFreeType() {
    FT_Library library = nullptr;
    if (lib().FT_Init_FreeType(&library) != 0) throw std::bad_alloc();
    return owned(library, lib().FT_Done_FreeType);
}

/// FreeType's lengths are 64ths of a pixel.
constexpr double perPixel = 64;

Point pointOf(const FT_Vector* v) { return {static_cast<double>(v->x), static_cast<double>(-v->y)}; }

int addSegment(void* contours, PathSegment segment) {
    static_cast<std::vector<Contour>*>(contours)->back().segments.push_back(std::move(segment));
    return 0;
}

/// FreeType's own way to do this leaves a cubic outline that it cannot walk.
void turnRound(Contour& contour) {
    for (PathSegment& segment : contour.segments) {
        std::swap(segment.to, contour.start);
        std::ranges::reverse(segment.controls);
    }
    std::ranges::reverse(contour.segments);
}

/// All go the same way round, whatever the font's habit, so that glyphs of two fonts do not cancel where they overlap.
std::vector<Contour> contoursIn(FT_Outline& outline) {
    const FT_Outline_Funcs steps{
        [](const FT_Vector* to, void* contours) {
            static_cast<std::vector<Contour>*>(contours)->push_back({pointOf(to), {}, true});
            return 0;
        },
        [](const FT_Vector* to, void* contours) { return addSegment(contours, {pointOf(to)}); },
        [](const FT_Vector* control, const FT_Vector* to, void* contours) {
            return addSegment(contours, {pointOf(to), {pointOf(control)}});
        },
        [](const FT_Vector* first, const FT_Vector* second, const FT_Vector* to, void* contours) {
            return addSegment(contours, {pointOf(to), {pointOf(first), pointOf(second)}});
        },
        0,
        0};
    std::vector<Contour> contours;
    lib().FT_Outline_Decompose(&outline, &steps, &contours);
    const bool backwards = lib().FT_Outline_Get_Orientation(&outline) == FT_ORIENTATION_POSTSCRIPT;
    for (Contour& contour : contours) {
        if (backwards) turnRound(contour);
        if (!contour.segments.empty() && contour.segments.back().isStraight()) contour.segments.pop_back();
    }
    std::erase_if(contours, [](const Contour& contour) { return contour.segments.empty(); });
    return contours;
}

std::vector<Contour> contoursIn(const FT_GlyphSlotRec& slot) {
    const FT_Bitmap& bitmap = slot.bitmap;
    const Pixel corner{slot.bitmap_left, -slot.bitmap_top};
    const int width = static_cast<int>(bitmap.width);
    const int height = static_cast<int>(bitmap.rows);
    const int bits = bitmap.pixel_mode == FT_PIXEL_MODE_MONO    ? 1
                     : bitmap.pixel_mode == FT_PIXEL_MODE_GRAY2 ? 2
                     : bitmap.pixel_mode == FT_PIXEL_MODE_GRAY4 ? 4
                                                                : 8;
    if (bitmap.buffer == nullptr || bitmap.pitch * 8 < width * bits) return {};
    GlyphPixels pixels({corner.x, corner.y, corner.x + width, corner.y + height});
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            if ((bitmap.buffer[y * bitmap.pitch + x * bits / 8] & (0x80 >> (x * bits % 8))) != 0)
                pixels.add({corner.x + x, corner.y + y});
        }
    }
    return borderOf(pixels);
}

class FreeTypeFace final : public Face {
public:
    explicit FreeTypeFace(std::string bytes) : bytes_(std::move(bytes)) {}

    bool open(int index) {
        if (lib().FT_New_Memory_Face(library_.get(), reinterpret_cast<const FT_Byte*>(bytes_.data()),
                                     static_cast<FT_Long>(bytes_.size()), index, &face_) != 0 ||
            face_->num_charmaps == 0)
            return false;
        if (face_->charmap == nullptr) lib().FT_Set_Charmap(face_, face_->charmaps[0]);
        isPixelated = isBitmap_ = !FT_IS_SCALABLE(face_);
        if (isBitmap_ && lib().FT_Select_Size(face_, 0) != 0) return false;
        unitsPerEm_ = isBitmap_ ? face_->size->metrics.y_ppem : face_->units_per_EM;
        if (unitsPerEm_ == 0) return false;
        const double height = isBitmap_ ? static_cast<double>(face_->size->metrics.height) / perPixel : face_->height;
        lineHeight = std::clamp(height / unitsPerEm_, 1.0, 4.0);
        if (!isBitmap_ && FT_IS_SFNT(face_) && face_->charmap->encoding == FT_ENCODING_UNICODE) startShaper(index);
        return true;
    }

    bool has(char32_t character) override {
        const std::scoped_lock lock(mutex_);
        return lib().FT_Get_Char_Index(face_, character) != 0;
    }

    std::vector<ShapedGlyph> shape(std::u32string_view characters, bool rightToLeft, bool ligatures) override {
        if (!shaper_) return oneByOne(characters, rightToLeft);
        const auto buffer = owned(lib().hb_buffer_create(), lib().hb_buffer_destroy);
        const std::vector<std::uint32_t> codes(characters.begin(), characters.end());
        lib().hb_buffer_add_utf32(buffer.get(), codes.data(), static_cast<int>(codes.size()), 0, -1);
        lib().hb_buffer_set_direction(buffer.get(), rightToLeft ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
        // Left to guess, HarfBuzz would take the machine's language.
        lib().hb_buffer_set_language(buffer.get(), lib().hb_language_from_string("und", -1));
        lib().hb_buffer_guess_segment_properties(buffer.get());
        constexpr std::array<hb_feature_t, 2> off{
            {{HB_TAG('l', 'i', 'g', 'a'), 0, 0, ~0U}, {HB_TAG('c', 'a', 'l', 't'), 0, 0, ~0U}}};
        lib().hb_shape(shaper_.get(), buffer.get(), off.data(), ligatures ? 0 : unsigned{off.size()});

        unsigned count = 0;
        const hb_glyph_info_t* const infos = lib().hb_buffer_get_glyph_infos(buffer.get(), &count);
        const hb_glyph_position_t* const places = lib().hb_buffer_get_glyph_positions(buffer.get(), &count);
        std::vector<ShapedGlyph> glyphs;
        for (unsigned i = 0; i < count; ++i) {
            const double advance = places[i].x_advance;
            const double alone = lib().hb_font_get_glyph_h_advance(shaper_.get(), infos[i].codepoint);
            glyphs.push_back({infos[i].codepoint, infos[i].cluster, advance / unitsPerEm_,
                              (advance - alone) / unitsPerEm_,
                              centreOf({places[i].x_offset, -places[i].y_offset}) / unitsPerEm_});
        }
        return glyphs;
    }

    SharedGlyph outline(unsigned index) override {
        const std::scoped_lock lock(mutex_);
        SharedGlyph& glyph = outlines_[index];
        if (glyph) return glyph;
        // A pixel font need not have a sign for missing characters.
        if (!loadUnscaled(index)) return index == 0 ? makeGlyph(unitsPerEm_, {}) : nullptr;
        FT_GlyphSlotRec& slot = *face_->glyph;
        glyph = makeGlyph(unitsPerEm_, isBitmap_ ? contoursIn(slot) : contoursIn(slot.outline));
        return glyph;
    }

    FittedGlyph fitted(unsigned index, double size) override {
        constexpr std::size_t mostKept = 20'000;
        const std::scoped_lock lock(mutex_);
        if (fitted_.size() > mostKept) fitted_.clear();
        FittedGlyph& made = fitted_[{index, size}];
        if (made.glyph) return made;
        // Only TrueType's own hints move stems sideways as well as up and down.
        const bool ownHints = bytes_.compare(0, 4, "OTTO") != 0 && bytes_.compare(0, 4, "ttcf") != 0;
        const FT_Int32 flags = FT_LOAD_NO_BITMAP | FT_LOAD_TARGET_MONO | (ownHints ? 0 : FT_LOAD_FORCE_AUTOHINT);
        if ((std::exchange(size_, size) != size &&
             lib().FT_Set_Char_Size(face_, 0, std::lround(size * perPixel), 72, 72) != 0) ||
            (lib().FT_Load_Glyph(face_, index, flags) != 0 &&
             lib().FT_Load_Glyph(face_, index, FT_LOAD_NO_BITMAP | FT_LOAD_NO_HINTING) != 0))
            return {};
        std::vector<Contour> contours = contoursIn(face_->glyph->outline);
        for (Contour& contour : contours)
            contour = mapped(contour, {{1 / perPixel, 0}, {0, 1 / perPixel}, {-0.5, -0.5}});
        const Region region = regionRound(contours);
        if (std::max(region.width(), region.height()) > 16 * size) return {};
        made = {makeGlyph(size, borderOf(fillWithoutDropouts(contours))),
                nearestWhole(static_cast<double>(face_->glyph->advance.x) / perPixel)};
        return made;
    }

private:
    void startShaper(int index) {
        const auto blob = owned(lib().hb_blob_create(bytes_.data(), static_cast<unsigned>(bytes_.size()),
                                                     HB_MEMORY_MODE_READONLY, nullptr, nullptr),
                                lib().hb_blob_destroy);
        const auto face = owned(lib().hb_face_create(blob.get(), static_cast<unsigned>(index)), lib().hb_face_destroy);
        if (lib().hb_face_get_glyph_count(face.get()) > 0)
            shaper_ = owned(lib().hb_font_create(face.get()), lib().hb_font_destroy);
    }

    bool loadUnscaled(unsigned index) {
        return lib().FT_Load_Glyph(face_, index, isBitmap_ ? FT_LOAD_DEFAULT : FT_LOAD_NO_SCALE) == 0;
    }

    /// For fonts that HarfBuzz does not read.
    std::vector<ShapedGlyph> oneByOne(std::u32string_view characters, bool rightToLeft) {
        const std::scoped_lock lock(mutex_);
        std::vector<ShapedGlyph> glyphs;
        for (const char32_t character : characters) {
            const unsigned index = lib().FT_Get_Char_Index(face_, character);
            const double advance = loadUnscaled(index) ? static_cast<double>(face_->glyph->advance.x) : 0;
            glyphs.push_back({index, glyphs.size(), advance / (isBitmap_ ? perPixel : 1) / unitsPerEm_});
        }
        if (rightToLeft) std::reverse(glyphs.begin(), glyphs.end());
        return glyphs;
    }

    std::string bytes_;
    std::shared_ptr<FT_LibraryRec_> library_ = startFreeType();
    FT_Face face_ = nullptr;
    std::shared_ptr<hb_font_t> shaper_;
    bool isBitmap_ = false;
    double unitsPerEm_ = 0;
    /// The one that `face_` is set to.
    double size_ = 0;
    std::mutex mutex_;
    std::map<unsigned, SharedGlyph> outlines_;
    std::map<std::pair<unsigned, double>, FittedGlyph> fitted_;
};

} // namespace

Result<std::shared_ptr<Face>> openFace(const Path& file, int index) {
    if (!lib().complete)
        return Failure{tr("fonts need FreeType and HarfBuzz: {}",
                          adviceOnGetting(tr("{} and {}", "libfreetype6", "libharfbuzz0b")))};
    Result<std::string> bytes = readFile(file, limits::fontBytes);
    if (!bytes) return bytes.failure();
    const auto face = std::make_shared<FreeTypeFace>(std::move(*bytes));
    if (face->open(index)) return std::shared_ptr<Face>(face);
    return Failure{
        tr("{} is not a TTF, OTF, TTC, BDF or PCF font, or it is damaged", inQuotes(readablePath(file.filename())))};
}

std::vector<std::string> faceNamesIn(const Path& file) {
    std::vector<std::string> names;
    if (!lib().complete) return names;
    const auto library = startFreeType();
    FT_Face face = nullptr;
    while ((face == nullptr || std::ssize(names) < face->num_faces) &&
           lib().FT_New_Face(library.get(), file.string().c_str(), static_cast<FT_Long>(names.size()), &face) == 0) {
        const std::string family = face->family_name != nullptr ? face->family_name : file.stem().string();
        const std::string style = face->style_name != nullptr ? face->style_name : "Regular";
        const bool plain = style == "Regular" || style == "Book" || style == "Roman" || style == "Normal";
        names.push_back(printable(plain ? family : fmt::format("{} {}", family, style)));
    }
    return names;
}

} // namespace rastrum
