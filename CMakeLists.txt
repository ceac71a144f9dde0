cmake_minimum_required(VERSION 3.25)
project(Rastrum VERSION 1.0.0 DESCRIPTION "Editable shapes with exact pixels" LANGUAGES C CXX)

# Another project that pulls Rastrum in gets the engine alone.
option(RASTRUM_BUILD_CLI "Build the rastrum program" ${PROJECT_IS_TOP_LEVEL})
option(RASTRUM_BUILD_EDITOR "Build rastrum-editor, which needs ImGui, GLFW and glad" ${PROJECT_IS_TOP_LEVEL})
option(RASTRUM_BUILD_TESTS "Build the tests" OFF)
option(RASTRUM_BUILD_BENCH "Build the benchmark, which needs AGG, OpenCV and Cairo" OFF)
option(RASTRUM_BUILD_FUZZERS "Build the libFuzzer targets, which need Clang" OFF)
option(RASTRUM_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
include(GNUInstallDirs)

function(rastrum_configure target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Wshadow $<$<BOOL:${RASTRUM_WERROR}>:-Werror>)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 sees an overlap in "text" + std::string where there is none.
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
  # A fused multiply-add rounds differently, and pictures must not depend on the processor.
  target_compile_options(${target} PRIVATE -ffp-contract=off -fno-math-errno)
  target_compile_definitions(${target} PRIVATE RASTRUM_VERSION="${PROJECT_VERSION}")
endfunction()

include(external/engine.cmake)
include(external/stb.cmake)
if(RASTRUM_BUILD_CLI)
  include(external/cli.cmake)
endif()
add_subdirectory(engine)

if(RASTRUM_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
