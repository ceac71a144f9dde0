#pragma once

#include "editor/base/settings.hpp"

#include <algorithm>
#include <array>
#include <memory>

struct GLFWwindow;
struct GLFWcursor;

namespace rastrum::editor {

/// The window, with its OpenGL and ImGui contexts.
class Window {
public:
    /// Fails with the reason if there is no display or no OpenGL 3.3.
    static Result<std::unique_ptr<Window>> open(const Settings& settings);

    explicit Window(GLFWwindow* handle);
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;
    ~Window();

    GLFWwindow* handle() const { return handle_; }
    float displayScale() const;
    /// Windows gives such a window no size, for which nothing must be laid out.
    bool isMinimized() const;
    /// Whether the user has asked to close it since the last call.
    bool takeCloseRequest();
    void rememberSize(Settings& settings) const;
    void setTitle(const std::string& title);

    void beginFrame(double elapsedSeconds) const;
    /// Shows the frame, and the pointer that ImGui asked for or else a crosshair.
    void present(bool crosshair);

private:
    GLFWwindow* handle_;
    std::string title_;
    std::array<GLFWcursor*, 5> cursors_{};
    GLFWcursor* cursor_ = nullptr;
};

} // namespace rastrum::editor
