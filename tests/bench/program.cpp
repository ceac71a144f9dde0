#include "tests/bench/program.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>

namespace rastrum::bench {

Path scratchFolder() {
    Path folder = Path(RASTRUM_PROGRAM).parent_path().parent_path() / "bench";
    createFolder(folder);
    return folder;
}

std::string runCommand(std::vector<std::string> words) {
    std::vector<char*> arguments(words.size() + 1);
    for (std::size_t i = 0; i < words.size(); ++i) arguments[i] = words[i].data();
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) throw std::runtime_error("cannot make a pipe");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    pid_t child = 0;
    const bool started = posix_spawnp(&child, arguments[0], &actions, nullptr, arguments.data(), environ) == 0;
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);

    std::string output;
    std::array<char, 1024> block{};
    for (ssize_t count = 0; (count = read(ends[0], block.data(), block.size())) > 0;)
        output.append(block.data(), static_cast<std::size_t>(count));
    close(ends[0]);
    int status = 0;
    if (!started || waitpid(child, &status, 0) != child || status != 0) throw std::runtime_error(words[0] + " failed");
    return output;
}

double statOf(const std::string& stats, const char* key) {
    return std::stod(stats.substr(stats.find(':', stats.find(key)) + 1));
}

} // namespace rastrum::bench
