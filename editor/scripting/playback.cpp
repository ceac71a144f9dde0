#include "editor/scripting/playback.hpp"

#include "engine/language/translate.hpp"

namespace rastrum::editor {

std::size_t timelinePosition(const Document& document) {
    return document.moment() ? document.moment()->command
                             : std::max<std::size_t>(1, document.script.timeline->commandLines.size()) - 1;
}

void goToCommand(Document& document, std::ptrdiff_t command) {
    document.settle();
    document.lookAt(static_cast<std::size_t>(std::max<std::ptrdiff_t>(0, command)));
}

void togglePlayingTimeline(Document& document) {
    Script& script = document.script;
    script.playing = script.timeline && !script.playing;
    if (script.playing && timelinePosition(document) + 1 >= script.timeline->commandLines.size())
        goToCommand(document, 0);
    script.secondsToNextCommand = 0.3;
}

void playTimeline(Document& document, double elapsedSeconds) {
    Script& script = document.script;
    // Whatever has brought the canvas back to the present has ended the playback.
    if (!document.moment()) script.playing = false;
    if (!script.playing || (script.secondsToNextCommand -= elapsedSeconds) > 0) return;
    // However long the script, it plays in about half a minute.
    constexpr std::size_t mostSteps = 300;
    const std::size_t commands = script.timeline->commandLines.size();
    const std::size_t next = timelinePosition(document) + 1 + commands / mostSteps;
    goToCommand(document, static_cast<std::ptrdiff_t>(next));
    script.playing = next + 1 < commands;
    script.secondsToNextCommand = std::clamp(30.0 / static_cast<double>(commands + 1), 0.1, 0.35);
}

void editFromHere(Document& document) {
    if (!document.moment()) return;
    auto scene = std::make_shared<Scene>(document.moment()->scene);
    const std::string remark = tr("# the scene after line {}", document.moment()->step.line);
    const std::vector<Key> selected = selectedKeys(document);
    document.returnToPresent();
    document.apply(ReplaceScene{std::move(scene)}, remark);
    document.commit(phrase("Edit from here"));
    document.selection.set(selected);
}

} // namespace rastrum::editor
