#pragma once

#include "engine/support/result.hpp"

namespace rastrum::editor {

/// A passing message over the canvas.
struct Notice {
    std::string text;
    bool isProblem = false;
    /// When it goes, once it has been shown.
    std::optional<double> until = std::nullopt;
};

/// The engine's messages are written to follow "error: ".
inline std::string asSentence(std::string message) {
    if (!message.empty() && message[0] >= 'a' && message[0] <= 'z')
        message[0] = static_cast<char>(message[0] - 'a' + 'A');
    return message;
}

} // namespace rastrum::editor
