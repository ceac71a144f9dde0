#pragma once

#include "editor/ui/widgets/shown_picture.hpp"

namespace rastrum::editor {

/// What the file dialog has besides, when it is for an export.
class ExportFields {
public:
    void drawPreview(Ui& ui, FileFormat format, ImVec2 size);
    /// Always two rows, so that the dialog holds still.
    void drawChoices(Ui& ui, FileFormat format);

private:
    void drawSize(Ui& ui);

    ShownPicture shown_;
    std::weak_ptr<const ExportPreview::Picture> uploaded_;
    bool keepsProportions_ = true;
};

} // namespace rastrum::editor
