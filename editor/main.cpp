#include "editor/base/user_folders.hpp"
#include "editor/files/opening.hpp"
#include "editor/platform/system_clipboard.hpp"
#include "editor/ui/event_loop.hpp"
#include "engine/support/text.hpp"

#include <GLFW/glfw3.h>
#include <fmt/core.h>

#include <csignal>

namespace rastrum::editor {
namespace {

constexpr std::string_view usage = R"(Usage: rastrum-editor [OPTIONS] [FILE...]

Opens scripts, .rastrum documents and pictures for editing; with no file, an example.

  --dialect auto|2019|2020        How drawEllipse is read (default: auto)
  --origin top-left|bottom-left   Where (0, 0) is (default: top-left)
  -h, --help                      Print this help
  --version                       Print the version
)";

constexpr int couldNotStart = 2;
constexpr int brokeDown = 1;

int fail(std::string_view message, int status = couldNotStart) {
    fmt::print(stderr, "rastrum-editor: error: {}\n", message);
    return status;
}

struct Invocation {
    std::vector<Path> files;
    ScriptOptions options;
};

/// The invocation, or the status to exit with.
std::variant<Invocation, int> parseArguments(std::span<char*> arguments) {
    Invocation invocation;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        std::string word = arguments[i];
        if ((word == "--dialect" || word == "--origin") && i + 1 < arguments.size()) (word += '=') += arguments[++i];
        if (word == "-h" || word == "--help" || word == "--version") {
            fmt::print("{}", word == "--version" ? "rastrum-editor " RASTRUM_VERSION "\n" : usage);
            return 0;
        }
        if (word == "--dialect=auto") invocation.options.dialect = Dialect::Auto;
        else if (word == "--dialect=2019") invocation.options.dialect = Dialect::Year2019;
        else if (word == "--dialect=2020") invocation.options.dialect = Dialect::Year2020;
        else if (word == "--origin=top-left") invocation.options.origin = Origin::TopLeft;
        else if (word == "--origin=bottom-left") invocation.options.origin = Origin::BottomLeft;
        else if (!word.starts_with('-')) invocation.files.emplace_back(word);
        else return fail(fmt::format("{} is not an option; try --help", inQuotes(word)));
    }
    return invocation;
}

int run(const Invocation& invocation) {
    const Settings settings = loadSettings(settingsFile());
    Result<std::unique_ptr<Window>> window = Window::open(settings);
    if (!window) return fail(window.failure().message + "; the rastrum command draws without one");

    SystemClipboard clipboard;
    Recovery recovery(recoveryFolder());
    Editor editor;
    editor.settings = settings;
    editor.clipboard = {SystemClipboard::read, [&clipboard](const std::string& text) { clipboard.write(text); }};
    if (invocation.files.empty()) openExample(editor.desk.tabs, examples.front());
    for (const Path& file : invocation.files) openFile(editor.files, file, invocation.options);
    recovery.offer(editor.desk);

    runUntilQuit(**window, editor, recovery);
    recovery.removeOwnFiles();
    for (const JobKind needless : {JobKind::Reads, JobKind::Follows}) cancelJobs(editor.desk.jobs, needless);
    // The editor waits for an export that is under way, and need not be seen doing so.
    glfwHideWindow((*window)->handle());
    (*window)->rememberSize(editor.settings);
    if (const MaybeFailure failure = saveSettings(editor.settings, settingsFile()))
        fmt::print(stderr, "rastrum-editor: warning: {}\n", failure->message);
    return 0;
}

} // namespace
} // namespace rastrum::editor

int main(int count, char** arguments) {
    using namespace rastrum::editor;
    static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
    try {
        const auto parsed = parseArguments({arguments + 1, arguments + count});
        return std::holds_alternative<int>(parsed) ? std::get<int>(parsed) : run(std::get<Invocation>(parsed));
    } catch (const std::bad_alloc&) {
        return fail("out of memory; unsaved work is offered back at the next start", brokeDown);
    } catch (const std::exception& error) {
        return fail(error.what(), brokeDown);
    }
}
