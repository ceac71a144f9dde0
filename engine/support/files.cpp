#include "engine/support/files.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

#include <array>

// What is the same on every system.

namespace rastrum {

std::string printablePath(const Path& path) { return printable(readablePath(path)); }

std::string reasonFor(std::error_code error) {
    using enum std::errc;
    constexpr std::array<std::pair<std::errc, const char*>, 12> common{{
        {no_such_file_or_directory, phrase("No such file or directory")},
        {permission_denied, phrase("Permission denied")},
        {operation_not_permitted, phrase("Operation not permitted")},
        {is_a_directory, phrase("Is a directory")},
        {not_a_directory, phrase("Not a directory")},
        {file_exists, phrase("File exists")},
        {no_space_on_device, phrase("No space left on device")},
        {read_only_file_system, phrase("Read-only file system")},
        {file_too_large, phrase("File too large")},
        {filename_too_long, phrase("File name too long")},
        {too_many_symbolic_link_levels, phrase("Too many levels of symbolic links")},
        {io_error, phrase("Input/output error")},
    }};
    for (const auto& [condition, words] : common) {
        if (error == condition) return tr(words);
    }
    return error.message();
}

Failure readFailure(const Path& path, std::string_view reason) {
    return {tr("cannot read {}: {}", printablePath(path), reason)};
}

Failure writeFailure(const Path& path, std::string_view reason) {
    return {tr("cannot write {}: {}", printablePath(path), reason)};
}

Failure sizeFailure(const Path& path, std::size_t limit) {
    return {tr("{} is over the size limit of {} MiB", printablePath(path), limit >> 20)};
}

MaybeFailure createFolder(const Path& folder) {
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error) return Failure{tr("cannot create the folder {}: {}", printablePath(folder), reasonFor(error))};
    return std::nullopt;
}

Path folderOf(const Path& file) { return file.has_parent_path() ? file.parent_path() : Path("."); }

} // namespace rastrum
