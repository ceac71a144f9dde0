#include "engine/script/commands.hpp"

#include "engine/language/translate.hpp"
#include "engine/script/command_functions.hpp"
#include "engine/text/quoting.hpp"

namespace rastrum {
namespace {

using namespace command;

constexpr std::array table{
    Command{"drawLine", "ID x0 y0 x1 y1 [DDA|Bresenham]", phrase("A line, both ends included."), drawLine},
    Command{"drawPolygon", "ID x0 y0 x1 y1 … [DDA|Bresenham]", phrase("A closed outline."), drawPolygon},
    Command{"drawPolyline", "ID x0 y0 x1 y1 … [DDA|Bresenham]", phrase("An open outline."), drawPolyline},
    Command{"drawRectangle", "ID x0 y0 x1 y1 [DDA|Bresenham]", phrase("A rectangle between two opposite corners."),
            drawRectangle},
    Command{"drawEllipse", "ID x0 y0 x1 y1", phrase("The ellipse in a box; in the 2019 dialect, centre and radii."),
            drawEllipse},
    Command{"drawCircle", "ID cx cy r", phrase("A circle."), drawCircle},
    Command{"drawOval", "ID cx cy ux uy vx vy", phrase("An ellipse at any angle, from its centre and two half-axes."),
            drawOval},
    Command{"drawCurve", "ID x0 y0 x1 y1 … [Bezier|B-spline|Quadratic-B-spline]",
            phrase("A curve from its control points."), drawCurve},
    Command{"drawPath", "ID DATA", phrase("Any contours, as SVG path data."), drawPath},
    Command{"drawArc", "ID x0 y0 x1 y1 START SWEEP [open|chord|pie]",
            phrase("Part of the ellipse in a box, in degrees clockwise."), drawArc},
    Command{"drawRoundedRectangle", "ID x0 y0 x1 y1 R [RY]", phrase("A rectangle with round corners."),
            drawRoundedRectangle},
    Command{"floodFill", "ID x y [4|8] [TOLERANCE]", phrase("Recolours the connected area beneath the point."), flood},
    Command{"drawText", R"(ID x y "TEXT")", phrase("Text in the pen's colour, with the point on its first baseline."),
            drawText},
    Command{"drawImage", "ID x y FILE", phrase("A PNG, JPEG, BMP, TGA or GIF file in or under the script's folder."),
            drawImage},
    Command{"embedImage", "NAME BASE64", phrase("Holds a picture file's bytes for placeImage."), embedImage},
    Command{"placeImage", "ID NAME x y [ux uy vx vy]",
            phrase("An embedded picture; u and v step along its rows and columns."), placeImage},
    Command{"embedGlyph", "NAME UNITS DATA", phrase("Holds a glyph's outline for embedText."), embedGlyph},
    Command{"embedText", R"(FONT SIZE ALIGN "TEXT" GLYPHS)",
            phrase("The glyphs for drawText to use, in place of the font's."), embedText},
    Command{"drawEmpty", "ID", phrase("Draws nothing, like a shape that was clipped away."), drawEmpty},
    Command{"setColor", "R G B [A] | linear x0 y0 x1 y1 STOP… | radial cx cy r STOP…",
            phrase("The pen's colour, 0 to 255 each. A STOP is T R G B A."), setColor, /*takesPointList=*/false},
    Command{"setFill", "R G B [A] | none | linear x0 y0 x1 y1 STOP… | radial cx cy r STOP…",
            phrase("The interior of closed shapes and of paths."), setFill, /*takesPointList=*/false},
    Command{"setFillRule", "evenodd|nonzero", phrase("What is inside where outlines cross or nest."), setFillRule},
    Command{"setWidth", "W", phrase("The stroke width; 0 means no outline."), setWidth},
    Command{"setJoin", "round|bevel|miter [LIMIT]", phrase("The corners of wide strokes."), setJoin},
    Command{"setCap", "round|butt|square", phrase("The ends of wide strokes and of their dashes."), setCap},
    Command{"setDash", "ON OFF … | none", phrase("The lengths of dashes and gaps."), setDash, /*takesPointList=*/false},
    Command{"setDashOffset", "N", phrase("How far into the dashes an outline starts."), setDashOffset},
    Command{"setArrows", "none|start|end|both", phrase("Heads on open outlines."), setArrows},
    Command{"setAntialias", "on|off", phrase("Smooth or crisp edges."), setAntialias},
    Command{"setNib", "ux uy vx vy", phrase("Stretches the round pen: u and v are what its two radii become."), setNib},
    Command{"setFont", "FONT SIZE", phrase("sans, mono, pixel, or an installed or loaded font; the em in pixels."),
            setFont},
    Command{"loadFont", "FONT FILE", phrase("Names a TTF, OTF, TTC, BDF or PCF file in or under the script's folder."),
            loadFontFile},
    Command{"setAlign", "left|centre|right", phrase("Where each line of a text lies from its point."), setAlign},
    Command{"translate", "ID dx dy", phrase("Moves a primitive."), translate},
    Command{"rotate", "ID x y DEGREES", phrase("Turns a primitive clockwise about a point."), rotate},
    Command{"scale", "ID x y S [SY]", phrase("Scales a primitive about a point."), scale},
    Command{"shear", "ID x y SX SY", phrase("Slants a primitive about a point."), shear},
    Command{"transform", "ID a b c d e f", phrase("Takes (x, y) to (ax + cy + e, bx + dy + f)."), transform},
    Command{"clip", "ID x0 y0 x1 y1 [Cohen-Sutherland|Liang-Barsky|Sutherland-Hodgman|Weiler-Atherton]",
            phrase("Keeps the part of a shape inside a window."), clip},
    Command{"fitToPixels", "[ID …]",
            phrase("Moves upright edges of smooth shapes onto the pixel grid; with no id, of all."), fitToPixels,
            /*takesPointList=*/false},
    Command{"toPath", "ID", phrase("Makes a shape a path of the same curves."), toPath},
    Command{"combine", "ID OTHER …", phrase("Makes one path of several shapes, with holes where they overlap."),
            combine,
            /*takesPointList=*/false},
    Command{"breakApart", "ID", phrase("Makes a path of each of a shape's contours."), breakApart},
    Command{"restyle", "ID", phrase("Gives a primitive the pen's whole style."), restyle},
    Command{"copy", "ID NEWID", phrase("Puts a copy on top."), copy},
    Command{"rename", "ID NEWID", phrase("Gives a primitive another id."), renameTo},
    Command{"reorder", "ID N", phrase("Makes a primitive the Nth from the bottom."), reorder},
    Command{"setVisible", "ID on|off", phrase("Shows or hides a primitive."), setVisible},
    Command{"setLocked", "ID on|off", phrase("Keeps the editor's pointer off a primitive."), setLocked},
    Command{"delete", "ID", phrase("Removes a primitive."), deletePrimitive},
    Command{"group", "ID MEMBER…", phrase("Makes a group, in the place of its topmost member."), group,
            /*takesPointList=*/false},
    Command{"ungroup", "ID", phrase("Lets a group's members take its place."), ungroup},
    Command{"setGroup", "ID GROUP | none", phrase("Moves a primitive to the top of a group, or of the scene."),
            setGroup},
    Command{"setOpacity", "ID A", phrase("From 0 to 1, for a primitive or a group as a whole."), setOpacity},
    Command{"setMask", "ID SHAPE | none", phrase("Shows a primitive only inside a closed shape."), setMask},
    Command{"resetCanvas", "W H", phrase("Removes every primitive and sets the size."), resetCanvas},
    Command{"resizeCanvas", "W H", phrase("Sets the size and keeps the primitives."), resizeCanvas},
    Command{"setBackground", "R G B [A]", phrase("The canvas's colour."), setBackground},
    Command{"setOrigin", "top-left|bottom-left", phrase("Where (0, 0) is in the picture."), setOrigin},
    Command{"saveCanvas", "NAME", phrase("Writes NAME.bmp; or .png, .jpg, .tga or .svg if NAME ends so."), saveCanvas},
    Command{"show", "", phrase("Draws the canvas in the terminal."), show},
    Command{"format", "N", phrase("The first command of a saved document."), documentFormat},
    Command{"exit", "", phrase("Ends the script."), exitScript},
};

} // namespace

std::span<const Command> commands() { return table; }

std::string_view splitWithQuotes(const Command& command, std::string_view line, Words& words) {
    // An id may hold quotes of its own.
    const std::size_t unquotedWords = command.takesId() ? 2 : 1;
    for (words.clear(); words.size() < mostWords;) {
        const std::size_t before = words.size();
        const std::string_view comment = splitWords(line, words);
        std::size_t first = std::max(before, unquotedWords);
        while (first < words.size() && quotedLength(words[first]) == 0) ++first;
        if (first >= words.size()) return comment;
        line = {words[first].data(), line.data() + line.size()};
        words.resize(first);
        words.push_back(line.substr(0, quotedLength(line)));
        line.remove_prefix(words.back().size());
        // No command has more, and each takes a pass over the rest of the line.
        if (std::ranges::count_if(words, quotedLength) > 3) break;
    }
    return {};
}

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
