#include "editor/files/files.hpp"

#include "engine/formats/import_svg.hpp"
#include "engine/language/translate.hpp"
#include "engine/script/file_format.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {

Path Files::currentFolder() {
    std::error_code ignored;
    return std::filesystem::current_path(ignored);
}

Path startFolder(const Files& files) {
    const std::optional<LinkedFile>& home = files.desk.document().home();
    if (files.desk.prompts.fileRequest->kind == FileRequest::Kind::Open || files.desk.prompts.fileRequest->onlyReads)
        return files.lastFolder;
    return home ? folderOf(home->path) : files.lastSaveFolder;
}

void chooseFile(Files& files, Path path) {
    Prompts& prompts = files.desk.prompts;
    const FileRequest request = *std::exchange(prompts.fileRequest, std::nullopt);
    files.lastFolder = request.kind == FileRequest::Kind::Folder ? path : folderOf(path);
    if (request.kind != FileRequest::Kind::Open && !request.onlyReads) files.lastSaveFolder = files.lastFolder;
    if (request.kind != FileRequest::Kind::Save) return request.chosen(path);

    const auto sameFormat = [&](const std::string& extension) { return hasFormatOf(path, extension); };
    if (std::ranges::none_of(request.extensions, sameFormat)) path += request.extensions.front();
    std::error_code ignored;
    if (!exists(path, ignored)) return request.chosen(path);
    prompts.questions.push_back({tr("Replace {}?", readablePath(path.filename())),
                                 tr("A file of that name is already in {}.", readablePath(folderOf(path))),
                                 {{tr("Replace"), [=] { request.chosen(path); }},
                                  {tr("Cancel"), [&prompts, request] { prompts.fileRequest = request; }}}});
}

bool hasFormatOf(const Path& path, const std::string& extension) {
    return formatOf(extension) ? formatOf(extension) == formatOf(path) : lowerCase(path.string()).ends_with(extension);
}

std::string suggestedName(const Document& document, std::string_view extension) {
    return (formatOf(document.title) || isSvgName(document.title) ? Path(document.title).stem().string()
                                                                  : document.title) +
           std::string(extension);
}

} // namespace rastrum::editor
