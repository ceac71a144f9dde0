find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
pkg_check_modules(RastrumEdit REQUIRED IMPORTED_TARGET libedit)
