#include "engine/support/files.hpp"

#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cerrno>
#include <tuple>

namespace rastrum {
namespace {

class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() { close(); }

    int number() const { return number_; }
    bool close() { return number_ < 0 || ::close(std::exchange(number_, -1)) == 0; }

private:
    int number_;
};

Failure cannotRead(const Path& path, int error) {
    return readFailure(path, reasonFor({error, std::generic_category()}));
}
Failure cannotWrite(const Path& path, int error) {
    return writeFailure(path, reasonFor({error, std::generic_category()}));
}

Result<std::string> readAll(int descriptor, const Path& name, std::size_t limit) {

    std::string bytes;
    struct stat status {};
    if (fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode)) {
        if (static_cast<std::size_t>(status.st_size) > limit) return sizeFailure(name, limit);
        bytes.reserve(static_cast<std::size_t>(status.st_size));
    }
    std::array<char, 1 << 16> block{};
    for (;;) {
        const ssize_t count = read(descriptor, block.data(), block.size());
        if (count == 0) return bytes;
        if (count < 0 && errno == EINTR) continue;
        if (count < 0) return cannotRead(name, errno);
        const std::size_t size = bytes.size() + static_cast<std::size_t>(count);
        if (size > limit) return sizeFailure(name, limit);
        // Growing in powers of two lands on the limit instead of at twice its size.
        if (size > bytes.capacity()) bytes.reserve(std::bit_ceil(size));
        bytes.append(block.data(), static_cast<std::size_t>(count));
    }
}

bool writeAll(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t count = write(descriptor, bytes.data(), bytes.size());
        if (count < 0 && errno != EINTR) return false;
        if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
    }
    return true;
}

int createTemporary(const Path& folder, mode_t mode, Path& name) {
    for (int attempt = 0;; ++attempt) {
        name = folder / fmt::format(".rastrum-{}-{}.tmp", getpid(), attempt);
        const int descriptor = open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (descriptor >= 0 || errno != EEXIST) return descriptor;
    }
}

/// With an access list, the group's permission bits mean something else, so the one must not go without the other.
void copyAccessList(const Path& from, int to) {
    constexpr const char* name = "system.posix_acl_access";
    const ssize_t size = getxattr(from.c_str(), name, nullptr, 0);
    std::string list(static_cast<std::size_t>(std::max<ssize_t>(size, 0)), '\0');
    if (size > 0 && getxattr(from.c_str(), name, list.data(), list.size()) == size)
        fsetxattr(to, name, list.data(), list.size(), 0);
    else fremovexattr(to, name);
}

/// False if the owner or the group could not be given, which for another user takes root.
bool inheritAccess(int file, const Path& oldPath, const struct stat& old) {
    std::ignore = fchown(file, static_cast<uid_t>(-1), old.st_gid);
    copyAccessList(oldPath, file);
    fchmod(file, old.st_mode & 0777);
    std::ignore = fchown(file, old.st_uid, static_cast<gid_t>(-1));
    struct stat now {};
    return fstat(file, &now) == 0 && now.st_uid == old.st_uid && now.st_gid == old.st_gid;
}

/// `copy` holds the same bytes already, and stays if the target is left half written.
MaybeFailure overwriteInPlace(const Path& target, std::string_view bytes, const Path& copy) {
    Descriptor file(open(target.c_str(), O_WRONLY | O_CLOEXEC));
    const auto size = static_cast<off_t>(bytes.size());
    // The room is taken first, so that a full disk is met while the old contents are whole.
    const bool ready =
        file.number() >= 0 &&
        (size == 0 || fallocate(file.number(), FALLOC_FL_KEEP_SIZE, 0, size) == 0 || errno == EOPNOTSUPP);
    const bool written = ready && writeAll(file.number(), bytes) && ftruncate(file.number(), size) == 0 &&
                         fsync(file.number()) == 0 && file.close();
    MaybeFailure failure = written ? std::nullopt : MaybeFailure(cannotWrite(target, errno));
    if (ready && failure) failure->message = tr("{}; a whole copy is in {}", failure->message, printablePath(copy));
    else unlink(copy.c_str());
    return failure;
}

} // namespace

Result<std::string> readFile(const Path& path, std::size_t limit) {
    const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    if (file.number() < 0) return cannotRead(path, errno);
    return readAll(file.number(), path, limit);
}

Result<std::string> readStandardInput(std::size_t limit) { return readAll(STDIN_FILENO, tr("standard input"), limit); }

MaybeFailure writeFile(const Path& path, std::string_view bytes, Durability durability) {
    const bool document = durability == Durability::Document;
    const bool throughLinks = durability != Durability::Output;
    const Path target = throughLinks ? endOfLinks(path) : path;

    struct stat old {};
    const bool taken = lstat(target.c_str(), &old) == 0;
    const bool replacing = taken && S_ISREG(old.st_mode);
    if (throughLinks && taken && !replacing) return writeFailure(path, tr("it is not a plain file"));
    if (document && replacing && access(target.c_str(), W_OK) != 0) return cannotWrite(path, errno);

    Path temporary;
    Descriptor file(createTemporary(folderOf(target), replacing ? 0600 : 0666, temporary));
    if (file.number() < 0) return cannotWrite(path, errno);
    const bool ownerLost = replacing && !inheritAccess(file.number(), target, old);
    const bool whole = writeAll(file.number(), bytes) && (!document || fsync(file.number()) == 0) && file.close();
    if (whole && document && ownerLost) return overwriteInPlace(target, bytes, temporary);
    if (!whole || rename(temporary.c_str(), target.c_str()) != 0) {
        const int error = errno;
        unlink(temporary.c_str());
        return cannotWrite(path, error);
    }
    if (document) {
        const Descriptor folder(open(folderOf(target).c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
        if (folder.number() >= 0) fsync(folder.number());
    }
    return std::nullopt;
}

bool isLink(const Path& path) {
    std::error_code ignored;
    return is_symlink(path, ignored);
}

Path endOfLinks(Path path) {
    // A longer chain is taken for a loop, as the system takes it.
    constexpr int mostLinks = 40;
    std::error_code notLink;
    for (int i = 0; i < mostLinks; ++i) {
        const Path next = std::filesystem::read_symlink(path, notLink);
        if (notLink) break;
        path = path.parent_path() / next;
    }
    return path;
}

bool liesUnder(const Path& path, const Path& folder) {
    std::error_code error;
    const Path inside = std::filesystem::relative(std::filesystem::absolute(path, error),
                                                  std::filesystem::absolute(folder, error), error);
    return !error && !inside.empty() && staysInside(inside);
}

} // namespace rastrum
