#pragma once

#include "engine/formats/writers/script_writer.hpp"
#include "engine/text/text_pen.hpp"

#include <deque>

namespace rastrum::editor {

/// The console's lines: what was typed, what went wrong, and each mouse edit as the commands that it equals.
class Transcript {
public:
    enum class Kind : std::uint8_t { Echo, Typed, Problem, Remark };
    struct Line {
        Kind kind = Kind::Echo;
        std::string text;
    };

    const std::deque<Line>& lines() const { return lines_; }
    /// Goes up with each line, also when old ones are dropped.
    std::size_t linesAdded() const { return linesAdded_; }

    void add(Kind kind, std::string_view text);
    /// Says whatever makes a reader's pen this one.
    void echoPen(const Style& pen);
    /// The typed commands have left the pen so.
    void assumePen(const Style& pen);

    /// These wait for `flush`, because a gesture may yet be rolled back.
    void holdCommand(std::string command);
    void holdChange(const Primitive* before, const Primitive* after);
    void flush(Origin origin);
    void discard();
    /// Whether any more of this edit would only be counted.
    bool isFull() const;

    /// What a reader of the lines would have, for the next typed command to go on from.
    TextPen textPen;

private:
    struct Difference {
        std::optional<Primitive> before;
        std::optional<Primitive> after;
    };

    bool hasRoom();
    void write(const Difference& difference);

    std::deque<Line> lines_;
    std::size_t linesAdded_ = 0;
    ScriptWriter writer_{{}, Origin::TopLeft, GlyphEmbedding::None};
    /// Which the writer spells angles for.
    Origin origin_ = Origin::TopLeft;
    std::vector<std::variant<std::string, Difference>> held_;
    std::size_t leftOut_ = 0;
};

/// The commands that make one canvas of the other, with no line end after the last.
std::string canvasCommands(const Canvas& from, const Canvas& to);

/// The commands that give a primitive another's style, visibility and lock.
void writeRestyling(ScriptWriter& writer, const Primitive& before, const Primitive& after);

/// The id, or else the keyword `none`, spelled so that it is no primitive's id.
std::string idOrNone(const Scene& scene, std::optional<Key> key);
std::string groupCommand(const Scene& scene, std::string_view id, std::span<const Key> members);

} // namespace rastrum::editor
