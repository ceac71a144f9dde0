#include "engine/script/commands.hpp"

#include "engine/script/command_functions.hpp"

namespace rastrum {
namespace {

using namespace command;

constexpr std::array table{
    Command{"drawLine", "ID x0 y0 x1 y1 [DDA|Bresenham]", "A line, both ends included.", drawLine},
    Command{"drawPolygon", "ID x0 y0 x1 y1 … [DDA|Bresenham]", "A closed outline.", drawPolygon},
    Command{"drawPolyline", "ID x0 y0 x1 y1 … [DDA|Bresenham]", "An open outline.", drawPolyline},
    Command{"drawRectangle", "ID x0 y0 x1 y1 [DDA|Bresenham]", "A rectangle between two opposite corners.",
            drawRectangle},
    Command{"drawEllipse", "ID x0 y0 x1 y1", "The ellipse in a box; in the 2019 dialect, centre and radii.",
            drawEllipse},
    Command{"drawCircle", "ID cx cy r", "A circle.", drawCircle},
    Command{"drawOval", "ID cx cy ux uy vx vy", "An ellipse at any angle, from its centre and two half-axes.",
            drawOval},
    Command{"drawCurve", "ID x0 y0 x1 y1 … [Bezier|B-spline|Quadratic-B-spline]", "A curve from its control points.",
            drawCurve},
    Command{"floodFill", "ID x y [4|8]", "Recolours the connected area beneath the point.", flood},
    Command{"drawImage", "ID x y FILE", "A PNG, JPEG, BMP, TGA or GIF file in or under the script's folder.",
            drawImage},
    Command{"embedImage", "NAME BASE64", "Holds a picture file's bytes for placeImage.", embedImage},
    Command{"placeImage", "ID NAME x y [ux uy vx vy]", "An embedded picture; u and v step along its rows and columns.",
            placeImage},
    Command{"drawEmpty", "ID", "Draws nothing, like a shape that was clipped away.", drawEmpty},
    Command{"setColor", "R G B [A]", "The pen's colour, 0 to 255 each.", setColor},
    Command{"setFill", "R G B [A] | none", "The interior of polygons, rectangles and ellipses.", setFill},
    Command{"setWidth", "W", "The stroke width; 0 means no outline.", setWidth},
    Command{"setJoin", "round|miter", "The corners of wide strokes.", setJoin},
    Command{"setAntialias", "on|off", "Smooth or crisp edges.", setAntialias},
    Command{"translate", "ID dx dy", "Moves a primitive.", translate},
    Command{"rotate", "ID x y DEGREES", "Turns a primitive clockwise about a point.", rotate},
    Command{"scale", "ID x y S [SY]", "Scales a primitive about a point.", scale},
    Command{"clip", "ID x0 y0 x1 y1 [Cohen-Sutherland|Liang-Barsky|Sutherland-Hodgman]",
            "Keeps the part of a line or polygon inside a window.", clip},
    Command{"restyle", "ID", "Gives a primitive the pen's colour, fill, width, join and anti-aliasing.", restyle},
    Command{"copy", "ID NEWID", "Puts a copy on top.", copy},
    Command{"rename", "ID NEWID", "Gives a primitive another id.", renameTo},
    Command{"reorder", "ID N", "Makes a primitive the Nth from the bottom.", reorder},
    Command{"setVisible", "ID on|off", "Shows or hides a primitive.", setVisible},
    Command{"setLocked", "ID on|off", "Keeps the editor's pointer off a primitive.", setLocked},
    Command{"delete", "ID", "Removes a primitive.", deletePrimitive},
    Command{"resetCanvas", "W H", "Removes every primitive and sets the size.", resetCanvas},
    Command{"resizeCanvas", "W H", "Sets the size and keeps the primitives.", resizeCanvas},
    Command{"setBackground", "R G B [A]", "The canvas's colour.", setBackground},
    Command{"setOrigin", "top-left|bottom-left", "Where (0, 0) is in the picture.", setOrigin},
    Command{"saveCanvas", "NAME", "Writes NAME.bmp; or .png, .jpg, .tga or .svg if NAME ends so.", saveCanvas},
    Command{"show", "", "Draws the canvas in the terminal.", show},
    Command{"format", "N", "The first command of a saved document.", documentFormat},
    Command{"exit", "", "Ends the script.", exitScript},
};

} // namespace

std::span<const Command> commands() { return table; }

const Command* findCommand(std::string_view name) {
    for (const Command& command : table) {
        if (command.name == name) return &command;
    }
    if (parseNumber(name)) return nullptr;
    const auto* const found =
        std::find_if(table.begin(), table.end(), [&](const Command& c) { return sameKeyword(c.name, name); });
    return found != table.end() ? found : nullptr;
}

} // namespace rastrum
