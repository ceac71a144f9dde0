#pragma once

#include "editor/app/actions.hpp"
#include "editor/editing/editing.hpp"
#include "editor/files/files.hpp"
#include "editor/scripting/scripting.hpp"
#include "editor/tools/gizmo.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"

namespace rastrum::test {

using namespace editor;

/// An editor without a window, on a canvas of 200 by 200 at 100%, and a user to work it.
struct Driver : Editor {
    explicit Driver(const std::string& script = "") {
        readClipboard = [this] { return clipboard; };
        writeClipboard = [this](const std::string& text) { clipboard = text; };
        addDocument(*this, std::make_unique<Document>("Test", sceneOf("resetCanvas 200 200\n" + script)));
    }

    const Scene& scene() const { return document().shown(); }
    const Primitive& primitive(std::string_view id) const { return scene().at(scene().keyOf(id).value()); }
    Shape shape(std::string_view id) const { return primitive(id).shape; }
    void select(std::string_view id) { document().selection.set(scene().keyOf(id).value()); }

    /// With a space after each, from the bottom up.
    std::string idsOf(const std::vector<Key>& keys) const {
        std::string ids;
        for (const Key key : keys) ids += scene().at(key).id + ' ';
        return ids;
    }
    std::string selected() const { return idsOf(selectedKeys(*this)); }

    /// Lets the jobs end, and a second pass.
    void wait() {
        waitForJobs(*this);
        update(*this, now + 1);
        waitForJobs(*this);
    }
    void key(std::string_view chord) {
        pressKey(*this, chord);
        wait();
    }
    void act(std::string_view label) {
        perform(*this, actionNamed(label));
        wait();
    }
    const Question& question() const { return questions.at(0); }
    void choose(std::string_view label) {
        const std::vector<Choice>& choices = question().choices;
        const auto found = std::ranges::find(choices, label, &Choice::label);
        REQUIRE(found != choices.end());
        answer(*this, static_cast<std::size_t>(found - choices.begin()));
        wait();
    }
    void chooseFileAt(const Path& path) {
        REQUIRE(fileRequest);
        chooseFile(*this, path);
        wait();
    }
    void open(const Path& path) {
        openFile(*this, path);
        wait();
    }

    void hover(const Pointer& to) {
        pointer = to;
        tool->move(*this, to);
        update(*this, now);
    }
    void press(const Pointer& at) {
        hover(at);
        tool->press(*this, at);
    }
    void release(const Pointer& at) {
        hover(at);
        tool->release(*this, at);
        update(*this, now);
    }
    void click(const Pointer& at) {
        press(at);
        release(at);
    }
    void doubleClick(Point at) {
        click({at});
        click({at, false, false, true});
    }
    void drag(Point from, const Pointer& to) {
        press({from, to.shift, to.alt});
        hover({lerp(from, to.at, 0.5), to.shift, to.alt});
        release(to);
    }

    Point knob(Overlay::Knob kind, Pixel side = {}) const {
        for (const Grip& grip : gizmoOf(*this).grips) {
            if (grip.knob == kind && grip.side == side) return grip.at;
        }
        throw std::logic_error("the gizmo has no such knob");
    }

    std::string clipboard;
};

} // namespace rastrum::test
