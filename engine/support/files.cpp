#include "engine/support/files.hpp"

#include "engine/support/text.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cerrno>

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

Failure cannot(std::string_view verb, const Path& path, int error) {
    return {fmt::format("cannot {} {}: {}", verb, printable(path.string()), std::generic_category().message(error))};
}

Result<std::string> readAll(int descriptor, const Path& name, std::size_t limit) {
    const Failure tooLarge{fmt::format("{} is over the size limit of {} MiB", printable(name.string()), limit >> 20)};
    std::string bytes;
    struct stat status {};
    if (fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode)) {
        if (static_cast<std::size_t>(status.st_size) > limit) return tooLarge;
        bytes.reserve(static_cast<std::size_t>(status.st_size));
    }
    std::array<char, 1 << 16> block{};
    for (;;) {
        const ssize_t count = read(descriptor, block.data(), block.size());
        if (count == 0) return bytes;
        if (count < 0 && errno == EINTR) continue;
        if (count < 0) return cannot("read", name, errno);
        const std::size_t size = bytes.size() + static_cast<std::size_t>(count);
        if (size > limit) return tooLarge;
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

int createTemporary(const Path& folder, Path& name) {
    for (int attempt = 0;; ++attempt) {
        name = folder / fmt::format(".rastrum-{}-{}.tmp", getpid(), attempt);
        const int descriptor = open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (descriptor >= 0 || errno != EEXIST) return descriptor;
    }
}

} // namespace

Result<std::string> readFile(const Path& path, std::size_t limit) {
    const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
    if (file.number() < 0) return cannot("read", path, errno);
    return readAll(file.number(), path, limit);
}

Result<std::string> readStandardInput(std::size_t limit) { return readAll(STDIN_FILENO, "standard input", limit); }

MaybeFailure writeFile(const Path& path, std::string_view bytes, Durability durability) {
    const bool document = durability == Durability::Document;
    std::error_code missing;
    Path target = document ? std::filesystem::canonical(path, missing) : path;
    if (missing) target = path;

    struct stat old {};
    const bool replacing = document && stat(target.c_str(), &old) == 0;
    if (replacing && !S_ISREG(old.st_mode))
        return Failure{fmt::format("cannot write {}: it is not a plain file", printable(path.string()))};
    if (replacing && access(target.c_str(), W_OK) != 0) return cannot("write", path, errno);

    Path temporary;
    Descriptor file(createTemporary(folderOf(target), temporary));
    if (file.number() < 0) return cannot("write", path, errno);
    if (replacing) fchmod(file.number(), old.st_mode & 0777);
    const bool written = writeAll(file.number(), bytes) && (!document || fsync(file.number()) == 0) && file.close() &&
                         rename(temporary.c_str(), target.c_str()) == 0;
    if (!written) {
        const int error = errno;
        unlink(temporary.c_str());
        return cannot("write", path, error);
    }
    if (document) {
        const Descriptor folder(open(folderOf(target).c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
        if (folder.number() >= 0) fsync(folder.number());
    }
    return std::nullopt;
}

MaybeFailure createFolder(const Path& folder) {
    std::error_code error;
    std::filesystem::create_directories(folder, error);
    if (error) return cannot("create the folder", folder, error.value());
    return std::nullopt;
}

bool staysInside(const Path& name) {
    return name.is_relative() && std::find(name.begin(), name.end(), Path("..")) == name.end();
}

bool liesUnder(const Path& path, const Path& folder) {
    std::error_code error;
    const Path inside = std::filesystem::relative(std::filesystem::absolute(path, error),
                                                  std::filesystem::absolute(folder, error), error);
    return !error && !inside.empty() && staysInside(inside);
}

Path folderOf(const Path& file) { return file.has_parent_path() ? file.parent_path() : Path("."); }

} // namespace rastrum
