#include "editor/ui/script/code_editor.hpp"

#include "editor/scripting/playback.hpp"
#include "editor/text/text_keys.hpp"
#include "editor/ui/script/code_lines.hpp"
#include "editor/ui/widgets/labels.hpp"
#include "editor/ui/widgets/layout.hpp"
#include "editor/ui/widgets/text_field.hpp"
#include "editor/ui/widgets/text_line.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {

/// Where the parts of the view are. It scrolls by whole lines.
struct CodeEditor::Page {
    Script& script;
    ImGuiID id = 0;
    ImVec2 low;
    /// Without the scrollbars.
    ImVec2 high;
    float gutterRight = 0;
    float textLeft = 0;
    float rowHeight = 0;

    double rows() const { return std::max(1.0F, std::floor((high.y - low.y) / rowHeight)); }
    double room() const { return high.x - textLeft; }
    std::size_t firstLine() const { return static_cast<std::size_t>(script.scroll.y); }
    float topOf(std::size_t line) const {
        return low.y + static_cast<float>(static_cast<double>(line) - std::floor(script.scroll.y)) * rowHeight;
    }
    bool shows(std::size_t line) const {
        return line >= firstLine() && static_cast<double>(line - firstLine()) < rows();
    }

    std::size_t lineAt(float y) const {
        return static_cast<std::size_t>(std::clamp(std::floor(script.scroll.y) + std::floor((y - low.y) / rowHeight),
                                                   0.0, static_cast<double>(script.text.lineCount() - 1)));
    }

    double xOf(Ui& ui, std::size_t place) const {
        return widthOfLine(ui, script.text.textIn({script.text.lineRange(script.text.lineOf(place)).from, place}));
    }
    ImVec2 topAt(Ui& ui, std::size_t place) const {
        return {textLeft + static_cast<float>(xOf(ui, place) - script.scroll.x), topOf(script.text.lineOf(place))};
    }

    /// A line that is just out of view comes in at the edge, and one further off in the middle.
    void bringIntoView(std::size_t line) const {
        const auto wanted = static_cast<double>(line);
        const double nearest = std::clamp(std::floor(script.scroll.y), wanted - rows() + 1, wanted);
        if (!shows(line))
            script.scroll.y = std::abs(nearest - script.scroll.y) <= 3 ? nearest : wanted - std::floor(rows() / 2);
    }
};

namespace {

constexpr std::size_t mostOffersShown = 8;

/// Those that are worth popping up unasked.
Offers offersWhileTyping(const TextBuffer& text, const Scene& scene) {
    Offers offers = offersAtCaret(text, scene);
    const std::string_view typed = text.textIn(offers.word);
    const std::string_view next = text.textIn({text.caret(), text.caret() + 1});
    const bool atWordEnd = next.empty() || static_cast<unsigned char>(next[0]) <= ' ';
    const Command* const command = commandAtCaret(text);
    // What is drawn gets a new id, so the old ones are no help.
    const bool namesNewShape = command != nullptr && command->name.starts_with("draw") && !offers.words.empty() &&
                               scene.keyOf(offers.words[0]);
    const bool isWhole = std::ranges::find(offers.words, typed) != offers.words.end();
    return typed.empty() || !atWordEnd || namesNewShape || isWhole ? Offers() : offers;
}

} // namespace

void CodeEditor::takePointer(Ui& ui, const Page& page) {
    Script& script = page.script;
    const ImVec2 pointer = ImGui::GetMousePos();
    const std::size_t line = page.lineAt(pointer.y);
    ImGui::SetCursorScreenPos(page.low);
    ImGui::InvisibleButton("numbers", {page.gutterRight - page.low.x, std::max(1.0F, page.high.y - page.low.y)});
    if (script.timeline && ImGui::IsItemHovered()) {
        ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
        ImGui::PushFont(ImGui::GetIO().Fonts->Fonts[0]);
        tooltip(ui, tr("Show the canvas after this line"));
        ImGui::PopFont();
    }
    if (script.timeline && (ImGui::IsItemActivated() || (ImGui::IsItemActive() && !ui.input.pointerPath.empty()))) {
        ui.later([command = script.timeline->commandAt(static_cast<int>(line) + 1)](Editor& e) {
            goToCommand(e.document(), static_cast<std::ptrdiff_t>(command));
        });
    }

    ImGui::SetCursorScreenPos({page.gutterRight, page.low.y});
    ImGui::InvisibleButton("text",
                           {std::max(1.0F, page.high.x - page.gutterRight), std::max(1.0F, page.high.y - page.low.y)});
    if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_TextInput);
    if (ImGui::IsItemActivated()) ui.keyboard.give(page.id);
    if (!ImGui::IsItemActive()) return;
    const TextRange range = script.text.lineRange(line);
    const std::size_t place =
        range.from + placeInLine(ui, script.text.textIn(range), pointer.x - page.textLeft + script.scroll.x);
    pointInText(ui, script.text, place);
    // Held beyond an edge, the pointer scrolls the text and goes on selecting.
    const Point beyond = toPoint(pointer) - Box{toPoint(page.low), toPoint(page.high)}.clamp(toPoint(pointer));
    if (beyond == Point()) return;
    script.scroll = script.scroll + Point{beyond.x * 10, beyond.y} * std::min(0.1F, ImGui::GetIO().DeltaTime);
    script.text.select(script.text.anchor(), place);
}

