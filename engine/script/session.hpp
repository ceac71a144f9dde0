#pragma once

#include "engine/groups/grouping.hpp"
#include "engine/script/arguments.hpp"
#include "engine/script/script.hpp"
#include "engine/text/text_pen.hpp"

#include <map>

namespace rastrum {

/// Runs commands on a scene that someone else keeps: a whole script, or a prompt's lines one by one.
class Session {
public:
    Session(Scene& target, Style& currentPen, ScriptOptions scriptOptions, ScriptHooks scriptHooks)
        : scene(target), pen(currentPen), options(std::move(scriptOptions)), hooks(std::move(scriptHooks)) {}

    /// Runs `text` from the byte `start`. What comes before has run already, and still tells the dialect.
    void run(std::string_view text, std::size_t start = 0);

    // What follows is for the commands. A refused edit throws `CommandError`.

    void apply(Edit edit);
    SceneEditor editor() const { return {scene, hooks.changed}; }
    void set(Key key, std::optional<Primitive> primitive);
    /// Adds the primitive, or with a warning at `idWord` replaces the one that has its id.
    void put(Primitive&& primitive, std::string_view idWord);
    template <class Kind> void draw(std::string&& id, Kind&& shape) {
        put({std::move(id), std::forward<Kind>(shape), pen}, subject());
    }
    Key group(std::string id, std::vector<Key> members);
    void warn(std::string_view word, std::string message, std::string hint = {});
    Dialect ellipseDialect();
    /// A file in or under the script's folder. `what` is its kind, in the plural.
    Path fileToRead(std::string_view name, std::string_view word, std::string_view what) const;
    /// The command's first argument.
    std::string_view subject() const { return words_[std::min<std::size_t>(1, words_.size() - 1)]; }

    Scene& scene;
    Style& pen;
    const ScriptOptions options;
    const ScriptHooks hooks;
    ScriptSummary summary;
    ScriptStep step;
    bool atFirstCommand = true;
    std::map<std::string, SharedPicture> embeddedPictures;
    std::map<std::string, SharedPicture> importedPictures;
    TextPen textPen;

private:
    void runCommand(std::string_view line);
    bool gatherCountedPoints();
    void report(Severity severity, CommandError error);

    std::string_view text_;
    std::string_view unread_;
    int linesRead_ = 0;
    Words words_;
    std::optional<Dialect> detected_;
    bool warnedOfDialect_ = false;
    Scattering scattering_;
};

/// Whether the text ends in a counted command that still waits for points.
bool awaitsMorePoints(std::string_view text);

template <class T> T valueOrThrow(Result<T> result, std::string_view word) {
    if (!result) throw CommandError{word, result.failure().message};
    return std::move(*result);
}

} // namespace rastrum
