#include "editor/ui/panels/text_fields.hpp"

#include "editor/lettering/resetting.hpp"
#include "editor/ui/lettering/font_fields.hpp"
#include "editor/ui/panels/shape_fields.hpp"
#include "editor/ui/widgets/text_field.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {
namespace {

void changeTextsLater(Ui& ui, const char* label, TextChange change) {
    ui.later([label, change = std::move(change)](Editor& e) { adjustTexts(e.document(), label, change); });
}

template <class Value> void setTextStyleLater(Ui& ui, const char* label, Value TextStyle::*member, const Value& value) {
    changeTextsLater(ui, label, [=](std::string& /*words*/, TextStyle& style) { style.*member = value; });
}

template <class Value> auto sharedTextStyle(const Ui& ui, Value TextStyle::*member) {
    return sharedValue<Value>(ui.editor.document(), [=](const Primitive& p) {
        const auto* const shape = std::get_if<TextShape>(&p.shape);
        return shape != nullptr ? &(shape->lettering->style.*member) : nullptr;
    });
}

/// A field for each line.
void drawWords(Ui& ui, const std::string& words) {
    const TextBuffer lines(words);
    forVisibleRows(lines.lineCount(), ImGui::GetFrameHeightWithSpacing(), [&](std::size_t i) {
        const TextRange range = lines.lineRange(i);
        const auto with = [&](const std::string& line) {
            return std::string(words).replace(range.from, range.size(), line);
        };
        const auto check = [&](const std::string& line) -> MaybeFailure {
            const bool blank = with(line).find_first_not_of(" \t\n") == std::string::npos;
            return blank ? Failure{tr("A text needs some words. Press Delete to remove it.")}
                         : validateWords(with(line));
        };
        fieldRow(ui, i == 0 ? tr("Words") : "");
        const std::string id = "line" + std::to_string(i);
        if (const auto typed = valueField(ui, id.c_str(), std::string(lines.textIn(range)), "", check))
            changeTextsLater(ui, phrase("Edit text"),
                             [all = with(*typed)](std::string& old, TextStyle&) { old = all; });
    });
}

} // namespace

void drawTextFields(Ui& ui) {
    const Document& document = ui.editor.document();
    const auto font = sharedTextStyle(ui, &TextStyle::font);
    if (!font || !section(ui, phrase("Text"))) return;
    ImGui::PushID("text");
    if (const std::optional<Key> key = document.selection.single()) {
        if (const auto* shape = std::get_if<TextShape>(&document.shown().at(*key).shape))
            drawWords(ui, shape->lettering->words);
    }
    if (std::string name = font->mixed ? tr("Mixed") : font->value; fontField(ui, name, fieldRow(ui, tr("Font"))))
        setTextStyleLater(ui, phrase("Change font"), &TextStyle::font, name);
    fieldRow(ui, tr("Size"));
    if (auto size = sharedTextStyle(ui, &TextStyle::size); size && fontSizeField(ui, size->value))
        setTextStyleLater(ui, phrase("Change font size"), &TextStyle::size, size->value);
    if (auto align = sharedTextStyle(ui, &TextStyle::align);
        align && alignField(ui, align->value, fieldRow(ui, tr("Align"))))
        setTextStyleLater(ui, phrase("Change alignment"), &TextStyle::align, align->value);
    ImGui::PopID();
}

} // namespace rastrum::editor
