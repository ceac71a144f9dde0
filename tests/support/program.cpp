#include "tests/support/program.hpp"

#include <doctest/doctest.h>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <utility>

namespace rastrum::test {

Program::Program(std::vector<std::string> command, std::string_view input) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, streams_.write("in", input).c_str(), O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, streams_.write("out", "").c_str(), O_WRONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, streams_.write("err", "").c_str(), O_WRONLY, 0);
    std::vector<char*> words(command.size() + 1);
    std::transform(command.begin(), command.end(), words.begin(), [](std::string& word) { return word.data(); });
    const int error = posix_spawnp(&pid_, words[0], &actions, nullptr, words.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    REQUIRE_MESSAGE(error == 0, "cannot start ", command[0]);
}

Program::~Program() { kill(); }

bool Program::isRunning() const {
    siginfo_t ended{};
    return pid_ != 0 && waitid(P_PID, static_cast<id_t>(pid_), &ended, WEXITED | WNOHANG | WNOWAIT) == 0 &&
           ended.si_pid == 0;
}

Outcome Program::wait() {
    int status = 0;
    waitpid(std::exchange(pid_, 0), &status, 0);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), contentsOf(streams_ / "out"),
            contentsOf(streams_ / "err")};
}

void Program::kill() {
    if (pid_ == 0) return;
    ::kill(pid_, SIGKILL);
    waitpid(std::exchange(pid_, 0), nullptr, 0);
}

Outcome runProgram(std::vector<std::string> command, std::string_view input) {
    return Program(std::move(command), input).wait();
}

const char* const rastrumProgram =
    std::getenv("RASTRUM_UNDER_TEST") != nullptr ? std::getenv("RASTRUM_UNDER_TEST") : builtRastrum;

Outcome runRastrum(std::vector<std::string> arguments, std::string_view input) {
    arguments.insert(arguments.begin(), rastrumProgram);
    return runProgram(std::move(arguments), input);
}

Outcome runRastrumLimited(const std::string& limit, std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"bash", "-c", "ulimit " + limit + R"( && exec "$0" "$@")", rastrumProgram});
    return runProgram(std::move(arguments));
}

} // namespace rastrum::test
