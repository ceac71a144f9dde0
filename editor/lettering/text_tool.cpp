#include "editor/editing/edits.hpp"
#include "editor/lettering/caret_map.hpp"
#include "editor/lettering/resetting.hpp"
#include "editor/text/text_keys.hpp"
#include "editor/tools/gizmo.hpp"
#include "engine/language/translate.hpp"
#include "engine/scene/picking.hpp"
#include "engine/scene/shape_queries.hpp"

namespace rastrum::editor {
namespace {

std::optional<Key> textUnder(const ToolContext& context, Point point) {
    const Scene& scene = context.document.shown();
    const std::optional<Key> key = pick(scene, {}, point, context.screenPixels(pickSlack));
    return key && std::holds_alternative<TextShape>(scene.at(*key).shape) ? key : std::nullopt;
}

/// All that the options bar and the keys can change.
struct TextDraft {
    std::string words;
    TextStyle style;
    Color color;
    bool antialias = false;
    bool operator==(const TextDraft&) const = default;
};

/// From the first click to the last key. It is the document's open transaction, and so one undo step.
struct TextSpell {
    Key key = 0;
    /// As it was; a new one has no lettering.
    Primitive original;
    Typing typing;
    TextDraft first = {};
    std::optional<TextDraft> shown = std::nullopt;
    CaretMap carets = {};
    /// The last that was told of, so that each key does not tell of it again.
    std::string problem = {};
    bool cameFromSelect = false;

    const TextShape& shape() const { return std::get<TextShape>(original.shape); }
};

class TextTool final : public Tool {
public:
    void press(const ToolContext& context, const Pointer& pointer) override {
        const bool continues = spell_ && spell_->carets.frameHolds(pointer.at);
        if (!continues) {
            finish(context);
            if (const std::optional<Key> key = textUnder(context, pointer.at)) open(context, *key);
            else begin(context, pointer.pixel());
        }
        if (!spell_) return;
        TextBuffer& buffer = spell_->typing.buffer;
        const std::size_t place = spell_->carets.placeNearest(pointer.at);
        if (pointer.doubleClick) buffer.select(wordAround(buffer, place).from, wordAround(buffer, place).to);
        else buffer.select(continues && pointer.shift ? buffer.anchor() : place, place);
        selecting_ = !pointer.doubleClick;
        update(context);
    }

    void move(const ToolContext& context, const Pointer& pointer) override {
        if (!spell_ || !selecting_) return;
        spell_->typing.buffer.select(spell_->typing.buffer.anchor(), spell_->carets.placeNearest(pointer.at));
        update(context);
    }

    void release(const ToolContext& /*context*/, const Pointer& /*pointer*/) override { selecting_ = false; }

    bool key(const ToolContext& context, std::string_view chord) override {
        if (!spell_ || chord != "Enter") return false;
        const bool goesBack = spell_->cameFromSelect;
        finish(context);
        if (goesBack) context.chooseTool("Select");
        return true;
    }

    void update(const ToolContext& context) override {
        if (const std::optional<TextToOpen> wanted = std::exchange(context.document.gesture.textToOpen, std::nullopt))
            reopen(context, *wanted);
        if (!spell_) return;
        TextBuffer& buffer = spell_->typing.buffer;
        if (!spell_->shown || spell_->shown->words != buffer.text()) buffer.replaceAll(drawableWords(buffer.text()));
        if (const TextDraft draft = draftOf(context); spell_->shown != draft) show(context, draft);
        if (!spell_) return;
        spell_->typing.caret = spell_->carets.caretAt(buffer.caret());
        spell_->typing.highlights = spell_->carets.highlightsOf(buffer.selection());
    }

    bool isBusy() const override { return spell_.has_value(); }
    Typing* typing() override { return spell_ ? &spell_->typing : nullptr; }

    Overlay overlay(const ToolContext& context) const override {
        Overlay overlay{.paths = {}, .handles = {}, .readout = {}, .cursor = Cursor::Text};
        const auto addFrame = [&](std::span<const Point> corners, Overlay::Stroke stroke) {
            overlay.paths.push_back({{corners.begin(), corners.end()}, true, stroke});
        };
        if (spell_ && !spell_->typing.buffer.text().empty()) addFrame(spell_->carets.frame(), Overlay::Stroke::Guide);
        const std::optional<Key> under = context.pointer ? textUnder(context, context.pointer->at) : std::nullopt;
        if (under && (!spell_ || spell_->key != *under))
            addFrame(outlineOf(context.document.shown().at(*under).shape, {}).points, Overlay::Stroke::Hover);
        return overlay;
    }

