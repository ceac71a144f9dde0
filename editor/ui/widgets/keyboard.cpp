#include "editor/ui/widgets/keyboard.hpp"

#include <imgui_internal.h>

#include <utility>

namespace rastrum::editor {

bool Keyboard::noteField(ImGuiID field) {
    if ((ImGui::GetCurrentContext()->CurrentItemFlags & ImGuiItemFlags_Disabled) != 0) return false;
    if (drawn_.empty() || drawn_.back().field != field)
        drawn_.push_back({field, ImGui::GetCurrentWindowRead()->RootWindow->ID});
    return owner_ == field && std::exchange(arriving_, false);
}

void Keyboard::give(ImGuiID field) {
    owner_ = field;
    arriving_ = false;
    justGiven_ = true;
}

void Keyboard::bringTo(ImGuiID field) {
    give(field);
    arriving_ = true;
}

void Keyboard::endFrame() {
    std::vector<Drawn> fields = std::exchange(drawn_, {});
    const int step = std::exchange(step_, 0);
    const auto owner = std::ranges::find(fields, owner_, &Drawn::field);
    if (!std::exchange(justGiven_, false) && owner == fields.end()) owner_ = 0;
    if (step == 0 || owner == fields.end()) return;
    std::erase_if(fields, [window = owner->window](const Drawn& other) { return other.window != window; });
    const std::ptrdiff_t place = std::ranges::find(fields, owner_, &Drawn::field) - fields.begin();
    owner_ = fields[static_cast<std::size_t>((place + step + std::ssize(fields)) % std::ssize(fields))].field;
    arriving_ = true;
}

void Keyboard::lend() { lender_ = std::exchange(owner_, 0); }

void Keyboard::takeBack() { give(std::exchange(lender_, 0)); }

} // namespace rastrum::editor
