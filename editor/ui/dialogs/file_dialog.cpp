#include "editor/ui/dialogs/file_dialog.hpp"

#include "editor/base/user_folders.hpp"
#include "editor/ui/dialogs/dialog_buttons.hpp"
#include "editor/ui/widgets/buttons.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/layout.hpp"
#include "editor/ui/widgets/text_field.hpp"
#include "engine/language/translate.hpp"
#include "engine/script/file_format.hpp"
#include "engine/support/file_names.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

using Kind = FileRequest::Kind;

} // namespace

void FileDialog::open(const Files& files) {
    const FileRequest& request = *files.desk.prompts.fileRequest;
    name_ = LineField(request.suggestedName);
    newFolder_.reset();
    drives_ = driveRoots();
    enter(startFolder(files), request);
}

void FileDialog::enter(const Path& folder, const FileRequest& request) {
    folder_ = folder;
    Result<std::vector<FolderEntry>> listed = listFolder(folder_, request.extensions);
    entries_ = listed ? std::move(*listed) : std::vector<FolderEntry>();
    problem_ = listed ? "" : listed.failure().message;
    selectsName_ = true;
}

void FileDialog::accept(Ui& ui, const FileRequest& request) {
    const Path path = resolveTyped(folder_, name_.value());
    std::error_code ignored;
    if (request.kind != Kind::Folder && is_directory(path, ignored)) {
        name_ = LineField(request.suggestedName);
        return enter(path, request);
    }
    selectsName_ = true;
    if (request.kind == Kind::Open && !exists(path, ignored)) problem_ = tr("There is no such file.");
    else if ((request.kind == Kind::Save && !is_directory(folderOf(path), ignored)) ||
             (request.onlyReads && !is_directory(path, ignored)))
        problem_ = tr("There is no such folder.");
    else ui.later([path](Editor& e) { chooseFile(e.files, path); });
}

void FileDialog::drawEntries(Ui& ui, const FileRequest& request) {
    const float rowHeight = ImGui::GetFrameHeight();
    std::optional<FolderEntry> chosen;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
    forVisibleRows(entries_.size(), rowHeight, [&](std::size_t row) {
        const FolderEntry& entry = entries_[row];
        const std::string shown = readablePath(entry.name);
        const bool usable = entry.isFolder || request.kind != Kind::Folder;
        ImGui::InvisibleButton("entry", {ImGui::GetContentRegionAvail().x, rowHeight});
        const ImVec2 low = ImGui::GetItemRectMin();
        if (usable && (shown == name_.value() || ImGui::IsItemHovered())) {
            ImGui::GetWindowDrawList()->AddRectFilled(
                low, ImGui::GetItemRectMax(), shown == name_.value() ? ui.theme.selected : ui.theme.field, ui.px(4));
        }
        drawText(ui, low + ui.px(8, 4), entry.isFolder ? ui.theme.command : ui.theme.muted,
                 entry.isFolder ? icon::folder : icon::file);
        drawText(ui, low + ui.px(32, 4), usable ? ui.theme.text : ui.theme.muted, shown,
                 ImGui::GetItemRectSize().x - ui.px(40));
        if (usable && ImGui::IsItemActivated()) chosen = entry;
    });
    ImGui::PopStyleVar();
    if (!chosen) return;
    if (!chosen->isFolder || request.kind != Kind::Save) name_ = LineField(readablePath(chosen->name));
    if (!ui.input.isDoubleClick()) return;
    if (!chosen->isFolder) return accept(ui, request);
    if (request.kind != Kind::Save) name_ = LineField();
    enter(folder_ / chosen->name, request);
    ImGui::SetScrollY(0);
}

void FileDialog::drawFormats(Ui& ui, const FileRequest& request) {
    std::vector<const char*> labels;
    int choice = 0;
    for (const std::string& extension : request.extensions) {
        if (hasFormatOf(name_.value(), extension)) choice = static_cast<int>(labels.size());
        labels.push_back(extension.c_str() + 1);
    }
    if (segmented(ui, "format", choice, labels)) {
        const std::string& name = name_.value();
        name_ = LineField((formatOf(name) ? name.substr(0, name.rfind('.')) : name) +
                          request.extensions[static_cast<std::size_t>(choice)]);
    }
}

void FileDialog::drawNewFolder(Ui& ui, const FileRequest& request, bool beginning) {
    ImGui::SetNextItemWidth(-ui.px(80));
    const FieldEnd end = textField(ui, "folder", *newFolder_,
                                   {.hint = tr("The new folder's name"), .takesKeyboard = beginning, .staysOpen = true})
                             .end;
    ImGui::SameLine();
    const bool creates = ImGui::Button(tr("Create"), {-FLT_MIN, 0}) || end == FieldEnd::Entered;
    // These keys are for the field, and not for the dialog round it.
    if (end == FieldEnd::Entered) ui.input.take("Enter");
    if (end == FieldEnd::Cancelled) ui.input.take("Escape");
    if (creates && !newFolder_->value().empty()) {
        const Path folder = resolveTyped(folder_, newFolder_->value());
        const bool plain = printable(newFolder_->value()) == newFolder_->value();
        if (const MaybeFailure failure =
                plain ? createFolder(folder) : Failure{tr("A name cannot hold a tab or a line end.")}) {
            problem_ = asSentence(failure->message);
            return;
        }
        enter(folder, request);
    }
    if (creates || end == FieldEnd::Cancelled) newFolder_.reset();
}

