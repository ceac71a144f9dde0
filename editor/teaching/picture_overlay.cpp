#include "editor/teaching/picture_overlay.hpp"

#include "editor/scripting/scripting.hpp"

namespace rastrum::editor {

namespace {

/// A script saves several pictures, and the file's name tells which one it should be.
void goToPictureNamed(Editor& editor, const Path& stem) {
    const Document& document = editor.document();
    if (!document.timeline || !(document.followsScript() || document.moment())) return;
    const std::vector<SavedPicture>& pictures = document.timeline->pictures;
    const auto named = std::find_if(pictures.rbegin(), pictures.rend(),
                                    [&](const SavedPicture& picture) { return Path(picture.name).stem() == stem; });
    if (named != pictures.rend()) goToCommand(editor, static_cast<std::ptrdiff_t>(named->command));
}

} // namespace

void compareWithPicture(Editor& editor, const Path& path) {
    startJob(editor, "Reading " + path.filename().string(), [path, serial = editor.document().serial]() -> Completion {
        Result<Image> image = loadImage(path);
        if (!image) return [failure = image.failure()](Editor& e) { tell(e, "Cannot compare", failure.message); };
        return [=, submitted = std::make_shared<const Image>(std::move(*image))](Editor& e) {
            Document* const document = findDocument(e, serial);
            if (document == nullptr) return;
            document->overlay = {path.filename().string(), submitted};
            if (document == &e.document()) goToPictureNamed(e, path.stem());
            showBottom(e, BottomTab::Compare);
        };
    });
}

void flipOverlaidPicture(Editor& editor) {
    PictureOverlay& overlay = *editor.document().overlay;
    Image flipped = *overlay.submitted;
    for (int y = 0; y < flipped.height / 2; ++y)
        std::swap_ranges(flipped.row(y), flipped.row(y + 1), flipped.row(flipped.height - 1 - y));
    overlay.submitted = std::make_shared<const Image>(std::move(flipped));
    overlay.flipped = !overlay.flipped;
    compareAgain(editor);
}

bool comparisonWasStopped(const Editor& editor) {
    const std::optional<PictureOverlay>& overlay = editor.document().overlay;
    return overlay && editor.jobs.empty() && overlay->answered != overlay->requested;
}

void compareAgain(Editor& editor) {
    PictureOverlay& overlay = *editor.document().overlay;
    overlay.requested = overlay.answered = {};
}

void updatePictureOverlay(Editor& editor) {
    Document& document = editor.document();
    if (!document.overlay || !editor.jobs.empty() || document.history().isOpen()) return;
    PictureOverlay& overlay = *document.overlay;
    const std::pair wanted{document.revision(), overlay.tolerance};
    if (std::exchange(overlay.requested, wanted) == wanted) return;

    // Misreadings of the script can be tried only while the scene is still the script's.
    const bool scripted = document.moment() || document.followsScript();
    const int lastLine = document.moment() ? document.moment()->step.line : std::numeric_limits<int>::max();
    startJob(editor, "Comparing with " + overlay.name,
             [wanted, scene = document.shown(), timeline = scripted ? document.timeline : nullptr, lastLine,
              image = overlay.submitted, tolerance = overlay.tolerance, serial = document.serial]() -> Completion {
                 // How many times the scene must be drawn depends on what is wrong with the picture.
                 const Steps unknown;
                 const Comparison comparison(scene, timeline ? rereaderFor(timeline->text, timeline->options, lastLine)
                                                             : Rereader());
                 const InkedImage submitted = comparison.prepare(*image);
                 return
                     [serial, wanted, result = comparison.check(submitted, tolerance),
                      difference = differenceImage(comparison.reference().picture, submitted, tolerance)](Editor& e) {
                         Document* const target = findDocument(e, serial);
                         if (target == nullptr || !target->overlay) return;
                         target->overlay->answered = wanted;
                         target->overlay->result = result;
                         target->overlay->difference = std::make_shared<const Image>(difference);
                     };
             });
}

} // namespace rastrum::editor
