#include "editor/files/folder_listing.hpp"

#include "editor/base/user_folders.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

#include <algorithm>

namespace rastrum::editor {

namespace {

/// With its numbers all of one length, so that 9 comes before 10.
std::string sortingKey(std::string_view name) {
    constexpr std::size_t numberLength = 20;
    constexpr std::string_view digits = "0123456789";
    std::string key;
    for (std::string_view rest = name; !rest.empty();) {
        const std::string_view words = rest.substr(0, rest.find_first_of(digits));
        const std::string_view number =
            rest.substr(words.size(), rest.find_first_not_of(digits, words.size()) - words.size());
        key += lowerCase(words);
        if (!number.empty()) key.append(numberLength - std::min(numberLength, number.size()), '0') += number;
        rest.remove_prefix(words.size() + number.size());
    }
    return key.append(1, '\0').append(name);
}

} // namespace

Result<std::vector<FolderEntry>> listFolder(const Path& folder, std::span<const std::string> extensions) {
    std::vector<FolderEntry> entries;
    std::error_code error;
    for (std::filesystem::directory_iterator entry(folder, error), end; entry != end; entry.increment(error)) {
        std::error_code ignored;
        FolderEntry found{entry->path().filename().string(), entry->is_directory(ignored)};
        const bool wanted = extensions.empty() || std::ranges::any_of(extensions, [&](const std::string& e) {
                                return lowerCase(found.name).ends_with(e);
                            });
        if ((found.isFolder || wanted) && !isHiddenFile(entry->path())) entries.push_back(std::move(found));
    }
    if (error) return Failure{tr("This folder cannot be read: {}", reasonFor(error))};
    std::vector<std::pair<std::string, FolderEntry>> keyed;
    keyed.reserve(entries.size());
    for (const FolderEntry& entry : entries)
        keyed.emplace_back((entry.isFolder ? 'a' : 'b') + sortingKey(entry.name), entry);
    std::ranges::sort(keyed, {}, &std::pair<std::string, FolderEntry>::first);
    std::ranges::transform(keyed, entries.begin(), [](auto& each) { return std::move(each.second); });
    return entries;
}

Path resolveTyped(const Path& folder, std::string_view typed) {
    const bool fromHome = typed == "~" || (typed.starts_with('~') && *Path(typed).begin() == "~");
    const Path path = wholePath(fromHome                           ? Path(homeFolder().string().append(typed.substr(1)))
                                : Path(typed).has_root_directory() ? Path(typed)
                                                                   : folder / typed);
    // The name is typed, and shown, in UTF-8 whatever it is on the disk.
    return spelledAsOnDisk(path.has_filename() ? path : path.parent_path());
}

} // namespace rastrum::editor
