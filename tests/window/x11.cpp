#include "tests/window/desktop.hpp"

#include <doctest/doctest.h>

// Xlib has a Region and a Status of its own.
#define Region XRegion
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#undef Region

namespace rastrum::test {
namespace {

std::unique_ptr<Display, decltype(&XCloseDisplay)> connect() {
    Display* const display = XOpenDisplay(nullptr);
    REQUIRE(display != nullptr);
    return {display, XCloseDisplay};
}

} // namespace

Image screenshot() {
    const auto display = connect();
    Image image = filledImage(XDisplayWidth(display.get(), 0), XDisplayHeight(display.get(), 0), black);
    XImage* const shot =
        XGetImage(display.get(), XDefaultRootWindow(display.get()), 0, 0, static_cast<unsigned>(image.width),
                  static_cast<unsigned>(image.height), AllPlanes, ZPixmap);
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x) {
            const Color reversed = unpack(static_cast<Rgba>(XGetPixel(shot, x, y)));
            image.row(y)[x] = pack({reversed.b, reversed.g, reversed.r});
        }
    }
    XDestroyImage(shot);
    return image;
}

unsigned long rootWindow() { return XDefaultRootWindow(connect().get()); }

bool selectionIsOwned(const char* name) {
    const auto display = connect();
    return XGetSelectionOwner(display.get(), XInternAtom(display.get(), name, False)) != None;
}

void dropFile(unsigned long window, const Path& file) {
    const auto connection = connect();
    Display* const display = connection.get();
    const auto atom = [&](const char* name) { return XInternAtom(display, name, False); };
    const Window source = XCreateSimpleWindow(display, XDefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0);
    XSetSelectionOwner(display, atom("XdndSelection"), source, CurrentTime);
    const auto send = [&](const char* message, long second, long third) {
        XEvent event{};
        event.xclient = {ClientMessage, 0, True, display, window, atom(message), 32, {}};
        std::ranges::copy(std::array{static_cast<long>(source), second, third}, event.xclient.data.l);
        XSendEvent(display, window, False, NoEventMask, &event);
    };
    constexpr long version5 = 5L << 24;
    send("XdndEnter", version5, static_cast<long>(atom("text/uri-list")));
    send("XdndDrop", 0, CurrentTime);

    XEvent event{};
    REQUIRE(eventually([&] { return XCheckTypedEvent(display, SelectionRequest, &event) == True; }));
    const XSelectionRequestEvent request = event.xselectionrequest;
    const std::string list = "file://" + file.string() + "\r\n";
    XChangeProperty(display, request.requestor, request.property, request.target, 8, PropModeReplace,
                    reinterpret_cast<const unsigned char*>(list.data()), static_cast<int>(list.size()));
    event.xselection = {
        SelectionNotify,  0,           True, display, request.requestor, request.selection, request.target,
        request.property, request.time};
    XSendEvent(display, request.requestor, False, NoEventMask, &event);
    REQUIRE(eventually([&] { return XCheckTypedEvent(display, ClientMessage, &event) == True; }));
}

} // namespace rastrum::test
