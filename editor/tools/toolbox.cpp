#include "editor/tools/toolbox.hpp"

namespace rastrum::editor {

void Toolbox::choose(const ToolEntry& entry, Document& document) {
    chosen_ = &entry;
    clip = {};
    document.settle();
}

Tool& Toolbox::toolFor(const Document& document) {
    const std::pair now{document.serial, document.gesture.interruptions};
    if (now.first != madeFor_.first) clip = {};
    if (std::exchange(madeFor_, now) != now) tool_ = chosen_->make();
    return *tool_;
}

} // namespace rastrum::editor
