#pragma once

#include "editor/document/document.hpp"

namespace rastrum::editor {

/// The open documents. There is always one: a blank one stands in for none.
class Tabs {
public:
    Tabs();

    std::span<const std::unique_ptr<Document>> documents() const { return documents_; }
    std::size_t activeIndex() const { return active_; }
    Document& active() { return *documents_[active_]; }
    const Document& active() const { return *documents_[active_]; }
    /// Null once it has been closed.
    Document* find(int serial);

    /// Shows the document in a tab of its own, or in place of an untouched blank one.
    Document& add(std::unique_ptr<Document> document);
    void activate(std::size_t index);
    void activate(const Document& document);
    void remove(const Document& document);

private:
    void addStandIn();
    std::size_t indexOf(const Document& document) const;

    std::vector<std::unique_ptr<Document>> documents_;
    std::size_t active_ = 0;
    int lastSerial_ = 0;
};

} // namespace rastrum::editor
