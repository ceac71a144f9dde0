#include "editor/files/opening.hpp"

#include "editor/base/settings.hpp"
#include "editor/editing/edits.hpp"
#include "editor/files/script_file.hpp"
#include "editor/styles/gimp_palette.hpp"
#include "engine/image/picture_kind.hpp"
#include "engine/scene/upright_picture.hpp"
#include "engine/script/file_format.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

std::unique_ptr<Document> documentFrom(std::string title, ScriptRun run) {
    const bool endsBlank = run.scene.size() == 0;
    auto document = std::make_unique<Document>(std::move(title), std::move(run.scene));
    Script& script = document->script;
    script.timeline = script.checked = std::make_shared<const Timeline>(std::move(run.timeline));
    script.text = TextBuffer(script.timeline->text);
    script.saved = script.timeline->text;
    script.options = script.timeline->options;
    script.sceneState = 0;
    script.belongsToDocument = false;
    if (endsBlank && !script.timeline->pictures.empty()) document->lookAt(script.timeline->pictures.back().command);
    return document;
}

Result<std::unique_ptr<Document>> readPictureDocument(const Path& path) {
    const Result<SharedPicture> picture = loadPicture(path);
    if (!picture) return picture.failure();
    const Region region = uprightRegion(**picture);
    Scene scene;
    static_cast<void>(*scene.apply(
        SetCanvas{{region.width(), region.height(), isOpaque((*picture)->image) ? white : Color{255, 255, 255, 0}}}));
    static_cast<void>(*scene.add({"picture1", uprightPicture(*picture, {}, Origin::TopLeft)}));
    return std::make_unique<Document>(readablePath(path.filename()), std::move(scene));
}

Result<std::unique_ptr<Document>> readScriptDocument(const Path& path, ScriptOptions options) {
    if (formatOf(path) == FileFormat::Svg)
        return Failure{"SVG can be exported, but not opened. A .rastrum document keeps a drawing editable."};
    const Result<ScriptFile> file = readScriptFile(path);
    if (!file) return file.failure();
    options.folder = folderOf(path);
    ScriptRun run = runForTimeline(file->text, options);
    const ScriptSummary summary = run.timeline.summary;
    if (summary.refused) return Failure{run.timeline.diagnostics.back().message};
    std::unique_ptr<Document> document = documentFrom(readablePath(path.filename()), std::move(run));
    document->script.belongsToDocument = summary.isDocument && formatOf(path) == FileFormat::Document;
    linkScript(*document, *file);
    return document;
}

void present(Files& files, std::unique_ptr<Document> opened, const Path& path) {
    Document& document = files.desk.tabs.add(std::move(opened));
    addRecentFile(files.recent, path);
    files.lastFolder = folderOf(path);
    if (!document.script.timeline) return;
    const Timeline& timeline = *document.script.timeline;
    document.script.wantsToBeSeen = !timeline.diagnostics.empty() || timeline.pictures.size() > 1;
    if (timeline.summary.errors == 0) return;
    const std::string skipped = skippedLines(timeline.diagnostics, timeline.summary.errors);
    if (document.file) tell(files.desk.prompts, document.title + " opened in part", skipped);
    else complain(document, {skipped});
}

/// At its own size if the canvas has room for that, and on whole pixels.
Affine placementFor(const Region& picture, const Document& document) {
    const Canvas& canvas = document.shown().canvas();
    const double scale = std::min({1.0, 1.0 * canvas.width / picture.width(), 1.0 * canvas.height / picture.height()});
    const Point size = centreOf({picture.width(), picture.height()}) * scale;
    const Point room = centreOf({canvas.width, canvas.height}) - size;
    const Point wanted = document.viewport.visibleBox(canvas).centre() + Point{0.5, 0.5} - size / 2;
    const Point corner = Box{{}, {std::max(0.0, std::floor(room.x)), std::max(0.0, std::floor(room.y))}}.clamp(wanted);
    return compose(scaling({-0.5, -0.5}, scale, scale), translation(centreOf(nearestPixel(corner))));
}

} // namespace

void newDocument(Tabs& tabs, int width, int height) {
    Scene scene;
    if (const Result<Change> change = scene.apply(SetCanvas{{width, height}}); !change)
        return complain(tabs.active(), change.failure());
    std::string title = "Untitled";
    const auto isTaken = [&](const auto& open) { return !open->isUntouchedBlank() && open->title == title; };
    for (int number = 2; std::ranges::any_of(tabs.documents(), isTaken); ++number)
        title = fmt::format("Untitled {}", number);
    tabs.add(std::make_unique<Document>(title, std::move(scene)));
}

void openExample(Tabs& tabs, const Example& example) {
    tabs.add(documentFrom(std::string(example.title),
                          runForTimeline(std::make_shared<const std::string>(resource(example.file)), {})));
}

void openFile(Files& files, const Path& path, const ScriptOptions& options) {
    if (lowerCase(path.extension().string()) == ".gpl") return loadPalette(files, path);
    std::error_code ignored;
    const Path whole = absolute(path, ignored).lexically_normal();
    for (const auto& open : files.desk.tabs.documents()) {
        if (open->home() && open->home()->path == whole) return files.desk.tabs.activate(*open);
    }
    const std::string name = readablePath(whole.filename());
    startJob(files.desk.jobs, "Opening " + name, [&files, whole, name, options]() -> Completion {
        const bool picture = isPictureName(whole);
        auto opened = std::make_shared<Result<std::unique_ptr<Document>>>(picture ? readPictureDocument(whole)
                                                                                  : readScriptDocument(whole, options));
        if (!*opened)
            return
                [&files, name, opened] { tell(files.desk.prompts, "Cannot open " + name, opened->failure().message); };
        // The first drawing of a large scene takes a while too.
        (**opened)->picture();
        return [&files, whole, opened] { present(files, std::move(**opened), whole); };
    });
}

void loadPalette(Files& files, const Path& path) {
    const std::string name = readablePath(path.filename());
    startJob(files.desk.jobs, "Reading " + name, [&files, path, name]() -> Completion {
        return [&files, name, palette = readGimpPalette(path)] {
            if (!palette) return tell(files.desk.prompts, "Cannot load " + name, asSentence(palette.failure().message));
            files.palette = *palette;
            notify(files.desk.document(), fmt::format("The colour pickers now have {}, with {}.", palette->name,
                                                      counted(palette->colors.size(), "colour")));
        };
    });
}

void placePicture(Desk& desk, const Path& path, const DocumentWork& then) {
    startJobFor(desk, desk.document(), "Reading " + readablePath(path.filename()),
                [&desk, path, then]() -> DocumentWork {
                    return [&desk, then, picture = loadPicture(path)](Document& document) {
                        if (!picture) return tell(desk.prompts, "Cannot place the picture", picture.failure().message);
                        document.settle();
                        const Affine placement = placementFor(uprightRegion(**picture), document);
                        if (placement.xAxis.x < 1)
                            notify(document, fmt::format("It is placed at {:.3g}% of its size, to fit the canvas.",
                                                         100 * placement.xAxis.x));
                        const Shape placed =
                            transformed(uprightPicture(*picture, {}, document.shown().canvas().origin), placement);
                        commitShape(document, newShape(document, placed, {}, "picture"));
                        if (then && &document == &desk.document()) then(document);
                    };
                });
}

} // namespace rastrum::editor
