#include "engine/exercises/exercises.hpp"

#include "engine/cli/actions.hpp"
#include "engine/cli/terminal.hpp"
#include "engine/exercises/traits.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"

namespace rastrum::cli {

namespace {

/// Whatever their seeds.
bool hasSameCases(const std::string& one, const std::string& other) {
    const auto nameOf = [](const auto& exercise) { return exercise.first; };
    return std::ranges::count(one, '\n') == std::ranges::count(other, '\n') && one.ends_with('\n') &&
           std::ranges::equal(exercisesIn(one), exercisesIn(other), {}, nameOf, nameOf);
}

} // namespace

Status writeExercises(const Options& options) {
    const Path folder = options.output;
    const std::vector<ExerciseScript> scripts = makeExercises(options.seed);
    // Their names are ordinary ones, which the user's own scripts may have.
    for (const ExerciseScript& script : scripts) {
        const Path file = folder / script.fileName;
        std::error_code ignored;
        if (!exists(file, ignored)) continue;
        if (const Result<std::string> old = readFile(file, limits::scriptBytes);
            !old || !hasSameCases(*old, script.text))
            return complain({tr("{} is there already, and holds more than these exercises: choose another folder",
                                printablePath(file))});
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
