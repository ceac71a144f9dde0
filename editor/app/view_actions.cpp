#include "editor/app/action_table.hpp"
#include "editor/base/icons.hpp"
#include "editor/lining/sizing.hpp"
#include "editor/teaching/comparing.hpp"

namespace rastrum::editor {
namespace {

EditorWork zooming(int steps) {
    return [steps](Editor& e) {
        Viewport& view = e.document().viewport;
        const std::optional<Pointer>& pointer = e.toolbox.pointer;
        view.zoomAbout(pointer ? view.toScreen(e.document().shown().canvas(), pointer->at) : view.size / 2,
                       steps == 0 ? 1 : steppedZoom(view.zoom, steps));
    };
}

Action panelAction(std::string_view label, std::string_view icon, std::string_view shortcut, Panel panel) {
    const auto isOn = [panel](const Editor& e) { return e.panels.isShown(panel); };
    const auto toggle = [=](Editor& e) {
        e.panels.show(panel, !isOn(e));
        if (isOn(e) && panel == Panel::Console) e.panels.wantedField = Field::Console;
    };
    return {"View", label, icon, shortcut, toggle, nullptr, isOn};
}

Action switchAction(std::string_view label, std::string_view shortcut, bool Settings::*flag,
                    std::string_view keywords = {}) {
    const auto toggle = [flag](Editor& e) { e.settings.*flag = !(e.settings.*flag); };
    Action action{"View", label, "", shortcut, toggle, nullptr, [flag](const Editor& e) { return e.settings.*flag; }};
    action.keywords = keywords;
    return action;
}

Action withIcon(std::string_view icon, Action action) {
    action.icon = icon;
    return action;
}

void addLiningActions(ActionTable& table) {
    Action snapToGrid = switchAction("Snap to Grid", "", &Settings::snapsToGrid);
    snapToGrid.obstacle = [](const Editor& e) { return unless(e.settings.gridShown, "Show the grid first"); };
    addGroup(table, {
                        withIcon(icon::magnet, switchAction("Snap to Shapes", "%", &Settings::snapsToShapes,
                                                            "guides magnet snapping")),
                        withIcon(icon::grid, switchAction("Grid", "'", &Settings::gridShown, "show")),
                        snapToGrid,
                    });
    for (const auto& spacing : {std::pair{"4 Pixels", 4},
                                {"5 Pixels", 5},
                                {"8 Pixels", 8},
                                {"10 Pixels", 10},
                                {"16 Pixels", 16},
                                {"20 Pixels", 20},
                                {"50 Pixels", 50}}) {
        const auto choose = [spacing](Editor& e) {
            e.settings.gridSpacing = spacing.second;
            e.settings.gridShown = true;
        };
        table.push_back({"View/Grid Spacing", spacing.first, "", "", choose, nullptr,
                         [spacing](const Editor& e) { return e.settings.gridSpacing == spacing.second; }});
    }
}

void compareAndShow(Editor& e, const Path& path) {
    compareWithPicture(e.desk, path, [&panels = e.panels] { panels.show(Panel::Compare); });
}

} // namespace

void addViewActions(ActionTable& table) {
    addGroup(table,
             {
                 {"View", "Zoom In", icon::zoomIn, "+ = Ctrl+=", zooming(1)},
                 {"View", "Zoom Out", icon::zoomOut, "- Ctrl+-", zooming(-1)},
                 {"View", "Fit in Window", icon::fit, "0 Ctrl+0",
                  [](Editor& e) { e.document().viewport.fit(e.document().shown().canvas()); }},
                 {"View", "Actual Pixels", "", "1 Ctrl+1", zooming(0)},
                 {"View", "Zoom to the Selection", "", "2 Ctrl+2", [](Editor& e) { zoomToSelection(e.document()); },
                  [](const Editor& e) { return unless(!e.document().selection.empty(), "Select something first"); }},
             });
    addLiningActions(table);
    addGroup(table, {
                        panelAction("Script Panel", icon::code, "Ctrl+J", Panel::Script),
                        panelAction("Console", icon::console, "/", Panel::Console),
                        panelAction("Algorithm View", icon::algorithm, "A", Panel::Algorithm),
                        {"View", "Compare with Picture…", icon::compare, "",
                         choosingPicture("Compare with Picture", compareAndShow)},
                    });
    addGroup(table,
             {
                 {"View", "Script Beside the Canvas", icon::columns, "",
                  [](Editor& e) { e.panels.placeScript(!e.settings.scriptBeside, true); },
                  [](const Editor& e) { return unless(e.panels.hasRoomBeside, "The window is too narrow for that"); },
                  [](const Editor& e) { return e.panels.scriptIsBeside(); }},
                 switchAction("Pixel Grid", "#", &Settings::pixelGrid),
                 switchAction("Preview at Actual Size", "", &Settings::actualSizePreview, "thumbnail"),
                 switchAction("Dark Theme", "", &Settings::dark, "light"),
             });
    for (const auto& size :
         {std::pair{"As the Display", 0.0F}, {"100%", 1.0F}, {"125%", 1.25F}, {"150%", 1.5F}, {"200%", 2.0F}}) {
        table.push_back({"View/Interface Size", size.first, "", "",
                         [size](Editor& e) { e.settings.interfaceScale = size.second; }, nullptr,
                         [size](const Editor& e) { return e.settings.interfaceScale == size.second; }});
    }
}

} // namespace rastrum::editor
