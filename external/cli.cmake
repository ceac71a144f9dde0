find_package(CLI11 REQUIRED)
include(${CMAKE_CURRENT_LIST_DIR}/json.cmake)
pkg_check_modules(RastrumEdit REQUIRED IMPORTED_TARGET libedit)
set(terminal_libraries PkgConfig::RastrumEdit)
