#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace rastrum {

enum class Severity : std::uint8_t { Warning, Error };

/// Everything in it is safe to print.
struct Diagnostic {
    Severity severity = Severity::Error;
    /// From 1. The column counts characters.
    int line = 1;
    int column = 1;
    std::string message;
    /// The expected form, or the word that was probably meant.
    std::string hint = {};
    /// The line, or the part of a long one round the fault, and the caret to print beneath it.
    std::string excerpt = {};
    std::string caret = {};
};

/// Fills in the column, excerpt and caret for `word`, a view into `line`.
void pointAt(Diagnostic& diagnostic, std::string_view line, std::string_view word);

/// `FILE:LINE:COLUMN: error: what is wrong`, then the line with its caret, then the hint.
std::string formatDiagnostic(const Diagnostic& diagnostic, std::string_view fileName, bool colored = false);

} // namespace rastrum
