#include "tests/support/course.hpp"

#include <cstdio>

namespace rastrum::test {

Path sharedFolder(const char* name) {
    constexpr int skipped = 77;
    Path folder = Path(SOURCE_DIR "/../shared") / name;
    if (!exists(folder)) {
        std::printf("skipped: ../shared/%s is absent\n", name);
        std::exit(skipped);
    }
    return folder;
}

Path courseFolder() { return sharedFolder("course"); }

std::vector<std::vector<std::string>> courseTable(const Path& name) {
    std::vector<std::vector<std::string>> rows;
    for (const std::string& line : split(contentsOf(courseFolder() / name), '\n')) rows.push_back(split(line, '\t'));
    rows.erase(rows.begin());
    return rows;
}

} // namespace rastrum::test
