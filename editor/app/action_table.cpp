#include "editor/app/actions.hpp"
#include "editor/base/icons.hpp"
#include "editor/editing/editing.hpp"
#include "editor/files/files.hpp"
#include "editor/scripting/scripting.hpp"
#include "editor/teaching/picture_overlay.hpp"

namespace rastrum::editor {
namespace {

using Table = std::vector<Action>;

const char* unless(bool fine, const char* obstacle) { return fine ? nullptr : obstacle; }

const char* needsPresent(const Editor& e) {
    return unless(!e.document().moment(), "This is an earlier point of the script: choose Edit from Here first");
}
const char* needsSelection(const Editor& e) {
    return unless(!e.document().selection.empty(), "Select something first");
}
const char* needsEditableSelection(const Editor& e) {
    return needsSelection(e) != nullptr ? needsSelection(e) : needsPresent(e);
}
const char* needsScript(const Editor& e) {
    return unless(e.document().timeline != nullptr, "This drawing has no script");
}
const char* needsScriptText(const Editor& e) { return e.document().draft ? nullptr : needsScript(e); }
const char* needsTrace(const Editor& e) {
    return unless(e.algorithm.trace.has_value(), "Select a shape and open the algorithm view first");
}

const char* needsMovable(const Editor& e) {
    if (const char* obstacle = needsEditableSelection(e)) return obstacle;
    const Scene& scene = e.document().shown();
    return unless(!std::ranges::all_of(e.document().selection.keys(), [&](Key key) { return scene.at(key).locked; }),
                  "The selection is locked");
}

void addGroup(Table& table, Table group) {
    group.front().startsGroup = true;
    table.insert(table.end(), group.begin(), group.end());
}

Completion showing(Sheet sheet) {
    return [sheet](Editor& e) { e.sheet = sheet; };
}

Completion askingFor(FileRequest request) {
    return [request = std::move(request)](Editor& e) { e.fileRequest = request; };
}

FileRequest pictureRequest(std::string title, std::function<void(Editor&, const Path&)> chosen) {
    return {
        FileRequest::Kind::Open, std::move(title), {".png", ".jpg", ".jpeg", ".bmp", ".tga"}, "", std::move(chosen)};
}

void addFileActions(Table& table) {
    const auto open = [](Editor& e, const Path& path) { openFile(e, path); };
    addGroup(
        table,
        {
            {"File", "New…", icon::file, "Ctrl+N", showing(Sheet::NewCanvas)},
            {"File", "Open Script…", icon::open, "Ctrl+O",
             askingFor({FileRequest::Kind::Open, "Open Script or Document", {}, "", open})},
            {"File", "Open Picture…", icon::picture, "Ctrl+Shift+O", askingFor(pictureRequest("Open Picture", open))},
            {"File", "Place Picture…", "", "", askingFor(pictureRequest("Place Picture", placePicture)), needsPresent},
        });
    for (const Example& example : examples)
        table.push_back({"File/Examples", example.title, "", "", [example](Editor& e) { openExample(e, example); }});
    addGroup(table, {
                        {"File", "Save", icon::save, "Ctrl+S", [](Editor& e) { save(e); }},
                        {"File", "Save As…", "", "Ctrl+Shift+S", [](Editor& e) { saveAs(e); }},
                        {"File", "Export Image…", icon::exporting, "Ctrl+E", askToExport},
                    });
    addGroup(table, {
                        {"File", "Next Tab", "", "Ctrl+Tab",
                         [](Editor& e) { activate(e, (e.active + 1) % e.documents.size()); },
                         [](const Editor& e) { return unless(e.documents.size() > 1, "There is only one tab"); }},
                        {"File", "Close Tab", "", "Ctrl+W", closeDocument},
                        {"File", "Quit", "", "Ctrl+Q", quit},
                    });
}

void selectAll(Editor& editor) {
    const Scene& scene = editor.document().shown();
    std::vector<Key> keys = scene.keys();
    std::erase_if(keys, [&](Key key) { return scene.at(key).locked || !scene.at(key).visible; });
    editor.document().selection.set(keys);
}

void cutSelection(Editor& editor) {
    copySelection(editor);
    editor.document().selection.activePoint.reset();
    deleteSelection(editor);
}

void clearCanvas(Editor& editor) {
    resetCanvas(editor, "Clear", editor.document().scene().canvas().width, editor.document().scene().canvas().height);
}

void addEditActions(Table& table) {
    addGroup(table,
             {
                 {"Edit", "Undo", icon::undo, "Ctrl+Z", [](Editor& e) { e.document().undo(); },
                  [](const Editor& e) { return unless(e.document().history().canUndo(), "There is nothing to undo"); },
                  nullptr, [](const Editor& e) { return e.document().history().undoLabel(); }},
                 {"Edit", "Redo", icon::redo, "Ctrl+Y Ctrl+Shift+Z", [](Editor& e) { e.document().redo(); },
                  [](const Editor& e) { return unless(e.document().history().canRedo(), "There is nothing to redo"); },
                  nullptr, [](const Editor& e) { return e.document().history().redoLabel(); }},
             });
    addGroup(table, {
                        {"Edit", "Cut", icon::cut, "Ctrl+X", cutSelection, needsMovable},
                        {"Edit", "Copy", icon::copy, "Ctrl+C", copySelection, needsSelection},
                        {"Edit", "Paste", icon::paste, "Ctrl+V", paste, needsPresent},
                        {"Edit", "Duplicate", icon::duplicate, "Ctrl+D", duplicateSelection, needsEditableSelection},
                        {"Edit", "Delete", icon::trash, "Delete Backspace", deleteSelection, needsMovable},
                    });
    addGroup(table, {
                        {"Edit", "Select All", "", "Ctrl+A", selectAll},
                        {"Edit", "Select None", "", "Ctrl+Shift+A", [](Editor& e) { e.document().selection.clear(); },
                         needsSelection},
                    });
    addGroup(table, {
                        {"Edit", "Resize Canvas…", "", "", showing(Sheet::ResizeCanvas), needsPresent},
                        {"Edit", "Reset Canvas…", "", "", showing(Sheet::ResetCanvas), needsPresent},
                        {"Edit", "Clear Canvas", "", "", clearCanvas, needsPresent},
                    });
}

Completion transforming(Transform::Kind kind, Point amount) {
    return [=](Editor& e) { transformSelection(e, {kind, amount, pivotOf(e)}); };
}

Completion restacking(Restack how) {
    return [how](Editor& e) { restackSelection(e, how); };
}

Completion toggling(bool Primitive::*flag, const char* label) {
    return [=](Editor& e) {
        const std::vector<Key> keys = selectedKeys(e);
        const bool value = !(e.document().shown().at(keys.front()).*flag);
        modify(e, label, keys, [&](Primitive& p) { p.*flag = value; });
    };
}

void addShapeActions(Table& table) {
    using Kind = Transform::Kind;
    addGroup(
        table,
        {
            {"Shape", "Rotate Right 15°", icon::rotateRight, "]", transforming(Kind::Rotate, {15, 0}), needsMovable},
            {"Shape", "Rotate Left 15°", icon::rotateLeft, "[", transforming(Kind::Rotate, {-15, 0}), needsMovable},
            {"Shape", "Enlarge", "", ">", transforming(Kind::Scale, {1.25, 1.25}), needsMovable},
            {"Shape", "Shrink", "", "<", transforming(Kind::Scale, {0.8, 0.8}), needsMovable},
            {"Shape", "Flip Left to Right", "", "Shift+H", transforming(Kind::Scale, {-1, 1}), needsMovable},
            {"Shape", "Flip Top to Bottom", "", "Shift+V", transforming(Kind::Scale, {1, -1}), needsMovable},
        });
    addGroup(
        table,
        {
            {"Shape", "Bring to Front", "", "Home", restacking(Restack::ToFront), needsEditableSelection},
            {"Shape", "Bring Forward", icon::up, "PageUp", restacking(Restack::Forward), needsEditableSelection},
            {"Shape", "Send Backward", icon::down, "PageDown", restacking(Restack::Backward), needsEditableSelection},
            {"Shape", "Send to Back", "", "End", restacking(Restack::ToBack), needsEditableSelection},
        });
    addGroup(table, {
                        {"Shape", "Rename", icon::pencil, "F2", [](Editor& e) { e.wantsRename = true; },
                         [](const Editor& e) {
                             return e.document().selection.single() ? needsPresent(e) : "Select one shape first";
                         }},
                        {"Shape", "Hide or Show", icon::hidden, "Ctrl+H", toggling(&Primitive::visible, "Hide or show"),
                         needsEditableSelection},
                        {"Shape", "Lock or Unlock", icon::locked, "Ctrl+L",
                         toggling(&Primitive::locked, "Lock or unlock"), needsEditableSelection},
                    });
}

/// In the order of `ToolKind`.
void addToolActions(Table& table) {
    constexpr std::array<std::array<std::string_view, 2>, 12> tools{{{"Select", "V"},
                                                                     {"Line", "L"},
                                                                     {"Rectangle", "R"},
                                                                     {"Polygon", "P"},
                                                                     {"Circle", "C"},
                                                                     {"Ellipse", "E"},
                                                                     {"Bézier", "B"},
                                                                     {"B-spline", "S"},
                                                                     {"Pencil and Brush", "N"},
                                                                     {"Bucket", "G"},
                                                                     {"Colour Picker", "I"},
                                                                     {"Clip", "K"}}};
    for (std::size_t i = 0; i < tools.size(); ++i) {
        const auto kind = static_cast<ToolKind>(i);
        table.push_back({"Tools", tools[i][0], "", tools[i][1], [kind](Editor& e) { chooseTool(e, kind); }, nullptr,
                         [kind](const Editor& e) { return e.toolKind == kind; }});
    }
}

Completion zooming(int steps) {
    return [steps](Editor& e) {
        Viewport& view = e.document().viewport;
        view.zoomAbout(e.pointer ? view.toScreen(e.document().shown().canvas(), e.pointer->at) : view.size / 2,
                       steps == 0 ? 1 : steppedZoom(view.zoom, steps));
    };
}

Action panelAction(std::string_view menu, std::string_view label, std::string_view icon, std::string_view shortcut,
                   BottomTab tab) {
    const auto isOn = [tab](const Editor& e) { return e.settings.bottomOpen && e.bottomTab == tab; };
    const auto toggle = [=](Editor& e) {
        if (isOn(e)) e.settings.bottomOpen = false;
        else showBottom(e, tab);
        e.wantsConsoleFocus = isOn(e) && tab == BottomTab::Console;
    };
    return {menu, label, icon, shortcut, toggle, nullptr, isOn};
}

Action switchAction(std::string_view label, std::string_view shortcut, bool Settings::*flag) {
    return {"View",
            label,
            "",
            shortcut,
            [flag](Editor& e) { e.settings.*flag = !(e.settings.*flag); },
            nullptr,
            [flag](const Editor& e) { return e.settings.*flag; }};
}

void addViewActions(Table& table) {
    addGroup(table, {
                        {"View", "Zoom In", icon::zoomIn, "+ = Ctrl+=", zooming(1)},
                        {"View", "Zoom Out", icon::zoomOut, "- Ctrl+-", zooming(-1)},
                        {"View", "Fit in Window", icon::fit, "0 Ctrl+0",
                         [](Editor& e) { e.document().viewport.fit(e.document().shown().canvas()); }},
                        {"View", "Actual Pixels", "", "1 Ctrl+1", zooming(0)},
                    });
    addGroup(table, {
                        panelAction("View", "Script Panel", icon::code, "Ctrl+J", BottomTab::Script),
                        panelAction("View", "Console", icon::console, "/", BottomTab::Console),
                        panelAction("View", "Algorithm View", icon::algorithm, "A", BottomTab::Algorithm),
                        {"View", "Compare with Picture…", icon::compare, "",
                         askingFor(pictureRequest("Compare with Picture", compareWithPicture))},
                    });
    addGroup(table,
             {switchAction("Pixel Grid", "#", &Settings::pixelGrid), switchAction("Dark Theme", "", &Settings::dark)});
    for (const auto& size :
         {std::pair{"As the Display", 0.0F}, {"100%", 1.0F}, {"125%", 1.25F}, {"150%", 1.5F}, {"200%", 2.0F}}) {
        table.push_back({"View/Interface Size", size.first, "", "",
                         [size](Editor& e) { e.settings.interfaceScale = size.second; }, nullptr,
                         [size](const Editor& e) { return e.settings.interfaceScale == size.second; }});
    }
}

ScriptOptions scriptOptionsOf(const Editor& e) {
    return e.document().timeline ? e.document().timeline->options
                                 : ScriptOptions{Dialect::Auto, Origin::TopLeft, e.lastFolder};
}

template <class Value>
Action optionAction(std::string_view menu, std::string_view label, Value ScriptOptions::*option, Value value) {
    const auto choose = [=](Editor& e) {
        ScriptOptions options = scriptOptionsOf(e);
        options.*option = value;
        runScriptAgain(e, options);
    };
    return {
        menu, label, "", "", choose, needsScript, [=](const Editor& e) { return scriptOptionsOf(e).*option == value; }};
}

Completion steppingScript(int steps) {
    return [steps](Editor& e) {
        showBottom(e, e.settings.bottomOpen ? e.bottomTab : BottomTab::Script);
        goToCommand(e, static_cast<std::ptrdiff_t>(timelinePosition(e.document())) + steps);
    };
}

void addScriptActions(Table& table) {
    addGroup(table, {
                        {"Script", "Edit Text", icon::pencil, "", beginDraft},
                        {"Script", "Run Again", icon::play, "F5 Ctrl+Enter",
                         [](Editor& e) { runScriptAgain(e, scriptOptionsOf(e)); }, needsScriptText},
                        {"Script", "Run and Save Pictures…", icon::picture, "Ctrl+R",
                         askingFor({FileRequest::Kind::Folder, "Save Pictures In", {}, "", runAndSavePictures}),
                         [](const Editor& e) {
                             return needsScript(e) != nullptr ? needsScript(e)
                                                              : unless(!e.document().timeline->pictures.empty(),
                                                                       "The script has no saveCanvas");
                         }},
                        {"Script", "Save Script As…", "", "", [](Editor& e) { saveScriptAs(e); }, needsScriptText},
                    });
    addGroup(table, {
                        {"Script", "Previous Command", icon::previous, ",", steppingScript(-1), needsScript},
                        {"Script", "Next Command", icon::next, ".", steppingScript(1), needsScript},
                        {"Script", "Play or Pause", "", "", togglePlayingTimeline, needsScript},
                        {"Script", "Edit from Here", "", "", editFromHere,
                         [](const Editor& e) {
                             return unless(e.document().moment().has_value(),
                                           "Go to an earlier point of the script first");
                         }},
                    });
    addGroup(table,
             {
                 optionAction("Script/Dialect", "Auto", &ScriptOptions::dialect, Dialect::Auto),
                 optionAction("Script/Dialect", "2019: Centre and Radii", &ScriptOptions::dialect, Dialect::Year2019),
                 optionAction("Script/Dialect", "2020: Two Corners", &ScriptOptions::dialect, Dialect::Year2020),
                 optionAction("Script/Origin", "Top Left", &ScriptOptions::origin, Origin::TopLeft),
                 optionAction("Script/Origin", "Bottom Left", &ScriptOptions::origin, Origin::BottomLeft),
             });
}

Table makeTable() {
    Table table;
    for (const auto add :
         {addFileActions, addEditActions, addShapeActions, addToolActions, addViewActions, addScriptActions})
        add(table);
    addGroup(table, {
                        {"Algorithm", "Play or Pause Steps", icon::play, "", togglePlayingSteps, needsTrace},
                        {"Algorithm", "Zoom to the Action", icon::target, "Z", zoomToAction, needsTrace},
                        {"Help", "Command Palette…", icon::search, "Ctrl+K", showing(Sheet::Palette)},
                        {"Help", "Shortcuts", icon::keyboard, "F1 ?", showing(Sheet::Shortcuts)},
                        {"Help", "About Rastrum", icon::about, "", showing(Sheet::About)},
                    });
    return table;
}

} // namespace

std::span<const Action> actions() {
    static const Table table = makeTable();
    return table;
}

} // namespace rastrum::editor
