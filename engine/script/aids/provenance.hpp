#pragma once

#include "engine/script/script.hpp"

namespace rastrum {

/// The script lines that made and changed each primitive of the scene as it now stands.
class Provenance {
public:
    /// To be told of every step.
    void note(const ScriptStep& step, const Scene& scene) {
        if (step.command == "resetCanvas") lines_.clear();
        if (!step.key) return;
        if (lines_.size() <= *step.key) lines_.resize(*step.key + 1);
        if (scene.find(*step.key) != nullptr) lines_[*step.key].push_back(step.line);
        else lines_[*step.key].clear();
    }

    std::vector<int> linesOf(Key key) const { return key < lines_.size() ? lines_[key] : std::vector<int>(); }

private:
    std::vector<std::vector<int>> lines_;
};

} // namespace rastrum
