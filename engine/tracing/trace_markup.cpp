#include "engine/language/translate.hpp"
#include "engine/tracing/tracers.hpp"

namespace rastrum {
namespace {

using Escape = std::string (*)(std::string_view);

/// An id may hold anything. The trace's own words have only a few signs that Markdown could take for its own.
std::string markdownWithout(std::string_view signs, std::string_view text) {
    std::string escaped;
    for (const char c : printable(text)) {
        if (c == '<' || c == '>' || c == '&') escaped += escapeMarkup({&c, 1});
        else escaped.append(signs.find(c) != std::string_view::npos ? "\\" : "") += c;
    }
    return escaped;
}

std::string markdownText(std::string_view text) { return markdownWithout("\\`*_[]|~$", text); }

std::string latexText(std::string_view text) {
    constexpr std::array<std::pair<char32_t, std::string_view>, 19> spellings{{
        {'\\', R"(\textbackslash{})"},
        {'~', R"(\textasciitilde{})"},
        {'^', R"(\textasciicircum{})"},
        {'<', "$<$"},
        {'>', "$>$"},
        {'|', "$|$"},
        {'[', "{[}"},
        {']', "{]}"},
        {'*', "{*}"},
        {'`', "{`}"},
        {'"', R"(\texttt{"})"},
        {U'−', "$-$"},
        {U'·', R"($\cdot$)"},
        {U'≤', R"($\leq$)"},
        {U'≥', R"($\geq$)"},
        {U'–', "--"},
        {U'é', R"(\'e)"},
        {U'…', R"(\ldots{})"},
        {U'°', R"($^\circ$)"},
    }};
    const std::string plain = printable(text);
    std::string escaped;
    for (std::string_view rest = plain; !rest.empty();) {
        const char32_t c = takeCharacter(rest);
        const auto* const spelling = std::ranges::find(spellings, c, [](const auto& each) { return each.first; });
        if (std::u32string_view(U"#$%&_{}").find(c) != std::u32string_view::npos) escaped += '\\';
        if (spelling != spellings.end()) escaped += spelling->second;
        else if (c == '-' && !rest.empty() && rest[0] >= '0' && rest[0] <= '9') escaped += "$-$";
        else if (c == '-' && rest.starts_with('-')) escaped += "-{}";
        else appendCharacter(escaped, c);
    }
    return escaped;
}

std::string rowOf(const std::vector<std::string>& cells, std::string_view why, Escape escape, std::string_view bar) {
    std::string row;
    for (const std::string& cell : cells) row.append(escape(cell)).append(bar);
    return row + escape(why);
}

std::size_t widestCell(const Trace& trace, std::size_t column) {
    std::size_t widest = displayWidth(trace.columns[column]);
    for (const TraceStep& step : trace.steps) widest = std::max(widest, displayWidth(step.cells[column]));
    return widest;
}

/// Columns of lists wrap, and share with the reasons what the short ones leave of the line.
std::string latexColumns(const Trace& trace) {
    constexpr std::size_t longestUnwrapped = 18;
    constexpr double sharePerCharacter = 0.0135;
    constexpr double sharePerGap = 0.036;
    double left = 1 - sharePerGap;
    double wrapped = 1;
    std::vector<bool> wraps;
    for (std::size_t i = 0; i < trace.columns.size(); ++i) {
        const std::size_t widest = widestCell(trace, i);
        wraps.push_back(widest > longestUnwrapped);
        wrapped += wraps.back() ? 1 : 0;
        left -= sharePerGap + (wraps.back() ? 0 : sharePerCharacter * static_cast<double>(widest));
    }
    const std::string paragraph = fmt::format(R"(p{{{:.2f}\linewidth}})", std::max(0.2, left / wrapped));
    std::string columns;
    for (const bool isList : wraps) columns += isList ? paragraph : "r";
    return columns + paragraph;
}

} // namespace

std::string traceAsMarkdown(const Trace& trace, std::string_view id) {
    std::string text =
        tr("{}: {}", "**" + markdownText(trace.algorithm) + "**", markdownWithout("\\`*_[]|~$!#(){}:@", id));
    text += fmt::format("\n\n| {} |\n|", rowOf(trace.columns, tr("why"), markdownText, " | "));
    for (std::size_t i = 0; i < trace.columns.size(); ++i) text += "--:|";
    text += "---|\n";
    for (const TraceStep& step : trace.steps)
        text += fmt::format("| {} |\n", rowOf(step.cells, step.why, markdownText, " | "));
    for (const std::string& note : trace.notes) text += fmt::format("\n{}\n", markdownText(note));
    return text;
}

std::string traceAsLatex(const Trace& trace, std::string_view id) {
    constexpr std::size_t mostRowsOnPage = 14;
    const bool isLong = trace.steps.size() > mostRowsOnPage;
    const char* const environment = isLong ? "longtable" : "tabular";
    std::string text = isLong ? "% \\usepackage{longtable}\n" : "";
    text += fmt::format(
        "\\noindent {}\\par\\nopagebreak\\smallskip\n{{\\footnotesize\\noindent\n\\begin{{{}}}{{{}}}\n\\hline\n{} "
        "\\\\\n\\hline\n{}",
        tr("{}: {}", "\\textbf{" + latexText(trace.algorithm) + '}', latexText(id)), environment, latexColumns(trace),
        rowOf(trace.columns, tr("why"), latexText, " & "), isLong ? "\\endhead\n" : "");
    for (const TraceStep& step : trace.steps)
        text += fmt::format("{} \\\\\n", rowOf(step.cells, step.why, latexText, " & "));
    text += fmt::format("\\hline\n\\end{{{}}}}}\\par\\smallskip\n", environment);
    for (const std::string& note : trace.notes) text += fmt::format("\n{}\n", latexText(note));
    return text;
}

} // namespace rastrum
