#include "engine/language/translate.hpp"
#include "engine/script/words.hpp"
#include "engine/tracing/tracers.hpp"

namespace rastrum {
namespace {

/// A spreadsheet reads CSV in the local code page, where only ASCII is safe.
std::string withAsciiSigns(std::string text) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 4> spellings{
        {{"·", "*"}, {"−", "-"}, {"≤", "<="}, {"≥", ">="}}};
    for (const auto& [sign, plain] : spellings) {
        for (std::size_t at = 0; (at = text.find(sign, at)) != std::string::npos;) text.replace(at, sign.size(), plain);
    }
    return text;
}

} // namespace

std::string traceAsTable(const Trace& trace) {
    constexpr std::size_t widestAligned = 28;
    std::vector<std::size_t> widths;
    for (const std::string& column : trace.columns) widths.push_back(displayWidth(column));
    for (const TraceStep& step : trace.steps) {
        for (std::size_t i = 0; i < widths.size(); ++i)
            widths[i] = std::max(widths[i], std::min(widestAligned, displayWidth(step.cells[i])));
    }
    std::string text = trace.algorithm + '\n';
    for (const std::string& note : trace.notes) text += note + '\n';
    const auto addRow = [&](const std::vector<std::string>& cells, std::string_view why) {
        for (std::size_t i = 0; i < widths.size(); ++i)
            text.append(2 + widths[i] - std::min(widths[i], displayWidth(cells[i])), ' ') += cells[i];
        text += fmt::format("   {}\n", why);
    };
    text += '\n';
    addRow(trace.columns, tr("why"));
    for (const TraceStep& step : trace.steps) addRow(step.cells, step.why);
    return text;
}

std::string traceAsCells(const Trace& trace) {
    std::string text = joined(trace.columns, "\t") + '\t' + tr("why") + '\n';
    for (const TraceStep& step : trace.steps) text += fmt::format("{}\t{}\n", joined(step.cells, "\t"), step.why);
    return text;
}

std::string traceAsCsv(const Trace& trace) {
    std::string text;
    const auto addRow = [&](const std::vector<std::string>& cells, std::string_view why) {
        for (const std::string& cell : cells) text += (parseNumber(cell) ? cell : csvText(cell)) + ',';
        text += csvText(withAsciiSigns(std::string(why))) + '\n';
    };
    addRow(trace.columns, tr("why"));
    for (const TraceStep& step : trace.steps) addRow(step.cells, step.why);
    return text;
}

} // namespace rastrum
