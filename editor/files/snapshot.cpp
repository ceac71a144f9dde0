#include "editor/files/snapshot.hpp"

#include "editor/files/folder_listing.hpp"
#include "editor/files/script_file.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

#include <fstream>
#include <sstream>

namespace rastrum::editor {
namespace {

/// Numbers, and then two paths with a NUL after each.
std::string linkOf(const Script& script) {
    const FileStamp stamp = script.file ? script.file->stamp.value_or(FileStamp()) : FileStamp();
    return fmt::format("{:d} {} {} {} {}\n", script.belongsToDocument, static_cast<int>(script.options.dialect),
                       static_cast<int>(script.options.origin), stamp.time.time_since_epoch().count(), stamp.size) +
           script.options.folder.value_or("").string() + '\0' + (script.file ? script.file->path.string() : "") + '\0';
}

void readLink(const std::string& link, Document& document) {
    std::istringstream in(link);
    bool belongsToDocument = false;
    unsigned dialect = 0;
    bool originAtBottom = false;
    std::int64_t time = 0;
    std::uintmax_t size = 0;
    std::string folder;
    std::string path;
    in >> belongsToDocument >> dialect >> originAtBottom >> time >> size;
    if (!std::getline(std::getline(in.ignore(), folder, '\0'), path, '\0') || dialect > 2) return;
    Script& script = document.script;
    script.belongsToDocument = belongsToDocument;
    script.options = {static_cast<Dialect>(dialect), originAtBottom ? Origin::BottomLeft : Origin::TopLeft};
    if (!folder.empty()) script.options.folder = folder;
    if (Result<ScriptFile> file = readScriptFile(path)) {
        // Saving asks first if the file has changed since the work was done.
        file->link.stamp = {std::filesystem::file_time_type(std::filesystem::file_time_type::duration(time)), size};
        linkScript(document, *file);
    }
}

SharedText readPart(Path file, const char* extension) {
    Result<std::string> bytes = readFile(file.replace_extension(extension), limits::scriptBytes);
    return bytes ? std::make_shared<const std::string>(std::move(*bytes)) : nullptr;
}

void restoreScript(const Path& file, Document& document) {
    const SharedText text = readPart(file, ".txt");
    if (!text) return;
    Script& script = document.script;
    script.text = TextBuffer(text);
    script.belongsToDocument = false;
    if (const SharedText link = readPart(file, ".link")) readLink(*link, document);
    const SharedText ranText = readPart(file, ".ran");
    ScriptRun run = runForTimeline(ranText ? ranText : text, script.options);
    if (run.scene == document.scene()) script.sceneState = 0;
    script.timeline = script.checked = std::make_shared<const Timeline>(std::move(run.timeline));
    script.following.runRevision.reset();
    script.wantsToBeSeen = script.differsFromSaved();
}

} // namespace

Snapshot snapshotOf(const Document& document) {
    Snapshot snapshot{document.serial, document.title, document.committedScene()};
    const Script& script = document.script;
    if (script.mirrorsDrawing()) return snapshot;
    snapshot.text = script.text.snapshot();
    if (script.timeline && !script.text.equals(script.timeline->text)) snapshot.ranText = script.timeline->text;
    snapshot.link = linkOf(script);
    return snapshot;
}

std::vector<Path> snapshotFiles(const Path& folder, int serial) {
    std::vector<Path> files;
    for (const char* extension : {".txt", ".ran", ".link", ".rastrum"})
        files.push_back(folder / (std::to_string(serial) + extension));
    return files;
}

MaybeFailure writeSnapshot(const Path& folder, const Snapshot& snapshot) {
    const std::string drawing = fmt::format("# {}\n{}", printable(snapshot.title), documentText(snapshot.scene));
    const std::array parts{snapshot.text.get(), snapshot.ranText.get(), snapshot.text ? &snapshot.link : nullptr,
                           &drawing};
    const std::vector<Path> files = snapshotFiles(folder, snapshot.serial);
    for (std::size_t i = 0; i < parts.size(); ++i) {
        std::error_code ignored;
        if (parts[i] == nullptr) remove(files[i], ignored);
        else if (MaybeFailure failure = writeFile(files[i], *parts[i], Durability::Document)) return failure;
    }
    return std::nullopt;
}

std::vector<Path> snapshotsIn(const Path& folder) {
    std::vector<Path> files;
    if (const auto entries = listFolder(folder, std::array<std::string, 1>{".rastrum"})) {
        for (const FolderEntry& entry : *entries) files.push_back(folder / entry.name);
    }
    return files;
}

std::string titleOfSnapshot(const Path& file) {
    std::string line;
    std::getline(std::ifstream(file), line);
    return line.starts_with("# ") ? line.substr(2) : tr("Recovered");
}

Restored restoreSnapshot(const Path& file) {
    const Result<std::string> text = readScript(file);
    if (!text) return {};
    ScriptResult result = runScript(*text);
    auto document = std::make_unique<Document>(titleOfSnapshot(file), std::move(result.scene));
    document->savedState.reset();
    restoreScript(file, *document);
    document->picture();
    return {std::move(document), result.summary.errors == 0};
}

} // namespace rastrum::editor
