#include "editor/platform/announce.hpp"

#include <cstdio>

namespace rastrum::editor {

void announce(const std::string& text, bool isProblem) {
    static_cast<void>(std::fputs((text + '\n').c_str(), isProblem ? stderr : stdout));
}

} // namespace rastrum::editor
