#include "editor/files/folder_listing.hpp"

#include "editor/base/user_folders.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

#include <algorithm>
#include <cstring>

namespace rastrum::editor {

Result<std::vector<FolderEntry>> listFolder(const Path& folder, std::span<const std::string> extensions) {
    std::vector<FolderEntry> entries;
    std::error_code error;
    for (std::filesystem::directory_iterator entry(folder, error), end; entry != end; entry.increment(error)) {
        std::error_code ignored;
        FolderEntry found{entry->path().filename().string(), entry->is_directory(ignored)};
        const bool wanted = extensions.empty() || std::ranges::any_of(extensions, [&](const std::string& e) {
                                return lowerCase(found.name).ends_with(e);
                            });
        if (!found.name.starts_with('.') && (found.isFolder || wanted)) entries.push_back(std::move(found));
    }
    if (error) return Failure{"This folder cannot be read: " + error.message()};
    std::ranges::sort(entries, [](const FolderEntry& a, const FolderEntry& b) {
        return a.isFolder != b.isFolder ? a.isFolder
                                        : strverscmp(lowerCase(a.name).c_str(), lowerCase(b.name).c_str()) < 0;
    });
    return entries;
}

Path resolveTyped(const Path& folder, std::string_view typed) {
    const bool fromHome = typed == "~" || typed.starts_with("~/");
    const Path path =
        (fromHome ? Path(homeFolder().string().append(typed.substr(1))) : folder / typed).lexically_normal();
    // The name is typed, and shown, in UTF-8 whatever it is on the disk.
    return spelledAsOnDisk(path.root_path(), (path.has_filename() ? path : path.parent_path()).relative_path());
}

} // namespace rastrum::editor
