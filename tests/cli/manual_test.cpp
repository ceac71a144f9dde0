#include "engine/script/commands.hpp"
#include "tests/support/program.hpp"

#include <doctest/doctest.h>
#include <fmt/core.h>

namespace rastrum::test {
namespace {

struct Block {
    /// What follows the opening fence.
    std::vector<std::string> tags;
    std::string text;
};

std::vector<Block> blocksOf(const std::string& page) {
    std::vector<Block> blocks;
    bool inside = false;
    for (const std::string& line : split(page, '\n')) {
        const bool fence = line.starts_with("```");
        if (fence && !inside) blocks.push_back({split(line.substr(3), ' '), ""});
        if (!fence && inside) blocks.back().text += line + '\n';
        inside = inside != fence;
    }
    return blocks;
}

/// Runs each `$` line, and compares its output with the lines below, of which a last `…` stands for any more.
void replay(const std::string& session, const Scratch& folder) {
    for (std::size_t at = 0; at < session.size();) {
        const std::size_t outputStart = session.find('\n', at) + 1;
        const std::size_t end = std::min(session.size() - 1, session.find("\n$ ", at)) + 1;
        const std::string command = session.substr(at + 2, outputStart - at - 2);
        std::string expected = session.substr(outputStart, end - outputStart);
        std::string actual =
            runProgram({"env", "-C", folder.path(), "bash", "-c",
                        fmt::format("exec 2>&1; PATH='{}':$PATH; {}", folderOf(rastrumProgram).string(), command)})
                .out;
        if (const std::string_view more = "…\n"; expected.ends_with(more)) {
            expected.resize(expected.size() - more.size());
            actual.resize(expected.size());
        }
        INFO(command);
        CHECK(actual == expected);
        at = end;
    }
}

TEST_CASE("the manual's examples do what it says") {
    std::vector<Path> pages(std::filesystem::directory_iterator(SOURCE_DIR "/docs"), {});
    pages.emplace_back(SOURCE_DIR "/README.md");
    for (const Path& page : pages) {
        if (page.extension() != ".md") continue;
        INFO(page.string());
        const Scratch folder;
        for (const Block& block : blocksOf(contentsOf(page))) {
            if (block.tags.at(0) == "rastrum")
                CHECK(runRastrum({"check", folder.write(block.tags.at(1), block.text)}).err == "");
            if (block.tags[0] == "console") replay(block.text, folder);
            if (block.tags[0] == "cpp") CHECK(block.text == contentsOf(SOURCE_DIR "/tests/install/consumer/main.cpp"));
        }
    }
}

TEST_CASE("the manual lists every command") {
    const std::string page = contentsOf(SOURCE_DIR "/docs/script.md");
    for (const Command& command : commands())
        CHECK_MESSAGE(contains(page, "`" + std::string(command.name)), command.name);
}

} // namespace
} // namespace rastrum::test
