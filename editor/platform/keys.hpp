#pragma once

#include <set>
#include <string>

namespace rastrum::editor {

/// GLFW names keys by their places on a US keyboard. This gives the one that has the pressed key's label there, so that
/// Ctrl+Z is where the layout puts Z. A layout without Latin letters keeps the US places.
int keyByLayout(int key, int scancode);

/// X11 reports the modifiers as they were before an event, which matters when the key is one of them.
class Modifiers {
public:
    /// The modifiers once the key has gone down or up.
    int after(int key, bool down, int reported);
    void releaseAll() { held_.clear(); }

private:
    std::set<int> held_;
};

/// "Ctrl+Shift+Z". Empty for a key that has no name, and for digits and signs without Ctrl, which come as characters.
std::string chordOf(int key, int modifiers);

} // namespace rastrum::editor
