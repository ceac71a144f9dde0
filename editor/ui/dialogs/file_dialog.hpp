#pragma once

#include "editor/files/folder_listing.hpp"
#include "editor/ui/widgets/ui.hpp"

namespace rastrum::editor {

/// The contents of the dialog for `Editor::fileRequest`.
class FileDialog {
public:
    void open(const Editor& editor);
    void draw(Ui& ui);

private:
    void enter(const Path& folder, const FileRequest& request);
    void drawEntries(Ui& ui, const FileRequest& request);
    void drawFormats(Ui& ui, const FileRequest& request);
    void accept(Ui& ui, const FileRequest& request);

    Path folder_;
    std::vector<FolderEntry> entries_;
    std::string name_;
    std::string problem_;
    bool focusName_ = false;
};

} // namespace rastrum::editor
