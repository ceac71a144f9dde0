#pragma once

#include "editor/app/actions.hpp"
#include "editor/editing/edits.hpp"
#include "editor/files/opening.hpp"
#include "editor/scripting/console.hpp"
#include "editor/teaching/class_grading.hpp"
#include "editor/tools/gizmo.hpp"
#include "tests/support/drawing.hpp"
#include "tests/support/files.hpp"

namespace rastrum::test {

using namespace editor;

/// An editor without a window, on a canvas of 200 by 200 at 100%, and a user to work it.
struct Driver : Editor {
    explicit Driver(const std::string& commands = "") {
        clipboard = {[this] { return copied; }, [this](const std::string& text) { copied = text; }};
        desk.tabs.add(std::make_unique<Document>("Test", sceneOf("resetCanvas 200 200\n" + commands)));
    }

    Driver(const Driver&) = delete;
    Driver& operator=(const Driver&) = delete;
    ~Driver() { setLanguage("en"); }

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
    std::string selected() const { return idsOf(selectedKeys(document())); }

    Script& script() { return document().script; }
    const Notice& notice() const { return document().notice; }
    ToolOptions& options() { return toolbox.options; }
    Overlay overlay() { return tool().overlay(toolContext()); }
    bool isAsking() const { return desk.prompts.isAsking(); }

    /// Jobs wait for an open question.
    void finishJobs() {
        while (!desk.jobs.empty() && !isAsking()) {
            desk.jobs.front().outcome.wait();
            collectJobs(desk);
        }
    }
    void finishGrading() {
        do wait();
        while (isGrading(document()));
    }

    /// Lets the jobs end, and a second pass.
    void wait() {
        finishJobs();
        for (const double seconds : {0, 1}) update(*this, now + seconds);
        finishJobs();
    }
    bool run(const std::string& commands) {
        return runInConsole(document(), options().pen, commands, files.lastFolder);
    }
    /// At the end of the script.
    void type(std::string_view text) {
        script().text.moveCaret(script().text.text().size());
        script().text.type(text);
        wait();
    }
    void key(std::string_view chord) {
        pressKey(*this, chord);
        wait();
    }
    void act(std::string_view label) {
        perform(*this, actionNamed(label));
        wait();
    }
    const Question& question() const { return desk.prompts.questions.at(0); }
    void choose(std::string_view label) {
        const std::vector<Choice>& choices = question().choices;
        const auto found = std::ranges::find(choices, label, &Choice::label);
        REQUIRE(found != choices.end());
        answer(desk.prompts, static_cast<std::size_t>(found - choices.begin()));
        wait();
    }
    void chooseFileAt(const Path& path) {
        REQUIRE(desk.prompts.fileRequest);
        chooseFile(files, path);
        wait();
    }
    void open(const Path& path) {
        openFile(files, path);
        wait();
    }

    void hover(const Pointer& to) {
        toolbox.pointer = withSnapping(*this, to);
        tool().move(toolContext(), *toolbox.pointer);
        update(*this, now);
    }
    void press(const Pointer& at) {
        hover(at);
        tool().press(toolContext(), *toolbox.pointer);
    }
    void release(const Pointer& at) {
        hover(at);
        tool().release(toolContext(), *toolbox.pointer);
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
        press({from, to.shift, to.alt, false, to.ctrl});
        hover({lerp(from, to.at, 0.5), to.shift, to.alt, false, to.ctrl});
        release(to);
    }

    Point knob(Overlay::Knob kind, Pixel side = {}) {
        for (const Grip& grip : gizmoOf(toolContext()).grips) {
            if (grip.knob == kind && grip.side == side) return grip.at;
        }
        throw std::logic_error("the gizmo has no such knob");
    }

    std::string copied;
};

} // namespace rastrum::test
