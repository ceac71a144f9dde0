#include "editor/text/text_buffer.hpp"

#include <algorithm>
#include <utility>

namespace rastrum::editor {
namespace {

/// Where the lines after the first begin, in a text that stands at `offset`.
std::vector<std::size_t> laterLineStarts(std::string_view text, std::size_t offset) {
    std::vector<std::size_t> starts;
    for (std::size_t at = 0; (at = text.find('\n', at)) != std::string_view::npos;) starts.push_back(offset + ++at);
    return starts;
}

} // namespace

TextBuffer::TextBuffer(std::string text) : TextBuffer(std::make_shared<const std::string>(std::move(text))) {}

TextBuffer::TextBuffer(SharedText text) : text_(std::move(text)) {
    const std::vector<std::size_t> starts = laterLineStarts(*text_, 0);
    lineStarts_.insert(lineStarts_.end(), starts.begin(), starts.end());
}

SharedText TextBuffer::snapshot() const {
    writable_ = nullptr;
    return text_;
}

bool TextBuffer::equals(const SharedText& other) const {
    if (!other || other->size() != text_->size()) return false;
    if (other == text_) return true;
    for (const auto& [text, same] : verdicts_) {
        if (text.lock() == other) return same;
    }
    return verdicts_.emplace_back(other, *other == *text_).second;
}

std::size_t TextBuffer::lineOf(std::size_t place) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(lineStarts_, place) - lineStarts_.begin()) - 1;
}

TextRange TextBuffer::lineRange(std::size_t line) const {
    return {lineStarts_[line], line + 1 < lineCount() ? lineStarts_[line + 1] - 1 : text_->size()};
}

void TextBuffer::select(std::size_t anchor, std::size_t caret) {
    anchor_ = std::min(anchor, text_->size());
    caret_ = std::min(caret, text_->size());
    typing_ = false;
    goalColumn.reset();
}

TextBuffer::Step TextBuffer::splice(TextRange range, std::string_view text) {
    // All that can run out of memory comes before the first change.
    Step inverse{{range.from, range.from + text.size()}, std::string(textIn(range))};
    const std::vector<std::size_t> added = laterLineStarts(text, range.from);
    if (lineStarts_.capacity() < lineCount() + added.size()) lineStarts_.reserve(2 * lineCount() + added.size());
    if (writable_ == nullptr) {
        auto own = std::make_shared<std::string>(*text_);
        writable_ = own.get();
        text_ = std::move(own);
    }
    writable_->replace(range.from, range.size(), text);

    const auto kept = lineStarts_.erase(std::ranges::upper_bound(lineStarts_, range.from),
                                        std::ranges::upper_bound(lineStarts_, range.to));
    std::for_each(kept, lineStarts_.end(), [&](std::size_t& start) { start += text.size() - range.size(); });
    lineStarts_.insert(kept, added.begin(), added.end());
    moveCaret(inverse.range.to);
    verdicts_.clear();
    ++revision_;
    return inverse;
}

void TextBuffer::replace(TextRange range, std::string_view text) {
    if (range.empty() && text.empty()) return;
    done_.push_back(splice(range, text));
    undone_.clear();
}

void TextBuffer::type(std::string_view text) {
    if (text.empty()) return;
    if (typing_) done_.back().range.to = splice(selection(), text).range.to;
    else replace(selection(), text);
    typing_ = !text.ends_with('\n');
}

void TextBuffer::replaceAll(std::string_view text) {
    const std::string_view old = *text_;
    auto head = static_cast<std::size_t>(std::ranges::mismatch(old, text).in1 - old.begin());
    while (head > 0 && head < old.size() && continuesCharacter(old[head])) --head;
    const auto headless = std::ssize(old) - static_cast<std::ptrdiff_t>(head);
    auto tail = static_cast<std::size_t>(std::mismatch(old.rbegin(), old.rbegin() + headless, text.rbegin(),
                                                       text.rend() - static_cast<std::ptrdiff_t>(head))
                                             .first -
                                         old.rbegin());
    while (tail > 0 && continuesCharacter(old[old.size() - tail])) --tail;

    const TextRange changed{head, old.size() - tail};
    const std::size_t caret = caret_ <= head ? caret_ : caret_ >= changed.to ? caret_ + text.size() - old.size() : head;
    replace(changed, text.substr(head, text.size() - head - tail));
    moveCaret(caret);
}

void TextBuffer::travel(std::vector<Step>& from, std::vector<Step>& to) {
    if (from.empty()) return;
    to.push_back(splice(from.back().range, from.back().text));
    from.pop_back();
}

} // namespace rastrum::editor
