#include "editor/app/action_table.hpp"
#include "editor/base/icons.hpp"
#include "editor/files/closing.hpp"
#include "editor/files/exporting.hpp"
#include "editor/files/opening.hpp"
#include "editor/files/saving.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {
namespace {

void askToOpen(Editor& e) {
    e.desk.prompts.fileRequest = {
        FileRequest::Kind::Open, tr("Open Script or Document"), {}, "", [&files = e.files](const Path& path) {
            openFile(files, path);
        }};
}

void askForPalette(Editor& e) {
    e.desk.prompts.fileRequest = {
        FileRequest::Kind::Open, tr("Load a GIMP Palette"), {".gpl"}, "", [&files = e.files](const Path& path) {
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
    return unless(e.desk.tabs.documents().size() > 1, tr("There is only one tab"));
}

} // namespace

void addFileActions(ActionTable& table) {
    addGroup(table, {
                        {"File", phrase("New…"), icon::file, "Ctrl+N", showing(Sheet::NewCanvas)},
                        {"File", phrase("Open Script or Document…"), icon::open, "Ctrl+O", askToOpen},
                        {"File", phrase("Open Picture or SVG…"), icon::picture, "Ctrl+Shift+O",
                         choosingPicture(phrase("Open Picture or SVG"), openPicture, true)},
                        {"File", phrase("Place Picture or SVG…"), "", "",
                         choosingPicture(phrase("Place Picture or SVG"), placeAndSelect, true), needsPresent},
                    });
    for (const Example& example : examples)
        table.push_back({phrase("File/Examples"), example.title, "", "",
                         [example](Editor& e) { openExample(e.desk.tabs, example); }});
    addGroup(table,
             {
                 {"File", phrase("Save"), icon::save, "Ctrl+S", [](Editor& e) { save(e.files, e.document()); }},
                 {"File", phrase("Save As…"), "", "Ctrl+Shift+S", [](Editor& e) { saveAs(e.files); }},
                 {"File", phrase("Export Image…"), icon::exporting, "Ctrl+E", [](Editor& e) { askToExport(e.files); }},
             });
    addGroup(table, {
                        {.menu = "File",
                         .label = phrase("Load Palette…"),
                         .icon = icon::folder,
                         .shortcuts = "",
                         .run = askForPalette,
                         .keywords = phrase("gimp gpl colours colors swatches")},
                        {"File", phrase("Unload Palette"), icon::close, "", [](Editor& e) { e.settings.palette = {}; },
                         [](const Editor& e) {
                             return unless(!e.settings.palette.colors.empty(), tr("No palette has been loaded"));
                         }},
                    });
    addGroup(table,
             {
                 {"File", phrase("Next Tab"), "", "Ctrl+Tab", switchingTab(false), needsOtherTab},
                 {"File", phrase("Previous Tab"), "", "Ctrl+Shift+Tab", switchingTab(true), needsOtherTab},
                 {"File", phrase("Close Tab"), "", "Ctrl+W", [](Editor& e) { closeDocument(e.files); }},
                 {"File", phrase("Quit"), "", "Ctrl+Q", [](Editor& e) { quit(e.files, [&e] { e.quitting = true; }); }},
             });
}

} // namespace rastrum::editor
