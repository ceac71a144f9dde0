#include "editor/platform/input_method.hpp"
#include "engine/support/text.hpp"

#include <dlfcn.h>

#include <utility>

// Xlib has a Region of its own.
#define Region XRegion
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#undef Region

// GLFW reports keys that the input method has used up, keeps its input context to itself, and goes on using that after
// the input method has ended. So this program defines the Xlib functions through which GLFW reaches it, and passes the
// calls on.

#define FROM_XLIB(function) reinterpret_cast<decltype(&(function))>(dlsym(RTLD_NEXT, #function))

namespace {

/// GLFW's at first. It is null after the input method has ended, and ours if that comes back.
XIC context = nullptr;
bool isGlfwsGone = false;
bool windowHasFocus = false;
std::optional<rastrum::Pixel> caretInUse;

void updateFocus() {
    if (context != nullptr) (windowHasFocus && caretInUse ? FROM_XLIB(XSetICFocus) : FROM_XLIB(XUnsetICFocus))(context);
}

void updateSpot() {
    if (context == nullptr || !caretInUse) return;
    XPoint spot{static_cast<short>(caretInUse->x), static_cast<short>(caretInUse->y)};
    void* const attributes = XVaCreateNestedList(0, XNSpotLocation, &spot, nullptr);
    XSetICValues(context, XNPreeditAttributes, attributes, nullptr);
    XFree(attributes);
}

void adopt(XIC made) {
    context = made;
    XIMCallback ended{nullptr, [](XIM, XPointer, XPointer) {
                          context = nullptr;
                          isGlfwsGone = true;
                      }};
    XSetIMValues(XIMOfIC(context), XNDestroyCallback, &ended, nullptr);
}

void reconnect(const XKeyEvent& key) {
    auto* const method = XOpenIM(key.display, nullptr, nullptr, nullptr);
    if (method == nullptr) return;
    if (auto* const made = XCreateIC(method, XNInputStyle, XIMPreeditNothing | XIMStatusNothing, XNClientWindow,
                                     key.window, XNFocusWindow, key.window, nullptr))
        adopt(made);
    else FROM_XLIB(XCloseIM)(method);
    updateFocus();
    updateSpot();
}

} // namespace

extern "C" void XSetICFocus(XIC glfws) {
    if (context == nullptr && !isGlfwsGone) adopt(glfws);
    windowHasFocus = true;
    updateFocus();
}

extern "C" void XUnsetICFocus(XIC /*glfws*/) {
    windowHasFocus = false;
    updateFocus();
}

extern "C" Bool XFilterEvent(XEvent* event, Window window) {
    static auto* const filter = FROM_XLIB(XFilterEvent);
    if (event->type == KeyPress && isGlfwsGone && context == nullptr) reconnect(event->xkey);
    const bool isKey = event->type == KeyPress || event->type == KeyRelease;
    const KeySym symbol = isKey ? XLookupKeysym(&event->xkey, 0) : NoSymbol;
    if (filter(event, window) == False) return False;
    // A key that the input method has no use for comes round again. Modifiers are held whatever it makes of them.
    if (isKey && !IsModifierKey(symbol)) event->type = LASTEvent;
    return True;
}

extern "C" int Xutf8LookupString(XIC glfws, XKeyPressedEvent* event, char* buffer, int size, KeySym* symbol,
                                 Status* status) {
    if (!isGlfwsGone || context != nullptr)
        return FROM_XLIB(Xutf8LookupString)(isGlfwsGone ? context : glfws, event, buffer, size, symbol, status);
    KeySym latin1 = NoSymbol;
    const bool types = XLookupString(event, buffer, size, &latin1, nullptr) > 0;
    std::string text(buffer, types ? 1 : 0);
    if (latin1 >= 0xA0 && latin1 <= 0xFF) rastrum::appendCharacter(text = "", static_cast<char32_t>(latin1));
    *status = text.empty() ? XLookupNone : XLookupChars;
    return static_cast<int>(text.copy(buffer, static_cast<std::size_t>(size)));
}

extern "C" void XDestroyIC(XIC glfws) {
    if (!isGlfwsGone) FROM_XLIB(XDestroyIC)(glfws);
    context = nullptr;
}

extern "C" Status XCloseIM(XIM glfws) { return isGlfwsGone ? 0 : FROM_XLIB(XCloseIM)(glfws); }

void rastrum::editor::placeInputMethod(std::optional<Pixel> caret) {
    const std::optional<Pixel> before = std::exchange(caretInUse, caret);
    if (before == caret) return;
    if (!caret && context != nullptr) XFree(Xutf8ResetIC(context));
    if (!caret || !before) updateFocus();
    updateSpot();
}
