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

std::vector<Row> drawingRows();
std::vector<Row> otherRows();

inline double millisecondsFor(const std::function<void()>& work) {
    const Stopwatch stopwatch;
    work();
    return stopwatch.milliseconds();
}

/// The best time of each, over rounds in which they take turns, so that a busy spell of the machine hits all alike.
inline std::vector<double> bestTimes(const std::vector<std::function<void()>>& works, int rounds = 7) {
    std::vector<double> best(works.size(), 1e300);
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t i = 0; i < works.size(); ++i) best[i] = std::min(best[i], millisecondsFor(works[i]));
    }
    return best;
}

} // namespace rastrum::bench
