#include "editor/files/files.hpp"
#include "editor/scripting/scripting.hpp"
#include "engine/formats/export.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

std::string stemOf(const Document& document) {
    return formatOf(document.title) ? Path(document.title).stem().string() : document.title;
}

void reportUnsaved(Editor& editor, const Failure& failure, const Completion& tryElsewhere) {
    editor.questions.push_back({"Not saved",
                                asSentence(failure.message) + ". Your work is still open here.",
                                {{"Save Elsewhere…", tryElsewhere}, {"Cancel"}}});
}

void writeDocument(Editor& editor, const Path& path, const Completion& then) {
    settle(editor);
    Document& document = editor.document();
    Result<Exported> saved = exportFile(document.scene(), path);
    if (!saved) return reportUnsaved(editor, saved.failure(), [then](Editor& e) { saveAs(e, then); });
    document.file = {path, stampOf(path)};
    document.title = path.filename().string();
    document.savedState = document.history().state();
    document.fileHasSkippedLines = false;
    // A document's script is the document itself, which now reads differently.
    if (!document.timeline || document.timeline->summary.isDocument) {
        document.source = document.file;
        document.scriptEdited = false;
        adoptAsScript(editor, std::move(saved->bytes));
    }
    addRecentFile(editor.settings, path);
    notify(editor, document.scriptIsModified()
                       ? "Saved the drawing, but not the edited script: that is Script > Save Script As."
                       : "Saved " + path.string());
    if (then) then(editor);
}

void removeActiveDocument(Editor& editor) {
    activate(editor, editor.active);
    editor.documents.erase(editor.documents.begin() + static_cast<std::ptrdiff_t>(editor.active));
    if (editor.documents.empty()) editor.documents.push_back(std::make_unique<Document>("Untitled", Scene()));
    editor.active = std::min(editor.active, editor.documents.size() - 1);
    editor.algorithm.madeFrom = {};
}

/// Offers to save what is unsaved in the active document, and then goes on unless the user cancels.
void askAboutUnsaved(Editor& editor, const Completion& then) {
    settle(editor);
    const Document& document = editor.document();
    if (!document.isModified()) return then(editor);
    const bool scene = document.sceneIsModified();
    const Completion saveFirst = [=](Editor& e) {
        if (scene) save(e, [then](Editor& saved) { askAboutUnsaved(saved, then); });
        else saveScriptAs(e, then);
    };
    const bool becomesDocument = scene && !document.file && document.source;
    editor.questions.push_back({fmt::format("Save {}{}{}?", scene ? "" : "the edited script of ", document.title,
                                            becomesDocument ? " as a document" : ""),
                                "Your changes are lost if you close it without saving.",
                                {{"Save", saveFirst}, {"Don't Save", then}, {"Cancel"}}});
}

/// No tab is closed on the way, so cancelling at any of them loses nothing.
void quitFrom(Editor& editor, std::size_t index) {
    while (index < editor.documents.size() && !editor.documents[index]->isModified()) ++index;
    editor.quitting = index >= editor.documents.size();
    if (editor.quitting) return;
    activate(editor, index);
    askAboutUnsaved(editor, [index](Editor& e) { quitFrom(e, index + 1); });
}

std::string listOfWarnings(const std::vector<std::string>& warnings) {
    constexpr std::size_t most = 12;
    std::string text;
    for (std::size_t i = 0; i < std::min(most, warnings.size()); ++i) text += warnings[i] + '\n';
    return warnings.size() > most ? text + fmt::format("and {} more", warnings.size() - most) : text;
}

} // namespace

void save(Editor& editor, const Completion& then) {
    const Document& document = editor.document();
    if (!document.file) return saveAs(editor, then);
    const Path path = document.file->path;
    const std::optional<FileStamp> stamp = stampOf(path);
    const bool changedOnDisk = stamp && stamp != document.file->stamp;
    if (!changedOnDisk && !document.fileHasSkippedLines) return writeDocument(editor, path, then);
    editor.questions.push_back(
        {fmt::format("Save over {}?", document.title),
         changedOnDisk ? "The file has changed on disk since it was opened. Saving over it loses those changes."
                       : "Some of its lines could not be read. Saving over it loses them for good.",
         {{"Save As…", [then](Editor& e) { saveAs(e, then); }},
          {"Overwrite", [=](Editor& e) { writeDocument(e, path, then); }},
          {"Cancel"}}});
}

