#pragma once

#include "editor/desk/jobs.hpp"
#include "editor/document/document.hpp"
#include "editor/files/export_choices.hpp"

namespace rastrum::editor {

/// What an export would look like, drawn in the background. The desk's jobs wait while a dialog is open, so it has its
/// own.
class ExportPreview {
public:
    struct Picture {
        /// Before any `scale`. A very large one is drawn smaller.
        Image image;
        /// The size that it has if none is chosen.
        Pixel ownSize;
        std::string problem = {};
    };

    ExportPreview() = default;
    ExportPreview(const ExportPreview&) = delete;
    ExportPreview& operator=(const ExportPreview&) = delete;
    ~ExportPreview() { clear(); }

    /// Starts afresh if anything differs from the last call.
    void follow(const Document& document, const ExportChoices& choices, FileFormat format);
    /// Says whether there is a new picture.
    bool collect();
    void clear();

    bool isBusy() const { return !jobs_.empty(); }
    /// The latest that was finished, or null.
    const std::shared_ptr<const Picture>& picture() const { return picture_; }

private:
    std::optional<std::tuple<std::uint64_t, ExportChoices, FileFormat>> wanted_;
    std::shared_ptr<const Picture> picture_;
    Jobs jobs_;
};

} // namespace rastrum::editor
