#include "editor/tools/toolbox.hpp"

namespace rastrum::editor {

Toolbox::Toolbox() {
    for (const ToolEntry& entry : toolTable()) {
        if (entry.sharesButtonOf.empty()) buttons_.push_back(&entry);
    }
}

void Toolbox::choose(const ToolEntry& entry, Document& document) {
    chosen_ = &entry;
    for (const ToolEntry* sharer : toolsSharingWith(entry)) std::ranges::replace(buttons_, sharer, &entry);
    clip = {};
    document.settle();
    document.selection.nodes.clear();
}

Tool& Toolbox::toolFor(const Document& document) {
    const std::pair now{document.serial, document.gesture.interruptions};
    if (now.first != madeFor_.first) clip = {};
    if (std::exchange(madeFor_, now) != now) tool_ = chosen_->make();
    return *tool_;
}

} // namespace rastrum::editor
