#include "editor/teaching/comparing.hpp"

#include "engine/support/file_names.hpp"

namespace rastrum::editor {
namespace {

/// A script saves several pictures, and the file's name tells which one it should be.
void goToPictureNamed(Document& document, const Path& stem) {
    if (!document.script.timeline || !(document.followsScript() || document.moment())) return;
    const std::vector<SavedPicture>& pictures = document.script.timeline->pictures;
    const auto named = std::find_if(pictures.rbegin(), pictures.rend(),
                                    [&](const SavedPicture& picture) { return Path(picture.name).stem() == stem; });
    if (named != pictures.rend()) document.lookAt(named->command);
}

} // namespace

void compareWithPicture(Desk& desk, const Path& path, const Completion& then) {
    startJobFor(desk, desk.document(), "Reading " + readablePath(path.filename()),
                [&prompts = desk.prompts, path, then]() -> DocumentWork {
                    Result<Image> image = loadImage(path);
                    if (!image)
                        return [&prompts, failure = image.failure()](Document&) {
                            tell(prompts, "Cannot compare", failure.message);
                        };
                    return [=, submitted = std::make_shared<const Image>(std::move(*image))](Document& document) {
                        document.compared = {readablePath(path.filename()), submitted};
                        goToPictureNamed(document, path.stem());
                        if (then) then();
                    };
                });
}

void flipComparedPicture(ComparedPicture& picture) {
    Image flipped = *picture.submitted;
    for (int y = 0; y < flipped.height / 2; ++y)
        std::swap_ranges(flipped.row(y), flipped.row(y + 1), flipped.row(flipped.height - 1 - y));
    picture.submitted = std::make_shared<const Image>(std::move(flipped));
    picture.flipped = !picture.flipped;
    compareAgain(picture);
}

bool comparisonWasStopped(const Desk& desk) {
    const std::optional<ComparedPicture>& picture = desk.document().compared;
    return picture && desk.jobs.empty() && picture->answered != picture->requested;
}

void compareAgain(ComparedPicture& picture) { picture.requested = picture.answered = {}; }

void updateComparison(Desk& desk) {
    Document& document = desk.document();
    if (!document.compared || !desk.jobs.empty() || document.history().isOpen()) return;
    ComparedPicture& picture = *document.compared;
    const std::pair wanted{document.revision(), picture.tolerance};
    if (std::exchange(picture.requested, wanted) == wanted) return;

    // Misreadings of the script can be tried only while the scene is still the script's.
    const bool scripted = document.moment() || document.followsScript();
    const int lastLine = document.moment() ? document.moment()->step.line : std::numeric_limits<int>::max();
    const auto work = [wanted, scene = document.shown(), timeline = scripted ? document.script.timeline : nullptr,
                       lastLine, image = picture.submitted, tolerance = picture.tolerance]() -> DocumentWork {
        // How many times the scene must be drawn depends on what is wrong with the picture.
        const Steps unknown;
        const Comparison comparison(scene,
                                    timeline ? rereaderFor(*timeline->text, timeline->options, lastLine) : Rereader());
        const InkedImage submitted = comparison.prepare(*image);
        return [wanted, result = comparison.check(submitted, tolerance),
                difference = std::make_shared<const Image>(
                    differenceImage(comparison.reference().picture, submitted, tolerance))](Document& target) {
            if (!target.compared) return;
            target.compared->answered = wanted;
            target.compared->result = result;
            target.compared->difference = difference;
        };
    };
    startJobFor(desk, document, "Comparing with " + picture.name, work);
}

} // namespace rastrum::editor
