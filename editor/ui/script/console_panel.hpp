#pragma once

#include "editor/scripting/offers.hpp"
#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// The transcript, and a line to type commands on.
class ConsolePanel {
public:
    void draw(Ui& ui);

private:
    void drawTranscript(Ui& ui);
    void takeOwnKeys(Ui& ui);

    LineField line_;
    std::vector<std::string> history_;
    /// How many commands back the line was taken from, and the new one that was being typed before that.
    std::size_t recalled_ = 0;
    std::string unfinished_;
    Offers offers_;
    std::pair<std::string, std::size_t> offersFor_;
    std::size_t linesSeen_ = 0;
};

} // namespace rastrum::editor
