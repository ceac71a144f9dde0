#pragma once

#include "editor/document/timeline.hpp"
#include "engine/grading/grading.hpp"
#include "engine/language/language.hpp"

namespace rastrum::editor {

/// The thread that grades, with what it has yet to hand over. It is stopped when this goes.
struct GradingUnderWay;

/// A folder of submissions, and how each did at the tab's script.
struct GradedClass {
    Path folder;
    /// What it was last graded by.
    std::shared_ptr<const Timeline> timeline = {};
    const Language* language = nullptr;
    Grades grades = {};
    /// Of each submission.
    std::vector<std::string> names = {};
    /// Pictures are graded from the first on, so a submission's results are those before this count.
    std::vector<std::size_t> gradedCounts = {};
    std::shared_ptr<GradingUnderWay> underWay = {};
    /// Why there is nothing to show.
    std::string problem = {};
    /// The submission whose pictures are being compared.
    std::optional<std::size_t> student = std::nullopt;
};

} // namespace rastrum::editor
