#pragma once

#include "engine/support/files.hpp"

namespace rastrum::editor {

/// Enough of a file's state to notice that someone else has written it.
struct FileStamp {
    std::filesystem::file_time_type time;
    std::uintmax_t size = 0;
    bool operator==(const FileStamp&) const = default;
};

inline std::optional<FileStamp> stampOf(const Path& path) {
    std::error_code error;
    const FileStamp stamp{last_write_time(path, error), file_size(path, error)};
    return error ? std::nullopt : std::optional(stamp);
}

/// A file that a tab was read from or written to.
struct LinkedFile {
    Path path;
    /// As it was then.
    std::optional<FileStamp> stamp = stampOf(path);
    /// As it was when last looked at, so that each change is asked about once.
    std::optional<FileStamp> noticed = stamp;

    bool hasChangedOnDisk() const {
        const std::optional<FileStamp> now = stampOf(path);
        return now && now != stamp;
    }
};

} // namespace rastrum::editor
