#pragma once

#include "engine/scene/scene.hpp"
#include "engine/scene/shape_changes.hpp"
#include "engine/script/diagnostic.hpp"
#include "engine/script/dialect.hpp"

#include <functional>

namespace rastrum {

struct ScriptOptions {
    Dialect dialect = Dialect::Auto;
    Origin origin = Origin::TopLeft;
    /// Where `drawImage` and `loadFont` may read. Without one they read nothing.
    std::optional<Path> folder = std::nullopt;
    /// Mistakes that students' programs make, so that a comparison can draw what they would have drawn.
    bool rotateAnticlockwise = false;
    bool ignoreClips = false;
};

struct ClipStep {
    Shape before;
    Clip clip;
};

/// What one command did.
struct ScriptStep {
    int line = 0;
    /// The table's spelling; empty if the command failed.
    std::string_view command = {};
    /// The primitive that it made, changed or deleted.
    std::optional<Key> key = std::nullopt;
    std::optional<Point> pivot = std::nullopt;
    std::optional<ClipStep> clip = std::nullopt;
    /// The file name of a `saveCanvas`.
    std::string savedAs = {};
};

/// How a script reaches the world. Any may be left empty; with none, running it touches nothing but the scene.
struct ScriptHooks {
    std::function<void(const Diagnostic&)> report = {};
    /// The name is relative, holds no `..`, and ends in a picture format's extension.
    std::function<MaybeFailure(const std::string& name, const Scene&)> save = {};
    std::function<void(const Scene&)> show = {};
    std::function<void(Change)> changed = {};
    /// After each command. Returning false ends the script.
    std::function<bool(const ScriptStep&, const Scene&)> stepped = {};
};

struct ScriptSummary {
    std::size_t errors = 0;
    std::size_t warnings = 0;
    /// The `saveCanvas` commands met.
    std::size_t saves = 0;
    bool failedToWrite = false;
    /// Whether it began with `format`, and whether that was too new to read.
    bool isDocument = false;
    bool refused = false;
    bool ended = false;
};

struct ScriptResult {
    Scene scene;
    Style pen;
    ScriptSummary summary;
    std::vector<Diagnostic> diagnostics;
};

/// Thrown when a command finds no memory.
struct ScriptOutOfMemory : std::bad_alloc {
    ScriptOutOfMemory(int atLine, std::size_t primitivesSoFar) : line(atLine), primitives(primitivesSoFar) {}

    int line;
    std::size_t primitives;
};

/// Runs decoded text on a new scene. A bad command is reported and changes nothing, and the rest still runs.
ScriptResult runScript(std::string_view text, const ScriptOptions& options = {}, ScriptHooks hooks = {});

/// The scene just after the command on `line` has run.
Scene sceneAtLine(std::string_view text, const ScriptOptions& options, int line);

} // namespace rastrum
