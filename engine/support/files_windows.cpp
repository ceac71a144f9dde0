#include "engine/support/files.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"
#include "engine/system/wide_text.hpp"

#include <windows.h>

#include <algorithm>
#include <array>
#include <bit>
#include <vector>

namespace rastrum {
namespace {

constexpr DWORD shareAll = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;

class FileHandle {
public:
    FileHandle(const Path& path, DWORD access, DWORD share, DWORD creation = OPEN_EXISTING, DWORD flags = 0)
        : handle_(CreateFileW(path.c_str(), access, share, nullptr, creation, flags, nullptr)), error_(GetLastError()) {
    }
    FileHandle(const FileHandle&) = delete;
    FileHandle& operator=(const FileHandle&) = delete;
    ~FileHandle() {
        if (isOpen()) CloseHandle(handle_);
    }

    bool isOpen() const { return handle_ != INVALID_HANDLE_VALUE; }
    HANDLE get() const { return handle_; }
    /// Why it is not open.
    DWORD error() const { return error_; }

private:
    HANDLE handle_;
    DWORD error_;
};

bool hasAttribute(const Path& path, DWORD attribute) {
    const DWORD attributes = GetFileAttributesW(path.c_str());
    return attributes != INVALID_FILE_ATTRIBUTES && (attributes & attribute) != 0;
}

std::string windowsReason(DWORD error) {
    switch (error) {
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
    case ERROR_USER_MAPPED_FILE: return tr("another program has it open; close it there and try again");
    case ERROR_INVALID_NAME: return tr("Windows allows none of {} in a name", R"(< > : " | ? *)");
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND: return reasonFor(std::make_error_code(std::errc::no_such_file_or_directory));
    case ERROR_ACCESS_DENIED: return reasonFor(std::make_error_code(std::errc::permission_denied));
    case ERROR_DISK_FULL: return reasonFor(std::make_error_code(std::errc::no_space_on_device));
    default: break;
    }
    std::array<wchar_t, 512> words{};
    FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS | FORMAT_MESSAGE_MAX_WIDTH_MASK, nullptr,
                   error, 0, words.data(), words.size(), nullptr);
    std::string reason = fromWide(words.data());
    reason.erase(reason.find_last_not_of(". \r\n") + 1);
    return reason.empty() ? std::to_string(error) : reason;
}

Result<std::string> readAll(HANDLE file, const Path& name, std::size_t limit) {
    std::string bytes;
    if (LARGE_INTEGER size{}; GetFileType(file) == FILE_TYPE_DISK && GetFileSizeEx(file, &size) != 0) {
        if (static_cast<std::size_t>(size.QuadPart) > limit) return sizeFailure(name, limit);
        bytes.reserve(static_cast<std::size_t>(size.QuadPart));
    }
    std::array<char, 1 << 16> block{};
    for (;;) {
        DWORD count = 0;
        // A pipe ends by breaking.
        if (ReadFile(file, block.data(), block.size(), &count, nullptr) == 0 && GetLastError() != ERROR_BROKEN_PIPE)
            return readFailure(name, windowsReason(GetLastError()));
        if (count == 0) return bytes;
        const std::size_t size = bytes.size() + count;
        if (size > limit) return sizeFailure(name, limit);
        if (size > bytes.capacity()) bytes.reserve(std::bit_ceil(size));
        bytes.append(block.data(), count);
    }
}

DWORD writeAll(HANDLE file, std::string_view bytes, bool flushes) {
    constexpr std::size_t mostAtOnce = 16 << 20;
    for (DWORD count = 0; !bytes.empty(); bytes.remove_prefix(count)) {
        if (WriteFile(file, bytes.data(), static_cast<DWORD>(std::min(bytes.size(), mostAtOnce)), &count, nullptr) == 0)
            return GetLastError();
    }
    return flushes && FlushFileBuffers(file) == 0 ? GetLastError() : ERROR_SUCCESS;
}

/// A new file takes its folder's list, which may let in more people than the old file's did.
void inheritAccess(const Path& file, const Path& old) {
    DWORD size = 0;
    GetFileSecurityW(old.c_str(), DACL_SECURITY_INFORMATION, nullptr, 0, &size);
    std::vector<char> descriptor(size);
    if (size > 0 && GetFileSecurityW(old.c_str(), DACL_SECURITY_INFORMATION, descriptor.data(), size, &size) != 0)
        SetFileSecurityW(file.c_str(), DACL_SECURITY_INFORMATION, descriptor.data());
}

/// `temporary` is left empty if no file was made.
DWORD writeBeside(const Path& target, std::string_view bytes, bool flushes, Path& temporary) {
    for (int attempt = 0;; ++attempt) {
        const Path name = folderOf(target) / fmt::format(".rastrum-{}-{}.tmp", GetCurrentThreadId(), attempt);
        const FileHandle file(name, GENERIC_WRITE, 0, CREATE_NEW, FILE_ATTRIBUTE_NORMAL);
        if (!file.isOpen() && file.error() == ERROR_FILE_EXISTS) continue;
        if (!file.isOpen()) return file.error();
        temporary = name;
        inheritAccess(temporary, target);
        return writeAll(file.get(), bytes, flushes);
    }
}

/// A virus scanner or an indexer holds a file for a moment, and is waited for.
DWORD moveOver(const Path& temporary, const Path& target, bool flushes) {
    constexpr int attempts = 8;
    for (int attempt = 1;; ++attempt) {
        if (MoveFileExW(temporary.c_str(), target.c_str(),
                        MOVEFILE_REPLACE_EXISTING | (flushes ? MOVEFILE_WRITE_THROUGH : 0)) != 0)
            return ERROR_SUCCESS;
        DWORD error = GetLastError();
        // Replacing a file that is open is "denied", as if it were protected.
        if (error == ERROR_ACCESS_DENIED) {
            const FileHandle alone(target, GENERIC_READ | DELETE, 0);
            if (!alone.isOpen() && alone.error() == ERROR_SHARING_VIOLATION) error = ERROR_SHARING_VIOLATION;
        }
        if (attempt == attempts || (error != ERROR_SHARING_VIOLATION && error != ERROR_ACCESS_DENIED)) return error;
        Sleep(40);
    }
}

/// With links and junctions followed, which MinGW's standard library does not know of. Its end need not exist.
std::optional<Path> resolved(const Path& whole) {
    const FileHandle file(whole, 0, shareAll, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);
    if (!file.isOpen()) {
        if (isLink(whole) || !whole.has_relative_path()) return std::nullopt;
        const std::optional<Path> above = resolved(whole.parent_path());
        return above ? std::optional(*above / whole.filename()) : std::nullopt;
    }
    std::wstring name(GetFinalPathNameByHandleW(file.get(), nullptr, 0, 0) + 1, L'\0');
    name.resize(GetFinalPathNameByHandleW(file.get(), name.data(), static_cast<DWORD>(name.size()), 0));
    // Some drives cannot say, and those have no links.
    if (name.empty()) return whole;
    if (name.starts_with(LR"(\\?\UNC\)")) return L'\\' + name.substr(7);
    return name.starts_with(LR"(\\?\)") ? name.substr(4) : name;
}

} // namespace

