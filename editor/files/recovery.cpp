#include "editor/files/recovery.hpp"

#include "editor/base/user_folders.hpp"
#include "editor/files/folder_listing.hpp"
#include "editor/files/snapshot.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

#include <fmt/format.h>

#include <random>

namespace rastrum::editor {
namespace {

void removeAll(const std::vector<Path>& paths) {
    std::error_code ignored;
    for (const Path& path : paths) remove_all(path, ignored);
}

MaybeFailure write(const Path& folder, const std::vector<Snapshot>& snapshots) {
    if (MaybeFailure failure = createPrivateFolder(folder)) return failure;
    for (const Snapshot& snapshot : snapshots) {
        if (MaybeFailure failure = writeSnapshot(folder, snapshot)) return failure;
    }
    return std::nullopt;
}

} // namespace

Recovery::~Recovery() { waitForWrites(); }

bool Recovery::lock(const Path& folder) {
    std::error_code ignored;
    std::shared_ptr<void> held = is_directory(folder, ignored) ? lockFolder(folder) : nullptr;
    if (!held) return false;
    locks_.push_back(std::move(held));
    return true;
}

MaybeFailure Recovery::makeOwnFolder() {
    if (MaybeFailure failure = createPrivateFolder(root_)) return failure;
    std::random_device random;
    const Path folder = root_ / fmt::format("editor-{:08x}{:08x}", random(), random());
    if (createPrivateFolder(folder) || !lock(folder)) return Failure{tr("cannot make a folder in {}", root_.string())};
    own_ = folder;
    return std::nullopt;
}

void Recovery::offer(Desk& desk) {
    const Result<std::vector<FolderEntry>> entries = listFolder(root_, std::array<std::string, 1>{".rastrum"});
    if (!entries) return;
    std::vector<Path> abandoned;
    std::vector<std::string> titles;
    for (const FolderEntry& entry : *entries) {
        if (!lock(root_ / entry.name)) continue;
        abandoned.push_back(root_ / entry.name);
        for (const Path& file : snapshotsIn(abandoned.back())) titles.push_back(titleOfSnapshot(file));
    }
    if (titles.empty()) return removeAll(abandoned);
    desk.prompts.questions.push_back({tr("Recover unsaved work?"),
                                      trCount(titles.size(), "Rastrum ended without saving {} drawing: {}",
                                              "Rastrum ended without saving {} drawings: {}",
                                              shortened(fmt::format("{}", fmt::join(titles, ", ")), 300)),
                                      {{tr("Recover"), [this, &desk, abandoned] { restore(desk, abandoned); }},
                                       {tr("Discard"), [abandoned] { removeAll(abandoned); }},
                                       {tr("Ask Next Time")}}});
}

void Recovery::restore(Desk& desk, const std::vector<Path>& folders) {
    for (const Path& folder : folders) {
        startJob(desk.jobs, tr("Recovering"), [this, &desk, folder]() -> Completion {
            auto tabs = std::make_shared<std::vector<Restored>>();
            for (const Path& file : snapshotsIn(folder)) tabs->push_back(restoreSnapshot(file));
            return [this, &desk, folder, tabs] {
                for (Restored& tab : *tabs) {
                    if (tab.document) desk.tabs.add(std::move(tab.document));
                }
                if (std::ranges::all_of(*tabs, &Restored::isWhole)) return restored_.push_back(folder);
                tell(desk.prompts, tr("Not all of it could be recovered"),
                     tr("What is in {} cannot be read whole, and is kept.", folder.string()));
            };
        });
    }
}

void Recovery::update(Tabs& tabs, double now) {
    constexpr double pauseSeconds = 2;
    if (now < nextWrite_ ||
        (writing_.valid() && writing_.wait_for(std::chrono::seconds(0)) != std::future_status::ready))
        return;
    MaybeFailure failure = writing_.valid() ? writing_.get() : std::nullopt;
    if (failure) written_.clear();

    std::map<int, Document::Version> current;
    std::vector<Snapshot> snapshots;
    for (const auto& document : tabs.documents()) {
        if (!document->isModified()) continue;
        const Document::Version version = document->version();
        current[document->serial] = version;
        const auto old = written_.find(document->serial);
        if (old == written_.end() || old->second != version) snapshots.push_back(snapshotOf(*document));
    }
    if (current == written_ && restored_.empty()) return;
    nextWrite_ = now + pauseSeconds;
    if (own_.empty()) failure = makeOwnFolder();
    if (failure && !std::exchange(complained_, true))
        complain(tabs.active(), {tr("Unsaved work cannot be kept for recovery: {}", failure->message)});
    if (own_.empty()) return;

    std::vector<Path> outdated = std::exchange(restored_, {});
    for (const auto& [serial, version] : std::exchange(written_, current)) {
        if (!current.contains(serial)) std::ranges::copy(snapshotFiles(own_, serial), std::back_inserter(outdated));
    }
    writing_ = std::async(std::launch::async, [folder = own_, snapshots = std::move(snapshots), outdated] {
        try {
            MaybeFailure outcome = write(folder, snapshots);
            if (!outcome) removeAll(outdated);
            return outcome;
        } catch (const std::bad_alloc&) {
            return MaybeFailure(Failure{tr("out of memory")});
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
