#pragma once

#include "engine/image/decode.hpp"

#include <set>

namespace rastrum::test {

/// A folder of its own, removed at the end.
class Scratch {
public:
    Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch();

    const Path& path() const { return path_; }
    std::string operator/(const Path& name) const { return (path_ / name).string(); }

    /// Creates the folders on the way, and gives the file's path.
    std::string write(const Path& name, std::string_view contents) const;
    std::string writePng(const Path& name, const Image& image) const;

private:
    Path path_;
};

std::string contentsOf(const Path& file);
Image imageAt(const Path& file);
std::set<std::string> namesIn(const Path& folder);

std::vector<std::string> split(std::string_view text, char separator);
inline bool contains(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

} // namespace rastrum::test
