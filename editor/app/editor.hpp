#pragma once

#include "editor/base/settings.hpp"
#include "editor/desk/jobs.hpp"
#include "editor/document/document.hpp"
#include "editor/teaching/algorithm_view.hpp"
#include "editor/tools/tool.hpp"

namespace rastrum::editor {

struct Choice {
    std::string label;
    Completion run = {};
};

/// Enter takes the first choice, and Esc the last.
struct Question {
    std::string title;
    std::string text;
    std::vector<Choice> choices;
};

struct FileRequest {
    enum class Kind : std::uint8_t { Open, Save, Folder };
    Kind kind = Kind::Open;
    std::string title;
    /// The files to list, or the formats to save in with the default first. None means any file.
    std::vector<std::string> extensions;
    std::string suggestedName;
    std::function<void(Editor&, const Path&)> chosen;
    bool offersScale = false;
};

/// A passing message.
struct Notice {
    std::string text;
    bool isProblem = false;
    double until = 0;
};

/// The settings of the tools, beside the pen.
struct ToolOptions {
    LineAlgorithm lineAlgorithm = LineAlgorithm::Bresenham;
    CurveKind splineKind = CurveKind::CubicSpline;
    Connectivity connectivity = Connectivity::Four;
    /// The fill colour, kept while filling is off.
    Color fill{255, 208, 92};
    ClipAlgorithm clipAlgorithm = ClipAlgorithm::LiangBarsky;
    std::optional<Box> clipWindow;
    /// The shapes that the clip window cuts, as they were before.
    std::vector<Shape> cutShapes;
    int exportScale = 1;
};

enum class Sheet : std::uint8_t { None, Palette, Shortcuts, About, NewCanvas, ResizeCanvas, ResetCanvas };
enum class BottomTab : std::uint8_t { Script, Console, Algorithm, Compare };

/// All of the editor that needs no window. The panels show it and call the functions of `editor/core` on it.
struct Editor {
    Editor();

    Document& document() { return *documents[active]; }
    const Document& document() const { return *documents[active]; }
    /// The canvas distance of so many screen pixels at 100% interface scale.
    double screenPixels(double count) const { return count * interfaceScale / document().viewport.zoom; }

    /// Questions and file requests are about the active document, so nothing may change that while one is open.
    bool isAsking() const { return !questions.empty() || fileRequest; }

    /// Never empty.
    std::vector<std::unique_ptr<Document>> documents;
    std::size_t active = 0;
    int lastSerial = 0;

    Settings settings;
    Style pen;
    ToolOptions options;
    ToolKind toolKind = ToolKind::Select;
    std::unique_ptr<Tool> tool;
    /// Nothing while the pointer is elsewhere.
    std::optional<Pointer> pointer;
    /// The label of a slider's or a field's edit that is not yet committed.
    std::string adjustment;

    AlgorithmView algorithm;
    bool timelinePlaying = false;
    std::vector<std::string> consoleHistory;

    std::deque<Question> questions;
    std::optional<FileRequest> fileRequest;
    Path lastFolder;
    /// Apart from the other, so that nothing is saved into a folder that was only looked into.
    Path lastSaveFolder;
    Sheet sheet = Sheet::None;
    BottomTab bottomTab = BottomTab::Script;
    /// These ask a panel to take the keyboard.
    bool wantsRename = false;
    bool wantsDraftFocus = false;
    bool wantsConsoleFocus = false;
    Notice notice;

    std::function<std::string()> readClipboard;
    std::function<void(const std::string&)> writeClipboard;
    double interfaceScale = 1;
    /// In seconds.
    double now = 0;
    double nextTimelineStep = 0;
    double nextFileCheck = 0;
    bool quitting = false;

    /// Last, so that their threads end first.
    std::list<Job> jobs;
};

/// Lets time pass: jobs, playback, previews and watched files. Says whether there is anything new to show.
bool update(Editor& editor, double now);

/// How long the window may sleep if nothing else happens.
double secondsUntilUpdate(const Editor& editor);

/// The engine's messages are written to follow "error: ".
std::string asSentence(std::string message);

void notify(Editor& editor, std::string text);
void complain(Editor& editor, const Failure& failure);
/// A message that waits to be read.
void tell(Editor& editor, std::string title, std::string text);
void answer(Editor& editor, std::size_t choice);

/// Carries out what the user has asked for. If memory runs out, that is said, and the work stays open.
void attempt(Editor& editor, const Completion& work);

void chooseTool(Editor& editor, ToolKind kind);
/// Commits an adjustment, and abandons the tool's gesture and preview.
void settle(Editor& editor);

/// Shows the document in a tab of its own, or in place of an untouched blank one.
Document& addDocument(Editor& editor, std::unique_ptr<Document> document);
void activate(Editor& editor, std::size_t index);
Document* findDocument(Editor& editor, int serial);
void showBottom(Editor& editor, BottomTab tab);

} // namespace rastrum::editor
