#include "editor/lining/aligning.hpp"

#include "editor/lining/sizing.hpp"
#include "engine/language/translate.hpp"

namespace rastrum::editor {
namespace {

using Axis = double Point::*;

/// What moves as one.
struct Piece {
    Load load;
    Box box;
    Point offset = {};
};

std::vector<Piece> piecesOf(Document& document) {
    const Load whole = loadOf(document, unlockedSelection(document));
    const std::set<Key> enclosed(whole.fills.begin(), whole.fills.end());
    std::vector<Piece> pieces;
    for (const Key key : whole.outlines) {
        const Box box = pixelBox(document, key);
        if (box.empty() || enclosed.contains(key)) continue;
        const bool mayHoldFill =
            std::ranges::any_of(whole.fills, [&](Key fill) { return box.touches(boundsOf(document, fill)); });
        pieces.push_back({mayHoldFill ? loadOf(document, {key}) : Load{{key}, {}, {key}}, box});
    }
    return pieces;
}

Box lockedBox(const Document& document) {
    Box box;
    for (const Key key : document.selection.keys()) {
        if (isLocked(document.shown(), key)) box = unite(box, pixelBox(document, key));
    }
    return box;
}

Box boxRound(std::span<const Piece> pieces) {
    Box box;
    for (const Piece& piece : pieces) box = unite(box, piece.box);
    return box;
}

void movePieces(Document& document, std::span<const Piece> pieces, const char* label) {
    for (const Piece& piece : pieces) {
        const Point offset = centreOf(nearestPixel(piece.offset));
        if (offset != Point() && !applyTransform(document, piece.load, {Transform::Kind::Translate, offset})) return;
    }
    document.commit(label);
    document.selection.pivot.reset();
}

} // namespace

void alignSelection(Document& document, Alignment alignment) {
    using enum Alignment;
    document.settle();
    const Canvas& canvas = document.shown().canvas();
    std::vector<Piece> pieces = piecesOf(document);
    Box target = lockedBox(document);
    if (target.empty()) target = pieces.size() > 1 ? boxRound(pieces) : boxOf(canvas.region());

    const Axis axis = alignment == Left || alignment == Centre || alignment == Right ? &Point::x : &Point::y;
    const auto lineOf = [&](const Box& box) {
        if (alignment == Centre || alignment == Middle) return box.centre().*axis;
        return alignment == Left || alignment == (canvas.yUp() ? Bottom : Top) ? box.low.*axis : box.high.*axis;
    };
    for (Piece& piece : pieces) piece.offset.*axis = lineOf(target) - lineOf(piece.box);
    movePieces(document, pieces, phrase("Align"));
}

void distributeSelection(Document& document, Direction direction) {
    document.settle();
    std::vector<Piece> pieces = piecesOf(document);
    if (pieces.size() < 3) return complain(document, {tr("That takes three or more shapes that can move.")});
    const Axis axis = direction == Direction::Across ? &Point::x : &Point::y;
    std::ranges::stable_sort(pieces, {}, [&](const Piece& piece) { return piece.box.centre().*axis; });

    double edge = pieces.front().box.low.*axis;
    double room = pieces.back().box.high.*axis - edge;
    for (const Piece& piece : pieces) room -= piece.box.size().*axis;
    const double gap = room / static_cast<double>(pieces.size() - 1);
    for (Piece& piece : pieces) {
        piece.offset.*axis = edge - piece.box.low.*axis;
        edge += piece.box.size().*axis + gap;
    }
    movePieces(document, pieces, phrase("Distribute"));
}

} // namespace rastrum::editor
