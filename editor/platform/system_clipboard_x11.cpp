#include "editor/platform/system_clipboard.hpp"

#include <GLFW/glfw3.h>
#include <X11/Xlib.h>
#include <xcb/xcb.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>
#include <map>
#include <thread>

namespace rastrum::editor {
namespace {

template <class Reply> auto owned(Reply* reply) {
    return std::unique_ptr<Reply, decltype(&std::free)>(reply, std::free);
}

} // namespace

/// GLFW hands its text over in one request, and X refuses a large one. This hands it over in pieces (the ICCCM's INCR),
/// through a connection and a thread of its own.
class SystemClipboard::LargeText {
public:
    LargeText(xcb_connection_t* connection, std::string text)
        : connection_(connection), text_(std::move(text)), window_(xcb_generate_id(connection)) {
        const xcb_window_t root = xcb_setup_roots_iterator(xcb_get_setup(connection_)).data->root;
        const std::uint32_t events = XCB_EVENT_MASK_STRUCTURE_NOTIFY;
        xcb_create_window(connection_, 0, window_, root, 0, 0, 1, 1, 0, XCB_WINDOW_CLASS_INPUT_ONLY,
                          XCB_COPY_FROM_PARENT, XCB_CW_EVENT_MASK, &events);
        owned(xcb_request_check(
            connection_, xcb_set_selection_owner_checked(connection_, window_, atom("CLIPBOARD"), XCB_CURRENT_TIME)));
        server_ = std::thread([this] { serve(); });
    }
    LargeText(const LargeText&) = delete;
    LargeText& operator=(const LargeText&) = delete;

    ~LargeText() {
        xcb_destroy_window(connection_, window_);
        xcb_flush(connection_);
        server_.join();
        xcb_disconnect(connection_);
    }

private:
    /// A window, and the property of it that is to be filled.
    using Receiver = std::pair<xcb_window_t, xcb_atom_t>;

    xcb_atom_t atom(std::string_view name) const {
        const auto reply = owned(xcb_intern_atom_reply(
            connection_, xcb_intern_atom(connection_, 0, static_cast<std::uint16_t>(name.size()), name.data()),
            nullptr));
        return reply ? reply->atom : 0;
    }

    void put(Receiver receiver, xcb_atom_t type, std::uint8_t bits, std::size_t count, const void* data) const {
        xcb_change_property(connection_, XCB_PROP_MODE_REPLACE, receiver.first, receiver.second, type, bits,
                            static_cast<std::uint32_t>(count), data);
    }

    void answer(const xcb_selection_request_event_t& request) {
        const std::array targets{atom("TARGETS"), atom("UTF8_STRING"), atom("text/plain;charset=utf-8"),
                                 atom("STRING")};
        Receiver receiver{request.requestor, request.property != 0 ? request.property : request.target};
        if (request.target == targets[0]) {
            put(receiver, XCB_ATOM_ATOM, 32, targets.size(), targets.data());
        } else if (std::ranges::find(targets, request.target) != targets.end()) {
            const std::uint32_t events = XCB_EVENT_MASK_PROPERTY_CHANGE;
            const auto size = static_cast<std::uint32_t>(text_.size());
            xcb_change_window_attributes(connection_, request.requestor, XCB_CW_EVENT_MASK, &events);
            put(receiver, atom("INCR"), 32, 1, &size);
            transfers_[receiver] = {request.target, text_};
        } else {
            receiver.second = 0;
        }
        const xcb_selection_notify_event_t notice{
            XCB_SELECTION_NOTIFY, 0, 0, request.time, request.requestor, request.selection, request.target,
            receiver.second};
        std::array<char, 32> bytes{};
        std::memcpy(bytes.data(), &notice, sizeof notice);
        xcb_send_event(connection_, 0, request.requestor, 0, bytes.data());
    }

    /// The receiver asks for each piece by deleting the last. An empty one ends the text.
    void sendPiece(const xcb_property_notify_event_t& event) {
        const auto found = transfers_.find({event.window, event.atom});
        if (event.state != XCB_PROPERTY_DELETE || found == transfers_.end()) return;
        auto& [type, rest] = found->second;
        // The limit counts words of four bytes.
        const std::size_t size = std::min<std::size_t>(rest.size(), xcb_get_maximum_request_length(connection_));
        put(found->first, type, 8, size, rest.data());
        rest.remove_prefix(size);
        if (size == 0) transfers_.erase(found);
    }

    void serve() {
        while (const auto event = owned(xcb_wait_for_event(connection_))) {
            const int kind = event->response_type & 0x7F;
            if (kind == XCB_DESTROY_NOTIFY) return;
            if (kind == XCB_SELECTION_REQUEST) answer(*reinterpret_cast<xcb_selection_request_event_t*>(event.get()));
            if (kind == XCB_PROPERTY_NOTIFY) sendPiece(*reinterpret_cast<xcb_property_notify_event_t*>(event.get()));
            xcb_flush(connection_);
        }
    }

    xcb_connection_t* connection_;
    std::string text_;
    xcb_window_t window_;
    /// The type that each has asked for, and what it has still to get.
    std::map<Receiver, std::pair<xcb_atom_t, std::string_view>> transfers_;
    std::thread server_;
};

SystemClipboard::SystemClipboard() {
    // Xlib would end the program if, say, another asks for the clipboard and is gone before the answer.
    XSetErrorHandler([](Display*, XErrorEvent*) { return 0; });
}

SystemClipboard::~SystemClipboard() = default;

std::string SystemClipboard::read() {
    const char* const text = glfwGetClipboardString(nullptr);
    return text != nullptr ? text : "";
}

void SystemClipboard::write(const std::string& text) {
    // Every X server takes this much at once.
    constexpr std::size_t largestWhole = 250'000;
    large_.reset();
    if (text.size() > largestWhole) {
        xcb_connection_t* const connection = xcb_connect(nullptr, nullptr);
        if (xcb_connection_has_error(connection) == 0) {
            large_ = std::make_unique<LargeText>(connection, text);
            return;
        }
        xcb_disconnect(connection);
    }
    glfwSetClipboardString(nullptr, text.c_str());
}

} // namespace rastrum::editor
