#pragma once

#include "editor/document/linked_file.hpp"
#include "editor/document/timeline.hpp"
#include "engine/script/decode.hpp"

#include <map>

namespace rastrum::editor {

/// How far the canvas has got in following the typing.
struct Following {
    /// The text's revision when it was last looked at, and for how long it has been that.
    std::uint64_t seenRevision = 0;
    double quietSeconds = 0;
    /// The text's revision that was last sent to be run, and the history's state if the run could replace it.
    std::optional<std::uint64_t> runRevision = 0;
    std::optional<std::uint64_t> runOverState;
    /// The history's state that typing last made. The next run takes that undo step's place.
    std::optional<std::uint64_t> typedState;
    /// The history's state that was last sent to be written out as text.
    std::optional<std::uint64_t> rewrittenState;
};

/// A tab's text, and what is known about it.
struct Script {
    TextBuffer text;
    ScriptOptions options;
    /// The top left of what its panel shows, in lines and in pixels.
    Point scroll;
    /// Asks for its panel to be opened.
    bool wantsToBeSeen = false;

    /// The last run that the drawing was taken from, and the history's state just after it.
    std::shared_ptr<const Timeline> timeline;
    std::optional<std::uint64_t> sceneState;
    /// The runs that undo and redo can reach, by the history's state just after each.
    std::map<std::uint64_t, std::shared_ptr<const Timeline>> runs;
    /// The last run of all, which is a later one while mouse edits hold the canvas.
    std::shared_ptr<const Timeline> checked;
    Following following;
    bool playing = false;
    double secondsToNextCommand = 0;

    /// Whether it is the text of the tab's .rastrum document. If not, it has a file of its own, or none yet.
    bool belongsToDocument = true;
    std::optional<LinkedFile> file;
    /// As it was opened or last saved.
    SharedText saved;
    TextForm form;
    bool fileHasUnreadableBytes = false;

    bool differsFromSaved() const { return !text.equals(saved); }

    /// Whether it holds nothing that the drawing does not, so that it may be written afresh when that changes.
    bool mirrorsDrawing() const {
        return belongsToDocument &&
               (timeline ? timeline->isPlainDocument && text.equals(timeline->text) : text.text().empty());
    }
};

} // namespace rastrum::editor
