#include "engine/script/script.hpp"

#include "engine/script/session.hpp"

namespace rastrum {

ScriptResult runScript(std::string_view text, const ScriptOptions& options, ScriptHooks hooks) {
    ScriptResult result;
    Canvas canvas;
    canvas.origin = options.origin;
    static_cast<void>(result.scene.apply(SetCanvas{canvas}));
    hooks.report = [&result, passOn = std::move(hooks.report)](const Diagnostic& diagnostic) {
        result.diagnostics.push_back(diagnostic);
        if (passOn) passOn(diagnostic);
    };
    Session session(result.scene, result.pen, options, std::move(hooks));
    session.run(text);
    result.summary = session.summary;
    return result;
}

Scene sceneAtLine(std::string_view text, const ScriptOptions& options, int line) {
    return runScript(text, options,
                     {.stepped = [line](const ScriptStep& step, const Scene&) { return step.line < line; }})
        .scene;
}

} // namespace rastrum
