#include "engine/exercises/exercises.hpp"

#include "engine/cli/actions.hpp"
#include "engine/cli/terminal.hpp"
#include "engine/exercises/traits.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"

namespace rastrum::cli {

Status writeExercises(const Options& options) {
    const Path folder = options.output;
    const std::vector<ExerciseScript> scripts = makeExercises(options.seed);
    // Their names are ordinary ones, which the user's own scripts may have.
    for (const ExerciseScript& script : scripts) {
        const Path file = folder / script.fileName;
        std::error_code ignored;
        if (!exists(file, ignored)) continue;
        if (const Result<std::string> old = readFile(file, limits::scriptBytes); !old || exercisesIn(*old).empty())
            return complain(
                {tr("{} is there already, and holds no exercises: choose another folder", printablePath(file))});
    }
    if (const MaybeFailure failure = createFolder(folder)) return complain(*failure);
    for (const ExerciseScript& script : scripts) {
        const Path file = folder / script.fileName;
        if (const MaybeFailure failure = writeFile(file, script.text, Durability::Export)) return complain(*failure);
        print(stdout, trCount(script.pictures, "{1}: {0} picture", "{1}: {0} pictures", printablePath(file)) + '\n');
    }
    print(stdout, tr("Run your program on each script, and then: rastrum compare SCRIPT OUTDIR") + std::string("\n"));
    return Status::Success;
}

} // namespace rastrum::cli
