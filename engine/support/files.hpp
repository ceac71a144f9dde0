#pragma once

#include "engine/support/result.hpp"

#include <filesystem>
#include <string>
#include <string_view>

namespace rastrum {

using Path = std::filesystem::path;

/// A whole file. One over `limit` bytes is refused, before it is read where its size is known.
Result<std::string> readFile(const Path& path, std::size_t limit);
Result<std::string> readStandardInput(std::size_t limit);

enum class Durability {
    /// For output that can be made again. A link at the target is replaced, never followed.
    Output,
    /// For a user's work: flushed to the disk, and written through a link. A read-only file is refused.
    Document,
    /// For output that the user named: written through a link.
    Export,
};

/// Writes beside the target and renames, so the file appears whole or the old one stays. It keeps the old one's owner
/// and permissions. Someone else's document, whose owner a new file cannot be given, is overwritten in place.
MaybeFailure writeFile(const Path& path, std::string_view bytes, Durability durability = Durability::Output);

MaybeFailure createFolder(const Path& folder);

/// A symbolic link, or on Windows also a junction.
bool isLink(const Path& path);

/// Where a chain of links ends, whether or not a file is there.
Path endOfLinks(Path path);

/// Whether `name` is relative and has no `..`; on Windows, also no drive and no device's name.
bool staysInside(const Path& name);

/// Whether `path` lies in or under `folder` once links are followed.
bool liesUnder(const Path& path, const Path& folder);

/// The folder that holds the file; "." for a bare name.
Path folderOf(const Path& file);

/// The system's words for an error, in the language of messages where they are common ones.
std::string reasonFor(std::error_code error);

Failure readFailure(const Path& path, std::string_view reason);
Failure writeFailure(const Path& path, std::string_view reason);
Failure sizeFailure(const Path& path, std::size_t limit);

} // namespace rastrum
