#include "editor/files/opening.hpp"

#include "editor/base/settings.hpp"
#include "editor/editing/edits.hpp"
#include "editor/editing/placing.hpp"
#include "editor/files/script_file.hpp"
#include "editor/styles/gimp_palette.hpp"
#include "engine/image/picture_kind.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/upright_picture.hpp"
#include "engine/script/file_format.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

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
    return std::make_unique<Document>(readablePath(path.filename()), sceneOfPicture(*picture));
}

Result<ImportedSvg> readSvg(const Path& path) {
    Result<std::string> bytes = readFile(path, limits::svgBytes);
    if (!bytes) return bytes.failure();
    ImportedSvg imported = importSvg(std::move(*bytes), {folderOf(path)});
    if (!imported.scene) return Failure{listOfRemarks(imported)};
    return imported;
}

/// The tab is not linked to the file, so saving asks for a name of its own.
Result<std::unique_ptr<Document>> readSvgDocument(const Path& path, std::string& remarks) {
    Result<ImportedSvg> imported = readSvg(path);
    if (!imported) return imported.failure();
    remarks = listOfRemarks(*imported);
    return std::make_unique<Document>(readablePath(path.filename()), std::move(*imported->scene));
}

Result<std::unique_ptr<Document>> readScriptDocument(const Path& path, ScriptOptions options) {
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
    if (document.file) tell(files.desk.prompts, tr("{} opened in part", document.title), skipped);
    else complain(document, {skipped});
}

void placeSvg(Desk& desk, const Path& path, const DocumentWork& then) {
    const std::string name = readablePath(path.filename());
    startJobFor(desk, desk.document(), tr("Reading {}", name), [&desk, path, name, then]() -> DocumentWork {
        return [&desk, path, name, then, svg = readSvg(path)](Document& document) {
            if (!svg) return tell(desk.prompts, tr("Cannot place {}", name), svg.failure().message);
            placeDrawing(document, *svg->scene, readablePath(path.stem()));
            if (!svg->diagnostics.empty()) tell(desk.prompts, tr("Not all of {} is placed", name), listOfRemarks(*svg));
            if (then && &document == &desk.document()) then(document);
        };
    });
}

} // namespace

void newDocument(Tabs& tabs, int width, int height) {
    Scene scene;
    if (const Result<Change> change = scene.apply(SetCanvas{{width, height}}); !change)
        return complain(tabs.active(), change.failure());
    std::string title = tr("Untitled");
    const auto isTaken = [&](const auto& open) { return !open->isUntouchedBlank() && open->title == title; };
    for (int number = 2; std::ranges::any_of(tabs.documents(), isTaken); ++number) title = tr("Untitled {}", number);
    tabs.add(std::make_unique<Document>(title, std::move(scene)));
}

void openExample(Tabs& tabs, const Example& example) {
    tabs.add(documentFrom(std::string(tr(example.title)),
                          runForTimeline(std::make_shared<const std::string>(resource(example.file)), {})));
}

void openFile(Files& files, const Path& path, const ScriptOptions& options) {
    if (lowerCase(path.extension().string()) == ".gpl") return loadPalette(files, path);
    const Path whole = wholePath(path);
    for (const auto& open : files.desk.tabs.documents()) {
        if (open->home() && open->home()->path == whole) return files.desk.tabs.activate(*open);
    }
    const std::string name = readablePath(whole.filename());
    startJob(files.desk.jobs, tr("Opening {}", name), [&files, whole, name, options]() -> Completion {
        std::string remarks;
        auto opened = std::make_shared<Result<std::unique_ptr<Document>>>(
            isSvgName(whole)       ? readSvgDocument(whole, remarks)
            : isPictureName(whole) ? readPictureDocument(whole)
                                   : readScriptDocument(whole, options));
        if (!*opened)
            return [&files, name, opened] {
                tell(files.desk.prompts, tr("Cannot open {}", name), opened->failure().message);
            };
        // The first drawing of a large scene takes a while too.
        (**opened)->picture();
        return [&files, whole, name, opened, remarks] {
            present(files, std::move(**opened), whole);
            if (!remarks.empty()) tell(files.desk.prompts, tr("{} opened with changes", name), remarks);
        };
    });
}

void loadPalette(Files& files, const Path& path) {
    const std::string name = readablePath(path.filename());
    startJob(files.desk.jobs, tr("Reading {}", name), [&files, path, name]() -> Completion {
        return [&files, name, palette = readGimpPalette(path)] {
            if (!palette)
                return tell(files.desk.prompts, tr("Cannot load {}", name), asSentence(palette.failure().message));
            files.palette = *palette;
            notify(files.desk.document(),
                   trCount(palette->colors.size(), "The colour pickers now have {1}, with {0} colour.",
                           "The colour pickers now have {1}, with {0} colours.", palette->name));
        };
    });
}

void placePicture(Desk& desk, const Path& path, const DocumentWork& then) {
    if (isSvgName(path)) return placeSvg(desk, path, then);
    startJobFor(
        desk, desk.document(), tr("Reading {}", readablePath(path.filename())), [&desk, path, then]() -> DocumentWork {
            return [&desk, then, picture = loadPicture(path)](Document& document) {
                if (!picture) return tell(desk.prompts, tr("Cannot place the picture"), picture.failure().message);
                document.settle();
                const Affine placement = placementFor(uprightRegion(**picture), document);
                if (placement.xAxis.x < 1)
                    notify(document,
                           tr("It is placed at {:.3g}% of its size, to fit the canvas.", 100 * placement.xAxis.x));
                const Shape placed =
                    transformed(uprightPicture(*picture, {}, document.shown().canvas().origin), placement);
                commitShape(document, newShape(document, placed, {}, "picture"));
                if (then && &document == &desk.document()) then(document);
            };
        });
}

} // namespace rastrum::editor
