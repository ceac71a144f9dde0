#include "engine/cli/options.hpp"

#include "engine/cli/terminal.hpp"
#include "engine/script/aids/completion.hpp"
#include "engine/script/words.hpp"
#include "engine/support/text.hpp"

#include <CLI/CLI.hpp>
#include <fmt/core.h>
#include <unistd.h>

#include <charconv>

namespace rastrum::cli {
namespace {

constexpr const char* overview = R"(Rastrum draws scripts of lines, polygons, ellipses and curves, with exact pixels.

  rastrum SCRIPT OUTDIR    the same as `run`
  rastrum                  a prompt on a terminal; reads a script from a pipe
)";

constexpr std::array<std::string_view, 5> actionNames{"run", "check", "export", "trace", "compare"};

std::optional<std::string_view> mistypedAction(const std::vector<std::string>& arguments) {
    std::error_code ignored;
    if (arguments.empty() || arguments[0].find_first_of("-./") != std::string::npos ||
        std::ranges::find(actionNames, arguments[0]) != actionNames.end() ||
        std::filesystem::exists(arguments[0], ignored))
        return std::nullopt;
    return nearestWord(arguments[0], {actionNames.begin(), actionNames.end()});
}

/// Puts the action first, and makes it `run` if there is none.
void nameTheAction(std::vector<std::string>& arguments) {
    const auto takesValue = [](std::string_view a) { return a == "--dialect" || a == "--origin" || a == "--threads"; };
    auto word = arguments.begin();
    while (word != arguments.end() && word->starts_with('-') && *word != "-") {
        if (*word == "-h" || *word == "--help" || *word == "--version") return;
        if (takesValue(*word++) && word != arguments.end()) ++word;
    }
    if (word != arguments.end() && std::ranges::find(actionNames, *word) != actionNames.end())
        std::rotate(arguments.begin(), word, word + 1);
    else arguments.insert(arguments.begin(), "run");
}

CLI::App* addAction(CLI::App& app, Options& options, Action action, const std::string& description) {
    CLI::App* const command =
        app.add_subcommand(std::string(actionNames[static_cast<std::size_t>(action) - 1]), description);
    command->callback([&options, action] { options.action = action; });
    command
        ->add_option("SCRIPT", options.script,
                     action == Action::Export  ? "A script, document, SVG file or picture; - for standard input"
                     : action == Action::Check ? "A script, document or SVG file; - for standard input"
                                               : "A script or document; - for standard input")
        ->type_name("")
        ->required(action != Action::Run);
    command
        ->add_option_function<std::string>(
            "--dialect",
            [&options](const std::string& name) {
                options.dialect = name == "2019"   ? Dialect::Year2019
                                  : name == "2020" ? Dialect::Year2020
                                                   : Dialect::Auto;
            },
            "How drawEllipse is read (default: auto)")
        ->type_name("auto|2019|2020")
        ->check(CLI::IsMember({"auto", "2019", "2020"}).description(""));
    command
        ->add_option_function<std::string>(
            "--origin",
            [&options](const std::string& name) {
                options.origin = name == "top-left" ? Origin::TopLeft : Origin::BottomLeft;
            },
            "Where (0, 0) is (default: top-left)")
        ->type_name("top-left|bottom-left")
        ->check(CLI::IsMember({"top-left", "bottom-left"}).description(""));
    return command;
}

void addNumber(CLI::App* command, const std::string& name, int& value, int least, int most,
               const std::string& description) {
    command->add_option(name, value, description)->type_name("N")->check(CLI::Range(least, most).description(""));
}

template <class Enum, std::size_t Count>
void addChoice(CLI::App* command, const std::string& name, Enum& value, const std::array<const char*, Count>& words,
               const std::string& description) {
    const std::vector<std::string> choices(words.begin(), words.end());
    const auto choose = [&value, choices](const std::string& word) {
        value = static_cast<Enum>(std::ranges::find(choices, word) - choices.begin());
    };
    command->add_option_function<std::string>(name, choose, description)
        ->type_name(joined(choices, "|"))
        ->check(CLI::IsMember(choices).description(""));
}

Pixel sizeFrom(const std::string& text) {
    Pixel size;
    const char* const end = text.data() + text.size();
    const char* const sign = std::from_chars(text.data(), end, size.x).ptr;
    const std::string_view rest(sign, end);
    const std::size_t skipped = rest.starts_with("×") ? 2 : rest.starts_with('x') || rest.starts_with('X') ? 1 : 0;
    if (skipped == 0 || std::from_chars(sign + skipped, end, size.y).ptr != end || std::min(size.x, size.y) < 1 ||
        std::max(size.x, size.y) > limits::canvasSide)
        throw CLI::ValidationError("--size", "expected a width and a height from 1 to 16,384, as in 128x64");
    return size;
}

void addExportOptions(CLI::App* command, ExportOptions& options) {
    addNumber(command, "--scale", options.scale, 1, limits::canvasSide, "Repeat each pixel N by N times");
    command
        ->add_option_function<std::string>(
            "--size", [&options](const std::string& text) { options.size = sizeFrom(text); },
            "Draw it afresh at this size")
        ->type_name("WxH");
    command->add_flag("--fit", options.fit, "Fit upright edges to the pixel grid");
    addChoice(command, "--layout", options.array.layout, arrayLayoutNames, "Of a .h file's array (default: xbm)");
    addChoice(command, "--dither", options.array.dither, ditherNames, "For .h and .xbm (default: none)");
    command->add_flag("--invert", options.array.invert, "For .h and .xbm: swap dark and light");
}

void describeActions(CLI::App& app, Options& options) {
    CLI::App* const run = addAction(app, options, Action::Run, "Run a script and write the pictures that it saves");
    run->add_option("OUTDIR", options.output, "Where the pictures go; created if need be (default: .)")->type_name("");

    addAction(app, options, Action::Check, "Report a script's errors and warnings, and write nothing");

    CLI::App* const exporting =
        addAction(app, options, Action::Export, "Write the final scene in the format of OUT's extension");
    exporting->add_option("OUT", options.output, ".png, .bmp, .jpg, .tga, .svg, .h, .xbm, .rastrum or .txt")
        ->type_name("")
        ->required();
    addExportOptions(exporting, options.exporting);

    CLI::App* const trace = addAction(app, options, Action::Trace, "Print the algorithm's steps for one primitive");
    trace->add_option("ID", options.id, "The last primitive with this id is traced")->type_name("")->required();
    trace->add_flag("--csv", options.csv, "Print CSV instead of a table");
    trace->add_flag("--fill", options.traceFill, "Trace its fill instead of its outline")
        ->excludes(trace->add_flag("--clip", options.traceClip, "Trace its last clip"));

    CLI::App* const compare =
        addAction(app, options, Action::Compare, "Check folders of pictures against a script, and say what is wrong");
    compare->add_option("DIR", options.folders, "Each holds one program's pictures")->type_name("")->required();
    addNumber(compare, "--tolerance", options.tolerance, 0, largestTolerance,
              "How far a pixel may be off, in x and y (default: 2)");
    compare->add_flag("--json", options.json, "Print JSON instead of a table");
    compare->add_option("--report", options.report, "Write an HTML page and a CSV into this folder")->type_name("DIR");

    constexpr int mostThreads = 1024;
    for (CLI::App* command : {run, exporting, compare})
        addNumber(command, "--threads", options.threads, 1, mostThreads,
                  "At most this many threads (default: the cores)");
    for (CLI::App* command : {run, exporting})
        command->add_flag("--stats", options.stats, "Print the times taken as one line of JSON");
}

} // namespace

std::variant<Options, Status> parseCommandLine(std::vector<std::string> arguments) {
    Options options;
    CLI::App app(overview, "rastrum");
    app.set_version_flag("--version", "rastrum " RASTRUM_VERSION);
    app.require_subcommand(1);
    describeActions(app, options);
    app.footer([] { return "Script commands:\n" + commandHelp(); });
    if (const std::optional<std::string_view> meant = mistypedAction(arguments))
        return complain(
            {fmt::format("there is no file or action {}; did you mean '{}'?", inQuotes(arguments[0]), *meant)});
    nameTheAction(arguments);
    try {
        app.parse(std::vector<std::string>(arguments.rbegin(), arguments.rend()));
    } catch (const CLI::ParseError& error) {
        if (error.get_exit_code() == 0) return static_cast<Status>(app.exit(error));
        return complain({printable(error.what()) + "\nTry 'rastrum --help'."});
    }
    if (options.action == Action::Run && app.get_subcommand("run")->count("SCRIPT") == 0 && isatty(STDIN_FILENO) != 0)
        options.action = Action::Prompt;
    return options;
}

} // namespace rastrum::cli
