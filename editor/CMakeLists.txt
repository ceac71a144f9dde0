include(embed.cmake)
file(GLOB embedded CONFIGURE_DEPENDS examples/*.txt ${PROJECT_SOURCE_DIR}/shaders/*)
rastrum_embed(${CMAKE_CURRENT_BINARY_DIR}/resources.cpp ${embedded} ${FONT_TEXT} ${FONT_BOLD} ${FONT_ICONS} ${FONT_CODE})

set(windowless_folders base text document editing desk tools scripting files teaching app)
list(TRANSFORM windowless_folders APPEND /*.cpp)
file(GLOB core_sources CONFIGURE_DEPENDS ${windowless_folders})
add_library(editor_core STATIC ${core_sources} ${CMAKE_CURRENT_BINARY_DIR}/resources.cpp)
target_link_libraries(editor_core PUBLIC Rastrum::engine fmt::fmt PRIVATE nlohmann_json::nlohmann_json)

find_package(X11 REQUIRED)
file(GLOB_RECURSE window_sources CONFIGURE_DEPENDS ui/*.cpp platform/*.cpp)
add_executable(rastrum-editor main.cpp ${window_sources})
target_link_libraries(rastrum-editor PRIVATE editor_core imgui glfw glad X11::X11 X11::xcb ${CMAKE_DL_LIBS})
set_source_files_properties(platform/fonts.cpp PROPERTIES COMPILE_DEFINITIONS RASTRUM_CJK_FONT="${FONT_CJK}")

# The two share a precompiled header, so they must be compiled alike.
foreach(target editor_core rastrum-editor)
  rastrum_configure(${target})
  target_include_directories(${target} SYSTEM PRIVATE ${IMGUI_INCLUDE_DIR})
  target_compile_definitions(${target} PRIVATE GLFW_INCLUDE_NONE)
  # The editor's own code is not where the time goes, and this level compiles much faster.
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Og>)
endforeach()
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # Given a plain -include, clang-tidy would find GCC's .gch file and fail on it.
  set(CMAKE_CXX_COMPILE_OPTIONS_USE_PCH -Winvalid-pch -Xpreprocessor -include -Xpreprocessor <PCH_HEADER>)
  target_precompile_headers(editor_core PRIVATE precompiled.hpp)
  target_precompile_headers(rastrum-editor REUSE_FROM editor_core)
endif()
