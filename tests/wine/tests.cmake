# These are programs of the Linux build, which drive the Windows ones under Wine.
set(linux_programs ${PROJECT_BINARY_DIR}/../bin)

# Not the limits, which are set through the shell and would fall on Wine itself, nor how Linux loads fonts.
foreach(name course displays exercises figures language manual program svg)
  rastrum_test(cli/${name} cli env RASTRUM_UNDER_TEST=${CMAKE_CURRENT_LIST_DIR}/bin/rastrum ${linux_programs}/cli_tests
               --source-file=*/tests/cli/${name}_test.cpp ${not_here})
endforeach()

foreach(name same_bytes habits editor)
  rastrum_test(wine/${name} wine ${linux_programs}/wine_tests --source-file=*/tests/wine/${name}_test.cpp)
endforeach()
set_tests_properties(wine/editor PROPERTIES RUN_SERIAL ON)
