#pragma once

#include "editor/desk/desk.hpp"

// A class is graded beside the desk's jobs, so that its pictures can be looked at while the rest are still being done.

namespace rastrum::editor {

/// Null if the document has a script to grade by.
const char* obstacleToGrading(const Document& document);

/// `folder` holds a folder for each student. Says whether it could be opened, or else complains.
bool openClass(Document& document, const Path& folder);
void closeClass(Document& document);

bool isGrading(const Document& document);

/// Takes in what has been graded, and says if there was any. It starts afresh when the script, the tolerance or the
/// language has changed.
bool updateClass(Document& document);

/// Takes the timeline to the picture, and lays the student's over it.
void showSubmission(Document& document, std::size_t student, std::size_t picture);

/// The column of the picture that is being compared.
std::optional<std::size_t> pictureShown(const Document& document);

/// By x pictures and y students.
void moveInClass(Document& document, Pixel by);

/// As `rastrum compare --report` does.
void writeClassReport(Desk& desk, const Path& folder);

} // namespace rastrum::editor
