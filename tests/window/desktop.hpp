#pragma once

#include "tests/support/drawing.hpp"
#include "tests/support/program.hpp"

#include <functional>

namespace rastrum::test {

constexpr const char* editorProgram = BINARY_DIR "/bin/rastrum-editor";

/// Polls until it holds, for long enough that only a real failure gives false.
bool eventually(const std::function<bool()>& condition);

/// Nothing else in the window has this colour, so it shows where the canvas is.
constexpr Color paper{250, 241, 222};
inline const std::string blank = "resetCanvas 100 80\nsetBackground 250 241 222\n";

Image screenshot();
/// Once the screen has stopped changing.
Image settledScreenshot();

struct ShownCanvas {
    Region region;
    int zoom = 0;

    Pixel at(int x, int y) const { return {region.left + x * zoom + zoom / 2, region.top + y * zoom + zoom / 2}; }
};

/// Waits until the window shows exactly this picture, at some whole zoom.
ShownCanvas waitForCanvas(const Image& expected);

/// Clock ticks of processor time, user and system. A frame takes several, as it is drawn in software here.
long processorTicks(int pid);

unsigned long rootWindow();
bool selectionIsOwned(const char* name);
std::string clipboardText();

/// Another program, which has copied a text.
struct ClipboardOwner {
    explicit ClipboardOwner(const std::string& text);
    Program program;
};

/// The box round all the pixels of one colour, to the left of the list and the inspector, and outside the preview.
Region findColor(const Image& image, Color color);

/// Drops a file on a window, as a file manager would.
void dropFile(unsigned long window, const Path& file);

/// The real editor in the X server that the test runs under, with its own home in `folder`.
class EditorWindow {
public:
    EditorWindow(const Scratch& folder, std::vector<std::string> files, const std::string& expectedTitle,
                 const std::vector<std::string>& environment = {});

    /// xdotool's words, with spaces between them.
    static void perform(const std::string& words);
    static void type(const std::string& text);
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
