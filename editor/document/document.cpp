#include "editor/document/document.hpp"

#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/word_characters.hpp"

namespace rastrum::editor {
namespace {

/// Undoing a run takes the text back with the drawing, so that the two stay in step.
void followWithText(Script& script, std::uint64_t state) {
    const auto run = script.runs.find(state);
    if (run == script.runs.end()) return;
    script.timeline = script.checked = run->second;
    script.text.replaceAll(*script.timeline->text);
    script.options.dialect = script.timeline->options.dialect;
    script.options.origin = script.timeline->options.origin;
    script.sceneState = state;
}

Failure inThePast() {
    return {tr("This is an earlier point of the script. Choose Edit from Here, or go back to the end.")};
}

} // namespace

Document::Document(std::string name, Scene scene) : title(std::move(name)), scene_(std::move(scene)) {}

Document::~Document() = default;

Scene Document::committedScene() const { return history_.committed(scene_); }

void Document::noteDamage(const Damage& damage) {
    damage_ = unite(damage_, damage);
    ++revision_;
}

void Document::record(Change change) {
    changing_ = true;
    if (std::holds_alternative<ReplaceScene>(change.inverse)) selection.clear();
    const auto* const set = std::get_if<SetPrimitive>(&change.inverse);
    if (set != nullptr && scene_.find(set->key) == nullptr && selection.contains(set->key)) selection.toggle(set->key);
    history_.record(std::move(change.inverse));
    changing_ = false;
    noteDamage(change.damage);
}

MaybeFailure Document::apply(Edit edit, std::string command) {
    if (moment_) return inThePast();
    Result<Change> change = scene_.apply(std::move(edit));
    if (!change) return change.failure();
    changing_ = true;
    if (!command.empty()) {
        transcript.holdCommand(std::move(command));
    } else if (const auto* inverse = std::get_if<SetPrimitive>(&change->inverse)) {
        transcript.holdChange(inverse->primitive ? &*inverse->primitive : nullptr, scene_.find(inverse->key));
    }
    record(std::move(*change));
    return std::nullopt;
}

MaybeFailure Document::applyUnechoed(Edit edit) {
    if (moment_) return inThePast();
    Result<Change> change = scene_.apply(std::move(edit));
    if (!change) return change.failure();
    record(std::move(*change));
    return std::nullopt;
}

MaybeFailure Document::put(Key key, std::optional<Primitive> primitive) {
    const Primitive* const old = shown().find(key);
    if (old != nullptr && *old == primitive) return std::nullopt;
    if (old == nullptr || primitive || scene_.isFlat()) return apply(SetPrimitive{key, std::move(primitive)}, "");
    const auto remove = [key](const SceneEditor& editor) {
        deleteWhole(editor, key);
        return std::nullopt;
    };
    return applyWhole(remove, "delete " + old->id);
}

MaybeFailure Document::applyWhole(const WholeChange& change, std::string command) {
    if (moment_) return inThePast();
    bool changed = false;
    MaybeFailure failure = change({scene_, [&](Change done) {
                                       changed = true;
                                       record(std::move(done));
                                   }});
    if (changed && !command.empty()) transcript.holdCommand(std::move(command));
    return failure;
}

void Document::commit(std::string label) {
    if (!history_.isOpen()) return;
    changing_ = true;
    history_.commit(std::move(label));
    changing_ = false;
    transcript.flush(scene_.canvas().origin);
    selection.dropMissing(shown());
    ++revision_;
}

void Document::rollBack() {
    if (!history_.isOpen()) return;
    changing_ = true;
    noteDamage(history_.rollBack(scene_));
    changing_ = false;
    transcript.discard();
    selection.dropMissing(shown());
}

void Document::travel(bool back) {
    returnToPresent();
    const std::string label(back ? history_.undoLabel() : history_.redoLabel());
    // Across a reset or a run of the script, a key may come to stand for another primitive.
    std::vector<std::pair<Key, std::string>> selected;
    for (const Key key : selection.keys()) selected.emplace_back(key, scene_.at(key).id);
    const bool textIsDrawn = followsScript() && script.text.equals(script.timeline->text);
    changing_ = true;
    noteDamage(back ? history_.undo(scene_) : history_.redo(scene_));
    changing_ = false;
    if (textIsDrawn) followWithText(script, history_.state());
    transcript.discard();
    transcript.add(Transcript::Kind::Remark, back ? tr("# undo: {}", tr(label)) : tr("# redo: {}", tr(label)));
    std::vector<Key> kept;
    for (const auto& [key, id] : selected) {
        if (const std::optional<Key> same = scene_.keyOf(id)) kept.push_back(*same);
        else if (label == "Rename" && scene_.find(key) != nullptr) kept.push_back(key);
    }
    selection.set(kept);
    // A move took the pivot along.
    if (label == "Move") selection.pivot.reset();
    selection.activePoint.reset();
    if (label.starts_with("Add node") || label == "Remove nodes") selection.nodes.clear();
}

void Document::undo() { travel(true); }

void Document::redo() { travel(false); }

bool Document::dropBrokenHistory() {
    if (!std::exchange(changing_, false)) return false;
    history_.forget();
    transcript.discard();
    selection.clear();
    savedState.reset();
    script.sceneState.reset();
    script.following.typedState.reset();
    script.runs.clear();
    enclosedFills = {};
    noteDamage(damageToEverything);
    return true;
}

void Document::finishAdjustment() {
    if (!gesture.adjustment.empty()) commit(std::exchange(gesture.adjustment, {}));
}

void Document::settle() {
    finishAdjustment();
    ++gesture.interruptions;
    keepUnfinished();
}

void Document::keepUnfinished() {
    rollBack();
    const std::optional<SetPrimitive> shape = std::exchange(gesture.unfinished, std::nullopt);
    std::string label = std::exchange(gesture.unfinishedLabel, {});
    if (!shape || put(shape->key, shape->primitive)) return;
    commit(label.empty() ? tr("Draw {}", tr(kindName(shape->primitive->shape))) : std::move(label));
    if (shape->primitive) selection.set(shape->key);
}

void Document::cancelGesture() {
    gesture.adjustment.clear();
    gesture.unfinished.reset();
    settle();
}

/// The selection goes along by id, as keys mean nothing in another scene.
std::vector<Key> Document::selectionIn(const Scene& other) const {
    std::vector<Key> kept;
    for (const Key key : selection.keys()) {
        if (const std::optional<Key> same = other.keyOf(shown().at(key).id)) kept.push_back(*same);
    }
    return kept;
}

void Document::replaceScene(Scene scene, std::optional<Moment> moment, LivePicture picture, bool amend) {
    settle();
    const std::vector<Key> selected = selectionIn(moment ? moment->scene : scene);
    selection.clear();
    moment_.reset();
    if (amend) {
        changing_ = true;
        history_.undo(scene_);
        changing_ = false;
    }
    apply(ReplaceScene{std::make_shared<Scene>(std::move(scene))}, amend ? "" : tr("# the script was run again"));
    commit(phrase("Run script"));
    moment_ = std::move(moment);
    selection.set(selected);
    picture_ = std::move(picture);
    damage_ = {};
    changedRegion_ = picture_.image().region();
}

void Document::switchTo(std::optional<Moment> moment) {
    settle();
    const std::vector<Key> selected = selectionIn(moment ? moment->scene : scene_);
    moment_ = std::move(moment);
    selection.set(selected);
    noteDamage(damageToEverything);
}

void Document::lookAt(std::size_t command) {
    if (!script.timeline || script.timeline->commandLines.empty()) return;
    const std::size_t last = script.timeline->commandLines.size() - 1;
    if (command >= last && followsScript()) return returnToPresent();
    switchTo(momentAt(*script.timeline, std::min(command, last)));
}

void Document::returnToPresent() {
    if (moment_) switchTo(std::nullopt);
}

const std::vector<Key>& Document::selectedShapes() const {
    const std::tuple now{selection.revision(), history_.state(),
                         moment_ ? std::optional(moment_->command) : std::nullopt};
    if (std::exchange(selectedShapesOf_, now) != now) selectedShapes_ = shapesWithin(shown(), selectedKeys(*this));
    return selectedShapes_;
}

const LivePicture& Document::picture() {
    changedRegion_ = unite(changedRegion_, picture_.update(shown(), damage_));
    damage_ = {};
    return picture_;
}

bool Document::sceneIsModified() const {
    if (savedState == history_.state()) return false;
    // What a script makes is kept by keeping the script, unless it has been saved as a document as well.
    if (!followsScript() || (file && !script.belongsToDocument)) return true;
    return script.mirrorsDrawing() && script.differsFromSaved();
}

void notify(Document& document, std::string text) { document.notice = {std::move(text)}; }

void complain(Document& document, const Failure& failure) { document.notice = {asSentence(failure.message), true}; }

bool succeeded(Document& document, const MaybeFailure& failure) {
    if (!failure) return true;
    document.rollBack();
    complain(document, *failure);
    return false;
}

std::vector<Key> selectedKeys(const Document& document) { return document.selection.inOrder(document.shown()); }

std::vector<Key> unlockedSelection(const Document& document) {
    std::vector<Key> keys = selectedKeys(document);
    std::erase_if(keys, [&](Key key) { return isLocked(document.shown(), key); });
    return keys;
}

std::vector<int> scriptLinesOf(const Document& document, Key key) {
    if (!document.script.timeline) return {};
    std::vector<int> lines =
        (document.moment() ? document.moment()->provenance : document.script.timeline->provenance).linesOf(key);
    // After edits the key may stand for another primitive than it did in the script.
    Words words;
    if (!lines.empty()) splitWords(document.script.timeline->line(lines.back()), words);
    const bool named = std::ranges::any_of(
        words, [&](std::string_view word) { return withPlainDigits(word) == document.shown().at(key).id; });
    return named ? lines : std::vector<int>();
}

} // namespace rastrum::editor
