#include "editor/base/user_folders.hpp"
#include "editor/files/opening.hpp"
#include "editor/platform/announce.hpp"
#include "editor/platform/system_clipboard.hpp"
#include "editor/ui/event_loop.hpp"
#include "engine/language/language.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"
#include "engine/system/process.hpp"

#include <GLFW/glfw3.h>
#include <fmt/core.h>

namespace rastrum::editor {
namespace {

std::string usage() {
    std::string text = fmt::format("{}\n\n{}\n", tr("Usage: rastrum-editor [OPTIONS] [FILE...] [FOLDER]"),
                                   tr("Opens scripts, .rastrum documents and pictures for editing; with no file, an "
                                      "example. A FOLDER of students' folders is graded by the script before it."));
    for (const auto& [option, meaning] :
         {std::pair{"--dialect auto|2019|2020", tr("How drawEllipse is read (default: auto)")},
          {"--origin top-left|bottom-left", tr("Where (0, 0) is (default: top-left)")},
          {"-h, --help", tr("Print this help")},
          {"--version", tr("Print the version")}})
        text += fmt::format("\n  {:32}{}", option, meaning);
    return text;
}

constexpr int couldNotStart = 2;
constexpr int brokeDown = 1;

int fail(std::string_view message, int status = couldNotStart) {
    announce(fmt::format("rastrum-editor: error: {}", message), true);
    return status;
}

struct Invocation {
    std::vector<Path> files;
    ScriptOptions options;
};

/// The invocation, or the status to exit with.
std::variant<Invocation, int> parseArguments(const std::vector<std::string>& arguments) {
    Invocation invocation;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        std::string word = arguments[i];
        if ((word == "--dialect" || word == "--origin") && i + 1 < arguments.size()) (word += '=') += arguments[++i];
        if (word == "-h" || word == "--help" || word == "--version") {
            announce(word == "--version" ? "rastrum-editor " RASTRUM_VERSION : usage(), false);
            return 0;
        }
        if (word == "--dialect=auto") invocation.options.dialect = Dialect::Auto;
        else if (word == "--dialect=2019") invocation.options.dialect = Dialect::Year2019;
        else if (word == "--dialect=2020") invocation.options.dialect = Dialect::Year2020;
        else if (word == "--origin=top-left") invocation.options.origin = Origin::TopLeft;
        else if (word == "--origin=bottom-left") invocation.options.origin = Origin::BottomLeft;
        else if (!word.starts_with('-')) invocation.files.emplace_back(word);
        else return fail(tr("{} is not an option; try --help", inQuotes(word)));
    }
    return invocation;
}

int run(const Invocation& invocation, const Settings& settings) {

    Result<std::unique_ptr<Window>> window = Window::open(settings);
    if (!window) return fail(tr("{}; the rastrum command draws without one", window.failure().message));

    SystemClipboard clipboard;
    Recovery recovery(recoveryFolder());
    Editor editor;
    editor.settings = settings;
    editor.systemLanguage = preferredLanguage().code;
    editor.clipboard = {SystemClipboard::read, [&clipboard](const std::string& text) { clipboard.write(text); }};
    if (invocation.files.empty()) openExample(editor.desk.tabs, examples.front());
    for (const Path& file : invocation.files) openPath(editor, file, invocation.options);
    recovery.offer(editor.desk);

    runUntilQuit(**window, editor, recovery);
    recovery.removeOwnFiles();
    for (const JobKind needless : {JobKind::Reads, JobKind::Follows}) cancelJobs(editor.desk.jobs, needless);
    // The editor waits for an export that is under way, and need not be seen doing so.
    glfwHideWindow((*window)->handle());
    (*window)->rememberSize(editor.settings);
    if (const MaybeFailure failure = saveSettings(editor.settings, settingsFile()))
        announce("rastrum-editor: warning: " + failure->message, true);
    return 0;
}

} // namespace
} // namespace rastrum::editor

int main(int count, char** arguments) {
    using namespace rastrum::editor;

    try {
        const std::vector<std::string> words = rastrum::startProcess(count, arguments);
        const Settings settings = loadSettings(settingsFile());
        rastrum::setLanguage(settings.language.empty() ? rastrum::preferredLanguage().code : settings.language);
        const auto parsed = parseArguments(words);
        return std::holds_alternative<int>(parsed) ? std::get<int>(parsed)
                                                   : run(std::get<Invocation>(parsed), settings);
    } catch (const std::bad_alloc&) {
        return fail(rastrum::tr("out of memory; unsaved work is offered back at the next start"), brokeDown);
    } catch (const std::exception& error) {
        return fail(error.what(), brokeDown);
    }
}
