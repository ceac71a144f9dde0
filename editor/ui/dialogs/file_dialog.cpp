#include "editor/ui/dialogs/file_dialog.hpp"

#include "editor/files/files.hpp"
#include "editor/ui/dialogs/dialogs.hpp"
#include "editor/ui/widgets/widgets.hpp"
#include "engine/script/file_format.hpp"

namespace rastrum::editor {

using Kind = FileRequest::Kind;

void FileDialog::open(const Editor& editor) {
    name_ = editor.fileRequest->suggestedName;
    enter(startFolder(editor), *editor.fileRequest);
}

void FileDialog::enter(const Path& folder, const FileRequest& request) {
    folder_ = folder;
    Result<std::vector<FolderEntry>> listed = listFolder(folder_, request.extensions);
    entries_ = listed ? std::move(*listed) : std::vector<FolderEntry>();
    problem_ = listed ? "" : listed.failure().message;
    focusName_ = true;
}

void FileDialog::accept(Ui& ui, const FileRequest& request) {
    const Path path = resolveTyped(folder_, name_);
    std::error_code ignored;
    if (request.kind != Kind::Folder && is_directory(path, ignored)) {
        name_ = request.suggestedName;
        return enter(path, request);
    }
    focusName_ = true;
    if (request.kind == Kind::Open && !exists(path, ignored)) problem_ = "There is no such file.";
    else if (request.kind == Kind::Save && !is_directory(folderOf(path), ignored))
        problem_ = "There is no such folder.";
    else ui.later([path](Editor& e) { chooseFile(e, path); });
}

void FileDialog::drawEntries(Ui& ui, const FileRequest& request) {
    const float rowHeight = ImGui::GetFrameHeight();
    std::optional<FolderEntry> chosen;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
    forVisibleRows(entries_.size(), rowHeight, [&](std::size_t row) {
        const FolderEntry& entry = entries_[row];
        const bool usable = entry.isFolder || request.kind != Kind::Folder;
        ImGui::InvisibleButton("entry", {ImGui::GetContentRegionAvail().x, rowHeight});
        const ImVec2 low = ImGui::GetItemRectMin();
        if (usable && (entry.name == name_ || ImGui::IsItemHovered())) {
            ImGui::GetWindowDrawList()->AddRectFilled(
                low, ImGui::GetItemRectMax(), entry.name == name_ ? ui.theme.selected : ui.theme.field, ui.px(4));
        }
        drawText(ui, low + ui.px(8, 4), entry.isFolder ? ui.theme.command : ui.theme.muted,
                 entry.isFolder ? icon::folder : icon::file);
        drawText(ui, low + ui.px(32, 4), usable ? ui.theme.text : ui.theme.muted, entry.name,
                 ImGui::GetItemRectSize().x - ui.px(40));
        if (usable && ImGui::IsItemActivated()) chosen = entry;
    });
    ImGui::PopStyleVar();
    if (!chosen) return;
    if (!chosen->isFolder || request.kind != Kind::Save) name_ = chosen->name;
    if (!ui.input.doubleClick) return;
    if (!chosen->isFolder) return accept(ui, request);
    if (request.kind != Kind::Save) name_.clear();
    enter(folder_ / chosen->name, request);
    ImGui::SetScrollY(0);
}

void FileDialog::drawFormats(Ui& ui, const FileRequest& request) {
    std::vector<const char*> labels;
    int choice = 0;
    for (const std::string& extension : request.extensions) {
        if (formatOf(extension) == formatOf(name_)) choice = static_cast<int>(labels.size());
        labels.push_back(extension.c_str() + 1);
    }
    if (segmented(ui, "format", choice, labels)) {
        name_ = (formatOf(name_) ? name_.substr(0, name_.rfind('.')) : name_) +
                request.extensions[static_cast<std::size_t>(choice)];
    }
    if (!request.offersScale || !isPictureFormat(formatOf(name_).value_or(FileFormat::Png))) return;
    double scale = ui.editor.options.exportScale;
    ImGui::SameLine(0, ui.px(16));
    caption(ui, "Scale");
    ImGui::SetNextItemWidth(ui.px(56));
    if (numberField("##scale", scale, "%.0f×", 1, 1, 256)) ui.editor.options.exportScale = nearestWhole(scale);
}

void FileDialog::draw(Ui& ui) {
    const FileRequest& request = *ui.editor.fileRequest;
    heading(ui, request.title);
    if (iconButton(ui, icon::up, "The folder above", folder_.has_relative_path()))
        enter(folder_.parent_path(), request);
    ImGui::SameLine(0, ui.px(2));
    if (iconButton(ui, icon::home, "Home")) enter(homeFolder(), request);
    ImGui::SameLine();
    drawText(ui, ImGui::GetCursorScreenPos() + ui.px(0, 4), ui.theme.muted, folder_.string(),
             ImGui::GetContentRegionAvail().x);
    ImGui::NewLine();

    ImGui::PushStyleColor(ImGuiCol_ChildBg, ui.theme.panel);
    if (ImGui::BeginChild("entries", {0, std::min(ui.px(288), ImGui::GetIO().DisplaySize.y - ui.px(260))}))
        drawEntries(ui, request);
    ImGui::EndChild();
    ImGui::PopStyleColor();

    if (std::exchange(focusName_, false)) ImGui::SetKeyboardFocusHere();
    ui.fonts.need(name_);
    ImGui::SetNextItemWidth(-FLT_MIN);
    textField("##name", name_,
              request.kind == Kind::Folder ? "This folder, or the name of another" : "A name or a path",
              ImGuiInputTextFlags_AutoSelectAll);
    if (ImGui::IsItemEdited()) problem_.clear();
    if (request.kind == Kind::Save && request.extensions.size() > 1) drawFormats(ui, request);

    drawText(ui, ImGui::GetCursorScreenPos() + ui.px(0, 10), ui.theme.error, problem_,
             ImGui::GetContentRegionAvail().x - ui.px(190));
    const char* const verb = request.kind == Kind::Open ? "Open" : request.kind == Kind::Save ? "Save" : "Choose";
    if (const std::optional<std::size_t> choice = dialogButtons(ui, std::array<std::string, 2>{verb, "Cancel"})) {
        if (*choice == 0) accept(ui, request);
        else ui.later([](Editor& e) { e.fileRequest.reset(); });
    }
}

} // namespace rastrum::editor
