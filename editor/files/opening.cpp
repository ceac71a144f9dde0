#include "editor/editing/editing.hpp"
#include "editor/files/files.hpp"
#include "engine/script/decode.hpp"
#include "engine/script/file_format.hpp"
#include "engine/support/text.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

std::unique_ptr<Document> documentFrom(std::string title, ScriptRun run) {
    const bool endsBlank = run.scene.size() == 0;
    auto document = std::make_unique<Document>(std::move(title), std::move(run.scene));
    document->timeline = std::make_shared<const Timeline>(std::move(run.timeline));
    document->scriptState = 0;
    if (endsBlank && !document->timeline->pictures.empty())
        document->lookAt(document->timeline->pictures.back().command);
    return document;
}

Result<std::unique_ptr<Document>> readPictureDocument(const Path& path) {
    const Result<SharedPicture> picture = loadPicture(path);
    if (!picture) return picture.failure();
    const Image& image = (*picture)->image;
    Scene scene;
    static_cast<void>(
        *scene.apply(SetCanvas{{image.width, image.height, isOpaque(image) ? white : Color{255, 255, 255, 0}}}));
    static_cast<void>(*scene.add({"picture1", Picture{*picture, {}}}));
    return std::make_unique<Document>(path.filename().string(), std::move(scene));
}

Result<std::unique_ptr<Document>> readScriptDocument(const Path& path, ScriptOptions options) {
    if (formatOf(path) == FileFormat::Svg)
        return Failure{"SVG can be exported, but not opened. A .rastrum document keeps a drawing editable."};
    const LinkedFile link{path, stampOf(path)};
    Result<std::string> text = readScript(path);
    if (!text) return text.failure();
    options.folder = folderOf(path);
    ScriptRun run = runForTimeline(std::move(*text), options);
    const ScriptSummary summary = run.timeline.summary;
    if (summary.refused) return Failure{run.timeline.diagnostics.back().message};
    std::unique_ptr<Document> document = documentFrom(path.filename().string(), std::move(run));
    document->source = link;
    if (summary.isDocument && formatOf(path) == FileFormat::Document) {
        document->file = link;
        document->fileHasSkippedLines = summary.errors > 0;
    }
    return document;
}

void present(Editor& editor, std::unique_ptr<Document> opened, const Path& path) {
    const Document& document = addDocument(editor, std::move(opened));
    addRecentFile(editor.settings, path);
    editor.lastFolder = folderOf(path);
    if (!document.timeline) return;
    const Timeline& timeline = *document.timeline;
    if (!timeline.diagnostics.empty() || timeline.pictures.size() > 1) showBottom(editor, BottomTab::Script);
    if (timeline.summary.errors == 0) return;
    const std::string skipped = skippedLines(timeline.diagnostics, timeline.summary.errors);
    if (document.file) tell(editor, document.title + " opened in part", skipped);
    else complain(editor, {skipped});
}

} // namespace

void newDocument(Editor& editor, int width, int height) {
    Scene scene;
    if (const Result<Change> change = scene.apply(SetCanvas{{width, height}}); !change)
        return complain(editor, change.failure());
    std::string title = "Untitled";
    const auto isTaken = [&](const auto& open) { return !open->isUntouchedBlank() && open->title == title; };
    for (int number = 2; std::ranges::any_of(editor.documents, isTaken); ++number)
        title = fmt::format("Untitled {}", number);
    addDocument(editor, std::make_unique<Document>(title, std::move(scene)));
}

void openExample(Editor& editor, const Example& example) {
    addDocument(editor,
                documentFrom(std::string(example.title), runForTimeline(std::string(resource(example.file)), {})));
}

void openFile(Editor& editor, const Path& path, const ScriptOptions& options) {
    std::error_code ignored;
    const Path whole = absolute(path, ignored).lexically_normal();
    for (std::size_t i = 0; i < editor.documents.size(); ++i) {
        const Document& open = *editor.documents[i];
        if (open.home() && open.home()->path == whole) return activate(editor, i);
    }
    startJob(editor, "Opening " + whole.filename().string(), [whole, options]() -> Completion {
        const bool picture = isRasterFormat(formatOf(whole).value_or(FileFormat::Document));
        auto opened = std::make_shared<Result<std::unique_ptr<Document>>>(picture ? readPictureDocument(whole)
                                                                                  : readScriptDocument(whole, options));
        if (!*opened)
            return [=](Editor& e) { tell(e, "Cannot open " + whole.filename().string(), opened->failure().message); };
        // The first drawing of a large scene takes a while too.
        (**opened)->picture();
        return [=](Editor& e) { present(e, std::move(**opened), whole); };
    });
}

void placePicture(Editor& editor, const Path& path) {
    startJob(editor, "Reading " + path.filename().string(), [path, serial = editor.document().serial]() -> Completion {
        return [serial, picture = loadPicture(path)](Editor& e) {
            if (!picture) return tell(e, "Cannot place the picture", picture.failure().message);
            if (e.document().serial != serial)
                return complain(e, {"The picture was not placed, as another tab has been chosen since."});
            chooseTool(e, ToolKind::Select);
            if (previewShape(e, Picture{*picture, {}}, "picture")) commitShape(e);
        };
    });
}

} // namespace rastrum::editor
