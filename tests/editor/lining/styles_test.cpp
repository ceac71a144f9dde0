#include "editor/styles/dash_patterns.hpp"
#include "editor/styles/gimp_palette.hpp"
#include "tests/editor/driver.hpp"

namespace rastrum::test {
namespace {

TEST_CASE("the drawing's colours come with the most used first, and only those that show") {
    const Driver d("setColor 255 0 0\ndrawLine a 0 0 9 9\ndrawLine b 0 0 9 9\ndrawLine c 0 0 9 9\nsetColor 1 2 3\n"
                   "setWidth 0\nsetFill 0 0 255\ndrawCircle d 9 9 5\ndrawCircle e 9 9 5");
    CHECK(gatherSwatches(d.scene(), d.settings).drawing == std::vector<Color>{{255, 0, 0}, {0, 0, 255}, white});
}

TEST_CASE("each opening of a picker adds one recent colour, and none comes twice") {
    Settings settings;
    for (int opening = 0; opening < 30; ++opening) {
        const Swatches offered = gatherSwatches({}, settings);
        noteChosenColor(settings, offered, white);
        noteChosenColor(settings, offered, {static_cast<std::uint8_t>(std::min(opening, 20)), 0, 0});
    }
    REQUIRE(settings.recentColors.size() == mostRecentColors);
    CHECK(settings.recentColors.front() == Color{20, 0, 0});
    CHECK(settings.recentColors.back() == Color{11, 0, 0});
}

TEST_CASE("a palette is read as GIMP, Aseprite and Windows editors write it") {
    const ColorPalette expected{"Sea", {{{0, 16, 255}, "Deep blue"}, {{1, 2, 3}, "#010203"}, {{9, 9, 9}}}};
    for (const char* text :
         {"GIMP Palette\nName: Sea\nColumns: 4\n#\n  0  16 255\tDeep blue\n1 2 3 #010203\n9 9 9",
          "\xEF\xBB\xBFGIMP Palette\r\nname：Sea \r\n\r\n0,16,255,Deep blue\r\n1 2 3 #010203\r\n9 9 9\r\n"})
        CHECK(*parseGimpPalette(text) == expected);
    CHECK(parseGimpPalette("GIMP Palette\nChannels: RGBA\n1 2 3 4 Mist")->colors.at(0) ==
          NamedColor{{1, 2, 3, 4}, "Mist"});
    CHECK(parseGimpPalette("GIMP Palette\n255 0 0 \xBA\xEC\xC9\xAB")->colors.at(0).name == "红色");
}

TEST_CASE("a fault in a palette is named with its line") {
    std::string endless = "GIMP Palette\n";
    for (std::size_t i = 0; i <= mostPaletteColors; ++i) endless += "1 2 3\n";
    for (const auto& [text, message] :
         {std::pair{"JASC-PAL\n0100", "line 1: a palette begins with 'GIMP Palette', not 'JASC-PAL'"},
          {"GIMP Palette\n#\n1 256 3", "line 3: green must be a whole number from 0 to 255, not '256'"},
          {"GIMP Palette\n0.5 1 1", "line 2: red must be a whole number from 0 to 255, not '0.5'"},
          {"GIMP Palette\n1 2", "line 2: blue is missing from '1 2'"},
          {"GIMP Palette\nChannels: CMYK", "line 2: the channels must be RGB or RGBA, not 'CMYK'"},
          {endless.c_str(), "line 4098: a palette may have at most 4,096 colours"},
          {"", "it holds no colours"}})
        CHECK(parseGimpPalette(text).failure().message == message);
}

TEST_CASE("a palette is loaded by the menu or by opening it, outlasts a bad one, and is remembered") {
    const Scratch scratch;
    Driver d;
    d.open(scratch.write("海.GPL", "GIMP Palette\n1 2 3"));
    CHECK(paletteInUse(d.settings) == ColorPalette{"海", {{{1, 2, 3}}}});
    CHECK(d.desk.tabs.documents().size() == 1);
    d.act("Load Palette…");
    d.chooseFileAt(scratch.write("bad.gpl", "GIMP Palette\n4 5 6\nred"));
    CHECK(d.question().text.starts_with("Line 3: "));
    d.choose(d.question().choices.at(0).label);
    CHECK(d.settings.palette.name == "海");

    d.settings.recentColors = {{1, 2, 3, 4}};
    d.settings.openSections["Transform"] = true;
    REQUIRE_FALSE(saveSettings(d.settings, scratch / "s.json"));
    CHECK(loadSettings(scratch / "s.json") == d.settings);
    d.act("Unload Palette");
    CHECK(paletteInUse(d.settings).colors.size() == 10);
}

TEST_CASE("the settings of version 1.0 are read, and its list keeps only a height that was chosen") {
    const Scratch scratch;
    Settings expected;
    expected.dark = false;
    CHECK(loadSettings(scratch.write("s.json", R"({"dark": false, "listHeight": 200.0, "recentFiles": []})")) ==
          expected);
    CHECK(loadSettings(scratch.write("s.json", R"({"listHeight": 310.0})")).listHeight == 310);
}

TEST_CASE("a dash pattern keeps its look through a change of width or caps, and typed lengths stay as typed") {
    for (const NamedDashes& pattern : dashPatterns()) {
        Style thin;
        thin.details.set(&StyleDetails::dashes, dashesFor(pattern, thin));
        for (const Cap cap : {Cap::Round, Cap::Butt}) {
            Style wide = thin;
            wide.width = 4;
            wide.details.set(&StyleDetails::cap, cap);
            keepDashPattern(thin, wide);
            CHECK(patternOf(wide) == &pattern);
            CHECK(dashesAsSeen(wide) == pattern.lengths);
        }
    }
    Style typed;
    typed.details.set(&StyleDetails::dashes, *dashesFrom("9, 4"));
    Style wider = typed;
    wider.width = 4;
    keepDashPattern(typed, wider);
    CHECK(wider.details->dashes == std::vector<double>{9, 4});
    CHECK_FALSE(dashesFrom("9 wide"));
}

} // namespace
} // namespace rastrum::test
