#pragma once

#include "engine/scene/primitive.hpp"

namespace rastrum {

/// A point by which a shape can be reshaped.
struct EditablePoint {
    enum class Role : std::uint8_t {
        /// A vertex, a node, or a corner of a box.
        Node,
        /// It pulls a curve, or sets an angle or a radius.
        Control,
    };
    Point point;
    Role role = Role::Node;
    /// Where a line from it would lead, to show what it belongs to.
    std::optional<Point> anchor = std::nullopt;
};

/// A path gives its nodes and control points in order, an ellipse the ends of its two half-axes, and a picture or a
/// text none. A rectangle gives its four corners; so does a rounded one, and then its radius; so does an arc's box, and
/// then the arc's two ends.
std::vector<EditablePoint> editablePoints(const Shape& shape);

/// The same kind of shape, with as many points. A path's node takes its control points along. An index that
/// `editablePoints` does not give changes nothing.
Shape withPointMoved(Shape shape, std::size_t index, Point to);

} // namespace rastrum
