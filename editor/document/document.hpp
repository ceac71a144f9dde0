#pragma once

#include "editor/document/compared_picture.hpp"
#include "editor/document/graded_class.hpp"
#include "editor/document/notice.hpp"
#include "editor/document/script.hpp"
#include "editor/document/selection.hpp"
#include "editor/document/transcript.hpp"
#include "editor/document/viewport.hpp"
#include "engine/groups/grouping.hpp"
#include "engine/groups/tree.hpp"
#include "engine/render/live_picture.hpp"
#include "engine/scene/history.hpp"

namespace rastrum::editor {

struct TextToOpen {
    Key key = 0;
    /// Without one, all its words are selected.
    std::optional<std::size_t> caret = std::nullopt;
};

/// What the user is in the middle of. Its preview is the document's open transaction.
struct Gesture {
    /// The label of a slider's or a field's edit that is not yet committed.
    std::string adjustment;
    /// What to keep of a shape that is being drawn, should something else come between.
    std::optional<SetPrimitive> unfinished;
    /// Its undo step's label, unless it is a new shape.
    std::string unfinishedLabel;
    /// For the text tool to take up.
    std::optional<TextToOpen> textToOpen;
    /// Goes up whenever the document is settled, which tells the tool to start afresh.
    std::uint64_t interruptions = 0;
};

/// The flood fills inside some outlines. Finding them takes a drawing, so a drag keeps the answer.
struct EnclosedFills {
    std::uint64_t state = 0;
    std::vector<Key> outlines;
    std::vector<Key> fills;
};

/// One tab: a scene with its history and its script, and all that the user has done to look at it.
class Document {
public:
    Document(std::string name, Scene scene);
    Document(const Document&) = delete;
    Document& operator=(const Document&) = delete;
    ~Document();

    /// The scene being edited, with any preview in it.
    const Scene& scene() const { return scene_; }
    Scene committedScene() const;
    /// What the canvas shows: the scene, or a moment of its script.
    const Scene& shown() const { return moment_ ? moment_->scene : scene_; }
    const History& history() const { return history_; }
    /// Goes up with every change to what is shown.
    std::uint64_t revision() const { return revision_; }

    // Edits gather in an open transaction. Each is echoed as `command`, or else as the commands worked out from it.

    MaybeFailure apply(Edit edit, std::string command);
    /// A further part of what the last command stands for.
    MaybeFailure applyUnechoed(Edit edit);
    /// Deleting a group deletes what is in it, and deleting its last member deletes a group.
    MaybeFailure put(Key key, std::optional<Primitive> primitive);
    /// A change of several edits, which makes none if it fails. Without a command it has no echo.
    using WholeChange = std::function<MaybeFailure(const SceneEditor&)>;
    MaybeFailure applyWhole(const WholeChange& change, std::string command);
    /// Takes in an edit that a script has made through `sceneForScript`.
    void record(Change change);
    Scene& sceneForScript() { return scene_; }
    void commit(std::string label);
    void rollBack();
    void undo();
    void redo();
    /// If an exception has cut a change short, the history no longer fits the scene. This drops it, and says if it did.
    bool dropBrokenHistory();

    void finishAdjustment();
    /// Ends the gesture so that another change can begin. An adjustment and an unfinished shape are kept.
    void settle();
    void keepUnfinished();
    void cancelGesture();

    /// Shows what a script has made, with `picture` already drawn from the moment, or else from the scene. The scene
    /// is one undo step, or with `amend` takes the place of the last.
    void replaceScene(Scene scene, std::optional<Moment> moment, LivePicture picture, bool amend);

    const std::optional<Moment>& moment() const { return moment_; }
    void lookAt(std::size_t command);
    void returnToPresent();

    /// The selection with its groups opened, from the bottom up.
    const std::vector<Key>& selectedShapes() const;

    /// Brings the picture up to date.
    const LivePicture& picture();
    /// The part of the picture that has changed since the last call.
    Region takeChangedRegion() { return std::exchange(changedRegion_, {}); }

    /// Whether the scene is just what the script made.
    bool followsScript() const { return script.sceneState == history_.state(); }
    /// Whether the scene holds changes that running the script would drop.
    bool hasMouseEdits() const { return !followsScript() && !script.mirrorsDrawing(); }
    bool scriptIsModified() const { return !script.mirrorsDrawing() && script.differsFromSaved(); }
    bool sceneIsModified() const;
    bool isModified() const { return sceneIsModified() || scriptIsModified(); }
    bool isUntouchedBlank() const { return standsInForNone && !isModified() && !history_.canRedo() && !home(); }

    /// Differs after any committed change to the scene or the text.
    using Version = std::pair<std::uint64_t, std::uint64_t>;
    Version version() const { return {history_.state(), script.text.revision()}; }

    /// The file that the tab stands for, and the one that its script is in.
    const std::optional<LinkedFile>& home() const { return file ? file : script.file; }
    std::optional<LinkedFile>& scriptFile() { return script.belongsToDocument ? file : script.file; }

    /// Tells this document from all others that the editor has had.
    int serial = 0;
    bool standsInForNone = false;
    std::string title;
    /// The .rastrum file, and the history's state when that was written.
    std::optional<LinkedFile> file;
    std::optional<std::uint64_t> savedState = 0;
    Script script;

    Gesture gesture;
    Selection selection;
    EnclosedFills enclosedFills;
    /// The flood fills that stopped short of the canvas's edge, and the history's state when they did.
    std::pair<std::optional<std::uint64_t>, std::set<Key>> sealedFills;
    Viewport viewport;
    /// Kept while the algorithm view moves the canvas.
    std::optional<Viewport> viewportToRestore;
    Transcript transcript;
    Notice notice;
    std::optional<ComparedPicture> compared;
    std::unique_ptr<GradedClass> gradedClass;

private:
    void noteDamage(const Damage& damage);
    std::vector<Key> selectionIn(const Scene& other) const;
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
    /// The inspector asks for these many times a frame. They hold for one selection of one committed scene.
    mutable std::vector<Key> selectedShapes_;
    mutable std::tuple<std::uint64_t, std::uint64_t, std::optional<std::size_t>> selectedShapesOf_;
};

void notify(Document& document, std::string text);
void complain(Document& document, const Failure& failure);

/// Rolls back and says why, if there is a failure.
bool succeeded(Document& document, const MaybeFailure& failure);

/// From the bottom up, without those that are within another of them.
std::vector<Key> selectedKeys(const Document& document);
std::vector<Key> unlockedSelection(const Document& document);

/// The script lines that made and changed a primitive of the shown scene.
std::vector<int> scriptLinesOf(const Document& document, Key key);

} // namespace rastrum::editor
