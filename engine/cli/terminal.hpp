#pragma once

#include "engine/cli/options.hpp"

#include <cstdio>

namespace rastrum::cli {

// Each system has these three in a source file of its own.

/// UTF-8, which a terminal gets in its own encoding, and anything else unchanged.
void print(std::FILE* stream, std::string_view text);
bool isTerminal(std::FILE* stream);
/// Of standard output, in columns and rows; nothing if it does not say.
std::optional<Pixel> terminalSize();

/// Whether the stream is a terminal on which colour is welcome.
bool wantsColor(std::FILE* stream);

/// Prints the failure as an error of the program's own.
Status complain(const Failure& failure);

/// A `ScriptHooks::report` that prints to standard error.
std::function<void(const Diagnostic&)> diagnosticPrinter(std::string fileName);

/// Draws the canvas in half blocks, if standard output is a terminal.
void showInTerminal(const Scene& scene);

} // namespace rastrum::cli
