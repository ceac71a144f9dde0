#pragma once

#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// The transcript, and a line to type commands on.
class ConsolePanel {
public:
    void draw(Ui& ui);

private:
    void drawTranscript(Ui& ui);

    void recall(ImGuiInputTextCallbackData& field, const std::vector<std::string>& history);

    std::string line_;
    /// How many commands back the line was taken from; 0 for a new one.
    std::size_t recalled_ = 0;
    std::vector<std::string> offers_;
    std::string offersFor_;
    std::size_t linesSeen_ = 0;
};

} // namespace rastrum::editor