Result<std::string> readFile(const Path& path, std::size_t limit) {
    if (hasAttribute(path, FILE_ATTRIBUTE_DIRECTORY))
        return readFailure(path, reasonFor(std::make_error_code(std::errc::is_a_directory)));
    const FileHandle file(path, GENERIC_READ, shareAll, OPEN_EXISTING, FILE_FLAG_SEQUENTIAL_SCAN);
    return file.isOpen() ? readAll(file.get(), path, limit) : readFailure(path, windowsReason(file.error()));
}

Result<std::string> readStandardInput(std::size_t limit) {
    return readAll(GetStdHandle(STD_INPUT_HANDLE), tr("standard input"), limit);
}

MaybeFailure writeFile(const Path& path, std::string_view bytes, Durability durability) {
    const bool flushes = durability == Durability::Document;
    const Path target = durability == Durability::Output ? path : endOfLinks(path);
    if (!staysInside(target.filename()) || hasAttribute(target, FILE_ATTRIBUTE_DIRECTORY))
        return writeFailure(path, tr("it is not a plain file"));
    if (hasAttribute(target, FILE_ATTRIBUTE_READONLY)) return writeFailure(path, windowsReason(ERROR_ACCESS_DENIED));
    Path temporary;
    DWORD error = writeBeside(target, bytes, flushes, temporary);
    if (error == ERROR_SUCCESS) error = moveOver(temporary, target, flushes);
    if (error == ERROR_SUCCESS) return std::nullopt;
    if (!temporary.empty()) DeleteFileW(temporary.c_str());
    return writeFailure(path, windowsReason(error));
}

bool isLink(const Path& path) { return hasAttribute(path, FILE_ATTRIBUTE_REPARSE_POINT); }

Path endOfLinks(Path path) { return isLink(path) ? resolved(wholePath(path)).value_or(path) : std::move(path); }

bool liesUnder(const Path& path, const Path& folder) {
    const std::optional<Path> inner = resolved(wholePath(path));
    const std::optional<Path> outer = resolved(wholePath(folder));
    if (!inner || !outer) return false;
    const Path inside = inner->lexically_relative(*outer);
    return !inside.empty() && staysInside(inside);
}

} // namespace rastrum
