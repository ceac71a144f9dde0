#pragma once

#include "engine/image/image.hpp"
#include "engine/script/provenance.hpp"

namespace rastrum::editor {

constexpr Pixel thumbnailSize{86, 56};

struct SavedPicture {
    std::string name;
    /// Its command's place in `Timeline::commandLines`.
    std::size_t command = 0;
    /// Empty for all but the first few dozen.
    Image thumbnail;
};

/// A script, and what happened when it ran.
struct Timeline {
    std::string text;
    ScriptOptions options;
    std::vector<std::size_t> lineStarts;
    /// The line of each command, from 1.
    std::vector<int> commandLines;
    std::vector<Diagnostic> diagnostics;
    std::vector<SavedPicture> pictures;
    ScriptSummary summary;
    Provenance provenance;

    /// From 1.
    std::string_view line(int number) const;
    /// The last command at or before a line.
    std::size_t commandAt(int line) const;
};

struct ScriptRun {
    Timeline timeline;
    Scene scene;
};

/// Runs the script without writing any file.
ScriptRun runForTimeline(std::string text, const ScriptOptions& options);

/// How many lines were skipped, and why the first was. There must have been an error.
std::string skippedLines(std::span<const Diagnostic> diagnostics, std::size_t errors);

/// The scene just after one command.
struct Moment {
    std::size_t command = 0;
    Scene scene;
    ScriptStep step;
    Provenance provenance;
};

Moment momentAt(const Timeline& timeline, std::size_t command);

} // namespace rastrum::editor
