# Run one for longer with: build/sanitize/bin/fuzz_script -dict=tests/fuzz/script.dict CORPUS editor/examples
# fuzz_svg takes svg.dict, and tests/fuzz/seeds or any folder of SVG files.
foreach(name decoder script svg)
  add_executable(fuzz_${name} ${name}.cpp)
  target_link_libraries(fuzz_${name} PRIVATE Rastrum::engine)
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  rastrum_configure(fuzz_${name})

  string(REPLACE decoder script words ${name})
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/${name})
  add_test(NAME fuzz/${name}
           COMMAND fuzz_${name} -seed=1 -runs=4000 -max_len=600 -dict=${CMAKE_CURRENT_SOURCE_DIR}/${words}.dict
                   ${CMAKE_CURRENT_BINARY_DIR}/${name} ${CMAKE_CURRENT_SOURCE_DIR}/seeds)
  set_tests_properties(fuzz/${name} PROPERTIES LABELS fuzz)
endforeach()
