# What makes the two programs Windows programs, and what the zip holds.
find_program(RSVG_PROGRAM rsvg-convert REQUIRED)
find_program(ICOTOOL_PROGRAM icotool REQUIRED)
set(icon ${PROJECT_BINARY_DIR}/rastrum.ico)
foreach(side 16 24 32 48 64 256)
  list(APPEND icon_pictures icon-${side}.png)
  execute_process(COMMAND ${RSVG_PROGRAM} -w ${side} -o icon-${side}.png ${PROJECT_SOURCE_DIR}/editor/desktop/rastrum.svg
                  WORKING_DIRECTORY ${PROJECT_BINARY_DIR} COMMAND_ERROR_IS_FATAL ANY)
endforeach()
execute_process(COMMAND ${ICOTOOL_PROGRAM} --create -o ${icon} ${icon_pictures}
                WORKING_DIRECTORY ${PROJECT_BINARY_DIR} COMMAND_ERROR_IS_FATAL ANY)

function(rastrum_windows_program program description)
  configure_file(${CMAKE_CURRENT_LIST_DIR}/program.rc.in ${program}.rc @ONLY)
  set_source_files_properties(${PROJECT_BINARY_DIR}/${program}.rc PROPERTIES OBJECT_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/program.manifest)
  add_library(${program}-resources OBJECT ${PROJECT_BINARY_DIR}/${program}.rc)
  target_link_libraries(${program} PRIVATE ${program}-resources)
  add_dependencies(${program} freetype harfbuzz)
endfunction()
rastrum_windows_program(rastrum "Rastrum command line")
rastrum_windows_program(rastrum-editor "Rastrum")
set_target_properties(rastrum-editor PROPERTIES WIN32_EXECUTABLE ON)

# Beside the programs in the build too, for the tests.
foreach(font opentype/inter/Inter-Regular.otf opentype/unifont/unifont.otf opentype/unifont/unifont_upper.otf
             truetype/dejavu/DejaVuSans.ttf truetype/dejavu/DejaVuSansMono.ttf truetype/wqy/wqy-microhei.ttc)
  configure_file(/usr/share/fonts/${font} bin/fonts/${font} COPYONLY)
endforeach()

install(TARGETS rastrum rastrum-editor freetype harfbuzz RUNTIME DESTINATION . COMPONENT zip)
install(DIRECTORY ${PROJECT_BINARY_DIR}/bin/fonts docs editor/examples DESTINATION . COMPONENT zip PATTERN man EXCLUDE)
install(FILES README.md DESTINATION . COMPONENT zip)

# Each is Debian's account of who made it, and on what terms. Those refer to the common licences by name.
foreach(library fmtlib freetype giflib glfw3 harfbuzz imgui libdeflate pugixml)
  install(FILES ${sources}/${library}/debian/copyright RENAME ${library}.txt DESTINATION licences COMPONENT zip)
endforeach()
foreach(package libcli11-dev libhwy-dev libstb-dev nlohmann-json3-dev python3-glad mingw-w64-common gcc-mingw-w64-base
                fonts-dejavu-core fonts-font-awesome fonts-inter fonts-unifont fonts-wqy-microhei)
  file(REAL_PATH /usr/share/doc/${package}/copyright terms)
  install(FILES ${terms} RENAME ${package}.txt DESTINATION licences COMPONENT zip)
endforeach()
foreach(licence Apache-2.0 CC0-1.0 GPL-2 GPL-3)
  install(FILES /usr/share/common-licenses/${licence} RENAME ${licence}.txt DESTINATION licences/common-licenses COMPONENT zip)
endforeach()

set(zip ${PROJECT_SOURCE_DIR}/out/rastrum-${PROJECT_VERSION}-windows.zip)
add_custom_target(zip
  COMMAND ${CMAKE_COMMAND} -E rm -rf Rastrum ${zip}
  COMMAND ${CMAKE_COMMAND} --install . --prefix Rastrum --component zip --strip > installed.txt
  COMMAND ${CMAKE_COMMAND} -E make_directory ${PROJECT_SOURCE_DIR}/out
  COMMAND ${CMAKE_COMMAND} -E tar cf ${zip} --format=zip Rastrum
  COMMAND ${CMAKE_COMMAND} -E echo "Wrote ${zip}"
  DEPENDS rastrum rastrum-editor)
