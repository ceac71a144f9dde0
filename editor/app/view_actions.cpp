#include "editor/app/action_table.hpp"
#include "editor/base/icons.hpp"
#include "editor/lining/sizing.hpp"
#include "editor/teaching/class_grading.hpp"
#include "editor/teaching/comparing.hpp"
#include "engine/language/language.hpp"
#include "engine/language/translate.hpp"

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
    Action snapToGrid = switchAction(phrase("Snap to Grid"), "", &Settings::snapsToGrid);
    snapToGrid.obstacle = [](const Editor& e) { return unless(e.settings.gridShown, tr("Show the grid first")); };
    addGroup(table, {
                        withIcon(icon::magnet, switchAction(phrase("Snap to Shapes"), "%", &Settings::snapsToShapes,
                                                            phrase("guides magnet snapping"))),
                        withIcon(icon::grid, switchAction(phrase("Grid"), "'", &Settings::gridShown, "show")),
                        snapToGrid,
                    });
    for (const auto& spacing : {std::pair{phrase("4 Pixels"), 4},
                                {phrase("5 Pixels"), 5},
                                {phrase("8 Pixels"), 8},
                                {phrase("10 Pixels"), 10},
                                {phrase("16 Pixels"), 16},
                                {phrase("20 Pixels"), 20},
                                {phrase("50 Pixels"), 50}}) {
        const auto choose = [spacing](Editor& e) {
            e.settings.gridSpacing = spacing.second;
            e.settings.gridShown = true;
        };
        table.push_back({phrase("View/Grid Spacing"), spacing.first, "", "", choose, nullptr,
                         [spacing](const Editor& e) { return e.settings.gridSpacing == spacing.second; }});
    }
}

void compareAndShow(Editor& e, const Path& path) {
    compareWithPicture(e.desk, path, [&panels = e.panels] { panels.show(Panel::Compare); });
}

void askForClass(Editor& e) {
    e.desk.prompts.fileRequest = {FileRequest::Kind::Folder,
                                  tr("The Folder That Holds a Folder for Each Student"),
                                  {},
                                  "",
                                  [&e](const Path& folder) { openPath(e, folder); }};
    e.desk.prompts.fileRequest->onlyReads = true;
}

void askForReportFolder(Editor& e) {
    e.desk.prompts.fileRequest = {
        FileRequest::Kind::Folder, tr("Write the Report In"), {}, "report", [&desk = e.desk](const Path& folder) {
            writeClassReport(desk, folder);
        }};
}

const char* needsClass(const Editor& e) {
    return unless(e.document().gradedClass != nullptr, tr("Grade a class first"));
}

void addClassActions(ActionTable& table) {
    addGroup(table, {
                        {"View", phrase("Compare with Picture…"), icon::compare, "",
                         choosingPicture(phrase("Compare with Picture"), compareAndShow)},
                        {.menu = "View",
                         .label = phrase("Grade a Class…"),
                         .icon = icon::students,
                         .shortcuts = "",
                         .run = askForClass,
                         .obstacle = [](const Editor& e) { return obstacleToGrading(e.document()); },
                         .keywords = phrase("students submissions folder compare")},
                        {"View", phrase("Write the Class's Report…"), "", "", askForReportFolder,
                         [](const Editor& e) {
                             return isGrading(e.document()) ? tr("The class is still being graded") : needsClass(e);
                         }},
                        {"View", phrase("Close the Class"), icon::close, "",
                         [](Editor& e) { closeClass(e.document()); }, needsClass},
                    });
}

void addLanguageActions(ActionTable& table) {
    const auto add = [&](std::string_view label, std::string_view code) {
        table.push_back({phrase("View/Language"), label, "", "", [code](Editor& e) { e.settings.language = code; },
                         nullptr, [code](const Editor& e) { return e.settings.language == code; }});
    };
    add(phrase("As the System"), "");
    for (const Language& language : languages()) add(language.name, language.code);
}

} // namespace

void addViewActions(ActionTable& table) {
    addGroup(
        table,
        {
            {"View", phrase("Zoom In"), icon::zoomIn, "+ = Ctrl+=", zooming(1)},
            {"View", phrase("Zoom Out"), icon::zoomOut, "- Ctrl+-", zooming(-1)},
            {"View", phrase("Fit in Window"), icon::fit, "0 Ctrl+0",
             [](Editor& e) { e.document().viewport.fit(e.document().shown().canvas()); }},
            {"View", phrase("Actual Pixels"), "", "1 Ctrl+1", zooming(0)},
            {"View", phrase("Zoom to the Selection"), "", "2 Ctrl+2", [](Editor& e) { zoomToSelection(e.document()); },
             [](const Editor& e) { return unless(!e.document().selection.empty(), tr("Select something first")); }},
        });
    addLiningActions(table);
    addGroup(table, {
                        panelAction(phrase("Script Panel"), icon::code, "Ctrl+J", Panel::Script),
                        panelAction(phrase("Console"), icon::console, "/", Panel::Console),
                        panelAction(phrase("Algorithm View"), icon::algorithm, "A", Panel::Algorithm),
                    });
    addClassActions(table);
    addGroup(table, {
                        {"View", phrase("Script Beside the Canvas"), icon::columns, "",
                         [](Editor& e) { e.panels.placeScript(!e.settings.scriptBeside, true); },
                         [](const Editor& e) {
                             return unless(e.panels.hasRoomBeside, tr("The window is too narrow for that"));
                         },
                         [](const Editor& e) { return e.panels.scriptIsBeside(); }},
                        switchAction(phrase("Pixel Grid"), "#", &Settings::pixelGrid),
                        switchAction(phrase("Preview at Actual Size"), "", &Settings::actualSizePreview, "thumbnail"),
                        switchAction(phrase("Dark Theme"), "", &Settings::dark, "light"),
                    });
    for (const auto& size :
         {std::pair{phrase("As the Display"), 0.0F}, {"100%", 1.0F}, {"125%", 1.25F}, {"150%", 1.5F}, {"200%", 2.0F}}) {
        table.push_back({phrase("View/Interface Size"), size.first, "", "",
                         [size](Editor& e) { e.settings.interfaceScale = size.second; }, nullptr,
                         [size](const Editor& e) { return e.settings.interfaceScale == size.second; }});
    }
    addLanguageActions(table);
}

} // namespace rastrum::editor
