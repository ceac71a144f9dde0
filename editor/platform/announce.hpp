#pragma once

#include <string>

namespace rastrum::editor {

/// For when there is no window to say it in. Each system has a source file of its own.
void announce(const std::string& text, bool isProblem);

} // namespace rastrum::editor
