#pragma once

#include "editor/files/folder_listing.hpp"
#include "editor/ui/dialogs/export_fields.hpp"

namespace rastrum::editor {

/// The contents of the dialog for a `FileRequest`.
class FileDialog {
public:
    void open(const Files& files);
    void draw(Ui& ui);

private:
    void enter(const Path& folder, const FileRequest& request);
    void drawFolderRow(Ui& ui, const FileRequest& request);
    void drawDrives(Ui& ui, const FileRequest& request);
    void drawNewFolder(Ui& ui, const FileRequest& request, bool beginning);
    void drawEntries(Ui& ui, const FileRequest& request);
    void drawFormats(Ui& ui, const FileRequest& request);
    void accept(Ui& ui, const FileRequest& request);

    Path folder_;
    std::vector<Path> drives_;
    std::vector<FolderEntry> entries_;
    LineField name_;
    /// While a new folder is being named.
    std::optional<LineField> newFolder_;
    bool namingBegins_ = false;
    std::string problem_;
    bool selectsName_ = false;
    ExportFields export_;
};

} // namespace rastrum::editor
