# Writes a source file that defines `function`, which `header` declares: it gives a span of `type`, each a file's name
# and its bytes. The assembler reads the files in.
function(rastrum_embed output header type function)
  if(WIN32)
    set(enter ".section .rdata,\"dr\"")
    set(leave ".text")
  else()
    set(enter ".pushsection .rodata")
    set(leave ".popsection")
    set(hidden "[[gnu::visibility(\"hidden\")]] ")
  endif()
  set(definitions "")
  set(entries "")
  foreach(file ${ARGN})
    cmake_path(GET file FILENAME name)
    string(MAKE_C_IDENTIFIER "rastrum_${name}" symbol)
    string(APPEND definitions
      "asm(R\"(${enter}\n${symbol}: .incbin \"${file}\"\n${symbol}_end: .byte 0\n${leave})\");\n"
      "extern \"C\" ${hidden}const char ${symbol}[], ${symbol}_end[];\n")
    string(APPEND entries "        {\"${name}\", {${symbol}, ${symbol}_end}},\n")
  endforeach()
  file(CONFIGURE OUTPUT ${output} @ONLY CONTENT [[
#include "@header@"
@definitions@
std::span<const @type@> @function@() {
    static const @type@ all[] = {
@entries@    };
    return all;
}
]])
  set_source_files_properties(${output} PROPERTIES OBJECT_DEPENDS "${ARGN}" SKIP_PRECOMPILE_HEADERS ON)
endfunction()
