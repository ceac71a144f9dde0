#pragma once

#include "editor/text/text_buffer.hpp"
#include "engine/image/image.hpp"
#include "engine/script/aids/provenance.hpp"

namespace rastrum::editor {

/// At an interface size of 100%.
constexpr Pixel thumbnailSize{70, 56};

struct SavedPicture {
    std::string name;
    /// Its command's place in `Timeline::commandLines`.
    std::size_t command = 0;
    /// Large enough for any interface size. Empty for all but the first few dozen.
    Image thumbnail;
};

/// A script, and what happened when it ran.
struct Timeline {
    SharedText text;
    ScriptOptions options;
    std::vector<std::size_t> lineStarts;
    /// The line of each command, from 1.
    std::vector<int> commandLines;
    std::vector<Diagnostic> diagnostics;
    std::vector<SavedPicture> pictures;
    ScriptSummary summary;
    Provenance provenance;
    /// Whether the text is just what saving its scene would write.
    bool isPlainDocument = false;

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
ScriptRun runForTimeline(SharedText text, const ScriptOptions& options);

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
