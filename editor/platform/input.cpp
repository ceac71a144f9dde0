#include "editor/platform/input.hpp"

#include "editor/platform/imgui_versions.hpp"
#include "editor/platform/keys.hpp"
#include "engine/support/text.hpp"

#include <GLFW/glfw3.h>
#include <imgui.h>

#include <utility>

namespace rastrum::editor {
namespace {

constexpr float doubleClickSeconds = 0.35F;
constexpr double doubleClickPixels = 5;
/// A menu or a dialog takes this long to open and take the keyboard.
constexpr int framesToReact = 3;
constexpr std::size_t mostWaitingForRepeats = 32;

/// What a click or a key such as Tab does depends on all that was typed before it.
int afterTyping(const FrameInput& frame) { return frame.typed.empty() ? 0 : 1; }

Input& inputOf(GLFWwindow* window) { return *static_cast<Input*>(glfwGetWindowUserPointer(window)); }

} // namespace

Input::Input(GLFWwindow* window) : window_(window) {
    prepareImGuiInput();
    glfwSetWindowUserPointer(window, this);
    glfwSetCursorPosCallback(window, [](GLFWwindow* w, double x, double y) { inputOf(w).onMove({x, y}); });
    glfwSetMouseButtonCallback(window, [](GLFWwindow* w, int button, int action, int mods) {
        inputOf(w).onButton(button, action == GLFW_PRESS, mods);
    });
    glfwSetKeyCallback(window, [](GLFWwindow* w, int key, int scancode, int action, int mods) {
        inputOf(w).onKey(key, scancode, action, mods);
    });
    glfwSetCharCallback(window, [](GLFWwindow* w, unsigned character) { inputOf(w).onCharacter(character); });
    glfwSetWindowFocusCallback(window, [](GLFWwindow* w, int /*focused*/) { inputOf(w).onFocusChange(); });
    glfwSetScrollCallback(window, [](GLFWwindow* w, double x, double y) {
        inputOf(w).queue_.emplace_back([=](FrameInput&) {
            feedWheel({x, y});
            return 1;
        });
    });
    glfwSetCursorEnterCallback(window, [](GLFWwindow* w, int entered) {
        if (entered == GLFW_TRUE || inputOf(w).buttonsDown_ != 0) return;
        inputOf(w).queue_.emplace_back([](FrameInput&) {
            feedPointer({-FLT_MAX, -FLT_MAX});
            return 0;
        });
    });
    glfwSetDropCallback(window, [](GLFWwindow* w, int count, const char** paths) {
        inputOf(w).queue_.emplace_back([files = std::vector<std::string>(paths, paths + count)](FrameInput& frame) {
            frame.droppedFiles = files;
            return 1;
        });
    });
    const auto redraw = [](GLFWwindow* w, auto... /*details*/) {
        inputOf(w).queue_.emplace_back([](FrameInput&) { return 0; });
    };
    glfwSetWindowRefreshCallback(window, redraw);
    glfwSetFramebufferSizeCallback(window, redraw);
    glfwSetWindowContentScaleCallback(window, redraw);
    glfwSetWindowCloseCallback(window, redraw);
}

Input::~Input() { glfwSetWindowUserPointer(window_, nullptr); }

void Input::onMove(Point position) {
    // Where the window is measured in points, the framebuffer has more pixels than it.
    int windowWidth = 0;
    int pixelWidth = 0;
    glfwGetWindowSize(window_, &windowWidth, nullptr);
    glfwGetFramebufferSize(window_, &pixelWidth, nullptr);
    position_ = position * (windowWidth > 0 ? static_cast<double>(pixelWidth) / windowWidth : 1);
    queue_.emplace_back([at = position_](FrameInput& frame) {
        frame.pointerPath.push_back(at);
        feedPointer(at);
        return 0;
    });
}

void Input::setModifiers(int modifiers) {
    queue_.emplace_back([modifiers](FrameInput&) {
        feedModifiers(modifiers);
        return 0;
    });
}

void Input::onButton(int button, bool down, int modifiers) {
    if (button >= ImGuiMouseButton_COUNT) return;
    buttonsDown_ = down ? buttonsDown_ | 1 << button : buttonsDown_ & ~(1 << button);
    if (down && button == GLFW_MOUSE_BUTTON_LEFT) {
        const bool repeats = glfwGetTime() - lastClickTime_ < doubleClickSeconds &&
                             distance(position_, lastClickPosition_) < doubleClickPixels;
        clicks_ = repeats ? clicks_ + 1 : 1;
        lastClickTime_ = glfwGetTime();
        lastClickPosition_ = position_;
    }
    setModifiers(modifiers);
    queue_.emplace_back(afterTyping);
    // ImGui must have seen the pointer arrive before the button changes. This also brings back a pointer that had left.
    queue_.emplace_back([down, at = position_](FrameInput& frame) {
        feedPointer(at);
        frame.pressIsComing = down;
        return down ? 2 : 1;
    });
    queue_.emplace_back([=, clicks = down && button == GLFW_MOUSE_BUTTON_LEFT ? clicks_ : 0](FrameInput& frame) {
        feedButton(button, down);
        frame.clicks = clicks;
        return down ? 1 : 2;
    });
}

void Input::onKey(int key, int scancode, int action, int modifiers) {
    const bool down = action != GLFW_RELEASE;
    modifiers = modifiers_.after(key, down, modifiers);
    key = keyByLayout(key, scancode);
    // Repeats that come faster than they are dealt with would run on after the key is let go.
    if (action == GLFW_REPEAT && queue_.size() > mostWaitingForRepeats) return;
    setModifiers(modifiers);
    if (key == GLFW_KEY_SPACE) {
        queue_.emplace_back([down, this](FrameInput&) {
            spaceHeld_ = down;
            return 0;
        });
    }
    const std::string chord = down ? chordOf(key, modifiers) : "";
    if (chord.empty()) return;
    const bool types = key < GLFW_KEY_ESCAPE && (modifiers & GLFW_MOD_CONTROL) == 0;
    if (!types) queue_.emplace_back(afterTyping);
    queue_.emplace_back([=, this](FrameInput& frame) {
        frame.chords.push_back(chord);
        return types && typing_ ? 0 : framesToReact;
    });
}

void Input::onCharacter(unsigned character) {
    queue_.emplace_back([character, this](FrameInput& frame) {
        if (typing_) appendCharacter(frame.typed, character);
        // Digits and signs are shortcuts by what they type, wherever the layout keeps them.
        const bool isSign = character > ' ' && character < 0x7F && std::isalpha(static_cast<int>(character)) == 0;
        if (typing_ || !isSign) return 0;
        frame.chords.emplace_back(1, static_cast<char>(character));
        return framesToReact;
    });
}

/// Keys go up and down unseen while another window has the keyboard.
void Input::onFocusChange() {
    modifiers_.releaseAll();
    setModifiers(0);
}

void Input::pause() { framesToWait_ = framesToReact + 1; }

FrameInput Input::nextFrame(bool typing) {
    FrameInput frame;
    typing_ = typing;
    framesToWait_ = std::max(0, framesToWait_ - 1);
    for (; framesToWait_ == 0 && !queue_.empty(); queue_.pop_front()) framesToWait_ = queue_.front()(frame);
    frame.spaceHeld = spaceHeld_;
    return frame;
}

} // namespace rastrum::editor
