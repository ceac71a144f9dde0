#pragma once

#include "tests/support/files.hpp"

namespace rastrum::test {

struct Outcome {
    /// The exit status, or 128 plus the signal that ended it.
    int status = 0;
    std::string out;
    std::string err;
};

/// A program running beside the test. It is killed if it outlives this.
class Program {
public:
    explicit Program(std::vector<std::string> command, std::string_view input = {});
    Program(const Program&) = delete;
    Program& operator=(const Program&) = delete;
    ~Program();

    int pid() const { return pid_; }
    bool isRunning() const;
    Outcome wait();
    void kill();

private:
    Scratch streams_;
    int pid_ = 0;
};

Outcome runProgram(std::vector<std::string> command, std::string_view input = {});

constexpr const char* builtRastrum = BINARY_DIR "/bin/rastrum";

/// That, unless the variable RASTRUM_UNDER_TEST names another.
extern const char* const rastrumProgram;

Outcome runRastrum(std::vector<std::string> arguments, std::string_view input = {});

/// Runs `rastrum` under a `ulimit` option, such as "-f 1".
Outcome runRastrumLimited(const std::string& limit, std::vector<std::string> arguments);

} // namespace rastrum::test
