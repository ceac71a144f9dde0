#include "tests/support/files.hpp"

#include <doctest/doctest.h>

#include <map>

namespace rastrum::test {
namespace {

struct Source {
    /// From the project's root.
    Path path;
    std::vector<Path> includes = {};
    /// Whether it holds nothing but includes, as a header does that was left behind when a released one moved.
    bool onlyIncludes = true;
};

std::vector<Source> sourcesIn(const char* top) {
    std::vector<Source> sources;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(Path(SOURCE_DIR) / top)) {
        const Path& file = entry.path();
        if (file.extension() != ".cpp" && file.extension() != ".hpp") continue;
        Source& source = sources.emplace_back(Source{file.lexically_relative(SOURCE_DIR)});
        for (const std::string& line : split(contentsOf(file), '\n')) {
            if (line.starts_with("#include \"e")) source.includes.emplace_back(split(line, '"').at(1));
            if (!line.empty() && !line.starts_with('#') && !line.starts_with("//")) source.onlyIncludes = false;
        }
    }
    return sources;
}

/// A system's own source file belongs to the unit whose header it serves.
std::string unitOf(const Path& file) {
    std::string name = file.stem().string();
    for (const std::string_view ending : {"_linux", "_x11", "_windows"}) {
        if (name.ends_with(ending)) name.resize(name.size() - ending.size());
    }
    return name;
}

/// Each folder in the manual's table, with its place there.
std::map<Path, std::size_t> documentedOrder() {
    std::map<Path, std::size_t> places;
    std::string top;
    for (const std::string& line : split(contentsOf(SOURCE_DIR "/docs/architecture.md"), '\n')) {
        if (line.starts_with("| in `")) top = split(line, '`').at(1);
        if (!line.starts_with("| `")) continue;
        const std::vector<std::string> parts = split(split(line, '|').at(1), '`');
        for (std::size_t i = 1; i < parts.size(); i += 2)
            places.emplace(parts[i] == "." ? Path(top) : Path(top) / parts[i], places.size());
    }
    return places;
}

TEST_CASE("a folder includes only those that come before it in the manual, so no two include each other") {
    const std::map<Path, std::size_t> order = documentedOrder();
    std::set<Path> used;
    for (const char* top : {"engine", "editor"}) {
        for (const Source& source : sourcesIn(top)) {
            if (source.onlyIncludes) continue;
            INFO(source.path.string());
            used.insert(source.path.parent_path());
            REQUIRE(order.contains(source.path.parent_path()));
            for (const Path& included : source.includes) {
                INFO(included.string());
                REQUIRE(order.contains(included.parent_path()));
                CHECK(order.at(included.parent_path()) <= order.at(source.path.parent_path()));
            }
        }
    }
    CHECK(used.size() == order.size());
}

TEST_CASE("no folder has more than 15 units") {
    std::map<Path, std::set<Path>> units;
    for (const char* top : {"engine", "editor", "tests"}) {
        for (const Source& source : sourcesIn(top)) {
            if (!source.onlyIncludes) units[source.path.parent_path()].insert(unitOf(source.path));
        }
    }
    for (const auto& folder : units) CHECK_MESSAGE(folder.second.size() <= 15, folder.first.string());
}

} // namespace

} // namespace rastrum::test
