#pragma once

#include "editor/desk/jobs.hpp"
#include "engine/support/files.hpp"

#include <deque>

namespace rastrum::editor {

struct Choice {
    std::string label;
    Completion run = {};
};

/// Enter takes the first choice, and Esc the last.
struct Question {
    std::string title;
    std::string text;
    std::vector<Choice> choices;
};

struct FileRequest {
    enum class Kind : std::uint8_t { Open, Save, Folder };
    Kind kind = Kind::Open;
    std::string title;
    /// The files to list, or the formats to save in with the default first. None means any file.
    std::vector<std::string> extensions;
    std::string suggestedName;
    std::function<void(const Path&)> chosen;
    bool isExport = false;
    /// For a folder that is to be looked into, and so must exist.
    bool onlyReads = false;
};

/// What the user is being asked. It is about the active document, so nothing may change that meanwhile.
struct Prompts {
    std::deque<Question> questions;
    std::optional<FileRequest> fileRequest;

    bool isAsking() const { return !questions.empty() || fileRequest; }
};

/// A message that waits to be read.
void tell(Prompts& prompts, std::string title, std::string text);
void answer(Prompts& prompts, std::size_t choice);

} // namespace rastrum::editor
