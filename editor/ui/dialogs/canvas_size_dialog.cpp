#include "editor/ui/dialogs/canvas_size_dialog.hpp"

#include "editor/editing/edits.hpp"
#include "editor/files/opening.hpp"
#include "editor/ui/dialogs/dialog_buttons.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/number_fields.hpp"
#include "editor/ui/widgets/text_field.hpp"
#include "engine/language/translate.hpp"

#include <fmt/core.h>

namespace rastrum::editor {
namespace {

Result<double> sideIn(const LineField& field) {
    return numberFrom(field.value(), {1, limits::canvasSide, " px", true});
}

void apply(Editor& editor, Sheet sheet, Pixel size) {
    Document& document = editor.document();
    if (sheet == Sheet::NewCanvas) return newDocument(editor.desk.tabs, size.x, size.y);
    if (sheet == Sheet::ResetCanvas) return resetCanvas(document, phrase("Reset canvas"), size.x, size.y);
    adjustCanvas(document, {size.x, size.y, document.scene().canvas().background, document.scene().canvas().origin});
    document.finishAdjustment();
}

} // namespace

void CanvasSizeDialog::draw(Ui& ui, bool opening) {
    const Sheet sheet = ui.editor.panels.sheet;
    const Canvas& canvas = sheet == Sheet::NewCanvas ? Canvas() : ui.editor.document().scene().canvas();
    if (opening) set({canvas.width, canvas.height});
    const char* const verb = sheet == Sheet::NewCanvas      ? tr("Create")
                             : sheet == Sheet::ResizeCanvas ? tr("Resize")
                                                            : tr("Reset");
    heading(ui, sheet == Sheet::NewCanvas      ? tr("New Canvas")
                : sheet == Sheet::ResizeCanvas ? tr("Resize Canvas")
                                               : tr("Reset Canvas"));
    if (sheet != Sheet::NewCanvas)
        text(ui,
             sheet == Sheet::ResizeCanvas ? tr("The primitives stay where they are.")
                                          : tr("This removes every primitive."),
             ui.theme.muted);
    for (std::size_t i = 0; i < sides_.size(); ++i) {
        const char* const name = i == 0 ? tr("Width") : tr("Height");
        caption(ui, name);
        ImGui::SetNextItemWidth(ui.px(116));
        textField(ui, name, sides_[i],
                  {.takesKeyboard = opening && i == 0, .staysOpen = true, .isFaulty = !sideIn(sides_[i])});
        if (i == 0) ImGui::SameLine(0, ui.px(20));
    }
    for (const Pixel preset : {Pixel{32, 32}, {128, 128}, {600, 600}, {1920, 1080}}) {
        if (ImGui::Button(fmt::format("{} × {}", preset.x, preset.y).c_str())) set(preset);
        ImGui::SameLine();
    }
    ImGui::NewLine();
    const Result<double> width = sideIn(sides_[0]);
    const Result<double> height = sideIn(sides_[1]);
    if (!width || !height) wrappedText(ui, (!width ? width : height).failure().message + '.', ui.theme.error);

    const auto choice = dialogButtons(ui, std::array<std::string, 2>{verb, tr("Cancel")}, width && height);
    if (choice) closeSheet(ui);
    if (choice == 0) ui.later([sheet, size = nearestPixel({*width, *height})](Editor& e) { apply(e, sheet, size); });
}

} // namespace rastrum::editor
