#pragma once

#include "engine/cli/options.hpp"

namespace rastrum::cli {

enum class InputKind : std::uint8_t { Script, Svg, Picture };

struct LoadedScript {
    /// For messages.
    std::string name;
    /// Only a script's is decoded.
    std::string text;
    ScriptOptions options;
    double loadMilliseconds = 0;
    InputKind kind = InputKind::Script;
};

Result<LoadedScript> loadScript(const Options& options);

/// Runs it with its diagnostics printed.
ScriptResult runLoaded(const LoadedScript& script, ScriptHooks hooks = {});

Status statusOf(const ScriptSummary& summary);

Status runPrompt(const Options& options);
Status writeExercises(const Options& options);
Status runAndSave(const Options& options, const LoadedScript& script);
Status check(const LoadedScript& script);
Status exportFinalScene(const Options& options, const LoadedScript& script);
Status printTrace(const Options& options, const LoadedScript& script);
Status compareFolders(const Options& options, const LoadedScript& script);

} // namespace rastrum::cli
