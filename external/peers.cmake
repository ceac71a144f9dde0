# The libraries that the benchmark measures Rastrum against.
pkg_check_modules(Agg REQUIRED IMPORTED_TARGET libagg)
pkg_check_modules(Cairo REQUIRED IMPORTED_TARGET cairo)
find_path(OPENCV_INCLUDE_DIR opencv2/imgproc.hpp PATH_SUFFIXES opencv4 REQUIRED)
find_library(OPENCV_CORE opencv_core REQUIRED)
find_library(OPENCV_IMGPROC opencv_imgproc REQUIRED)
find_library(STB_LIBRARY stb REQUIRED)
