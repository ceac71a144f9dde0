#include "editor/platform/window.hpp"

#include "engine/language/translate.hpp"

#include <GLFW/glfw3.h>
#include <glad/gl.h>
#include <imgui.h>

#include <cmath>
#include <utility>

namespace rastrum::editor {
namespace {

constexpr std::array cursorShapes{GLFW_CROSSHAIR_CURSOR, GLFW_IBEAM_CURSOR, GLFW_HAND_CURSOR, GLFW_HRESIZE_CURSOR,
                                  GLFW_VRESIZE_CURSOR};
constexpr std::array<ImGuiMouseCursor, 5> cursorMeanings{ImGuiMouseCursor_None, ImGuiMouseCursor_TextInput,
                                                         ImGuiMouseCursor_Hand, ImGuiMouseCursor_ResizeEW,
                                                         ImGuiMouseCursor_ResizeNS};

/// On a laptop at 150%, the usual size is the whole screen, and with its frame more.
bool overflowsScreen(GLFWwindow* window) {
    GLFWmonitor* const monitor = glfwGetPrimaryMonitor();
    if (monitor == nullptr) return false;
    int width = 0;
    int height = 0;
    int titleHeight = 0;
    int roomAcross = 0;
    int roomDown = 0;
    glfwGetWindowSize(window, &width, &height);
    glfwGetWindowFrameSize(window, nullptr, &titleHeight, nullptr, nullptr);
    glfwGetMonitorWorkarea(monitor, nullptr, nullptr, &roomAcross, &roomDown);
    return width > roomAcross || height + titleHeight > roomDown;
}

Failure giveUp(const std::string& what) {
    const char* detail = nullptr;
    glfwGetError(&detail);
    Failure failure{detail != nullptr ? tr("{} ({})", what, detail) : what};
    glfwTerminate();
    return failure;
}

} // namespace

Result<std::unique_ptr<Window>> Window::open(const Settings& settings) {
    if (glfwInit() == GLFW_FALSE) return giveUp(tr("there is no display to open a window on"));
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "rastrum-editor");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "rastrum-editor");
    GLFWwindow* const handle =
        glfwCreateWindow(settings.windowWidth, settings.windowHeight, "Rastrum", nullptr, nullptr);
    if (handle != nullptr) glfwMakeContextCurrent(handle);
    if (handle == nullptr || gladLoadGL(glfwGetProcAddress) < GLAD_MAKE_VERSION(3, 3))
        return giveUp(tr("this display has no OpenGL 3.3"));
    return std::make_unique<Window>(handle);
}

Window::Window(GLFWwindow* handle) : handle_(handle) {
    glfwSwapInterval(1);
    glfwSetWindowSizeLimits(handle, 900, 560, GLFW_DONT_CARE, GLFW_DONT_CARE);
    for (std::size_t i = 0; i < cursors_.size(); ++i) cursors_[i] = glfwCreateStandardCursor(cursorShapes[i]);
    if (overflowsScreen(handle)) glfwMaximizeWindow(handle);
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
}

Window::~Window() {
    ImGui::DestroyContext();
    glfwTerminate();
}

float Window::displayScale() const {
    float scale = 1;
    glfwGetWindowContentScale(handle_, &scale, nullptr);
    return std::clamp(std::round(scale * 4) / 4, 1.0F, 4.0F);
}

bool Window::isMinimized() const {
    int width = 0;
    int height = 0;
    glfwGetFramebufferSize(handle_, &width, &height);
    return width == 0 || height == 0;
}

bool Window::takeCloseRequest() {
    const bool requested = glfwWindowShouldClose(handle_) == GLFW_TRUE;
    glfwSetWindowShouldClose(handle_, GLFW_FALSE);
    return requested;
}

void Window::rememberSize(Settings& settings) const {
    if (glfwGetWindowAttrib(handle_, GLFW_MAXIMIZED) == GLFW_TRUE || isMinimized()) return;
    int width = 0;
    int height = 0;
    glfwGetFramebufferSize(handle_, &width, &height);
    settings.windowWidth = std::max(320, static_cast<int>(static_cast<float>(width) / displayScale()));
    settings.windowHeight = std::max(240, static_cast<int>(static_cast<float>(height) / displayScale()));
}

void Window::setTitle(const std::string& title) {
    if (std::exchange(title_, title) != title) glfwSetWindowTitle(handle_, title.c_str());
}

void Window::beginFrame(double elapsedSeconds) const {
    int width = 0;
    int height = 0;
    glfwGetFramebufferSize(handle_, &width, &height);
    ImGui::GetIO().DisplaySize = {static_cast<float>(width), static_cast<float>(height)};
    ImGui::GetIO().DeltaTime = static_cast<float>(std::max(elapsedSeconds, 1e-4));
    ImGui::NewFrame();
}

void Window::present(bool crosshair) {
    const auto* const meaning =
        std::ranges::find(cursorMeanings, crosshair ? ImGuiMouseCursor_None : ImGui::GetMouseCursor());
    GLFWcursor* const wanted = meaning != cursorMeanings.end()
                                   ? cursors_[static_cast<std::size_t>(meaning - cursorMeanings.begin())]
                                   : nullptr;
    if (std::exchange(cursor_, wanted) != wanted) glfwSetCursor(handle_, wanted);
    glfwSwapBuffers(handle_);
}

} // namespace rastrum::editor
