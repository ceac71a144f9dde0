#include "editor/app/panels.hpp"

namespace rastrum::editor {

bool Panels::isShown(Panel panel) const {
    if (panel == Panel::Script && scriptIsBeside()) return settings.scriptOpenBeside;
    return settings.bottomOpen && bottom == panel;
}

void Panels::show(Panel panel, bool shown) {
    if (panel == Panel::Script && scriptIsBeside()) {
        settings.scriptOpenBeside = shown;
    } else if (shown || bottom == panel) {
        settings.bottomOpen = shown;
        bottom = panel;
    }
}

void Panels::placeScript(bool wantedBeside, bool hasRoom) {
    const bool moves = (wantedBeside && hasRoom) != scriptIsBeside();
    const bool shown = isShown(Panel::Script);
    if (moves) show(Panel::Script, false);
    settings.scriptBeside = wantedBeside;
    hasRoomBeside = hasRoom;
    if (moves) show(Panel::Script, shown);
    if (scriptIsBeside() && bottom == Panel::Script) bottom = Panel::Console;
}

} // namespace rastrum::editor
