# These are built into the editor. The font for Chinese is large, and is read from the system when a text needs it.
set(font_folders /usr/share/fonts/opentype/inter /usr/share/fonts/truetype/font-awesome /usr/share/fonts/truetype/dejavu)
find_file(FONT_TEXT Inter-Regular.otf PATHS ${font_folders} REQUIRED)
find_file(FONT_BOLD Inter-SemiBold.otf PATHS ${font_folders} REQUIRED)
find_file(FONT_ICONS fontawesome-webfont.ttf PATHS ${font_folders} REQUIRED)
find_file(FONT_CODE DejaVuSansMono.ttf PATHS ${font_folders} REQUIRED)
set(FONT_CJK /usr/share/fonts/truetype/wqy/wqy-microhei.ttc CACHE FILEPATH "Where the editor finds Chinese glyphs")
