#pragma once

#include "editor/tools/tool_table.hpp"

namespace rastrum::editor {

/// The chosen tool and its settings.
class Toolbox {
public:
    Toolbox();

    const ToolEntry& chosen() const { return *chosen_; }
    bool isChosen(std::string_view name) const { return chosen_->name == name; }

    /// The tool that each palette button shows, from the top: the last used of those that share it.
    std::span<const ToolEntry* const> buttons() const { return buttons_; }

    /// Finishes the shape that is being drawn.
    void choose(const ToolEntry& entry, Document& document);

    /// The tool at work on the document. It starts afresh once its gesture has been interrupted.
    Tool& toolFor(const Document& document);

    ToolOptions options;
    ClipDraft clip;
    /// Nothing while it is off the canvas.
    std::optional<Pointer> pointer;

private:
    const ToolEntry* chosen_ = toolTable().data();
    std::vector<const ToolEntry*> buttons_;
    std::unique_ptr<Tool> tool_;
    std::pair<int, std::uint64_t> madeFor_{-1, 0};
};

} // namespace rastrum::editor
