#include "editor/ui/lettering/font_fields.hpp"

#include "editor/lettering/resetting.hpp"
#include "editor/ui/widgets/buttons.hpp"
#include "editor/ui/widgets/color_field.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/number_fields.hpp"
#include "editor/ui/widgets/text_field.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/shape_queries.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

/// Only one is open at a time.
struct FontList {
    std::vector<std::string> names;
    LineField search;
};

std::optional<std::string> drawFontList(Ui& ui, FontList& list, const std::string& current) {
    ImGui::SetNextItemWidth(ui.px(260));
    const FieldState searching =
        textField(ui, "search", list.search, {.hint = tr("Find a font"), .takesKeyboard = ImGui::IsWindowAppearing()});
    std::vector<std::string> shown = list.names;
    std::erase_if(shown, [wanted = lowerCase(list.search.value())](const std::string& name) {
        return lowerCase(name).find(wanted) == std::string::npos;
    });
    std::optional<std::string> chosen;
    if (searching.end == FieldEnd::Entered && !shown.empty()) chosen = shown.front();

    ImGui::BeginChild("fonts", ui.px(260, 280));
    if (shown.empty()) text(ui, tr("No font has that in its name."), ui.theme.muted);
    forVisibleRows(shown.size(), ImGui::GetTextLineHeightWithSpacing(), [&](std::size_t i) {
        const ImVec2 at = ImGui::GetCursorScreenPos();
        if (ImGui::Selectable(("##" + std::to_string(i)).c_str(), shown[i] == current)) chosen = shown[i];
        drawText(ui, at + ui.px(4, 0), ui.theme.text, shown[i], ui.px(236));
    });
    ImGui::EndChild();
    return chosen;
}

} // namespace

bool fontField(Ui& ui, std::string& font, float width) {
    static FontList list;
    if (ImGui::Button("##font", {width, 0})) {
        list = {fontChoices(ui.editor.document()), LineField()};
        ImGui::OpenPopup("fonts");
    }
    const ImVec2 low = ImGui::GetItemRectMin();
    const ImVec2 high = ImGui::GetItemRectMax();
    const bool onButton = ImGui::IsMouseHoveringRect(low, high);
    drawText(ui, low + ImGui::GetStyle().FramePadding, ui.theme.text, font, width - ui.px(32));
    drawCentred({high.x - ui.px(12), (low.y + high.y) / 2}, ui.theme.muted, icon::caretDown);

    const ImVec2 last = ImGui::GetIO().DisplaySize - ui.px(284, 336);
    ImGui::SetNextWindowPos({std::min(low.x, last.x), std::min(high.y + ui.px(4), last.y)});
    if (!ImGui::BeginPopup("fonts")) return false;
    const std::optional<std::string> chosen = drawFontList(ui, list, font);
    const bool inside =
        ImGui::IsMouseHoveringRect(ImGui::GetWindowPos(), ImGui::GetWindowPos() + ImGui::GetWindowSize(), false);
    const bool byKey = ui.input.take("Escape") || ui.input.take("Enter");
    if (chosen || byKey || (ui.input.pressIsComing && !inside && !onButton)) ImGui::CloseCurrentPopup();
    ImGui::EndPopup();
    if (chosen) font = *chosen;
    return chosen.has_value();
}

bool fontSizeField(Ui& ui, double& size) { return numberField(ui, "size", size, {1, limits::textSize, " px"}); }

bool alignField(Ui& ui, Align& align, float width) {
    return segmented(ui, "align", align, std::array{tr("Left"), trIn("alignment", "Centre"), tr("Right")}, width);
}

void addTextControls(Ui& ui, Flow& flow) {
    ToolOptions& options = ui.editor.toolbox.options;
    flow.add([&] {
        fontField(ui, options.text.font, ui.px(150));
        ImGui::SameLine();
        ImGui::SetNextItemWidth(ui.px(64));
        fontSizeField(ui, options.text.size);
        tooltip(ui, tr("Size"), tr("drag, or click and type"));
    });
    flow.add([&] { alignField(ui, options.text.align); });
    flow.add([&] {
        caption(ui, tr("Colour"));
        if (colorSwatch(ui, "colour", options.pen.color)) setPlainColor(options.pen, options.pen.color);
    });
}

} // namespace rastrum::editor
