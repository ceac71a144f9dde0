file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS *.cpp)
list(FILTER engine_sources EXCLUDE REGEX "/engine/cli/[^/]*$")

add_library(rastrum_engine STATIC ${engine_sources})
add_library(Rastrum::engine ALIAS rastrum_engine)
set_target_properties(rastrum_engine PROPERTIES EXPORT_NAME engine POSITION_INDEPENDENT_CODE ON)
target_compile_features(rastrum_engine PUBLIC cxx_std_20)
target_include_directories(rastrum_engine PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                                 $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/rastrum>)
target_include_directories(rastrum_engine SYSTEM PRIVATE ${STB_INCLUDE_DIR})
target_link_libraries(rastrum_engine PRIVATE fmt::fmt PkgConfig::RastrumDeflate PkgConfig::RastrumHighway Threads::Threads)
# A pixel loop that straddles two lines of the instruction cache runs a sixth slower.
target_compile_options(rastrum_engine PRIVATE -falign-loops=32)
# The kernels need to know the size of a vector when they are compiled.
target_compile_definitions(rastrum_engine
                           PRIVATE "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV|HWY_SSSE3|HWY_AVX3)" HWY_WANT_AVX3_DL)
rastrum_configure(rastrum_engine)

if(RASTRUM_BUILD_CLI)
  file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
  add_executable(rastrum ${cli_sources})
  target_link_libraries(rastrum PRIVATE Rastrum::engine fmt::fmt CLI11::CLI11 nlohmann_json::nlohmann_json
                                        PkgConfig::RastrumEdit)
  rastrum_configure(rastrum)
endif()
