#include "tests/support/course.hpp"

#include <cstdio>

namespace rastrum::test {

Path courseFolder() {
    constexpr int skipped = 77;
    Path folder = SOURCE_DIR "/../shared/course";
    if (!exists(folder)) {
        std::puts("skipped: ../shared/course is absent");
        std::exit(skipped);
    }
    return folder;
}

std::vector<std::vector<std::string>> courseTable(const Path& name) {
    std::vector<std::vector<std::string>> rows;
    for (const std::string& line : split(contentsOf(courseFolder() / name), '\n')) rows.push_back(split(line, '\t'));
    rows.erase(rows.begin());
    return rows;
}

} // namespace rastrum::test
