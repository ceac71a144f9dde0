#pragma once

#include "editor/document/selection.hpp"
#include "editor/document/timeline.hpp"
#include "editor/document/transcript.hpp"
#include "editor/document/viewport.hpp"
#include "engine/analysis/compare.hpp"
#include "engine/render/live_picture.hpp"
#include "engine/scene/history.hpp"

namespace rastrum::editor {

/// Enough of a file's state to notice that someone else has written it.
struct FileStamp {
    std::filesystem::file_time_type time;
    std::uintmax_t size = 0;
    bool operator==(const FileStamp&) const = default;
};

std::optional<FileStamp> stampOf(const Path& path);

/// A file that a document was read from or written to.
struct LinkedFile {
    Path path;
    std::optional<FileStamp> stamp;
};

/// A picture laid over the canvas.
struct PictureOverlay {
    std::string name;
    std::shared_ptr<const Image> submitted;
    int tolerance = defaultTolerance;
    float opacity = 0.85F;
    bool flipped = false;
    /// The document's revision and the tolerance for which a result was last asked, and for which one last came.
    std::pair<std::uint64_t, int> requested{0, -1};
    std::pair<std::uint64_t, int> answered{0, -1};
    PictureResult result = {};
    std::shared_ptr<const Image> difference = {};
};

/// One tab: a scene with its history, and all that the user has done to look at it.
class Document {
public:
    Document(std::string name, Scene scene) : title(std::move(name)), scene_(std::move(scene)) {}

    /// The scene being edited, with any preview in it.
    const Scene& scene() const { return scene_; }
    Scene committedScene() const { return history_.committed(scene_); }
    /// What the canvas shows: the scene, or a moment of its script.
    const Scene& shown() const { return moment_ ? moment_->scene : scene_; }
    const History& history() const { return history_; }
    /// Goes up with every change to what is shown.
    std::uint64_t revision() const { return revision_; }

    // Edits gather in an open transaction. Each is echoed as `command`, or else as the commands worked out from it.

    MaybeFailure apply(Edit edit, std::string command);
    MaybeFailure put(Key key, std::optional<Primitive> primitive);
    /// Takes in an edit that a script has made through `sceneForScript`.
    void record(Change change);
    Scene& sceneForScript() { return scene_; }
    void commit(std::string label);
    void rollBack();
    void undo();
    void redo();
    /// If an exception has cut a change short, the history no longer fits the scene. This drops it, and says if it did.
    bool dropBrokenHistory();

    const std::optional<Moment>& moment() const { return moment_; }
    void lookAt(std::size_t command);
    void returnToPresent();

    /// Brings the picture up to date.
    const LivePicture& picture();
    /// The part of the picture that has changed since the last call.
    Region takeChangedRegion() { return std::exchange(changedRegion_, {}); }

    bool sceneIsModified() const { return savedState != history_.state(); }
    bool scriptIsModified() const { return scriptEdited || (draft && (!timeline || *draft != timeline->text)); }
    bool isModified() const { return sceneIsModified() || scriptIsModified(); }

    bool isUntouchedBlank() const { return serial == 0 && !isModified() && !history_.canRedo() && !file; }
    /// Whether the scene is just what the script makes.
    bool followsScript() const { return scriptState == history_.state(); }
    /// There must be a draft or a timeline.
    const std::string& scriptText() const { return draft ? *draft : timeline->text; }

    /// The file that the tab stands for.
    const std::optional<LinkedFile>& home() const { return file ? file : source; }

    /// Tells this document from all others that the editor has had; 0 for the blank one that stands in for none.
    int serial = 0;
    std::string title;
    /// Where Save writes. A course script is never this.
    std::optional<LinkedFile> file;
    /// Lines of `file` could not be read, and saving would drop them.
    bool fileHasSkippedLines = false;
    std::optional<std::uint64_t> savedState = 0;

    std::shared_ptr<const Timeline> timeline;
    /// Where the timeline's text came from; it is watched for changes.
    std::optional<LinkedFile> source;
    /// The history's state when the scene was just what the script makes.
    std::optional<std::uint64_t> scriptState;
    /// The text while it is being edited, and whether an edited text has been run but not saved.
    std::optional<std::string> draft;
    bool scriptEdited = false;

    Selection selection;
    Viewport viewport;
    Transcript transcript;
    std::optional<PictureOverlay> overlay;

private:
    void noteDamage(const Damage& damage);
    void switchTo(std::optional<Moment> moment);
    void travel(bool back);

    Scene scene_;
    History history_;
    /// While the scene and the history are out of step.
    bool changing_ = false;
    std::optional<Moment> moment_;
    LivePicture picture_;
    Damage damage_ = damageToEverything;
    Region changedRegion_;
    std::uint64_t revision_ = 1;
};

/// The script lines that made and changed a primitive of the shown scene.
std::vector<int> scriptLinesOf(const Document& document, Key key);

} // namespace rastrum::editor
