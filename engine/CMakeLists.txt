file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS *.cpp)
list(FILTER engine_sources EXCLUDE REGEX "/engine/(cli|figures)/[^/]*$")
rastrum_for_system(engine_sources)

file(GLOB catalogues CONFIGURE_DEPENDS language/*.po)
rastrum_embed(${CMAKE_CURRENT_BINARY_DIR}/catalogues.cpp engine/language/catalogue.hpp rastrum::CatalogueFile
              rastrum::catalogueFiles ${catalogues})

function(rastrum_configure_engine target)
  rastrum_configure(${target})
  target_link_libraries(${target} PRIVATE fmt::fmt PkgConfig::RastrumHighway Threads::Threads)
  # A pixel loop that straddles two lines of the instruction cache runs a sixth slower.
  target_compile_options(${target} PRIVATE -falign-loops=32)
  # The library may be linked into a shared one, but its functions may still be inlined.
  target_compile_options(${target} PRIVATE -fPIC -fno-semantic-interposition)
  # The kernels need to know the size of a vector when they are compiled. On x86 they are built only for the
  # instruction sets of support/dispatch.hpp.
  target_compile_definitions(
    ${target} PRIVATE HWY_WANT_AVX3_DL
                      "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV|HWY_SSSE3|HWY_AVX3)")
endfunction()

# Code whose time goes in the functions that it calls runs as fast at -O1, and compiles in two thirds of the time.
set(cold causes common_faults compare completion cut diagnostic file_format grading history image/decode live_picture
         metadata picture_kind reference report script/script shape_points upright_picture weiler_atherton)
list(JOIN cold "|" cold)
set(cold "/(formats|writers|svg|reshaping|tracing|text|exercises|language|system)/[^/]*$|/(${cold}|(file_names|files|parallel)[a-z_]*)\\.cpp$")
set(cold_sources ${engine_sources})
list(FILTER cold_sources INCLUDE REGEX "${cold}")
list(FILTER engine_sources EXCLUDE REGEX "${cold}")
rastrum_batch(cold_sources)
rastrum_batch(engine_sources)

add_library(rastrum_engine STATIC ${engine_sources} $<TARGET_OBJECTS:rastrum_cold>)
add_library(Rastrum::engine ALIAS rastrum_engine)
set_target_properties(rastrum_engine PROPERTIES EXPORT_NAME engine)
target_compile_features(rastrum_engine PUBLIC cxx_std_20)
target_include_directories(rastrum_engine PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                                 $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/rastrum>)
target_include_directories(rastrum_engine SYSTEM PRIVATE ${STB_INCLUDE_DIR})
target_include_directories(rastrum_engine SYSTEM PRIVATE ${RastrumFonts_INCLUDE_DIRS})
target_link_libraries(rastrum_engine PRIVATE PkgConfig::RastrumDeflate PkgConfig::RastrumXml ${CMAKE_DL_LIBS})
if(WIN32)
  # See system/path_text_windows.cpp.
  target_link_options(rastrum_engine INTERFACE LINKER:--wrap=mbrtowc,--undefined=__wrap_mbrtowc)
endif()
rastrum_configure_engine(rastrum_engine)
rastrum_precompile(rastrum_engine ${CMAKE_CURRENT_SOURCE_DIR}/scene/scene.hpp)

# A target of its own, since precompiled headers hold for one level of optimization.
add_library(rastrum_cold OBJECT ${cold_sources} ${CMAKE_CURRENT_BINARY_DIR}/catalogues.cpp)
target_include_directories(rastrum_cold PRIVATE $<TARGET_PROPERTY:rastrum_engine,INCLUDE_DIRECTORIES>)
target_include_directories(rastrum_cold SYSTEM PRIVATE ${STB_INCLUDE_DIR})
target_compile_options(rastrum_cold PRIVATE $<$<CONFIG:Release>:-O1>)
rastrum_configure_engine(rastrum_cold)
rastrum_precompile(rastrum_cold ${CMAKE_CURRENT_SOURCE_DIR}/scene/scene.hpp)

# Apart from the engine, so that a program that links that needs no GIF library.
if(with_figures)
  file(GLOB figure_sources CONFIGURE_DEPENDS figures/*.cpp)
  rastrum_batch(figure_sources)
  add_library(rastrum_figures STATIC ${figure_sources})
  target_compile_options(rastrum_figures PRIVATE $<$<CONFIG:Release>:-O1>)
  target_link_libraries(rastrum_figures PUBLIC Rastrum::engine PRIVATE GIF::GIF)
  rastrum_configure_engine(rastrum_figures)
endif()

if(RASTRUM_BUILD_CLI)
  file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
  rastrum_for_system(cli_sources)
  rastrum_batch(cli_sources)
  add_executable(rastrum ${cli_sources})
  target_compile_options(rastrum PRIVATE $<$<CONFIG:Release>:-O1>)
  target_link_libraries(rastrum PRIVATE rastrum_figures CLI11::CLI11 nlohmann_json::nlohmann_json ${terminal_libraries})
  rastrum_configure_engine(rastrum)
endif()
