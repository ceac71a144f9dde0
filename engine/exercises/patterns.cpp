#include "engine/exercises/patterns.hpp"

#include <algorithm>
#include <set>

namespace rastrum {
namespace {

constexpr std::size_t fewestInPattern = 3;
constexpr double greatestChance = 0.01;

/// Every subject, alone and with one and with two conditions, the simplest first.
std::vector<Pattern> possiblePatterns(const std::vector<Attempt>& attempts) {
    std::vector<Pattern> patterns;
    std::map<std::pair<std::string, std::vector<std::string>>, std::size_t> places;
    for (std::size_t i = 0; i < attempts.size(); ++i) {
        const std::vector<std::string>& conditions = attempts[i].traits->conditions;
        const auto holds = [&](const std::string& subject, const std::vector<std::string>& all) {
            const auto [place, isNew] = places.try_emplace({subject, all}, patterns.size());
            if (isNew) patterns.push_back({subject, all});
            std::vector<std::size_t>& members = patterns[place->second].attempts;
            if (members.empty() || members.back() != i) members.push_back(i);
        };
        for (const std::string& subject : attempts[i].traits->subjects) {
            holds(subject, {});
            for (auto first = conditions.begin(); first != conditions.end(); ++first) {
                holds(subject, {*first});
                for (auto second = first + 1; second != conditions.end(); ++second)
                    holds(subject, {std::min(*first, *second), std::max(*first, *second)});
            }
        }
    }
    std::ranges::stable_sort(patterns, {}, [](const Pattern& pattern) { return pattern.conditions.size(); });
    return patterns;
}

/// That `picked` of the attempts, taken at random, all went wrong.
double chanceOfAllWrong(std::size_t picked, std::size_t wrong, std::size_t all) {
    double chance = 1;
    for (std::size_t i = 0; i < picked; ++i) chance *= static_cast<double>(wrong - i) / static_cast<double>(all - i);
    return chance;
}

/// Finds one pattern after another, each among the attempts that no earlier one explains.
class PatternSearch {
public:
    explicit PatternSearch(const std::vector<Attempt>& attempts)
        : attempts_(attempts), possible_(possiblePatterns(attempts)), explained_(attempts.size()) {}

    const Pattern* next() {
        const Pattern* best = nullptr;
        std::size_t most = fewestInPattern - 1;
        for (const Pattern& pattern : possible_) {
            if (!std::ranges::all_of(pattern.attempts, [&](std::size_t i) { return attempts_[i].wentWrong; })) continue;
            if (const std::size_t count = unexplainedIn(pattern).size(); count > most) {
                most = count;
                best = &pattern;
            }
        }
        if (best == nullptr || (best->attempts.size() < attempts_.size() && chanceOf(most) > greatestChance))
            return nullptr;
        for (const std::size_t i : best->attempts) explained_[i] = true;
        return best;
    }

private:
    std::vector<std::size_t> unexplainedIn(const Pattern& pattern) const {
        std::vector<std::size_t> left = pattern.attempts;
        std::erase_if(left, [&](std::size_t i) { return explained_[i]; });
        return left;
    }

    /// That failures strewn at random would fill some set of attempts that is at least this large.
    double chanceOf(std::size_t size) const {
        std::size_t left = 0;
        std::size_t wrong = 0;
        for (std::size_t i = 0; i < attempts_.size(); ++i) {
            left += explained_[i] ? 0U : 1U;
            wrong += !explained_[i] && attempts_[i].wentWrong ? 1U : 0U;
        }
        std::set<std::vector<std::size_t>> sets;
        for (const Pattern& pattern : possible_) sets.insert(unexplainedIn(pattern));
        double chance = 0;
        for (const std::vector<std::size_t>& set : sets) {
            if (set.size() >= size && set.size() <= wrong) chance += chanceOfAllWrong(set.size(), wrong, left);
        }
        return chance;
    }

    const std::vector<Attempt>& attempts_;
    std::vector<Pattern> possible_;
    std::vector<bool> explained_;
};

} // namespace

std::vector<Pattern> findPatterns(const std::vector<Attempt>& attempts) {
    if (static_cast<std::size_t>(std::ranges::count(attempts, true, &Attempt::wentWrong)) < fewestInPattern) return {};
    std::vector<Pattern> found;
    PatternSearch search(attempts);
    while (const Pattern* pattern = search.next()) found.push_back(*pattern);
    return found;
}

} // namespace rastrum
