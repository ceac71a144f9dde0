#pragma once

#include "engine/formats/writers/text_writer.hpp"
#include "engine/scene/scene.hpp"

#include <map>

namespace rastrum {

/// "x y", with every digit that is needed to read the same point back.
std::string pointText(Point p);
/// "R G B", and "A" unless it is opaque.
std::string colorText(Color color);

/// Writes commands, and remembers the pen and the embedded pictures so as to say only what changes.
class ScriptWriter {
public:
    /// `pen` is the one that the reader of the text will start with. Arcs' angles are written as seen from `origin`.
    explicit ScriptWriter(Style pen = {}, Origin origin = Origin::TopLeft, GlyphEmbedding glyphs = GlyphEmbedding::All)
        : pen_(std::move(pen)), origin_(origin), texts_(glyphs) {}

    void line(std::string_view command);
    void setPen(const Style& pen);
    /// Not for a group, which only its scene can tell of.
    void draw(const Primitive& primitive);
    /// These primitives, each group after its members, and the masks among them.
    void drawAll(const Scene& scene, std::span<const Key> keys);
    /// The lines for what differs in their opacity and in being hidden or locked.
    void setFlags(const Primitive& before, const Primitive& after);

    const Style& pen() const { return pen_; }
    const std::optional<TextStyle>& textStyle() const { return texts_.style(); }
    std::string take() { return std::exchange(text_, {}); }

private:
    void setDetails(const StyleDetails& details);
    std::string drawCommand(const Primitive& primitive);
    std::string pictureName(const SharedPicture& picture);

    std::string text_;
    Style pen_;
    Origin origin_;
    TextWriter texts_;
    std::map<SharedPicture, std::string> pictureNames_;
    std::map<std::string, SharedPicture> namedPictures_;
};

/// The oldest format that can hold the scene.
int formatNeeded(const Scene& scene);

/// A script that rebuilds the scene exactly: the contents of a `.rastrum` file.
std::string documentText(const Scene& scene);

} // namespace rastrum
