#pragma once

#include "engine/script/arguments.hpp"
#include "engine/script/session.hpp"

namespace rastrum::command {

using Function = void(Arguments&, Session&);

// draw_commands.cpp
Function drawLine, drawPolygon, drawPolyline, drawRectangle, drawEllipse, drawCircle, drawOval, drawCurve, drawPath,
    drawArc, drawRoundedRectangle, flood, drawImage, embedImage, placeImage, drawEmpty;

// edit_commands.cpp
Function translate, rotate, scale, shear, transform, clip, restyle, copy, renameTo, reorder, setVisible, setLocked,
    deletePrimitive, toPath, combine, breakApart, fitToPixels;

/// The primitive that the next word names.
Key readTarget(Arguments& arguments, const Session& session);

// group_commands.cpp
Function group, ungroup, setGroup, setOpacity, setMask;

// state_commands.cpp
Function setColor, setFill, setWidth, setJoin, setCap, setDash, setDashOffset, setArrows, setFillRule, setAntialias,
    setNib, resetCanvas, resizeCanvas, setBackground, setOrigin, saveCanvas, show, documentFormat, exitScript;

// text/text_commands.cpp
Function drawText, setFont, loadFontFile, setAlign, embedGlyph, embedText;

constexpr std::array<Keyword<bool>, 2> onOrOff{{{"on", true}, {"off", false}}};

} // namespace rastrum::command
