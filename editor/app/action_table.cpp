#include "editor/app/action_table.hpp"

#include "editor/base/icons.hpp"
#include "engine/image/picture_kind.hpp"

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
    return unless(e.algorithm.trace.has_value(), "Select a shape and open the algorithm view first");
}

void addOtherActions(ActionTable& table) {
    addGroup(table, {
                        {.menu = "Algorithm",
                         .label = "Play the Steps",
                         .icon = icon::play,
                         .shortcuts = "",
                         .run = [](Editor& e) { togglePlayingSteps(e.algorithm, e.document()); },
                         .obstacle = needsTrace,
                         .isOn = [](const Editor& e) { return e.algorithm.playing; },
                         .keywords = "pause"},
                        {"Algorithm", "Zoom to the Action", icon::target, "Z",
                         [](Editor& e) { zoomToAction(e.algorithm, e.document()); }, needsTrace},
                        {"Help", "Command Palette…", icon::search, "Ctrl+K", showing(Sheet::Palette)},
                        {"Help", "Shortcuts", icon::keyboard, "F1 ?", showing(Sheet::Shortcuts)},
                        {"Help", "About Rastrum", icon::about, "", showing(Sheet::About)},
                    });
}

ActionTable makeTable() {
    ActionTable table;
    for (const auto add : {addFileActions, addEditActions, addShapeActions, addPathActions, addToolActions,
                           addViewActions, addScriptActions, addOtherActions})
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
        e.desk.prompts.fileRequest = {FileRequest::Kind::Open, title, extensions, "",
                                      [&e, chosen](const Path& path) { chosen(e, path); }};
    };
}

const char* needsPresent(const Editor& editor) {
    return unless(!editor.document().moment(), "This is an earlier point of the script: choose Edit from Here first");
}

std::span<const Action> actions() {
    static const ActionTable table = makeTable();
    return table;
}

} // namespace rastrum::editor
