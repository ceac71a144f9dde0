#pragma once

#include "tests/support/program.hpp"

#include <functional>

namespace rastrum::test {

constexpr const char* editorProgram = BINARY_DIR "/bin/rastrum-editor";

/// Polls until it holds, for long enough that only a real failure gives false.
bool eventually(const std::function<bool()>& condition);

Image screenshot();

/// The box round all the pixels of one colour, to the left of the list and the inspector.
Region findColor(const Image& image, Color color);

/// Drops a file on a window, as a file manager would.
void dropFile(unsigned long window, const Path& file);

/// The real editor in the X server that the test runs under, with its own home in `folder`.
class EditorWindow {
public:
    EditorWindow(const Scratch& folder, std::vector<std::string> files, const std::string& expectedTitle);

    /// xdotool's words, with spaces between them.
    static void perform(const std::string& words);
    /// Types the text, and then Return.
    static void enter(const std::string& text);
    static void click(Pixel at);
    static void drag(Pixel from, Pixel to);

    bool titleBecomes(const std::string& title) const;
    /// Exports through the dialog and reads the picture back.
    Image exported(const std::string& name) const;

    Program program;
    unsigned long id = 0;

private:
    const Scratch& folder_;
};

} // namespace rastrum::test