bool CodeEditor::pressInOffers(TextBuffer& text, std::string_view chord) {
    const std::size_t count = offers_.words.size();
    if (count == 0) return false;
    if (chord == "Up" || chord == "Down") {
        chosenOffer_ = (chosenOffer_ + (chord == "Up" ? count - 1 : 1)) % count;
        offerWasPicked_ = true;
        return true;
    }
    const bool accepts = chord == "Tab" || (chord == "Enter" && offerWasPicked_);
    if (accepts) acceptOffer(text, offers_, chosenOffer_);
    offers_ = {};
    return accepts || chord == "Escape";
}

void CodeEditor::takeKeys(Ui& ui, const Page& page) {
    TextBuffer& text = page.script.text;
    if (ui.input.pressIsComing) {
        const Point pointer = toPoint(ImGui::GetMousePos());
        if (!offers_.words.empty() && offersBox_.contains(pointer)) return;
        offers_ = {};
        if (!ImGui::IsWindowHovered()) return ui.keyboard.release();
    }
    const bool completes = !ui.input.typed.empty() || (!offers_.words.empty() && ui.input.pressed("Backspace"));
    if (completes) offers_ = {};
    const auto press = [&](std::string_view chord) {
        return pressInOffers(text, chord) ||
               pressInLines(text, chord, ui.editor.clipboard, static_cast<std::size_t>(page.rows()));
    };
    followsCaret_ = takeTyping(ui, text, press) || followsCaret_;
    if (ui.input.take("Escape")) ui.keyboard.release();
    if (!completes) return;
    offers_ = offersWhileTyping(text, ui.editor.document().shown());
    chosenOffer_ = 0;
    offerWasPicked_ = false;
}

/// The text keeps still while it is typed in, whatever the canvas shows.
void CodeEditor::followTimeline(Ui& ui, const Page& page, const std::vector<int>& marked) {
    const Document& document = ui.editor.document();
    const auto follow = [&](int& seen, int line) {
        if (std::exchange(seen, line) != line && line > 0 && !ui.keyboard.isWith(page.id))
            page.bringIntoView(static_cast<std::size_t>(line) - 1);
    };
    follow(firstMarked_, marked.empty() ? 0 : marked.front());
    follow(momentLine_, document.moment() ? document.moment()->step.line : 0);
}

void CodeEditor::scroll(Ui& ui, const Page& page) {
    Script& script = page.script;
    if (ImGui::IsWindowHovered(ImGuiHoveredFlags_AllowWhenBlockedByActiveItem)) {
        const ImGuiIO& io = ImGui::GetIO();
        const Point turn = io.KeyShift ? Point{io.MouseWheel, 0} : Point{io.MouseWheelH, io.MouseWheel};
        script.scroll = script.scroll - Point{turn.x * ui.px(60), turn.y * 3};
    }
    const bool resized = std::exchange(height_, page.high.y - page.low.y) != page.high.y - page.low.y;
    if (followsCaret_ || (resized && ui.keyboard.isWith(page.id))) {
        page.bringIntoView(script.text.lineOf(script.text.caret()));
        const double x = page.xOf(ui, script.text.caret());
        const double margin = std::min<double>(ui.px(40), page.room() / 3);
        if (x < script.scroll.x + margin || x > script.scroll.x + page.room() - margin)
            script.scroll.x = x < page.room() - margin ? 0 : x - page.room() * 0.6;
        widest_ = std::max(widest_, script.scroll.x + page.room() - margin);
        // New characters have their true widths only once the fonts hold them.
        followsCaret_ = ui.fonts.isStale(static_cast<float>(ui.editor.interfaceScale));
    }
    const auto lines = static_cast<double>(script.text.lineCount()) + 1;
    const double width = widest_ + ui.px(40);
    const ImVec2 far = ImGui::GetWindowPos() + ImGui::GetWindowSize();
    scrollbar(ui, "down", {page.high.x, page.low.y}, {far.x, page.high.y}, script.scroll.y, page.rows(), lines);
    scrollbar(ui, "across", {page.gutterRight, page.high.y}, {page.high.x, far.y}, script.scroll.x, page.room(), width);
    script.scroll =
        Box{{}, {std::max(0.0, width - page.room()), std::max(0.0, lines - page.rows())}}.clamp(script.scroll);
}

