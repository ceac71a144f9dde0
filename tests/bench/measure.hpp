#pragma once

#include "engine/support/stopwatch.hpp"

#include <algorithm>
#include <functional>
#include <string>
#include <vector>

namespace rastrum::bench {

/// One line of the table.
struct Row {
    std::string name;
    std::function<std::vector<std::string>()> measure;
};

/// How long the contenders of a row take turns.
inline double secondsForRow = 10;

std::vector<Row> drawingRows();
std::vector<Row> otherRows();
std::vector<Row> svgRows();

using Cells = std::vector<std::string>;

inline Cells judged(std::string figure, std::string goal, bool met) {
    return {met ? std::move(figure) : figure + ", short", std::move(goal)};
}

inline double millisecondsFor(const std::function<void()>& work) {
    const Stopwatch stopwatch;
    work();
    return stopwatch.milliseconds();
}

/// The best time of each, over rounds in which they take turns, so that a busy spell of the machine hits all alike.
/// Given `seconds`, the rounds go on for at least that long, so that each also meets a quiet spell.
inline std::vector<double> bestTimes(const std::vector<std::function<void()>>& works, int rounds = 7,
                                     double seconds = 0) {
    std::vector<double> best(works.size(), 1e300);
    const Stopwatch whole;
    for (int round = 0; round < rounds || whole.milliseconds() < 1000 * seconds; ++round) {
        for (std::size_t i = 0; i < works.size(); ++i) best[i] = std::min(best[i], millisecondsFor(works[i]));
    }
    return best;
}

} // namespace rastrum::bench
