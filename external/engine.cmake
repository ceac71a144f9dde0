# A program that links the engine needs these too, so RastrumConfig.cmake looks for the same.
find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(RastrumDeflate REQUIRED IMPORTED_TARGET GLOBAL libdeflate)
pkg_check_modules(RastrumXml REQUIRED IMPORTED_TARGET GLOBAL pugixml)
pkg_check_modules(RastrumHighway REQUIRED IMPORTED_TARGET GLOBAL libhwy)
# Only their headers. The libraries are opened when the first font is, so a program that links the engine needs neither.
pkg_check_modules(RastrumFonts REQUIRED freetype2 harfbuzz)
