#include "engine/cli/options.hpp"

#include "engine/cli/terminal.hpp"
#include "engine/cli/usage.hpp"
#include "engine/language/translate.hpp"
#include "engine/script/aids/completion.hpp"
#include "engine/script/words.hpp"
#include "engine/support/text.hpp"

#include <CLI/CLI.hpp>
#include <fmt/core.h>

#include <charconv>
#include <sstream>

namespace rastrum::cli {
namespace {

std::string overview() {
    return fmt::format("{}\n\n  rastrum SCRIPT OUTDIR    {}\n  rastrum                  {}\n",
                       tr("Rastrum draws scripts of lines, polygons, ellipses and curves, with exact pixels."),
                       tr("the same as `run`"), tr("a prompt on a terminal; reads a script from a pipe"));
}

constexpr std::array<std::string_view, 6> actionNames{"run", "check", "export", "trace", "compare", "exercises"};

/// `rastrum exercises OUTDIR` has always run a script of that name, and still does.
bool namesAction(const std::string& word) {
    std::error_code ignored;
    return std::ranges::count(actionNames, word) > 0 &&
           !(word == "exercises" && std::filesystem::is_regular_file(word, ignored));
}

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
    if (word != arguments.end() && namesAction(*word)) std::rotate(arguments.begin(), word, word + 1);
    else arguments.insert(arguments.begin(), "run");
}

CLI::App* addBareAction(CLI::App& app, Options& options, Action action, const std::string& description) {
    CLI::App* const command =
        app.add_subcommand(std::string(actionNames[static_cast<std::size_t>(action) - 1]), description);
    command->get_help_ptr()->group(tr("Options"));
    command->callback([&options, action] { options.action = action; });
    return command;
}

CLI::App* addAction(CLI::App& app, Options& options, Action action, const std::string& description) {
    CLI::App* const command = addBareAction(app, options, action, description);
    command
        ->add_option("SCRIPT", options.script,
                     action == Action::Export  ? tr("A script, document, SVG file or picture; - for standard input")
                     : action == Action::Check ? tr("A script, document or SVG file; - for standard input")
                                               : tr("A script or document; - for standard input"))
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
            tr("How drawEllipse is read (default: auto)"))
        ->type_name("auto|2019|2020")
        ->check(CLI::IsMember({"auto", "2019", "2020"}).description(""));
    command
        ->add_option_function<std::string>(
            "--origin",
            [&options](const std::string& name) {
                options.origin = name == "top-left" ? Origin::TopLeft : Origin::BottomLeft;
            },
            tr("Where (0, 0) is (default: top-left)"))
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
        throw CLI::ValidationError("--size", tr("expected a width and a height from 1 to 16,384, as in 128x64"));
    return size;
}

void addExportOptions(CLI::App* command, ExportOptions& options) {
    addNumber(command, "--scale", options.scale, 1, limits::canvasSide, tr("Repeat each pixel N by N times"));
    command
        ->add_option_function<std::string>(
            "--size", [&options](const std::string& text) { options.size = sizeFrom(text); },
            tr("Draw it afresh at this size"))
        ->type_name("WxH");
    command->add_flag("--fit", options.fit, tr("Fit upright edges to the pixel grid"));
    addChoice(command, "--layout", options.array.layout, arrayLayoutNames, tr("Of a .h file's array (default: xbm)"));
    addChoice(command, "--dither", options.array.dither, ditherNames, tr("For .h and .xbm (default: none)"));
    command->add_flag("--invert", options.array.invert, tr("For .h and .xbm: swap dark and light"));
}

void addTraceOptions(CLI::App* trace, Options& options) {
    CLI::Option* const csv = trace->add_flag("--csv", options.csv, tr("Print CSV instead of a table"));
    CLI::Option* const markdown =
        trace->add_flag("--markdown", options.markdown, tr("Print the table in Markdown"))->excludes(csv);
    trace->add_flag("--latex", options.latex, tr("Print the table in LaTeX"))->excludes(csv, markdown);
    trace->add_flag("--fill", options.traceFill, tr("Trace its fill instead of its outline"))
        ->excludes(trace->add_flag("--clip", options.traceClip, tr("Trace its last clip")));
    CLI::Option* const figure =
        trace
            ->add_option("--figure", options.figure,
                         tr("Draw a figure: .svg, .png, .rastrum, or a .gif that plays the steps"))
            ->type_name("OUT");
    trace
        ->add_option_function<int>(
            "--step", [&options](int step) { options.step = step; },
            tr("The figure's step: a row of the table, counted from 0"))
        ->type_name("N")
        ->check(CLI::Range(0, std::numeric_limits<int>::max()).description(""))
        ->needs(figure);
}

