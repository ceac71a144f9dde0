#include "engine/cli/usage.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

#include <CLI/CLI.hpp>
#include <fmt/args.h>

#include <array>
#include <optional>

namespace rastrum::cli {
namespace {

/// The translation of `form`, with what the message has in the places of its `{}`.
std::optional<std::string> retold(std::string_view message, std::string_view form) {
    fmt::dynamic_format_arg_store<fmt::format_context> parts;
    std::string_view rest = form.substr(form.find("{}"));
    if (!message.starts_with(form.substr(0, form.size() - rest.size()))) return std::nullopt;
    message.remove_prefix(form.size() - rest.size());
    while (!rest.empty()) {
        const std::string_view words = rest.substr(2, rest.find("{}", 2) - 2);
        const std::size_t at = words.empty() ? message.size() : message.find(words);
        if (at == std::string_view::npos) return std::nullopt;
        parts.push_back(std::string(message.substr(0, at)));
        message.remove_prefix(at + words.size());
        rest.remove_prefix(2 + words.size());
    }
    return message.empty() ? std::optional(formatTranslated(form, parts)) : std::nullopt;
}

/// CLI11 lines its columns up by bytes.
struct WideFormatter : CLI::Formatter {
    std::string make_option(const CLI::Option* option, bool isPositional) const override {
        const std::string name = "  " + make_option_name(option, isPositional) + make_option_opts(option);
        const std::size_t column = get_column_width();
        const std::size_t width = displayWidth(name);
        return fmt::format("{}{}{:{}}{}\n", name, width < column ? "" : "\n", "",
                           width < column ? column - width : column, make_option_desc(option));
    }
};

} // namespace

void translateHelp(CLI::App& app) {
    app.formatter(std::make_shared<WideFormatter>());
    for (const char* label : {phrase("Usage"), phrase("OPTIONS"), phrase("SUBCOMMAND"), phrase("Positionals"),
                              phrase("REQUIRED"), phrase("Needs"), phrase("Excludes")})
        app.get_formatter()->label(label, tr(label));
    app.option_defaults()->group(tr("Options"));
    app.group(tr("Subcommands"));
    app.set_help_flag("-h,--help", tr("Print this help message and exit"));
}

std::string translatedUsageError(std::string_view message) {
    constexpr std::array forms{
        phrase("The following argument was not expected: {}"),
        phrase("The following arguments were not expected: {}"),
        phrase("Could not convert: {} = {}"),
        phrase("{}: Value {} not in range {} to {}"),
        phrase("{}: {} not in {}"),
        phrase("{}: {} required {} missing"),
        phrase("{}: At Most {} required but received {}"),
        phrase("{}: At least {} required but received {}"),
        phrase("{} is required"),
        phrase("{} excludes {}"),
        phrase("{} requires {}"),
    };
    for (const char* form : forms) {
        if (std::optional<std::string> translated = retold(message, form)) return *translated;
    }
    return std::string(message);
}

} // namespace rastrum::cli
