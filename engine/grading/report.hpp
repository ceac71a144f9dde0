#pragma once

#include "engine/grading/grading.hpp"

namespace rastrum {

/// Writes a failure's expected, submitted and difference pictures under `folder`. Any thread may call it.
MaybeFailure writeReportPictures(const Path& folder, const Checked& checked, int tolerance);

/// Writes `index.html`, which needs nothing but those pictures, and `grades.csv`.
MaybeFailure writeReport(const Path& folder, const Grades& grades, std::string_view scriptName);

struct ReportedGrades {
    Grades grades;
    /// Why the report is not whole.
    MaybeFailure failure;
};

/// Grades, and does both of the above.
ReportedGrades gradeIntoReport(std::string_view script, std::span<const Path> folders, const GradingOptions& options,
                               const Path& folder, std::string_view scriptName);

} // namespace rastrum