void describeActions(CLI::App& app, Options& options) {
    CLI::App* const run = addAction(app, options, Action::Run, tr("Run a script and write the pictures that it saves"));
    run->add_option("OUTDIR", options.output, tr("Where the pictures go; created if need be (default: .)"))
        ->type_name("");

    addAction(app, options, Action::Check, tr("Report a script's errors and warnings, and write nothing"));

    CLI::App* const exporting =
        addAction(app, options, Action::Export, tr("Write the final scene in the format of OUT's extension"));
    exporting->add_option("OUT", options.output, tr(".png, .bmp, .jpg, .tga, .svg, .h, .xbm, .rastrum or .txt"))
        ->type_name("")
        ->required();
    addExportOptions(exporting, options.exporting);

    CLI::App* const trace = addAction(app, options, Action::Trace, tr("Print the algorithm's steps for one primitive"));
    trace->add_option("ID", options.id, tr("The last primitive with this id is traced"))->type_name("")->required();
    addTraceOptions(trace, options);

    CLI::App* const compare = addAction(app, options, Action::Compare,
                                        tr("Check folders of pictures against a script, and say what is wrong"));
    compare->add_option("DIR", options.folders, tr("Each holds one program's pictures"))->type_name("")->required();
    addNumber(compare, "--tolerance", options.tolerance, 0, largestTolerance,
              tr("How far a pixel may be off, in x and y (default: 2)"));
    compare->add_flag("--json", options.json, tr("Print JSON instead of a table"));
    compare->add_option("--report", options.report, tr("Write an HTML page and a CSV into this folder"))
        ->type_name("DIR");

    CLI::App* const exercises = addBareAction(app, options, Action::Exercises,
                                              tr("Write scripts of hard cases, to test your own program with"));
    exercises->add_option("DIR", options.output, tr("Where the scripts go; created if need be"))
        ->type_name("")
        ->required();
    exercises->add_option("--seed", options.seed, tr("Other numbers for the same cases (default: 1)"))->type_name("N");

    constexpr int mostThreads = 1024;
    for (CLI::App* command : {run, exporting, compare})
        addNumber(command, "--threads", options.threads, 1, mostThreads,
                  tr("At most this many threads (default: the cores)"));
    for (CLI::App* command : {run, exporting})
        command->add_flag("--stats", options.stats, tr("Print the times taken as one line of JSON"));
}

} // namespace

std::variant<Options, Status> parseCommandLine(std::vector<std::string> arguments) {
    Options options;
    CLI::App app(overview(), "rastrum");
    translateHelp(app);
    app.set_version_flag("--version", "rastrum " RASTRUM_VERSION, tr("Display program version information and exit"));
    app.require_subcommand(1);
    // A path may begin with a slash on Windows too.
    app.allow_windows_style_options(false);
    describeActions(app, options);
    app.footer([] { return fmt::format("{}\n{}", tr("Script commands:"), commandHelp()); });
    if (const std::optional<std::string_view> meant = mistypedAction(arguments))
        return complain({tr("there is no file or action {}; did you mean '{}'?", inQuotes(arguments[0]), *meant)});
    nameTheAction(arguments);
    try {
        app.parse(std::vector<std::string>(arguments.rbegin(), arguments.rend()));
    } catch (const CLI::ParseError& error) {
        if (error.get_exit_code() != 0)
            return complain(
                {fmt::format("{}\n{}", printable(translatedUsageError(error.what())), tr("Try 'rastrum --help'."))});
        std::ostringstream help;
        app.exit(error, help);
        print(stdout, help.str());
        return Status::Success;
    }
    if (options.action == Action::Run && app.get_subcommand("run")->count("SCRIPT") == 0 && isTerminal(stdin))
        options.action = Action::Prompt;
    return options;
}

} // namespace rastrum::cli
