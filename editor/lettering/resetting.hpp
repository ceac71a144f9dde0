#pragma once

#include "editor/document/document.hpp"
#include "engine/text/typesetting.hpp"

namespace rastrum::editor {

/// Sets words in any font that the document can reach: one of its texts', one loaded in its console, or the system's.
/// A font that came only as a document's glyphs gives way to `sans`. That, and a missing glyph, are told of in
/// `missing`.
Result<Typeset> typesetFor(const Document& document, const std::string& words, const TextStyle& style);

using TextChange = std::function<void(std::string& words, TextStyle& style)>;

/// Changes the selected texts, as a field's adjustment.
void adjustTexts(Document& document, std::string label, const TextChange& change);

/// The built-in fonts, those that the document's script has loaded, and then the installed ones.
std::vector<std::string> fontChoices(const Document& document);

} // namespace rastrum::editor
