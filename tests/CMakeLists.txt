if(NOT WIN32)
  find_package(doctest)
endif()
if(NOT TARGET doctest::doctest)
  return()
endif()

add_library(test_support STATIC support/main.cpp support/contours.cpp support/course.cpp support/drawing.cpp
                                support/files.cpp support/likeness.cpp  support/random.cpp
                                $<$<NOT:$<BOOL:${WIN32}>>:support/program.cpp>)
target_link_libraries(test_support PUBLIC Rastrum::engine doctest::doctest fmt::fmt)
target_compile_definitions(test_support PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                               BINARY_DIR="${PROJECT_BINARY_DIR}")
target_compile_options(test_support PUBLIC -O1)
if(RASTRUM_BUILD_FUZZERS)
  # Only the engine's coverage guides a fuzzer.
  target_compile_options(test_support PUBLIC -fno-sanitize=fuzzer-no-link)
endif()
rastrum_configure(test_support)

# Cases of what only Linux has are in a suite of that name.
if(WIN32)
  set(not_here --test-suite-exclude=linux)
endif()

# The tests expect English, whatever the developer's language.
function(rastrum_test name label)
  add_test(NAME ${name} COMMAND ${ARGN})
  set_tests_properties(${name} PROPERTIES LABELS ${label} SKIP_RETURN_CODE 77 TIMEOUT 600 ENVIRONMENT LANGUAGE=en
                                          FAIL_REGULAR_EXPRESSION "assertions: +0 \\|")
endfunction()

# One program from the given folders, and one CTest test for each of its files.
function(rastrum_test_program name label)
  foreach(folder ${ARGN})
    file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.cpp)
    rastrum_for_system(sources)
    list(APPEND ${name} ${sources})
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source ${sources})
      string(REPLACE "_test.cpp" "" test ${source})
      rastrum_test(${test} ${label} ${launcher} ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:${name}>
                   --source-file=*/tests/${source} ${not_here})
      if(launcher)
        set_tests_properties(${test} PROPERTIES RUN_SERIAL ON)
      endif()
    endforeach()
  endforeach()
  list(TRANSFORM ${name} PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
  rastrum_batch(${name})
  add_executable(${name} ${${name}})
  target_link_libraries(${name} PRIVATE test_support)
  rastrum_configure(${name})
endfunction()

rastrum_test_program(engine_tests engine geometry raster text scene groups render script image formats svg tracing
                     grading figures language layout)
target_link_libraries(engine_tests PRIVATE rastrum_figures)

# A program of its own, so that the ThreadSanitizer build has little to compile.
rastrum_test_program(thread_tests threads threads)

if(WIN32)
  include(wine/tests.cmake)
  return()
endif()

if(RASTRUM_BUILD_EDITOR)
  rastrum_test_program(editor_tests editor editor editor/groups editor/lining editor/paths editor/course)
  target_link_libraries(editor_tests PRIVATE editor_core)
endif()

if(RASTRUM_BUILD_CLI AND RASTRUM_BUILD_EDITOR)
  add_test(NAME install/package COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install/package.sh ${PROJECT_BINARY_DIR})
  add_test(NAME install/fetch_content COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install/fetch_content.sh)
  set_tests_properties(install/package install/fetch_content PROPERTIES LABELS install SKIP_RETURN_CODE 77 RUN_SERIAL ON)

  block()
    set(launcher xvfb-run --auto-servernum "--server-args=-screen 0 1280x720x24 -noreset")
    rastrum_test_program(window_tests window window)
    target_link_libraries(window_tests PRIVATE X11::X11)
    add_dependencies(window_tests rastrum rastrum-editor)
  endblock()

  # Run only by `./run windows test`.
  file(GLOB wine_sources CONFIGURE_DEPENDS wine/*.cpp window/desktop.cpp window/x11.cpp)
  rastrum_batch(wine_sources)
  add_executable(wine_tests EXCLUDE_FROM_ALL ${wine_sources})
  target_link_libraries(wine_tests PRIVATE test_support X11::X11)
  rastrum_configure(wine_tests)
  add_dependencies(wine_tests rastrum)
endif()

if(RASTRUM_BUILD_CLI)
  rastrum_test_program(cli_tests cli cli)
  target_link_libraries(cli_tests PRIVATE nlohmann_json::nlohmann_json)
  add_dependencies(cli_tests rastrum)
endif()
