#pragma once

#include <span>
#include <string_view>

namespace rastrum {

class Arguments;
class Session;

/// One row of the table that feeds the parser, its hints, completion and help.
struct Command {
    std::string_view name;
    std::string_view arguments;
    std::string_view help;
    /// Reads all its arguments before it changes anything.
    void (*run)(Arguments&, Session&);

    bool takesPointList = arguments.find("…") != std::string_view::npos;

    bool takesId() const { return arguments.starts_with("ID"); }
};

std::span<const Command> commands();

/// In any spelling; null if there is none.
const Command* findCommand(std::string_view name);

} // namespace rastrum
