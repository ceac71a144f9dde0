#pragma once

#include "editor/platform/frame_input.hpp"
#include "editor/platform/keys.hpp"

#include <deque>
#include <functional>

struct GLFWwindow;

namespace rastrum::editor {

/// Takes GLFW's events and deals them out to frames. A frame sees at most one press or release, so that a click which
/// begins and ends during one slow frame is still a click, in the right place.
class Input {
public:
    explicit Input(GLFWwindow* window);
    Input(const Input&) = delete;
    Input& operator=(const Input&) = delete;
    ~Input();

    bool hasEvents() const { return !queue_.empty(); }

    /// Holds events back for a few frames, so that what is typed ahead reaches the dialog that is opening.
    void pause();

    /// Gives ImGui the next frame's share. While `typing`, a run of characters comes in one frame.
    FrameInput nextFrame(bool typing);

private:
    /// Says how many frames must be drawn before the next event; 0 lets it into the same frame.
    using Event = std::function<int(FrameInput&)>;

    void onMove(Point position);
    void onButton(int button, bool down, int modifiers);
    void onKey(int key, int scancode, int action, int modifiers);
    void onCharacter(unsigned character);
    void onFocusChange();
    void setModifiers(int modifiers);

    GLFWwindow* window_;
    std::deque<Event> queue_;
    int framesToWait_ = 0;
    bool spaceHeld_ = false;
    bool typing_ = false;
    Modifiers modifiers_;
    int buttonsDown_ = 0;
    Point position_;
    Point lastClickPosition_;
    double lastClickTime_ = -1;
    int clicks_ = 0;
};

} // namespace rastrum::editor