void saveAs(Editor& editor, const Completion& then) {
    editor.fileRequest = {FileRequest::Kind::Save,
                          "Save As",
                          {".rastrum"},
                          stemOf(editor.document()) + ".rastrum",
                          [then](Editor& e, const Path& path) { writeDocument(e, path, then); }};
}

void saveScriptAs(Editor& editor, const Completion& then) {
    const auto write = [then](Editor& e, const Path& path) {
        Document& document = e.document();
        if (const MaybeFailure failure = writeFile(path, document.scriptText(), Durability::Document)) {
            return reportUnsaved(e, *failure, [then](Editor& again) { saveScriptAs(again, then); });
        }
        document.source = {path, stampOf(path)};
        document.scriptEdited = false;
        if (document.draft && !then) reloadScript(e);
        notify(e, "Saved " + path.string());
        if (then) then(e);
    };
    editor.fileRequest = {
        FileRequest::Kind::Save, "Save Script As", {".txt"}, stemOf(editor.document()) + ".txt", write};
}

void askToExport(Editor& editor) {
    editor.fileRequest = {FileRequest::Kind::Save,
                          "Export",
                          {".png", ".bmp", ".jpg", ".tga", ".svg", ".txt", ".rastrum"},
                          stemOf(editor.document()) + ".png",
                          exportTo,
                          true};
}

void exportTo(Editor& editor, const Path& path) {
    settle(editor);
    const bool picture = isPictureFormat(formatOf(path).value_or(FileFormat::Document));
    startJob(
        editor, "Exporting " + path.filename().string(),
        [path, scene = editor.document().shown(), scale = picture ? editor.options.exportScale : 1]() -> Completion {
            const Result<Exported> exported = exportFile(scene, path, {scale});
            if (!exported)
                return [failure = exported.failure()](Editor& e) { tell(e, "Not exported", failure.message); };
            return [path, warnings = exported->warnings](Editor& e) {
                if (warnings.empty()) notify(e, "Exported " + path.string());
                else
                    tell(e,
                         fmt::format("Exported {} with {}", path.filename().string(),
                                     counted(warnings.size(), "change")),
                         listOfWarnings(warnings));
            };
        },
        JobKind::Writes);
}

void closeDocument(Editor& editor) { askAboutUnsaved(editor, removeActiveDocument); }

void quit(Editor& editor) {
    editor.fileRequest.reset();
    settle(editor);
    quitFrom(editor, 0);
}

Path startFolder(const Editor& editor) {
    const std::optional<LinkedFile>& home = editor.document().home();
    if (editor.fileRequest->kind == FileRequest::Kind::Open) return editor.lastFolder;
    return home ? folderOf(home->path) : editor.lastSaveFolder;
}

void chooseFile(Editor& editor, Path path) {
    const FileRequest request = *std::exchange(editor.fileRequest, std::nullopt);
    editor.lastFolder = request.kind == FileRequest::Kind::Folder ? path : folderOf(path);
    if (request.kind != FileRequest::Kind::Open) editor.lastSaveFolder = editor.lastFolder;
    if (request.kind != FileRequest::Kind::Save) return request.chosen(editor, path);

    const auto sameFormat = [&](const std::string& extension) { return formatOf(extension) == formatOf(path); };
    if (std::ranges::none_of(request.extensions, sameFormat)) path += request.extensions.front();
    std::error_code ignored;
    if (!exists(path, ignored)) return request.chosen(editor, path);
    editor.questions.push_back({fmt::format("Replace {}?", path.filename().string()),
                                fmt::format("A file of that name is already in {}.", folderOf(path).string()),
                                {{"Replace", [=](Editor& e) { request.chosen(e, path); }},
                                 {"Cancel", [=](Editor& e) { e.fileRequest = request; }}}});
}

} // namespace rastrum::editor
