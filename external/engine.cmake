# A program that links the engine needs these too, so RastrumConfig.cmake looks for the same.
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(RastrumDeflate REQUIRED IMPORTED_TARGET GLOBAL libdeflate)
pkg_check_modules(RastrumHighway REQUIRED IMPORTED_TARGET GLOBAL libhwy)
