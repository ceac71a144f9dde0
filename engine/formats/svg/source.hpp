#pragma once

#include "engine/support/limits.hpp"
#include <map>
#include <string>
#include <string_view>

namespace rastrum::svg {

/// Thrown to give the file up. It never leaves `importSvg`.
struct Refusal {
    std::size_t offset = 0;
    std::string message;
};

/// A file's text, what has been said about it, and how much more work it may cause.
class Source {
public:
    /// Unzips and decodes the bytes, and puts in the entities that they declare. Lines keep their numbers.
    void load(std::string bytes);
    const std::string& text() const { return text_; }

    struct Warning {
        std::size_t offset = 0;
        std::size_t count = 0;
        /// About the first.
        std::string detail;
    };
    /// Each message is kept once.
    void warn(std::size_t offset, const std::string& message, std::string_view detail = {});
    const std::map<std::string, Warning>& warnings() const { return warnings_; }

    /// `work` is in units of about one byte read. Copies could otherwise make a small file endless.
    void spend(std::size_t offset, std::size_t work);

private:
    void expandEntities();

    std::string text_;
    std::map<std::string, Warning> warnings_;
    std::size_t allowance_ = 0;
};

} // namespace rastrum::svg
