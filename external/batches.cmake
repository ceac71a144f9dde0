# Most of a file's compile time goes on the standard library's templates, so files are compiled a batch at a time.
# A file joins a batch only if neither mentions a private name of the other, so such names stay private.

# The names that the file's unnamed namespaces declare. Declarations begin their lines, as clang-format leaves them.
function(rastrum_private_names code out)
  set(names "")
  string(REGEX REPLACE "[][;]" "=" code "${code}")
  string(REGEX MATCHALL "\n[^ \n/][^\n]*" lines "${code}")
  foreach(line IN LISTS lines)
    if(line MATCHES "^\n(} // )?namespace( {)?$")
      set(inside "${CMAKE_MATCH_2}")
    elseif(inside AND line MATCHES "^\n(template <.*> )?(struct|class|enum class|using) (std::)?([A-Za-z_0-9]+)")
      list(APPEND names ${CMAKE_MATCH_4})
    elseif(inside AND line MATCHES "[\n ]([A-Za-z_][A-Za-z_0-9]*)[*/=!<>+-]* ?[({=]")
      list(APPEND names ${CMAKE_MATCH_1})
    endif()
  endforeach()
  # It looks like a function, and declares none.
  list(REMOVE_ITEM names TEST_CASE)
  set(${out} ${names} PARENT_SCOPE)
endfunction()

# Highway reads a kernel's file again for each instruction set, and its own large headers with it. A batch names itself
# as that file, and does so again at its end because each kernel has named itself.
function(rastrum_batch_kernels batch)
  set(itself "#undef HWY_TARGET_INCLUDE\n#define HWY_TARGET_INCLUDE \"${batch}\"\n")
  list(TRANSFORM ARGN REPLACE ".+" "#include \"\\0\"\n" OUTPUT_VARIABLE kernels)
  string(JOIN "" text "${itself}" "#include <hwy/foreach_target.h>\n" ${kernels} "${itself}")
  file(CONFIGURE OUTPUT ${batch} CONTENT "${text}" @ONLY)
endfunction()

# Replaces a list of source files by a list of batches. Kernels make one of their own. Any other file that sets or tests
# macros, takes in Xlib's, or is for Windows, is left alone.
function(rastrum_batch list)
  set(result "")
  set(kernels "")
  set(batches "")
  foreach(source IN LISTS ${list})
    file(READ ${source} code)
    if(RASTRUM_BATCHES AND code MATCHES "\n#include <hwy/foreach_target.h>")
      list(APPEND kernels ${source})
      continue()
    elseif(NOT RASTRUM_BATCHES OR code MATCHES "\n#(define|undef|if|include <X11)" OR source MATCHES "_windows(_test)?\\.cpp$")
      list(APPEND result ${source})
      continue()
    endif()
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
    rastrum_private_names("${code}" names)
    list(PREPEND names "no name")
    list(JOIN names "|" names)
    string(REGEX REPLACE "// [^\n]*" "" code "${code}")

    list(LENGTH batches next)
    foreach(batch ${batches} ${next})
      list(LENGTH files_${batch} size)
      if(size EQUAL 0 OR (size LESS 28 AND NOT code MATCHES "[^A-Za-z_0-9.](${names_${batch}})[^A-Za-z_0-9]"
                                       AND NOT code_${batch} MATCHES "[^A-Za-z_0-9.](${names})[^A-Za-z_0-9]"))
        list(APPEND files_${batch} "#include \"${source}\"\n")
        string(APPEND code_${batch} "${code}")
        string(JOIN "|" names_${batch} ${names_${batch}} ${names})
        list(APPEND batches ${batch})
        list(REMOVE_DUPLICATES batches)
        break()
      endif()
    endforeach()
  endforeach()

  if(kernels)
    rastrum_batch_kernels(${CMAKE_CURRENT_BINARY_DIR}/${list}_kernels.cpp ${kernels})
    list(PREPEND result ${CMAKE_CURRENT_BINARY_DIR}/${list}_kernels.cpp)
  endif()
  foreach(batch IN LISTS batches)
    # The headers come first, so that none of them sees a private name.
    string(REGEX MATCHALL "\n#include [<\"][^\n]*" headers "\n${code_${batch}}")
    list(REMOVE_DUPLICATES headers)
    string(JOIN "" text ${headers} "\n" ${files_${batch}})
    file(CONFIGURE OUTPUT ${list}_${batch}.cpp CONTENT "${text}" @ONLY)
    list(APPEND result ${CMAKE_CURRENT_BINARY_DIR}/${list}_${batch}.cpp)
  endforeach()
  set(${list} ${result} PARENT_SCOPE)
endfunction()

# Reading the same headers is most of the work on a small batch, so a target reads them once: the common ones of the
# standard library, and those that are given. A compiler cache would lose its hits, and so does without. So does a
# build that is not optimized, in which GCC 12 cannot compile vector intrinsics after a precompiled header.
function(rastrum_precompile target)
  if(NOT RASTRUM_BATCHES OR CMAKE_CXX_COMPILER_LAUNCHER OR NOT CMAKE_CXX_COMPILER_ID STREQUAL GNU
     OR NOT CMAKE_BUILD_TYPE MATCHES "Rel")
    return()
  endif()
  set(common algorithm array charconv cmath deque functional map memory numeric optional set span string variant vector
             fmt/core.h)
  list(TRANSFORM common REPLACE ".+" "<\\0>")
  target_precompile_headers(${target} PRIVATE ${common} ${ARGN})
endfunction()