void FileDialog::drawDrives(Ui& ui, const FileRequest& request) {
    ImGui::SameLine(0, ui.px(2));
    if (iconButton(ui, icon::drive, tr("Drives"))) ImGui::OpenPopup("drives");
    popupBelow(ui, "drives", [&] {
        for (const Path& drive : drives_) {
            if (ImGui::Selectable(drive.string().c_str(), drive == folder_.root_path(), 0, {ui.px(80), 0}))
                enter(drive, request);
        }
    });
}

void FileDialog::drawFolderRow(Ui& ui, const FileRequest& request) {
    if (iconButton(ui, icon::up, tr("The folder above"), folder_.has_relative_path()))
        enter(folder_.parent_path(), request);
    ImGui::SameLine(0, ui.px(2));
    if (iconButton(ui, icon::home, tr("Home"))) enter(homeFolder(), request);
    if (!drives_.empty()) drawDrives(ui, request);
    ImGui::SameLine();
    if (newFolder_) return drawNewFolder(ui, request, std::exchange(namingBegins_, false));
    const bool mayCreate = request.kind != Kind::Open && !request.onlyReads;
    const float button = !mayCreate ? 0 : ui.px(96);
    drawText(ui, ImGui::GetCursorScreenPos() + ui.px(0, 4), ui.theme.muted, readablePath(folder_),
             ImGui::GetContentRegionAvail().x - button - ui.px(8));
    if (!mayCreate) return ImGui::NewLine();
    alignRight(button);
    namingBegins_ = ImGui::Button(tr("New Folder"), {button, 0}) || ui.input.take("Ctrl+Shift+N");
    if (namingBegins_) newFolder_.emplace();
}

void FileDialog::draw(Ui& ui) {
    const FileRequest& request = *ui.editor.desk.prompts.fileRequest;
    // The keys that close the list of drives leave the dialog open.
    const bool listsDrives = ImGui::IsPopupOpen("drives");
    heading(ui, request.title);
    drawFolderRow(ui, request);

    const FileFormat format = formatOf(name_.value()).value_or(FileFormat::Png);
    const float height =
        std::clamp(ImGui::GetIO().DisplaySize.y - ui.px(request.isExport ? 340 : 260), ui.px(64), ui.px(288));
    ImGui::PushStyleColor(ImGuiCol_ChildBg, ui.theme.panel);
    if (ImGui::BeginChild("entries",
                          {request.isExport ? std::floor(ImGui::GetContentRegionAvail().x * 0.5F) : 0, height}))
        drawEntries(ui, request);
    ImGui::EndChild();
    ImGui::PopStyleColor();
    if (request.isExport) {
        ImGui::SameLine();
        export_.drawPreview(ui, format, {ImGui::GetContentRegionAvail().x, height});
    }

    const bool isInOtherField = ui.keyboard.isTaken() && !ui.keyboard.isWith(ImGui::GetID("name"));
    const bool selects = std::exchange(selectsName_, false);
    const FieldOptions options{
        .hint = request.kind == Kind::Folder ? tr("This folder, or the name of another") : tr("A name or a path"),
        .takesKeyboard = selects || (!ui.keyboard.isTaken() && !ImGui::IsAnyMouseDown() && !ui.input.pressIsComing),
        .selectsAll = selects,
        .staysOpen = true};
    ImGui::SetNextItemWidth(-FLT_MIN);
    if (textField(ui, "name", name_, options).edited) problem_.clear();
    if (request.kind == Kind::Save && request.extensions.size() > 1) drawFormats(ui, request);
    if (request.isExport) export_.drawChoices(ui, format);
    // Ending a number shows its effect, and does not end the dialog.
    if ((request.isExport && isInOtherField) || listsDrives) {
        for (const char* key : {"Enter", "Escape"}) ui.input.take(key);
    }

    drawText(ui, ImGui::GetCursorScreenPos() + ui.px(0, 10), ui.theme.error, problem_,
             ImGui::GetContentRegionAvail().x - ui.px(190));
    const char* const verb = request.kind == Kind::Open   ? tr("Open")
                             : request.kind == Kind::Save ? tr("Save")
                                                          : tr("Choose");
    if (const std::optional<std::size_t> choice = dialogButtons(ui, std::array<std::string, 2>{verb, tr("Cancel")})) {
        if (*choice == 0) accept(ui, request);
        else ui.later([](Editor& e) { e.desk.prompts.fileRequest.reset(); });
    }
}

} // namespace rastrum::editor
