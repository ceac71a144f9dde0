# What `cmake --install` and CPack's .deb hold.
include(CMakePackageConfigHelpers)
set(config_dir ${CMAKE_INSTALL_LIBDIR}/cmake/Rastrum)

install(TARGETS rastrum_engine EXPORT Rastrum)
install(DIRECTORY engine DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/rastrum
        FILES_MATCHING PATTERN *.hpp PATTERN cli EXCLUDE PATTERN figures EXCLUDE
        REGEX "/render/(kernels|paint[^/]*)$" EXCLUDE)
install(EXPORT Rastrum NAMESPACE Rastrum:: FILE RastrumTargets.cmake DESTINATION ${config_dir})
write_basic_package_version_file(RastrumConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES external/RastrumConfig.cmake ${PROJECT_BINARY_DIR}/RastrumConfigVersion.cmake
        DESTINATION ${config_dir})
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC PATTERN man EXCLUDE)
install(DIRECTORY editor/examples TYPE DOC)

# These are opened at run time, where dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "libfreetype6, libharfbuzz0b, fonts-inter, fonts-dejavu-core, fonts-wqy-microhei, fonts-unifont")
if(RASTRUM_BUILD_CLI)
  install(TARGETS rastrum)
  install(FILES docs/man/rastrum.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES engine/cli/rastrum.bash RENAME rastrum DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endif()
if(RASTRUM_BUILD_EDITOR)
  install(TARGETS rastrum-editor)
  install(FILES docs/man/rastrum-editor.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES engine/cli/rastrum.bash RENAME rastrum-editor DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  install(FILES editor/desktop/rastrum-editor.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
  install(FILES editor/desktop/rastrum.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
  install(FILES editor/desktop/rastrum.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
  string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", libgl1")
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME rastrum)
set(CPACK_PACKAGE_CONTACT "The Rastrum developers")
set(CPACK_PACKAGE_DESCRIPTION "An editor and a command line that draw with the classic algorithms of computer\ngraphics, and the engine as a library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libfmt-dev, libdeflate-dev, libhwy-dev, libpugixml-dev, pkgconf")
include(CPack)
