#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace rastrum::editor {

using SharedText = std::shared_ptr<const std::string>;

/// Bytes `from` to `to - 1`.
struct TextRange {
    std::size_t from = 0;
    std::size_t to = 0;
    bool operator==(const TextRange&) const = default;

    bool empty() const { return from == to; }
    std::size_t size() const { return to - from; }
};

/// Text that is being edited, with its caret and its undo history. It keeps every byte that it is given. Places are
/// byte offsets, and lines count from 0.
class TextBuffer {
public:
    explicit TextBuffer(std::string text = {});
    explicit TextBuffer(SharedText text);

    const std::string& text() const { return *text_; }
    /// Stays as it is whatever is typed next, so another thread may read it.
    SharedText snapshot() const;
    bool equals(const SharedText& other) const;
    /// Goes up with every change.
    std::uint64_t revision() const { return revision_; }

    std::size_t lineCount() const { return lineStarts_.size(); }
    std::size_t lineOf(std::size_t place) const;
    /// Without its line end.
    TextRange lineRange(std::size_t line) const;
    std::string_view textIn(TextRange range) const { return std::string_view(*text_).substr(range.from, range.size()); }

    std::size_t caret() const { return caret_; }
    /// Where the selection began.
    std::size_t anchor() const { return anchor_; }
    TextRange selection() const { return {std::min(anchor_, caret_), std::max(anchor_, caret_)}; }
    void select(std::size_t anchor, std::size_t caret);
    void moveCaret(std::size_t place) { select(place, place); }
    void selectAll() { select(0, text_->size()); }

    /// One undo step, which leaves the caret after the new text.
    void replace(TextRange range, std::string_view text);
    /// Replaces the selection. What is typed in a row is one undo step.
    void type(std::string_view text);
    /// One undo step that touches only the part which differs, and leaves the caret where it was.
    void replaceAll(std::string_view text);

    bool canUndo() const { return !done_.empty(); }
    bool canRedo() const { return !undone_.empty(); }
    void undo() { travel(done_, undone_); }
    void redo() { travel(undone_, done_); }

    /// The column that the arrows keep to across shorter lines. Any other move of the caret ends that.
    std::optional<std::size_t> goalColumn;

private:
    /// Putting `text` in place of `range` takes an edit back.
    struct Step {
        TextRange range;
        std::string text;
    };

    Step splice(TextRange range, std::string_view text);
    void travel(std::vector<Step>& from, std::vector<Step>& to);

    SharedText text_;
    /// The same string, while no snapshot shares it.
    mutable std::string* writable_ = nullptr;
    /// Texts that were compared with this revision. A long one would be felt if that were done on every frame.
    mutable std::vector<std::pair<std::weak_ptr<const std::string>, bool>> verdicts_;
    std::vector<std::size_t> lineStarts_{0};
    std::size_t anchor_ = 0;
    std::size_t caret_ = 0;
    std::vector<Step> done_;
    std::vector<Step> undone_;
    bool typing_ = false;
    std::uint64_t revision_ = 0;
};

constexpr bool continuesCharacter(char byte) { return (byte & 0xC0) == 0x80; }

} // namespace rastrum::editor
