#pragma once

#include "engine/figures/sheet.hpp"

namespace rastrum {

/// Words beside points of a plot, each put where it covers the least.
class Labels {
public:
    explicit Labels(const Box& frame) : frame_(frame) {}

    void keepClear(const Box& box) { taken_.push_back(box); }
    void keepClear(const Segment& line) { lines_.push_back(line); }
    void add(Point at, std::string words, Color color);
    /// Last, so that they lie on top.
    void draw(Sheet& sheet);

private:
    struct Label {
        Point at;
        std::string words;
        Color color;
    };

    double costOf(const Box& place) const;
    Box placeFor(Point at, Point size) const;

    Box frame_;
    std::vector<Box> taken_;
    std::vector<Segment> lines_;
    std::vector<Label> labels_;
};

} // namespace rastrum
