#include "editor/files/saving.hpp"

#include "editor/base/settings.hpp"
#include "editor/files/script_file.hpp"
#include "editor/scripting/mouse_edits.hpp"
#include "editor/scripting/running.hpp"
#include "engine/formats/export.hpp"
#include "engine/language/translate.hpp"
#include "engine/script/words.hpp"
#include "engine/support/file_names.hpp"

namespace rastrum::editor {
namespace {

/// A save that is under way.
struct Saving {
    Files& files;
    /// Jobs for a closed document are dropped, so it is there whenever this is used.
    Document& document;
    Path path;
    /// Whether the file is the .rastrum document, and not a script's own.
    bool asDocument = true;
    DocumentWork then;
    /// Whether the script has just been saved too.
    bool comesAfterScript = false;
};

void start(const Saving& saving);

void askForPath(Files& files, Document& document, bool asDocument, const DocumentWork& then) {
    files.desk.tabs.activate(document);
    const char* const extension = asDocument ? ".rastrum" : ".txt";
    files.desk.prompts.fileRequest = {FileRequest::Kind::Save,
                                      asDocument ? tr("Save As") : tr("Save Script As"),
                                      {extension},
                                      suggestedName(document, extension),
                                      [&files, &document, asDocument, then](const Path& path) {
                                          start({files, document, path, asDocument, then});
                                      }};
}

Completion savingElsewhere(const Saving& saving) {
    return [saving] { askForPath(saving.files, saving.document, saving.asDocument, saving.then); };
}

DocumentWork reporting(const Saving& saving, const Failure& failure) {
    return [=](Document& document) {
        saving.files.desk.tabs.activate(document);
        saving.files.desk.prompts.questions.push_back(
            {tr("Not saved"),
             tr("{}. Your work is still open here.", asSentence(failure.message)),
             {{tr("Save Elsewhere…"), savingElsewhere(saving)}, {tr("Cancel")}}});
    };
}

DocumentWork offeringUtf8(const Saving& saving, const Failure& failure) {
    return [=](Document& document) {
        const Completion inUtf8 = [saving, &form = document.script.form] {
            form.encoding = TextEncoding::Utf8;
            start(saving);
        };
        saving.files.desk.tabs.activate(document);
        saving.files.desk.prompts.questions.push_back(
            {tr("Save it in UTF-8?"),
             tr("{}. UTF-8 can hold every character.", asSentence(failure.message)),
             {{tr("Save in UTF-8"), inUtf8}, {tr("Cancel")}}});
    };
}

void noteSaved(const Saving& saving, Document& document, const ScriptFile& written,
               std::optional<std::uint64_t> state) {
    // The text of a document that has a file stays that file's, and a script made of it is a copy.
    if (!saving.asDocument && !document.file) document.script.belongsToDocument = false;
    if (saving.asDocument == document.script.belongsToDocument) linkScript(document, written);
    if (saving.asDocument) {
        document.file = written.link;
        document.savedState = state;
    } else if (!document.file) {
        // The drawing that the tab began with is no longer what any file makes.
        document.savedState.reset();
    }
    document.title = readablePath(document.home()->path.filename());
    addRecentFile(saving.files.recent, saving.path);
    const bool savedBoth = saving.asDocument && saving.comesAfterScript;
    notify(document, savedBoth ? tr("Saved {} and {}", readablePath(saving.path),
                                    readablePath(document.script.file->path.filename()))
                               : tr("Saved {}", readablePath(saving.path)));
    if (saving.then) saving.then(document);
}

/// `state` is that of the history which the text stands for, if it is known to stand for one.
void write(const Saving& saving, const Document& document, std::function<Result<SharedText>()> makeText,
           const TextForm& form, std::optional<std::uint64_t> state) {
    const auto work = [=, makeText = std::move(makeText)]() -> DocumentWork {
        const Result<SharedText> text = makeText();
        if (!text) return reporting(saving, text.failure());
        const Result<std::string> bytes = encodeScript(**text, form);
        if (!bytes) return offeringUtf8(saving, bytes.failure());
        stopIfCancelled();
        if (const MaybeFailure failure = writeFile(saving.path, *bytes, Durability::Document))
            return reporting(saving, *failure);
        return [=, written = ScriptFile{{saving.path}, *text, form}](Document& target) {
            noteSaved(saving, target, written, state);
        };
    };
    startJobFor(saving.files.desk, document, tr("Saving {}", readablePath(saving.path.filename())), work,
                JobKind::Writes);
}

/// So that an older Rastrum refuses the document whole, and does not open a part of it.
void declareFormat(Script& script, int needed) {
    if (!script.timeline || !script.timeline->summary.isDocument) return;
    for (std::size_t line = 0; line < script.text.lineCount(); ++line) {
        Words words;
        splitWords(script.text.textIn(script.text.lineRange(line)), words);
        if (words.empty()) continue;
        if (words.size() != 2 || !sameKeyword(words[0], "format") || parseNumber(words[1]).value_or(needed) >= needed)
            return;
        const auto at = static_cast<std::size_t>(words[1].data() - script.text.text().data());
        return script.text.replaceAll(
            std::string(script.text.text()).replace(at, words[1].size(), std::to_string(needed)));
    }
}

void writeText(const Saving& saving, Document& document) {
    if (saving.asDocument) declareFormat(document.script, formatNeeded(document.scene()));
    write(
        saving, document, [text = document.script.text.snapshot()] { return Result<SharedText>(text); },
        document.script.form, std::nullopt);
}

void writeDrawing(const Saving& saving, const Document& document) {
    const auto makeText = [scene = document.committedScene()]() -> Result<SharedText> {
        Result<Exported> exported = exportScene(scene, FileFormat::Document);
        if (!exported) return exported.failure();
        return std::make_shared<const std::string>(std::move(exported->bytes));
    };
    write(saving, document, makeText, document.script.belongsToDocument ? document.script.form : TextForm(),
          document.history().state());
}

void start(const Saving& saving) {
    Desk& desk = saving.files.desk;
    Document& document = saving.document;
    document.settle();
    // Two writes at once could end in either order.
    if (hasJobs(desk.jobs, JobKind::Writes)) return afterJobs(desk, document, [saving](Document&) { start(saving); });
    const DocumentWork text = [saving](Document& target) { writeText(saving, target); };
    if (!saving.asDocument) {
        refreshMirroredText(document);
        text(document);
    } else if (!document.script.belongsToDocument) {
        afterCatchingUp(desk, document, [saving](Document& target) { writeDrawing(saving, target); });
    } else if (document.script.mirrorsDrawing()) {
        writeDrawing(saving, document);
    } else if (document.hasMouseEdits()) {
        // Written afresh, the document would lose its comments, and any line that could not be read.
        addMouseEditsToScript(desk, document, text);
    } else {
        afterCatchingUp(desk, document, text);
    }
}

void saveTo(Files& files, Document& document, bool asDocument, const DocumentWork& then,
            bool comesAfterScript = false) {
    const std::optional<LinkedFile>& file = asDocument ? document.file : document.script.file;
    if (!file) return askForPath(files, document, asDocument, then);
    const Saving saving{files, document, file->path, asDocument, then, comesAfterScript};
    const Script& script = document.script;
    const bool changedOnDisk = file->hasChangedOnDisk();
    if (!changedOnDisk && !(script.fileHasUnreadableBytes && asDocument == script.belongsToDocument))
        return start(saving);
    files.desk.tabs.activate(document);
    files.desk.prompts.questions.push_back(
        {tr("Save over {}?", readablePath(file->path.filename())),
         changedOnDisk ? tr("The file has changed on disk since it was opened. Saving over it loses those changes.")
                       : tr("Some of its bytes are not {}, and show as {}. Saving over it loses them for good.",
                            encodingName(script.form), "\uFFFD"),
         {{tr("Save As…"), savingElsewhere(saving)}, {tr("Overwrite"), [saving] { start(saving); }}, {tr("Cancel")}}});
}

} // namespace

void save(Files& files, Document& document, const DocumentWork& then) {
    Desk& desk = files.desk;
    document.settle();
    // Until a save has completed, its own writing looks like someone else's.
    if (hasJobs(desk.jobs, JobKind::Writes))
        return afterJobs(desk, document, [&files, then](Document& target) { save(files, target, then); });
    const Script& script = document.script;
    if (!script.belongsToDocument && document.scriptIsModified()) {
        return saveTo(files, document, false, [&files, then](Document& saved) {
            if (saved.file || saved.sceneIsModified()) saveTo(files, saved, true, then, saved.script.file.has_value());
            else if (then) then(saved);
        });
    }
    if (document.sceneIsModified() || document.file || !script.file) return saveTo(files, document, true, then);
    notify(document, tr("{} has no unsaved changes. Save As makes a document of its drawing.", document.title));
    if (then) then(document);
}

void saveAs(Files& files) {
    Document& document = files.desk.document();
    if (document.script.belongsToDocument) return askForPath(files, document, true, {});
    // What was typed into a script can be kept only as a script.
    std::vector<std::string> formats{".rastrum", ".txt"};
    if (document.scriptIsModified()) std::swap(formats[0], formats[1]);
    files.desk.prompts.fileRequest = {FileRequest::Kind::Save, tr("Save As"), formats,
                                      suggestedName(document, formats[0]), [&files, &document](const Path& path) {
                                          start({files, document, path, formatOf(path) == FileFormat::Document, {}});
                                      }};
}

void saveScriptAs(Files& files) { askForPath(files, files.desk.document(), false, {}); }

} // namespace rastrum::editor
