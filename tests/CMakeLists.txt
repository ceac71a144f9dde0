find_package(doctest REQUIRED)

add_library(test_support STATIC support/main.cpp support/drawing.cpp support/files.cpp support/program.cpp
                                support/random.cpp)
target_link_libraries(test_support PUBLIC Rastrum::engine doctest::doctest fmt::fmt)
target_compile_definitions(test_support PUBLIC DOCTEST_CONFIG_SUPER_FAST_ASSERTS SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                               BINARY_DIR="${PROJECT_BINARY_DIR}")
target_compile_options(test_support PUBLIC -O1)
rastrum_configure(test_support)

# One program from the given folders, and one CTest test for each of its files.
function(rastrum_test_program name label)
  add_executable(${name})
  target_link_libraries(${name} PRIVATE test_support)
  rastrum_configure(${name})
  foreach(folder ${ARGN})
    file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.cpp)
    target_sources(${name} PRIVATE ${sources})
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source ${sources})
      string(REPLACE "_test.cpp" "" test ${source})
      add_test(NAME ${test} COMMAND ${launcher} $<TARGET_FILE:${name}> --source-file=*/tests/${source})
      set_tests_properties(${test} PROPERTIES LABELS ${label} SKIP_RETURN_CODE 77 TIMEOUT 900
                                              FAIL_REGULAR_EXPRESSION "assertions: +0 \\|")
    endforeach()
  endforeach()
endfunction()

rastrum_test_program(engine_tests engine geometry raster scene render script image formats analysis)
target_link_libraries(engine_tests PRIVATE PkgConfig::RastrumHighway)

if(RASTRUM_BUILD_CLI)
  rastrum_test_program(cli_tests cli cli)
  target_link_libraries(cli_tests PRIVATE nlohmann_json::nlohmann_json)
  add_dependencies(cli_tests rastrum)
endif()
