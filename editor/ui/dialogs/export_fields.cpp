#include "editor/ui/dialogs/export_fields.hpp"

#include "editor/ui/widgets/buttons.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/number_fields.hpp"
#include "engine/language/translate.hpp"
#include "engine/support/text.hpp"

namespace rastrum::editor {
namespace {

const char* remarkOn(FileFormat format) {
    switch (format) {
    case FileFormat::Png:
    case FileFormat::Tga: return tr("Every pixel as it is, with its transparency.");
    case FileFormat::Bmp: return tr("Every pixel as it is, shown on white.");
    case FileFormat::Jpeg: return tr("Shown on white. JPEG blurs crisp edges.");
    case FileFormat::Svg: return tr("Real shapes, for other programs.");
    case FileFormat::CourseScript: return tr("The course's plain language. You are told what it cannot keep.");
    default: return tr("A document, with everything editable.");
    }
}

void drawArrayChoices(Ui& ui, ArrayOptions& array, FileFormat format) {
    if (format == FileFormat::CHeader) {
        segmented(ui, "layout", array.layout, std::array{"XBM", "GFX", tr("Pages"), "RGB565", tr("Swapped")});
        tooltip(ui, tr("XBM for u8g2, GFX for Adafruit's drawBitmap, Pages for an SSD1306"),
                tr("RGB565 for colour displays, with its two bytes swapped or not"));
        ImGui::SameLine(0, ui.px(12));
    }
    segmented(ui, "dither", array.dither, std::array{tr("No dither"), "Bayer", "Floyd–Steinberg"});
    ImGui::SameLine(0, ui.px(12));
    ImGui::Checkbox(tr("Invert"), &array.invert);
}

Pixel exportedSize(const Files& files) {
    const auto& preview = files.exportPreview.picture();
    const Canvas& canvas = files.desk.document().shown().canvas();
    return files.exporting.size.value_or(preview ? preview->ownSize : Pixel{canvas.width, canvas.height});
}

} // namespace

void ExportFields::drawPreview(Ui& ui, FileFormat format, ImVec2 size) {
    Files& files = ui.editor.files;
    files.exportPreview.follow(ui.editor.document(), files.exporting, format);
    const auto& preview = files.exportPreview.picture();
    const ImVec2 low = ImGui::GetCursorScreenPos();
    ImGui::Dummy(size);
    ImGui::GetWindowDrawList()->AddRectFilled(low, low + size, ui.theme.backdrop, ui.px(4));
    const ImVec2 room = size - ui.px(16, 40);
    const ImVec2 foot = low + ImVec2{size.x / 2, size.y - ui.px(16)};
    if (!preview) return drawCentred(foot, ui.theme.muted, tr("Drawing…"));
    if (!preview->problem.empty())
        return drawText(ui, low + ui.px(8, 8), ui.theme.error, asSentence(preview->problem), room.x);

    const Image& image = preview->image;
    const double fitting =
        std::min(room.x / static_cast<double>(image.width), room.y / static_cast<double>(image.height));
    const double zoom = fitting < 1 ? fitting : std::floor(fitting);
    const Point corner{std::floor(low.x + (size.x - zoom * image.width) / 2),
                       std::floor(low.y + ui.px(8) + (room.y - zoom * image.height) / 2)};
    const bool isNew = std::exchange(uploaded_, preview).lock() != preview;
    shown_.draw(ui, image, isNew ? image.region() : Region(), {corner, zoom, ui.px(8)});
    const int scale = optionsFor(files.exporting, format).scale;
    const Pixel whole = exportedSize(files);
    drawCentred(foot, ui.theme.muted, tr("{} × {} pixels", whole.x * scale, whole.y * scale));
}

void ExportFields::drawSize(Ui& ui) {
    Files& files = ui.editor.files;
    const Pixel before = exportedSize(files);
    const Pixel own = files.exportPreview.picture() ? files.exportPreview.picture()->ownSize : before;
    Pixel size = before;
    caption(ui, tr("Size"));
    for (const auto& [side, other] : {std::pair{&Pixel::x, &Pixel::y}, {&Pixel::y, &Pixel::x}}) {
        ImGui::SetNextItemWidth(ui.px(56));
        if (numberField(ui, side == &Pixel::x ? "width" : "height", size.*side, {1, limits::canvasSide}) &&
            keepsProportions_)
            size.*other = std::clamp(nearestWhole(1.0 * size.*side * own.*other / own.*side), 1, limits::canvasSide);
        tooltip(ui, tr("The drawing is drawn afresh at this size"));
        ImGui::SameLine(0, ui.px(4));
    }
    if (size != before) files.exporting.size = size;
    if (toggleButton(ui, icon::linked, keepsProportions_)) keepsProportions_ = !keepsProportions_;
    tooltip(ui, tr("Keep the proportions"));
}

void ExportFields::drawChoices(Ui& ui, FileFormat format) {
    ExportChoices& choices = ui.editor.files.exporting;
    drawSize(ui);
    ImGui::SameLine(0, ui.px(12));
    ImGui::BeginDisabled(!isPictureFormat(format) && !isArrayFormat(format));
    caption(ui, tr("Scale"));
    ImGui::SetNextItemWidth(ui.px(48));
    numberField(ui, "scale", choices.scale, {1, 256, "×"});
    tooltip(ui, tr("Each pixel is repeated this many times"));
    ImGui::EndDisabled();
    ImGui::SameLine(0, ui.px(12));
    ImGui::Checkbox(tr("Fit to pixels"), &choices.fit);
    ImGui::SameLine(0, ui.px(12));
    ImGui::BeginDisabled(ui.editor.document().selection.empty());
    if (ImGui::Checkbox(tr("Selection only"), &choices.selectionOnly)) choices.size.reset();
    ImGui::EndDisabled();
    if (isArrayFormat(format)) return drawArrayChoices(ui, choices.array, format);
    ImGui::AlignTextToFramePadding();
    text(ui, remarkOn(format), ui.theme.muted);
}

} // namespace rastrum::editor
