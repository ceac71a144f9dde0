#include "engine/grading/common_faults.hpp"

#include "engine/exercises/patterns.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

namespace rastrum {
namespace {

bool failed(const GradedExercise& exercise) { return exercise.result->verdict != Verdict::Pass; }

/// The only note on a picture that passes is that it has gaps.
bool failedOrHasGaps(const GradedExercise& exercise) { return failed(exercise) || !exercise.result->notes.empty(); }

/// A program that crashes never gets to the later pictures, so those say nothing of it. One that leaves out each
/// picture that it cannot draw has as long a gap elsewhere.
std::optional<std::string> dropUnreached(std::vector<GradedExercise>& exercises) {
    std::size_t gap = 0;
    std::size_t longestEarlier = 0;
    for (const GradedExercise& exercise : exercises) {
        if (exercise.result->verdict == Verdict::Missing) ++gap;
        else longestEarlier = std::max(longestEarlier, std::exchange(gap, 0));
    }
    if (gap <= longestEarlier) return std::nullopt;
    const std::string name = inQuotes(exercises[exercises.size() - gap].name);
    exercises.resize(exercises.size() - gap);
    if (exercises.empty()) return tr("None of this script's pictures is in the folder");
    if (gap == 1) return std::nullopt;
    return tr("Every picture from {} on is missing, so the program may have stopped there", name);
}

/// A mistake about the whole picture spoils every kind of case alike.
std::optional<std::string> sharedCause(const std::vector<GradedExercise>& exercises) {
    const auto failures = static_cast<std::size_t>(std::ranges::count_if(exercises, failed));
    for (const Cause cause : {Cause::Flipped, Cause::Anticlockwise, Cause::Color}) {
        const auto count =
            static_cast<std::size_t>(std::ranges::count_if(exercises, [cause](const GradedExercise& each) {
                return std::ranges::count(each.result->findings, cause, &Finding::cause) > 0;
            }));
        if (count >= 8 && 4 * count >= 3 * failures)
            return tr("{} of the {} failures have the cause {}", count, failures, causeName(cause));
    }
    return std::nullopt;
}

std::string sentenceFor(const Pattern& pattern, bool allFail) {
    const std::vector<std::string>& conditions = pattern.conditions;
    const std::size_t count = pattern.attempts.size();
    if (conditions.empty()) {
        return allFail ? tr("{} always fails ({} pictures)", printable(pattern.subject), count)
                       : tr("{} always fails or leaves gaps ({} pictures)", printable(pattern.subject), count);
    }
    const std::string when = conditions.size() == 1 ? conditions[0] : tr("{} and {}", conditions[0], conditions[1]);
    return allFail ? tr("{} fails whenever {} ({} pictures)", printable(pattern.subject), when, count)
                   : tr("{} fails or leaves gaps whenever {} ({} pictures)", printable(pattern.subject), when, count);
}

std::vector<std::string> patternsAmong(const std::vector<GradedExercise>& exercises,
                                       bool (*wentWrong)(const GradedExercise&)) {
    std::vector<Attempt> attempts;
    attempts.reserve(exercises.size());
    for (const GradedExercise& exercise : exercises) attempts.push_back({exercise.traits, wentWrong(exercise)});
    std::vector<std::string> sentences;
    std::vector<GradedExercise> unexplained = exercises;
    for (const Pattern& pattern : findPatterns(attempts)) {
        const auto failures = static_cast<std::size_t>(
            std::ranges::count_if(pattern.attempts, [&](std::size_t i) { return failed(exercises[i]); }));
        if (failures > 0) sentences.push_back(sentenceFor(pattern, failures == pattern.attempts.size()));
        for (const std::size_t i : pattern.attempts)
            std::erase_if(unexplained, [&](const GradedExercise& each) { return each.name == exercises[i].name; });
    }
    if (const auto left = static_cast<std::size_t>(std::ranges::count_if(unexplained, failed));
        left > 0 && !sentences.empty())
        sentences.push_back(trCount(left, "{} other failure fits no pattern", "{} other failures fit no pattern"));
    return sentences;
}

} // namespace

std::vector<std::string> commonFaults(std::vector<GradedExercise> exercises) {
    const std::optional<std::string> stop = dropUnreached(exercises);
    std::vector<std::string> sentences;
    if (const std::optional<std::string> cause = sharedCause(exercises)) sentences = {*cause};
    // A line that is stepped along the wrong axis fails only where its gaps are wider than the tolerance.
    if (sentences.empty()) sentences = patternsAmong(exercises, failedOrHasGaps);
    if (sentences.empty()) sentences = patternsAmong(exercises, failed);
    if (stop) sentences.push_back(*stop);
    return sentences;
}

} // namespace rastrum
