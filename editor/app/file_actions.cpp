#include "editor/app/action_table.hpp"
#include "editor/base/icons.hpp"
#include "editor/files/closing.hpp"
#include "editor/files/exporting.hpp"
#include "editor/files/opening.hpp"
#include "editor/files/saving.hpp"

namespace rastrum::editor {
namespace {

void askToOpen(Editor& e) {
    e.desk.prompts.fileRequest = {
        FileRequest::Kind::Open, "Open Script or Document", {}, "", [&files = e.files](const Path& path) {
            openFile(files, path);
        }};
}

void askForPalette(Editor& e) {
    e.desk.prompts.fileRequest = {
        FileRequest::Kind::Open, "Load a GIMP Palette", {".gpl"}, "", [&files = e.files](const Path& path) {
            loadPalette(files, path);
        }};
}

void openPicture(Editor& e, const Path& path) { openFile(e.files, path); }

void placeAndSelect(Editor& e, const Path& path) {
    placePicture(e.desk, path,
                 [&toolbox = e.toolbox](Document& document) { toolbox.choose(toolNamed("Select"), document); });
}

EditorWork switchingTab(bool backwards) {
    return [backwards](Editor& e) {
        Tabs& tabs = e.desk.tabs;
        const std::size_t count = tabs.documents().size();
        tabs.activate((tabs.activeIndex() + (backwards ? count - 1 : 1)) % count);
    };
}

const char* needsOtherTab(const Editor& e) {
    return unless(e.desk.tabs.documents().size() > 1, "There is only one tab");
}

} // namespace

void addFileActions(ActionTable& table) {
    addGroup(table, {
                        {"File", "New…", icon::file, "Ctrl+N", showing(Sheet::NewCanvas)},
                        {"File", "Open Script or Document…", icon::open, "Ctrl+O", askToOpen},
                        {"File", "Open Picture or SVG…", icon::picture, "Ctrl+Shift+O",
                         choosingPicture("Open Picture or SVG", openPicture, true)},
                        {"File", "Place Picture or SVG…", "", "",
                         choosingPicture("Place Picture or SVG", placeAndSelect, true), needsPresent},
                    });
    for (const Example& example : examples)
        table.push_back(
            {"File/Examples", example.title, "", "", [example](Editor& e) { openExample(e.desk.tabs, example); }});
    addGroup(table, {
                        {"File", "Save", icon::save, "Ctrl+S", [](Editor& e) { save(e.files, e.document()); }},
                        {"File", "Save As…", "", "Ctrl+Shift+S", [](Editor& e) { saveAs(e.files); }},
                        {"File", "Export Image…", icon::exporting, "Ctrl+E", [](Editor& e) { askToExport(e.files); }},
                    });
    addGroup(table, {
                        {.menu = "File",
                         .label = "Load Palette…",
                         .icon = icon::folder,
                         .shortcuts = "",
                         .run = askForPalette,
                         .keywords = "gimp gpl colours colors swatches"},
                        {"File", "Unload Palette", icon::close, "", [](Editor& e) { e.settings.palette = {}; },
                         [](const Editor& e) {
                             return unless(!e.settings.palette.colors.empty(), "No palette has been loaded");
                         }},
                    });
    addGroup(table, {
                        {"File", "Next Tab", "", "Ctrl+Tab", switchingTab(false), needsOtherTab},
                        {"File", "Previous Tab", "", "Ctrl+Shift+Tab", switchingTab(true), needsOtherTab},
                        {"File", "Close Tab", "", "Ctrl+W", [](Editor& e) { closeDocument(e.files); }},
                        {"File", "Quit", "", "Ctrl+Q", [](Editor& e) { quit(e.files, [&e] { e.quitting = true; }); }},
                    });
}

} // namespace rastrum::editor
