#pragma once

// Characters of Font Awesome 4.7, which is merged into the text font.

namespace rastrum::editor::icon {

constexpr const char* about = "\uf05a";
constexpr const char* algorithm = "\uf00a";
constexpr const char* bucket = "\uf043";
constexpr const char* caretDown = "\uf0d7";
constexpr const char* caretRight = "\uf0da";
constexpr const char* check = "\uf00c";
constexpr const char* chevronDown = "\uf078";
constexpr const char* chevronUp = "\uf077";
constexpr const char* clip = "\uf125";
constexpr const char* close = "\uf00d";
constexpr const char* code = "\uf121";
constexpr const char* columns = "\uf0db";
constexpr const char* compare = "\uf24e";
constexpr const char* console = "\uf120";
constexpr const char* copy = "\uf0c5";
constexpr const char* cut = "\uf0c4";
constexpr const char* down = "\uf063";
constexpr const char* drive = "\uf0a0";
constexpr const char* duplicate = "\uf24d";
constexpr const char* eraser = "\uf12d";
constexpr const char* error = "\uf057";
constexpr const char* exporting = "\uf045";
constexpr const char* file = "\uf016";
constexpr const char* first = "\uf049";
constexpr const char* fit = "\uf0b2";
constexpr const char* folder = "\uf07b";
constexpr const char* gradient = "\uf1fc";
constexpr const char* grid = "\uf0ce";
constexpr const char* group = "\uf247";
constexpr const char* hidden = "\uf070";
constexpr const char* home = "\uf015";
constexpr const char* keyboard = "\uf11c";
constexpr const char* last = "\uf050";
constexpr const char* linked = "\uf0c1";
constexpr const char* locked = "\uf023";
constexpr const char* magnet = "\uf076";
constexpr const char* mask = "\uf042";
constexpr const char* more = "\uf141";
constexpr const char* next = "\uf051";
constexpr const char* open = "\uf115";
constexpr const char* paste = "\uf0ea";
constexpr const char* pause = "\uf04c";
constexpr const char* pencil = "\uf040";
constexpr const char* picker = "\uf1fb";
constexpr const char* picture = "\uf03e";
constexpr const char* play = "\uf04b";
constexpr const char* plus = "\uf067";
constexpr const char* previous = "\uf048";
constexpr const char* redo = "\uf064";
constexpr const char* rotateLeft = "\uf0e2";
constexpr const char* rotateRight = "\uf01e";
constexpr const char* save = "\uf0c7";
constexpr const char* search = "\uf002";
constexpr const char* select = "\uf245";
constexpr const char* students = "\uf0c0";
constexpr const char* target = "\uf05b";
constexpr const char* text = "\uf031";
constexpr const char* trash = "\uf014";
constexpr const char* undo = "\uf112";
constexpr const char* ungroup = "\uf248";
constexpr const char* unlocked = "\uf13e";
constexpr const char* up = "\uf062";
constexpr const char* visible = "\uf06e";
constexpr const char* warning = "\uf071";
constexpr const char* zoomIn = "\uf00e";
constexpr const char* zoomOut = "\uf010";

} // namespace rastrum::editor::icon
