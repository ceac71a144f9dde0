#include "engine/system/process.hpp"

#include <csignal>

namespace rastrum {

std::vector<std::string> startProcess(int count, char** arguments) {
    // A file size limit is then a failed write, which is reported and tidied up.
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
    return {arguments + 1, arguments + count};
}

} // namespace rastrum
