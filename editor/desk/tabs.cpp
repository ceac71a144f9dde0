#include "editor/desk/tabs.hpp"

#include "engine/language/translate.hpp"

namespace rastrum::editor {

Tabs::Tabs() { addStandIn(); }

void Tabs::addStandIn() {
    Document& blank = *documents_.emplace_back(std::make_unique<Document>(tr("Untitled"), Scene()));
    blank.serial = ++lastSerial_;
    blank.standsInForNone = true;
}

Document* Tabs::find(int serial) {
    const auto found = std::ranges::find(documents_, serial, [](const auto& document) { return document->serial; });
    return found != documents_.end() ? found->get() : nullptr;
}

Document& Tabs::add(std::unique_ptr<Document> document) {
    activate(active_);
    if (documents_.size() == 1 && active().isUntouchedBlank()) documents_.pop_back();
    document->serial = ++lastSerial_;
    documents_.push_back(std::move(document));
    active_ = documents_.size() - 1;
    return active();
}

void Tabs::activate(std::size_t index) {
    active().settle();
    active().script.playing = false;
    active_ = index;
}

std::size_t Tabs::indexOf(const Document& document) const {
    const auto found = std::ranges::find(documents_, &document, [](const auto& open) { return open.get(); });
    return static_cast<std::size_t>(found - documents_.begin());
}

void Tabs::activate(const Document& document) { activate(indexOf(document)); }

void Tabs::remove(const Document& document) {
    const std::size_t index = indexOf(document);
    documents_.erase(documents_.begin() + static_cast<std::ptrdiff_t>(index));
    if (documents_.empty()) addStandIn();
    active_ = std::min(active_ - (index < active_ ? 1 : 0), documents_.size() - 1);
}

} // namespace rastrum::editor
