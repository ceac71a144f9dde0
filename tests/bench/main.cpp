#include "tests/bench/measure.hpp"

#include <fmt/format.h>

namespace {

using namespace rastrum::bench;

void printTable(const char* header, const std::vector<Row>& rows, const std::vector<std::string>& wanted) {
    fmt::print("{}", header);
    for (const Row& row : rows) {
        if (!wanted.empty() && std::ranges::none_of(wanted, [&](const std::string& word) {
                return row.name.find(word) != std::string::npos;
            }))
            continue;
        fmt::print("| {} | {} |\n", row.name, fmt::join(row.measure(), " | "));
        static_cast<void>(std::fflush(stdout));
    }
}

} // namespace

int main(int count, char** arguments) {
    std::vector<std::string> wanted(arguments + 1, arguments + count);
    if (std::erase(wanted, "--quick") > 0) secondsForRow = 1;
    try {
        printTable("| workload | fastest peer | Rastrum | 1 thread (goal) | 2 threads (goal) | fresh process (1.15) "
                   "|\n|---|---|---|---|---|---|\n",
                   drawingRows(), wanted);
        printTable("\n| also measured | figure | goal |\n|---|---|---|\n", otherRows(), wanted);
        printTable("\n| SVG | figure | goal |\n|---|---|---|\n", svgRows(), wanted);
    } catch (const std::exception& error) {
        fmt::print(stderr, "rastrum-bench: {}\n", error.what());
        return 1;
    }
}
