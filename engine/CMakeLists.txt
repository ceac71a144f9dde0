file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS *.cpp)
list(FILTER engine_sources EXCLUDE REGEX "/engine/cli/[^/]*$")

# The engine and the command line share a precompiled header, so they must be compiled alike.
function(rastrum_configure_engine target)
  rastrum_configure(${target})
  target_link_libraries(${target} PRIVATE fmt::fmt PkgConfig::RastrumHighway Threads::Threads)
  # A pixel loop that straddles two lines of the instruction cache runs a sixth slower.
  target_compile_options(${target} PRIVATE -fPIC -falign-loops=32)
  # A precompiled header forgets the pragmas with which the standard library silences these false alarms.
  target_compile_options(${target} PRIVATE "$<$<CXX_COMPILER_ID:GNU>:-Wno-array-bounds;-Wno-stringop-overflow;-Wno-stringop-overread>")
  # The kernels need to know the size of a vector when they are compiled. On x86 they are built only for the
  # instruction sets of support/dispatch.hpp.
  target_compile_definitions(
    ${target} PRIVATE HWY_WANT_AVX3_DL
                      "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV|HWY_SSSE3|HWY_AVX3)")
endfunction()

add_library(rastrum_engine STATIC ${engine_sources})
add_library(Rastrum::engine ALIAS rastrum_engine)
set_target_properties(rastrum_engine PROPERTIES EXPORT_NAME engine)
target_compile_features(rastrum_engine PUBLIC cxx_std_20)
target_include_directories(rastrum_engine PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                                 $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/rastrum>)
target_include_directories(rastrum_engine SYSTEM PRIVATE ${STB_INCLUDE_DIR})
target_link_libraries(rastrum_engine PRIVATE PkgConfig::RastrumDeflate)
rastrum_configure_engine(rastrum_engine)

if(RASTRUM_BUILD_CLI)
  file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
  add_executable(rastrum ${cli_sources})
  target_link_libraries(rastrum PRIVATE Rastrum::engine CLI11::CLI11 nlohmann_json::nlohmann_json PkgConfig::RastrumEdit)
  rastrum_configure_engine(rastrum)
endif()

# Code whose time goes in the functions that it calls runs as fast at -O1, and compiles in two thirds of the time.
file(GLOB cold_sources CONFIGURE_DEPENDS cli/*.cpp formats/*.cpp tracing/*.cpp)
set_source_files_properties(
  ${cold_sources} grading/causes.cpp grading/compare.cpp grading/grading.cpp grading/report.cpp image/decode.cpp
  image/metadata.cpp image/picture_kind.cpp scene/history.cpp script/completion.cpp script/diagnostic.cpp
  script/script.cpp support/file_names.cpp support/files.cpp support/parallel.cpp
  PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)

# Clang builds go without, which shows that each file includes what it uses.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # Given a plain -include, clang-tidy would find GCC's .gch file and fail on it.
  set(CMAKE_CXX_COMPILE_OPTIONS_USE_PCH -Winvalid-pch -Xpreprocessor -include -Xpreprocessor <PCH_HEADER>)
  target_precompile_headers(rastrum_engine PRIVATE precompiled.hpp)
  if(RASTRUM_BUILD_CLI)
    target_precompile_headers(rastrum REUSE_FROM rastrum_engine)
  endif()
endif()
