#pragma once

#include "engine/scene/scene.hpp"

namespace rastrum {

/// Undo and redo. Edits gather in an open transaction, which becomes one step or is rolled back.
class History {
public:
    /// Adds the inverse of an edit that has just been applied to the open transaction.
    void record(Edit inverse);
    bool isOpen() const { return !open_.empty(); }
    /// The inverses that the open transaction holds.
    std::span<const Edit> openEdits() const { return open_; }

    void commit(std::string label);
    Damage rollBack(Scene& scene);
    /// The scene without the open transaction.
    Scene committed(Scene scene) const;

    /// These roll an open transaction back first.
    Damage undo(Scene& scene);
    Damage redo(Scene& scene);

    /// Drops every step and the open transaction, and leaves the scene as it is.
    void forget();

    bool canUndo() const { return !done_.empty(); }
    bool canRedo() const { return !undone_.empty(); }
    std::string_view undoLabel() const { return canUndo() ? done_.back().label : std::string_view(); }
    std::string_view redoLabel() const { return canRedo() ? undone_.back().label : std::string_view(); }

    /// Names the committed state: it is the same again after undoing back to it, and 0 at the start.
    std::uint64_t state() const { return canUndo() ? done_.back().serial : 0; }

private:
    struct Step {
        std::string label;
        std::uint64_t serial = 0;
        std::vector<Edit> inverses;
    };

    Damage travel(Scene& scene, std::vector<Step>& from, std::vector<Step>& to);

    std::vector<Edit> open_;
    std::vector<Step> done_;
    std::vector<Step> undone_;
    std::uint64_t lastSerial_ = 0;
};

} // namespace rastrum