    std::string hint(const ToolContext& /*context*/) const override {
        return spell_ ? tr("Type. Enter starts a new line; Esc or a click elsewhere finishes.")
                      : tr("Click where the text should start, or click a text to change it.");
    }

private:
    TextDraft draftOf(const ToolContext& context) const {
        const ToolOptions& options = context.options;
        return {spell_->typing.buffer.text(), options.text, options.pen.color, options.pen.antialias};
    }

    void begin(const ToolContext& context, Point at) {
        const Affine placement = uprightPlacement(at, context.document.shown().canvas().yUp());
        SetPrimitive added = newShape(context.document, TextShape{nullptr, placement}, {}, "text");
        start(context, {added.key, std::move(*added.primitive), {TextBuffer()}});
    }

    /// The options bar takes on the text's look, and from then on changes it.
    void open(const ToolContext& context, Key key) {
        const Primitive& primitive = context.document.shown().at(key);
        const Lettering& lettering = *std::get<TextShape>(primitive.shape).lettering;
        context.options.text = lettering.style;
        setPlainColor(context.options.pen, primitive.style.color);
        context.options.pen.antialias = primitive.style.antialias;
        start(context, {key, primitive, {TextBuffer(lettering.words)}});
    }

    void reopen(const ToolContext& context, const TextToOpen& wanted) {
        const Primitive* const primitive = context.document.shown().find(wanted.key);
        if (primitive == nullptr || !std::holds_alternative<TextShape>(primitive->shape)) return;
        open(context, wanted.key);
        if (!spell_) return;
        TextBuffer& buffer = spell_->typing.buffer;
        if (wanted.caret) buffer.moveCaret(std::min(*wanted.caret, buffer.text().size()));
        else buffer.selectAll();
        spell_->cameFromSelect = !wanted.caret;
    }

    void start(const ToolContext& context, TextSpell spell) {
        if (context.document.moment())
            return complain(context.document,
                            {tr("This is an earlier point of the script. Go back to the end to type.")});
        spell_ = std::move(spell);
        spell_->first = draftOf(context);
        show(context, spell_->first);
    }

    /// Nothing, for words that are blank.
    std::optional<Primitive> primitiveFor(const TextDraft& draft, const Typeset& set) const {
        if (draft == spell_->first && spell_->shape().lettering) return spell_->original;
        if (set.lettering->outlines.glyphs.empty()) return std::nullopt;
        Primitive primitive = spell_->original;
        // Left alone, a document's own glyphs need no font.
        if (draft.words != spell_->first.words || draft.style != spell_->first.style)
            std::get<TextShape>(primitive.shape).lettering = set.lettering;
        if (draft.color != primitive.style.color) setPlainColor(primitive.style, draft.color);
        primitive.style.antialias = draft.antialias;
        return primitive;
    }

    void show(const ToolContext& context, const TextDraft& draft) {
        Document& document = context.document;
        const Result<Typeset> set = typesetFor(document, draft.words, draft.style);
        if (!set) return refuse(context, set.failure());
        const SetPrimitive edit{spell_->key, primitiveFor(draft, *set)};
        const bool isNew = !spell_->shape().lettering;
        document.rollBack();
        if (const MaybeFailure failure =
                isNew && !edit.primitive ? std::nullopt : document.put(edit.key, edit.primitive))
            return refuse(context, *failure);
        document.gesture.unfinished = document.history().isOpen() ? std::optional(edit) : std::nullopt;
        document.gesture.unfinishedLabel = isNew ? "" : phrase("Edit text");
        if (edit.primitive) document.selection.set(edit.key);
        else document.selection.clear();
        spell_->shown = draft;
        spell_->carets = CaretMap(*set, spell_->shape().placement, draft.antialias);
        const std::string problem = set->missing ? set->missing->message : "";
        if (std::exchange(spell_->problem, problem) != problem && set->missing) complain(document, {problem});
    }

    /// Goes back to what could last be shown.
    void refuse(const ToolContext& context, const Failure& failure) {
        complain(context.document, failure);
        if (!spell_->shown) return spell_.reset();
        const TextDraft last = *std::exchange(spell_->shown, std::nullopt);
        spell_->typing.buffer.replaceAll(last.words);
        context.options.text = last.style;
    }

    void finish(const ToolContext& context) {
        update(context);
        if (spell_) context.document.keepUnfinished();
        spell_.reset();
    }

    std::optional<TextSpell> spell_;
    /// While the button that placed the caret is down.
    bool selecting_ = false;
};

} // namespace

std::unique_ptr<Tool> makeTextTool() { return std::make_unique<TextTool>(); }

} // namespace rastrum::editor
