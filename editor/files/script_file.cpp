#include "editor/files/script_file.hpp"

#include "editor/scripting/running.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"

namespace rastrum::editor {
namespace {

void reload(Desk& desk) {
    Document& document = desk.document();
    cancelJobs(desk.jobs, JobKind::Follows, document.serial);
    const auto work = [path = document.scriptFile()->path, options = document.script.options,
                       viewpoint = viewpointOf(document), version = document.version()]() -> DocumentWork {
        const Result<ScriptFile> file = readScriptFile(path);
        if (!file) return [failure = file.failure()](Document& target) { complain(target, failure); };
        return [version, file = *file, run = prepareRun(file->text, options, viewpoint)](Document& target) {
            target.settle();
            // With work done meanwhile, the change on disk is noticed afresh, and asked about.
            if (target.version() != version) return target.scriptFile()->noticed.reset();
            notify(target, tr("Reloaded {}", readablePath(file.link.path.filename())));
            target.script.text.replaceAll(*file.text);
            linkScript(target, file);
            adoptRun(target, *run);
            if (target.script.belongsToDocument) target.savedState = target.script.sceneState;
            else if (!target.file) target.savedState.reset();
        };
    };
    startJobFor(desk, document, tr("Reloading {}", document.title), work);
}

} // namespace

Result<ScriptFile> readScriptFile(const Path& path) {
    // The stamp comes first, so that a change while it is read is noticed.
    const LinkedFile link{path};
    const Result<std::string> bytes = readFile(path, limits::scriptBytes);
    if (!bytes) return bytes.failure();
    ScriptFile file{link, std::make_shared<const std::string>(decodeScript(*bytes)), textFormOf(*bytes)};
    if (file.text->find("\uFFFD") != std::string::npos) {
        const Result<std::string> again = encodeScript(*file.text, file.form);
        file.hasUnreadableBytes = !again || *again != *bytes;
    }
    return file;
}

void linkScript(Document& document, const ScriptFile& file) {
    document.scriptFile() = file.link;
    document.script.saved = file.text;
    document.script.form = file.form;
    document.script.fileHasUnreadableBytes = file.hasUnreadableBytes;
    document.script.options.folder = folderOf(file.link.path);
}

bool reloadIfChanged(Desk& desk) {
    Document& document = desk.document();
    std::optional<LinkedFile>& file = document.scriptFile();
    if (!file || desk.prompts.isAsking() || !desk.jobs.empty() || document.history().isOpen()) return false;
    const std::optional<FileStamp> stamp = stampOf(file->path);
    if (!stamp || std::exchange(file->noticed, stamp) == stamp) return false;
    if (!document.isModified() && !document.hasMouseEdits()) {
        reload(desk);
    } else {
        desk.prompts.questions.push_back({tr("{} has changed on disk", readablePath(file->path.filename())),
                                          tr("Reloading replaces what you have changed here. Undo brings it back."),
                                          {{tr("Reload"), [&desk] { reload(desk); }}, {tr("Keep Mine")}}});
    }
    return true;
}

} // namespace rastrum::editor
