#include "editor/document/transcript.hpp"

#include "engine/language/translate.hpp"
#include "engine/script/words.hpp"
#include "engine/support/match.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {

void Transcript::add(Kind kind, std::string_view text) {
    constexpr std::size_t mostLines = 5000;
    constexpr std::size_t longestLine = 100'000;
    for (; !text.empty(); ++linesAdded_) lines_.push_back({kind, shortened(takeLine(text), longestLine)});
    while (lines_.size() > mostLines) lines_.pop_front();
}

void Transcript::echoPen(const Style& pen) {
    writer_.setPen(pen);
    add(Kind::Echo, writer_.take());
}

void Transcript::assumePen(const Style& pen) { writer_ = ScriptWriter(pen, origin_, GlyphEmbedding::None); }

bool Transcript::isFull() const {
    constexpr std::size_t mostForOneEdit = 200;
    return held_.size() >= mostForOneEdit;
}

bool Transcript::hasRoom() {
    if (isFull()) ++leftOut_;
    return leftOut_ == 0;
}

void Transcript::holdCommand(std::string command) {
    if (hasRoom()) held_.emplace_back(std::move(command));
}

void Transcript::holdChange(const Primitive* before, const Primitive* after) {
    const auto copy = [](const Primitive* p) { return p != nullptr ? std::optional(*p) : std::nullopt; };
    if (hasRoom()) held_.emplace_back(Difference{copy(before), copy(after)});
}

void Transcript::write(const Difference& difference) {
    if (!difference.after) return writer_.line("delete " + difference.before->id);
    const Primitive& after = *difference.after;
    if (!difference.before) return writer_.draw(after);
    const Primitive& before = *difference.before;
    if (before.id != after.id) writer_.line(fmt::format("rename {} {}", before.id, after.id));
    if (before.shape != after.shape) return writer_.draw(after);
    writeRestyling(writer_, before, after);
}

void Transcript::flush(Origin origin) {
    if (std::exchange(origin_, origin) != origin) assumePen(Style(writer_.pen()));
    for (const auto& item : held_) {
        match(
            item, [&](const std::string& command) { writer_.line(command); },
            [&](const Difference& difference) { write(difference); });
    }
    add(Kind::Echo, writer_.take());
    textPen.style = writer_.textStyle().value_or(textPen.style);
    if (leftOut_ > 0) add(Kind::Remark, tr("# and {} more", leftOut_));
    discard();
}

void Transcript::discard() {
    held_.clear();
    leftOut_ = 0;
}

std::string canvasCommands(const Canvas& from, const Canvas& to) {
    std::string commands;
    if (from.region() != to.region()) commands += fmt::format("resizeCanvas {} {}\n", to.width, to.height);
    if (from.background != to.background) commands += fmt::format("setBackground {}\n", colorText(to.background));
    if (from.origin != to.origin) commands += to.yUp() ? "setOrigin bottom-left\n" : "setOrigin top-left\n";
    if (!commands.empty()) commands.pop_back();
    return commands;
}

std::string idOrNone(const Scene& scene, std::optional<Key> key) {
    return key ? scene.at(*key).id : scene.keyOf("none") ? "NONE" : "none";
}

std::string groupCommand(const Scene& scene, std::string_view id, std::span<const Key> members) {
    std::string command = fmt::format("group {}", id);
    for (const Key key : members) (command += ' ') += scene.at(key).id;
    return command;
}

void writeRestyling(ScriptWriter& writer, const Primitive& before, const Primitive& after) {
    if (before.style != after.style) {
        writer.setPen(after.style);
        writer.line("restyle " + after.id);
    }
    writer.setFlags(before, after);
}

} // namespace rastrum::editor
