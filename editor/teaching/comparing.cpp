#include "editor/teaching/comparing.hpp"

#include "editor/scripting/playback.hpp"
#include "engine/grading/grading.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/file_names.hpp"

namespace rastrum::editor {
namespace {

/// The one that the commands round the timeline's position lead to. There is none once the scene has been edited.
std::optional<std::string> pictureInView(const Document& document) {
    const std::shared_ptr<const Timeline>& timeline = document.script.timeline;
    if (!timeline || timeline->pictures.empty() || !(document.followsScript() || document.moment()))
        return std::nullopt;
    const auto next =
        std::ranges::lower_bound(timeline->pictures, timelinePosition(document), {}, &SavedPicture::command);
    return (next != timeline->pictures.end() ? *next : timeline->pictures.back()).name;
}

void turnOver(Image& image) {
    for (int y = 0; y < image.height / 2; ++y)
        std::swap_ranges(image.row(y), image.row(y + 1), image.row(image.height - 1 - y));
}

void turnTo(ComparedPicture& picture, const std::string& savedName) {
    picture.standsFor = savedName;
    picture.name = savedName.substr(0, savedName.rfind('.'));
    picture.submitted = picture.difference = nullptr;
    picture.result = {};
    compareAgain(picture);
}

/// Fills in the picture's pixels, or else its result.
void readSubmitted(ComparedPicture& picture, const Canvas& canvas) {
    const bool wasChosen = picture.standsFor == picture.chosen.second && !picture.chosen.first.empty();
    const std::optional<Path> file = wasChosen ? picture.chosen.first : findPicture(picture.folder, picture.standsFor);
    if (!file) return;
    picture.name = readablePath(file->filename());
    Result<Image> image = wasChosen ? loadImage(*file) : loadImage(*file, largestSideFor(canvas));
    if (!image) {
        picture.result = {.verdict = Verdict::Fail, .notes = {image.failure().message}};
        return;
    }
    if (picture.flipped) turnOver(*image);
    picture.submitted = std::make_shared<const Image>(std::move(*image));
}

void takeComparison(Document& document, const ComparedPicture& done) {
    ComparedPicture* const picture = document.compared ? &*document.compared : nullptr;
    // The user may have moved on to another student or picture.
    if (picture == nullptr || picture->requested != done.requested || picture->standsFor != done.standsFor) return;
    picture->answered = done.requested;
    picture->name = done.name;
    picture->submitted = done.submitted;
    picture->difference = done.difference;
    picture->result = done.result;
    for (Fault& fault : picture->result.faults) {
        if (const std::optional<Key> key = document.shown().keyOf(fault.id))
            fault.lines = scriptLinesOf(document, *key);
    }
}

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
    startJobFor(desk, desk.document(), tr("Reading {}", readablePath(path.filename())),
                [&prompts = desk.prompts, path, then]() -> DocumentWork {
                    Result<Image> image = loadImage(path);
                    if (!image)
                        return [&prompts, failure = image.failure()](Document&) {
                            tell(prompts, tr("Cannot compare"), failure.message);
                        };
                    return [=, submitted = std::make_shared<const Image>(std::move(*image))](Document& document) {
                        document.compared = {readablePath(path.filename()), submitted};
                        goToPictureNamed(document, path.stem());
                        ComparedPicture& picture = *document.compared;
                        picture.folder = folderOf(path);
                        picture.standsFor = pictureInView(document).value_or("");
                        picture.chosen = {path, picture.standsFor};
                        if (document.gradedClass) document.gradedClass->student.reset();
                        if (then) then();
                    };
                });
}

void compareWithFolder(Document& document, const Path& folder, std::string owner) {
    const ComparedPicture before = document.compared.value_or(ComparedPicture());
    document.compared = {.name = "",
                         .submitted = nullptr,
                         .tolerance = before.tolerance,
                         .opacity = before.opacity,
                         .owner = std::move(owner),
                         .folder = folder};
    turnTo(*document.compared, pictureInView(document).value_or(""));
}

void flipComparedPicture(ComparedPicture& picture) {
    if (picture.submitted) {
        Image flipped = *picture.submitted;
        turnOver(flipped);
        picture.submitted = std::make_shared<const Image>(std::move(flipped));
    }
    picture.flipped = !picture.flipped;
    compareAgain(picture);
}

bool isPartWayToPicture(const Document& document) {
    if (!document.moment() || !document.compared) return false;
    return std::ranges::any_of(document.script.timeline->pictures,
                               [&](const SavedPicture& picture) {
                                   return picture.name == document.compared->standsFor &&
                                          picture.command > document.moment()->command;
                               }) &&
           document.moment()->step.savedAs.empty();
}

bool comparisonWasStopped(const Desk& desk) {
    const std::optional<ComparedPicture>& picture = desk.document().compared;
    return picture && desk.jobs.empty() && picture->answered != picture->requested;
}

void compareAgain(ComparedPicture& picture) { picture.requested = picture.answered = {}; }

void updateComparison(Desk& desk) {
    Document& document = desk.document();
    if (!document.compared) return;
    ComparedPicture& picture = *document.compared;
    if (const std::optional<std::string> name = pictureInView(document); name && *name != picture.standsFor) {
        // One that was chosen for a drawing with no saved picture is for the first that it comes to have.
        if (picture.standsFor.empty() && picture.submitted) picture.standsFor = picture.chosen.second = *name;
        else turnTo(picture, *name);
    }
    if (!desk.jobs.empty() || document.history().isOpen()) return;
    const std::pair wanted{document.revision(), picture.tolerance};
    if (std::exchange(picture.requested, wanted) == wanted) return;

    // Misreadings of the script can be tried only while the scene is still the script's.
    const bool scripted = document.moment() || document.followsScript();
    const int lastLine = document.moment() ? document.moment()->step.line : std::numeric_limits<int>::max();
    const auto work = [asked = picture, scene = document.shown(),
                       timeline = scripted ? document.script.timeline : nullptr, lastLine]() -> DocumentWork {
        // How many times the scene must be drawn depends on what is wrong with the picture.
        const Steps unknown;
        ComparedPicture done = asked;
        if (!done.submitted) readSubmitted(done, scene.canvas());
        if (done.submitted) {
            const Comparison comparison(scene, timeline ? rereaderFor(*timeline->text, timeline->options, lastLine)
                                                        : Rereader());
            const InkedImage submitted = comparison.prepare(*done.submitted);
            done.result = comparison.check(submitted, done.tolerance);
            done.difference = std::make_shared<const Image>(
                differenceImage(comparison.reference().picture, submitted, done.tolerance));
        }
        return [done](Document& target) { takeComparison(target, done); };
    };
    startJobFor(desk, document, tr("Comparing with {}", picture.name), work);
}

} // namespace rastrum::editor
