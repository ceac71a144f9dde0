#pragma once

#include "editor/base/settings.hpp"
#include "editor/desk/desk.hpp"
#include "editor/files/export_preview.hpp"

namespace rastrum::editor {

/// What opening and saving remember, and what they work on.
struct Files {
    Desk& desk;
    std::vector<std::string>& recent;
    ColorPalette& palette;
    Path lastFolder = currentFolder();
    /// Apart from the other, so that nothing is saved into a folder that was only looked into.
    Path lastSaveFolder = lastFolder;
    ExportChoices exporting = {};
    ExportPreview exportPreview = {};

    static Path currentFolder();
};

/// Where the file request starts: saving does so beside the document's own file, if it has one.
Path startFolder(const Files& files);

/// Ends the file request with the user's choice, asking before a file is written over.
void chooseFile(Files& files, Path path);

/// ".jpeg" has that of ".jpg".
bool hasFormatOf(const Path& path, const std::string& extension);

/// The name to offer for a file that is made from the document.
std::string suggestedName(const Document& document, std::string_view extension);

} // namespace rastrum::editor
