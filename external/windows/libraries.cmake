# Debian has no MinGW build of these, so they are built from its sources, under the names that they have on Linux.
set(sources ${PROJECT_BINARY_DIR}/sources)
find_package(Threads REQUIRED)

# A library of headers alone is the same for every system. It is linked into a folder apart from Linux's own headers.
set(headers ${PROJECT_BINARY_DIR}/headers)
file(MAKE_DIRECTORY ${headers})
foreach(folder CLI doctest hwy nlohmann stb)
  file(CREATE_LINK /usr/include/${folder} ${headers}/${folder} SYMBOLIC)
endforeach()
set(STB_INCLUDE_DIR ${headers}/stb)
foreach(target CLI11::CLI11 doctest::doctest nlohmann_json::nlohmann_json PkgConfig::RastrumHighway)
  add_library(${target} INTERFACE IMPORTED GLOBAL)
  target_include_directories(${target} INTERFACE ${headers})
endforeach()

# The source files may be patterns, and they and `include` are under the library's folder.
function(rastrum_library name kind folder include)
  list(TRANSFORM ARGN PREPEND ${sources}/${folder}/)
  file(GLOB files ${ARGN})
  add_library(${name} ${kind} ${files})
  target_include_directories(${name} SYSTEM PUBLIC ${sources}/${folder}/${include})
  target_compile_options(${name} PRIVATE -O2 -w)
  set_target_properties(${name} PROPERTIES PREFIX "" C_EXTENSIONS ON CXX_EXTENSIONS ON CXX_STANDARD 17)
endfunction()

rastrum_library(harfbuzz SHARED harfbuzz src src/harfbuzz.cc)
# Parts that Rastrum never calls.
target_compile_definitions(harfbuzz PRIVATE HB_NO_BUFFER_SERIALIZE HB_NO_COLOR HB_NO_DRAW HB_NO_MATH HB_NO_META HB_NO_NAME)
target_compile_options(harfbuzz PRIVATE -O1 -fno-exceptions -fno-rtti -fno-threadsafe-statics)

set(modules autofit bdf cff gzip/ftgzip lzw/ftlzw pcf pfr psaux pshinter psnames raster sdf sfnt smooth svg truetype type1
            type42 cid/type1cid winfonts/winfnt base/ftbase base/ftbitmap base/ftdebug base/ftglyph base/ftinit base/ftmm)
list(TRANSFORM modules REPLACE "^[a-z0-9]+$" "\\0/\\0")
list(TRANSFORM modules REPLACE ".+" "src/\\0.c")
rastrum_library(freetype SHARED freetype include ${modules} builds/windows/ftsystem.c)
target_compile_definitions(freetype PRIVATE FT2_BUILD_LIBRARY DLL_EXPORT)
set(RastrumFonts_INCLUDE_DIRS ${sources}/freetype/include ${sources}/harfbuzz/src)

rastrum_library(fmt STATIC fmtlib include src/format.cc)
rastrum_library(deflate STATIC libdeflate . lib/*.c lib/x86/*.c)
rastrum_library(pugixml STATIC pugixml src src/pugixml.cpp)
rastrum_library(gif STATIC giflib . egif_lib.c gif_hash.c gifalloc.c openbsd-reallocarray.c)
add_library(fmt::fmt ALIAS fmt)
add_library(PkgConfig::RastrumDeflate ALIAS deflate)
add_library(PkgConfig::RastrumXml ALIAS pugixml)
add_library(GIF::GIF ALIAS gif)

rastrum_library(imgui STATIC imgui . imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp)
target_compile_definitions(imgui PRIVATE IMGUI_DISABLE_WIN32_FUNCTIONS IMGUI_DISABLE_METRICS_WINDOW)
target_compile_options(imgui PRIVATE -O1)
rastrum_library(glfw STATIC glfw3 include src/win32_*.c src/wgl_context.c src/egl_context.c src/osmesa_context.c
                src/context.c src/init.c src/input.c src/monitor.c src/vulkan.c src/window.c)
target_compile_definitions(glfw PRIVATE _GLFW_WIN32 UNICODE INTERFACE GLFW_EXPOSE_NATIVE_WIN32)
set(desktop_libraries imm32)
include(${CMAKE_CURRENT_LIST_DIR}/../glad.cmake)
set(FONT_CJK truetype/wqy/wqy-microhei.ttc CACHE STRING "Where the editor finds Chinese glyphs, under its folder of fonts")
include(${CMAKE_CURRENT_LIST_DIR}/../fonts.cmake)

# Only for Rastrum's own code. With its drawing functions, windows.h would declare a Rectangle, a Polygon and an Ellipse.
set(system_definitions NOGDI NOMINMAX WIN32_LEAN_AND_MEAN _WIN32_WINNT=0x0A00)
