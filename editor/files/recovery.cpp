#include "editor/files/recovery.hpp"

#include "editor/files/folder_listing.hpp"
#include "engine/script/decode.hpp"
#include "engine/support/text.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include <fstream>

namespace rastrum::editor {
namespace {

// A tab is kept as SERIAL.rastrum, whose first line is a comment with its title, and SERIAL.txt if its script was
// edited.

struct Snapshot {
    int serial = 0;
    std::string title;
    Scene scene;
    std::optional<std::string> script;
};

const std::array<std::string, 1> documentExtension{".rastrum"};

std::vector<Path> documentsIn(const Path& folder) {
    std::vector<Path> files;
    if (const auto entries = listFolder(folder, documentExtension)) {
        for (const FolderEntry& entry : *entries) files.push_back(folder / entry.name);
    }
    return files;
}

std::string titleIn(const Path& file) {
    std::string line;
    std::getline(std::ifstream(file), line);
    return line.starts_with("# ") ? line.substr(2) : "Recovered";
}

void removeAll(const std::vector<Path>& paths) {
    std::error_code ignored;
    for (const Path& path : paths) remove_all(path, ignored);
}

MaybeFailure write(const Path& folder, const std::vector<Snapshot>& snapshots) {
    if (MaybeFailure failure = createFolder(folder)) return failure;
    for (const Snapshot& snapshot : snapshots) {
        const Path script = folder / fmt::format("{}.txt", snapshot.serial);
        if (!snapshot.script) removeAll({script});
        else if (MaybeFailure failure = writeFile(script, *snapshot.script, Durability::Document)) return failure;
        const std::string text = fmt::format("# {}\n{}", printable(snapshot.title), documentText(snapshot.scene));
        if (MaybeFailure failure =
                writeFile(folder / fmt::format("{}.rastrum", snapshot.serial), text, Durability::Document))
            return failure;
    }
    return std::nullopt;
}

const std::string* editedScript(const Document& document) {
    return document.scriptIsModified() ? &document.scriptText() : nullptr;
}

} // namespace

Recovery::~Recovery() {
    waitForWrites();
    for (const int descriptor : locks_) close(descriptor);
}

bool Recovery::lock(const Path& folder) {
    const int descriptor = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor < 0) return false;
    if (flock(descriptor, LOCK_EX | LOCK_NB) != 0) {
        close(descriptor);
        return false;
    }
    locks_.push_back(descriptor);
    return true;
}

MaybeFailure Recovery::makeOwnFolder() {
    if (MaybeFailure failure = createFolder(root_)) return failure;
    std::string pattern = (root_ / "editor-XXXXXX").string();
    if (mkdtemp(pattern.data()) == nullptr || !lock(pattern))
        return Failure{"cannot make a folder in " + root_.string()};
    own_ = pattern;
    return std::nullopt;
}

void Recovery::offer(Editor& editor) {
    const Result<std::vector<FolderEntry>> entries = listFolder(root_, documentExtension);
    if (!entries) return;
    std::vector<Path> abandoned;
    std::vector<std::string> titles;
    for (const FolderEntry& entry : *entries) {
        if (!lock(root_ / entry.name)) continue;
        abandoned.push_back(root_ / entry.name);
        for (const Path& file : documentsIn(abandoned.back())) titles.push_back(titleIn(file));
    }
    if (titles.empty()) return removeAll(abandoned);
    editor.questions.push_back({"Recover unsaved work?",
                                fmt::format("Rastrum ended without saving {}: {}", counted(titles.size(), "drawing"),
                                            shortened(fmt::format("{}", fmt::join(titles, ", ")), 300)),
                                {{"Recover", [this, abandoned](Editor& e) { restore(e, abandoned); }},
                                 {"Discard", [abandoned](Editor&) { removeAll(abandoned); }},
                                 {"Ask Next Time"}}});
}

void Recovery::restore(Editor& editor, const std::vector<Path>& folders) {
    for (const Path& folder : folders) {
        bool whole = true;
        for (const Path& file : documentsIn(folder)) {
            const Result<std::string> text = readScript(file);
            ScriptResult result = runScript(text ? *text : "");
            if (!text || result.summary.errors > 0) {
                tell(editor, "Not all of it could be recovered",
                     fmt::format("{} cannot be read whole, and is kept.", file.string()));
                whole = false;
            }
            if (!text) continue;
            Document& document =
                addDocument(editor, std::make_unique<Document>(titleIn(file), std::move(result.scene)));
            document.savedState.reset();
            if (const Result<std::string> script = readScript(Path(file).replace_extension(".txt")))
                document.draft = *script;
        }
        if (whole) restored_.push_back(folder);
    }
}

void Recovery::update(Editor& editor) {
    constexpr double pauseSeconds = 2;
    if (editor.now < nextWrite_ ||
        (writing_.valid() && writing_.wait_for(std::chrono::seconds(0)) != std::future_status::ready))
        return;
    MaybeFailure failure = writing_.valid() ? writing_.get() : std::nullopt;
    if (failure) written_.clear();

    std::map<int, Version> current;
    std::vector<Snapshot> snapshots;
    for (const auto& document : editor.documents) {
        if (!document->isModified()) continue;
        const std::string* const script = editedScript(*document);
        const Version version{document->history().state(), script != nullptr,
                              script != nullptr ? std::hash<std::string>()(*script) : 0};
        current[document->serial] = version;
        if (const auto old = written_.find(document->serial); old != written_.end() && old->second == version) continue;
        snapshots.push_back({document->serial, document->title, document->committedScene(),
                             script != nullptr ? std::optional(*script) : std::nullopt});
    }
    if (current == written_ && restored_.empty()) return;
    nextWrite_ = editor.now + pauseSeconds;
    if (own_.empty()) failure = makeOwnFolder();
    if (failure && !std::exchange(complained_, true))
        complain(editor, {"Unsaved work cannot be kept for recovery: " + failure->message});
    if (own_.empty()) return;

    std::vector<Path> outdated = std::exchange(restored_, {});
    for (const auto& [serial, version] : std::exchange(written_, current)) {
        if (!current.contains(serial))
            outdated.insert(outdated.end(),
                            {own_ / fmt::format("{}.rastrum", serial), own_ / fmt::format("{}.txt", serial)});
    }
    writing_ = std::async(std::launch::async, [folder = own_, snapshots = std::move(snapshots), outdated] {
        try {
            MaybeFailure outcome = write(folder, snapshots);
            if (!outcome) removeAll(outdated);
            return outcome;
        } catch (const std::bad_alloc&) {
            return MaybeFailure(Failure{"out of memory"});
        }
    });
}

void Recovery::waitForWrites() {
    if (writing_.valid()) writing_.wait();
}

void Recovery::removeOwnFiles() {
    waitForWrites();
    if (!own_.empty()) restored_.push_back(own_);
    removeAll(restored_);
}

} // namespace rastrum::editor
