#pragma once

#include "editor/tools/typing.hpp"
#include "engine/text/typesetting.hpp"

namespace rastrum::editor {

/// Between places in a text's words and places on the canvas.
class CaretMap {
public:
    CaretMap() = default;
    CaretMap(const Typeset& set, const Affine& placement, bool antialias);

    std::size_t placeNearest(Point point) const;
    Segment caretAt(std::size_t place) const;
    std::vector<std::array<Point, 4>> highlightsOf(TextRange range) const;

    /// Round all its lines, blank ones too.
    std::array<Point, 4> frame() const { return onCanvas(box_); }
    bool frameHolds(Point point) const;

private:
    Box lineAt(const CaretStop& stop) const;
    std::array<Point, 4> onCanvas(const Box& box) const;

    std::vector<CaretStop> stops_{{}};
    /// From where the stops are to the canvas.
    Affine map_;
    double size_ = 1;
    double lineHeight_ = 1;
    Box box_;
};

} // namespace rastrum::editor