void CodeEditor::drawOffers(Ui& ui, ImVec2 wordFoot) {
    const float rowHeight = ui.px(21);
    const std::size_t first = std::max(chosenOffer_ + 1, mostOffersShown) - mostOffersShown;
    const std::size_t count = std::min(mostOffersShown, offers_.words.size());
    const ImVec2 size{ui.px(220), rowHeight * static_cast<float>(count) + ui.px(8)};
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    const ImVec2 low{std::clamp(wordFoot.x - ui.px(10), 0.0F, std::max(0.0F, display.x - size.x)),
                     wordFoot.y + size.y < display.y ? wordFoot.y + ui.px(2) : wordFoot.y - ui.px(21) - size.y};
    offersBox_ = {toPoint(low), toPoint(low + size)};
    ImGui::SetNextWindowPos(low);
    ImGui::SetNextWindowSize(size);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ui.px(4, 4));
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, ui.px(5));
    // As a tooltip it lies over every panel.
    ImGui::Begin("offers", nullptr,
                 ImGuiWindowFlags_Tooltip | ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoFocusOnAppearing);
    std::optional<std::size_t> clicked;
    for (std::size_t i = first; i < first + count; ++i) {
        if (ImGui::InvisibleButton(std::to_string(i).c_str(), {size.x - ui.px(8), rowHeight})) clicked = i;
        if (i == chosenOffer_ || ImGui::IsItemHovered())
            ImGui::GetWindowDrawList()->AddRectFilled(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                                                      i == chosenOffer_ ? ui.theme.selected : ui.theme.field, ui.px(3));
        drawText(ui, ImGui::GetItemRectMin() + ui.px(6, 3), ui.theme.text, offers_.words[i], size.x - ui.px(54));
        if (i == chosenOffer_)
            drawText(ui, ImGui::GetItemRectMin() + ImVec2{size.x - ui.px(40), ui.px(3)}, ui.theme.muted, "Tab");
    }
    ImGui::End();
    ImGui::PopStyleVar(3);
    if (clicked) acceptOffer(ui.editor.document().script.text, std::exchange(offers_, {}), *clicked);
}

void CodeEditor::draw(Ui& ui, const CodeMarks& marks) {
    Document& document = ui.editor.document();
    Script& script = document.script;
    if (std::exchange(serial_, document.serial) != document.serial)
        widest_ = script.scroll.x + ImGui::GetWindowWidth() / 2;
    const ImVec2 corner = ImGui::GetWindowPos();
    const float gutterRight =
        corner.x + ImGui::CalcTextSize(std::to_string(std::max<std::size_t>(10, script.text.lineCount())).c_str()).x +
        ui.px(16);
    const Page page{script,
                    ImGui::GetID("code"),
                    corner + ui.px(0, 4),
                    corner + ImGui::GetWindowSize() - ui.px(11, 11),
                    gutterRight,
                    gutterRight + ui.px(6),
                    ui.px(19)};

    ui.keyboard.noteField(page.id);
    if (std::exchange(wantsKeyboard_, false)) ui.keyboard.give(page.id);
    takePointer(ui, page);
    if (ui.keyboard.isWith(page.id)) takeKeys(ui, page);
    const bool hasKeyboard = ui.keyboard.isWith(page.id);
    // The offers are for the text as it was when they were made.
    if (!hasKeyboard || offers_.word.to != script.text.caret()) offers_ = {};

    const bool linesAreTimelines = script.timeline && script.text.equals(script.timeline->text);
    const std::optional<Key> selected = linesAreTimelines ? document.selection.single() : std::nullopt;
    const std::vector<int> marked = selected ? scriptLinesOf(document, *selected) : std::vector<int>();
    followTimeline(ui, page, marked);
    scroll(ui, page);

    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.PushClipRect(corner, page.high, true);
    for (std::size_t line = page.firstLine(); line < script.text.lineCount() && page.topOf(line) < page.high.y;
         ++line) {
        const CodeRow row{line,
                          {corner.x, page.topOf(line)},
                          {page.high.x, page.topOf(line) + page.rowHeight},
                          gutterRight,
                          page.textLeft};
        const int number = static_cast<int>(line) + 1;
        const bool isMarked = std::ranges::binary_search(marked, number);
        if (isMarked) list.AddRectFilled(row.low, row.high, ui.theme.field);
        if (linesAreTimelines && number == momentLine_) list.AddRectFilled(row.low, row.high, rgb(0xF07800, 50));
        if (isMarked) list.AddRectFilled(row.low, {row.low.x + ui.px(3), row.high.y}, ui.theme.accent);
        widest_ = std::max(widest_, drawCodeRow(ui, row, marks));
    }
    const bool caretShows = hasKeyboard && page.shows(script.text.lineOf(script.text.caret()));
    if (const ImVec2 top = caretShows ? page.topAt(ui, script.text.caret()) : corner; top.x >= gutterRight)
        drawCaret(ui, top + ui.px(0, 2));
    list.PopClipRect();
    if (hasKeyboard) list.AddRect(corner, corner + ImGui::GetWindowSize(), ui.theme.selectedText, ui.px(4));
    if (caretShows && !offers_.words.empty())
        drawOffers(ui, page.topAt(ui, offers_.word.from) + ImVec2{0, page.rowHeight});
}

} // namespace rastrum::editor
