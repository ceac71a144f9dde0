file(GLOB embedded CONFIGURE_DEPENDS examples/*.txt ${PROJECT_SOURCE_DIR}/shaders/*)
rastrum_embed(${CMAKE_CURRENT_BINARY_DIR}/resources.cpp editor/base/resources.hpp rastrum::editor::Resource
              rastrum::editor::resources ${embedded} ${FONT_TEXT} ${FONT_BOLD} ${FONT_ICONS} ${FONT_CODE})

set(windowless_folders base text document editing lining styles desk tools paths lettering scripting files teaching app)
list(TRANSFORM windowless_folders APPEND /*.cpp)
file(GLOB core_sources CONFIGURE_DEPENDS ${windowless_folders})
rastrum_for_system(core_sources)
rastrum_batch(core_sources)
add_library(editor_core STATIC ${core_sources} ${CMAKE_CURRENT_BINARY_DIR}/resources.cpp)
target_link_libraries(editor_core PUBLIC rastrum_figures fmt::fmt PRIVATE nlohmann_json::nlohmann_json)

file(GLOB_RECURSE window_sources CONFIGURE_DEPENDS ui/*.cpp platform/*.cpp)
list(APPEND window_sources ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp)
rastrum_for_system(window_sources)
rastrum_batch(window_sources)
add_executable(rastrum-editor ${window_sources})
target_link_libraries(rastrum-editor PRIVATE editor_core imgui glfw glad ${desktop_libraries})
target_compile_definitions(rastrum-editor PRIVATE GLFW_INCLUDE_NONE RASTRUM_CJK_FONT="${FONT_CJK}")

foreach(target editor_core rastrum-editor)
  rastrum_configure(${target})
  # The editor's own code is not where the time goes, and this level compiles much faster.
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-Og>)
endforeach()

rastrum_precompile(editor_core ${CMAKE_CURRENT_SOURCE_DIR}/app/editor.hpp)
get_target_property(precompiled editor_core PRECOMPILE_HEADERS)
if(precompiled)
  target_precompile_headers(rastrum-editor REUSE_FROM editor_core)
endif()
