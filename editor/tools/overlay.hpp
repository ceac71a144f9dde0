#pragma once

#include "engine/geometry/point.hpp"

#include <cstdint>
#include <string>
#include <vector>

namespace rastrum::editor {

enum class Cursor : std::uint8_t { Arrow, Crosshair, Hand, ResizeAcross, ResizeUpDown, Text };

/// What a tool draws over the canvas, in canvas coordinates.
struct Overlay {
    enum class Stroke : std::uint8_t { Hover, Selected, Guide, Cut, Marquee };
    struct Path {
        std::vector<Point> points;
        bool closed = false;
        Stroke stroke = Stroke::Selected;
    };
    enum class Knob : std::uint8_t { Vertex, Resize, Rotate, Pivot, PivotGrip, Control };
    struct Handle {
        Point at;
        Knob knob = Knob::Vertex;
        bool lit = false;
    };

    std::vector<Path> paths;
    std::vector<Handle> handles;
    /// Shown beside the pointer: a size, an angle or a factor.
    std::string readout;
    Cursor cursor = Cursor::Crosshair;

    void addBox(const Box& box, Stroke stroke);
};

} // namespace rastrum::editor
