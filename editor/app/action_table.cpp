#include "editor/app/action_table.hpp"

#include "editor/base/icons.hpp"
#include "editor/teaching/report_material.hpp"
#include "engine/image/picture_kind.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {
namespace {

void addToolActions(ActionTable& table) {
    for (const ToolEntry& tool : toolTable()) {
        table.push_back({"Tools", tool.name, "", tool.shortcut,
                         [&tool](Editor& e) { e.toolbox.choose(tool, e.document()); }, nullptr,
                         [&tool](const Editor& e) { return &e.toolbox.chosen() == &tool; }});
    }
}

const char* needsTrace(const Editor& e) {
    return unless(e.algorithm.trace.has_value(), tr("Select a shape and open the algorithm view first"));
}

EditorWork copyingTable(TableForm form) {
    return [form](Editor& e) { copyTable(e.algorithm, e.document(), form, e.clipboard); };
}

void addFigureActions(ActionTable& table) {
    const char* const exporting = phrase("Algorithm/Export");
    addGroup(table, {
                        {exporting, phrase("Export the Figure…"), icon::exporting, "",
                         [](Editor& e) { askToExportFigure(e.algorithm, e.desk, FigureOf::Whole); }, needsTrace},
                        {exporting, phrase("Export This Step's Figure…"), "", "",
                         [](Editor& e) { askToExportFigure(e.algorithm, e.desk, FigureOf::Step); }, needsTrace},
                        {exporting, phrase("Export the Steps as a GIF…"), icon::play, "",
                         [](Editor& e) { askToExportFigure(e.algorithm, e.desk, FigureOf::AllSteps); }, needsTrace},
                        {exporting, phrase("Edit This Step's Figure"), icon::pencil, "",
                         [](Editor& e) { openFigure(e.algorithm, e.desk); }, needsTrace},
                    });
    const char* const copying = phrase("Algorithm/Copy");
    addGroup(table, {
                        {copying, phrase("Copy the Table"), icon::copy, "", copyingTable(TableForm::Cells), needsTrace},
                        {copying, phrase("Copy as Markdown"), "", "", copyingTable(TableForm::Markdown), needsTrace},
                        {copying, phrase("Copy as LaTeX"), "", "", copyingTable(TableForm::Latex), needsTrace},
                    });
}

void addOtherActions(ActionTable& table) {
    addGroup(table, {
                        {.menu = phrase("Algorithm"),
                         .label = phrase("Play the Steps"),
                         .icon = icon::play,
                         .shortcuts = "",
                         .run = [](Editor& e) { togglePlayingSteps(e.algorithm, e.document()); },
                         .obstacle = needsTrace,
                         .isOn = [](const Editor& e) { return e.algorithm.playing; },
                         .keywords = "pause"},
                        {phrase("Algorithm"), phrase("Zoom to the Action"), icon::target, "Z",
                         [](Editor& e) { zoomToAction(e.algorithm, e.document()); }, needsTrace},
                        {"Help", phrase("Command Palette…"), icon::search, "Ctrl+K", showing(Sheet::Palette)},
                        {"Help", phrase("Shortcuts"), icon::keyboard, "F1 ?", showing(Sheet::Shortcuts)},
                        {"Help", phrase("About Rastrum"), icon::about, "", showing(Sheet::About)},
                    });
}

ActionTable makeTable() {
    ActionTable table;
    for (const auto add : {addFileActions, addEditActions, addShapeActions, addPathActions, addToolActions,
                           addViewActions, addScriptActions, addFigureActions, addOtherActions})
        add(table);
    return table;
}

} // namespace

void addGroup(ActionTable& table, ActionTable group) {
    group.front().startsGroup = true;
    table.insert(table.end(), group.begin(), group.end());
}

EditorWork showing(Sheet sheet) {
    return [sheet](Editor& e) { e.panels.sheet = sheet; };
}

EditorWork choosingPicture(const char* title, void (*chosen)(Editor&, const Path&), bool takesSvg) {
    return [=](Editor& e) {
        std::vector<std::string> extensions(pictureExtensions.begin(), pictureExtensions.end());
        if (takesSvg) extensions.insert(extensions.end(), {".svg", ".svgz"});
        e.desk.prompts.fileRequest = {FileRequest::Kind::Open, tr(title), extensions, "",
                                      [&e, chosen](const Path& path) { chosen(e, path); }};
    };
}

const char* needsPresent(const Editor& editor) {
    return unless(!editor.document().moment(),
                  tr("This is an earlier point of the script: choose Edit from Here first"));
}

std::span<const Action> actions() {
    static const ActionTable table = makeTable();
    return table;
}

} // namespace rastrum::editor
