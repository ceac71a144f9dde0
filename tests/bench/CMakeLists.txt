file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(rastrum-bench ${sources} ../support/likeness.cpp ../support/random.cpp)
target_include_directories(rastrum-bench SYSTEM PRIVATE ${OPENCV_INCLUDE_DIR} ${STB_INCLUDE_DIR})
target_link_libraries(rastrum-bench PRIVATE Rastrum::engine fmt::fmt PkgConfig::Agg PkgConfig::Cairo ${OPENCV_IMGPROC}
                                            ${OPENCV_CORE} ${STB_LIBRARY})
target_compile_definitions(rastrum-bench PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}" RASTRUM_PROGRAM="$<TARGET_FILE:rastrum>")
add_dependencies(rastrum-bench rastrum)
rastrum_configure(rastrum-bench)
