# Writes a source file that defines resources() from base/resources.hpp. The assembler reads the files in.
function(rastrum_embed output)
  set(definitions "")
  set(entries "")
  foreach(file ${ARGN})
    cmake_path(GET file FILENAME name)
    string(MAKE_C_IDENTIFIER "rastrum_${name}" symbol)
    string(APPEND definitions
      "asm(R\"(.pushsection .rodata\n${symbol}: .incbin \"${file}\"\n${symbol}_end: .byte 0\n.popsection)\");\n"
      "extern \"C\" [[gnu::visibility(\"hidden\")]] const char ${symbol}[], ${symbol}_end[];\n")
    string(APPEND entries "        {\"${name}\", {${symbol}, ${symbol}_end}},\n")
  endforeach()
  file(CONFIGURE OUTPUT ${output} @ONLY CONTENT [[
#include "editor/base/resources.hpp"
@definitions@
std::span<const rastrum::editor::Resource> rastrum::editor::resources() {
    static const Resource all[] = {
@entries@    };
    return all;
}
]])
  set_source_files_properties(${output} PROPERTIES OBJECT_DEPENDS "${ARGN}")
endfunction()
