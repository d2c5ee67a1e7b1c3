# elliptic_generate(<template> <output>) writes out a template for the lists in lib/src/bindings/.
# The lines between @each KIND@ and @end@ are repeated for each function of that kind:
#
#   real      every row of functions.inc
#   first     those whose first argument alone may be complex
#   mixed     the others with a parameter and more arguments
#   lattice   those of two invariants
#   period    every row of period_functions.inc
#   complex   every row of both
#   gradient  every row of gradients.inc
#
# In them, @name@ and the variables below stand for the row.

set(ELLIPTIC_FUNCTION_LISTS functions.inc period_functions.inc gradients.inc)
list(TRANSFORM ELLIPTIC_FUNCTION_LISTS PREPEND ${CMAKE_CURRENT_LIST_DIR}/../lib/src/bindings/)

# Spells each of `arguments` as `number` does (with \0 for its name), and m as `parameter`.
function(elliptic_spell result number parameter)
  string(REGEX REPLACE "(^|, )m$" "\\1%" spelt "${arguments}")
  string(REGEX REPLACE "[a-z0-9]+" "${number}" spelt "${spelt}")
  string(REPLACE "%" "${parameter}" spelt "${spelt}")
  set(${result} "${spelt}" PARENT_SCOPE)
endfunction()

function(elliptic_repeat result block wanted)
  set(lists 0)
  if(wanted STREQUAL "period")
    set(lists 1)
  elseif(wanted STREQUAL "complex")
    set(lists 0 1)
  elseif(wanted STREQUAL "gradient")
    set(lists 2)
  endif()
  list(GET ELLIPTIC_FUNCTION_LISTS ${lists} files)
  set(rows "")
  foreach(file IN LISTS files)
    file(READ ${file} more)
    string(APPEND rows "${more}")
  endforeach()
  string(REGEX REPLACE ",\n +" ", " rows "${rows}")
  set(repeated "")
  while(rows MATCHES "\n *(FUNCTION[^\n]*)(.*)")
    set(row "${CMAKE_MATCH_1}")
    set(rows "${CMAKE_MATCH_2}")
    if(NOT row MATCHES [[^FUNCTION\(([a-z0-9_]+), "([a-z0-9, ]+)"(, (real|complex), (.+), "(.+)")?\)$]])
      message(FATAL_ERROR "This row of a list of functions does not have its columns: ${row}")
    endif()
    set(name "${CMAKE_MATCH_1}")
    set(arguments "${CMAKE_MATCH_2}")
    set(numbers "${CMAKE_MATCH_4}")
    set(method "${CMAKE_MATCH_5}")
    set(summary "${CMAKE_MATCH_6}")
    if((wanted STREQUAL "first" AND numbers STREQUAL "real")
       OR (wanted STREQUAL "mixed" AND NOT "${numbers} ${arguments}" MATCHES "^real .*, m$")
       OR (wanted STREQUAL "lattice" AND NOT arguments MATCHES "g3$"))
      continue()
    endif()
    string(REPLACE ", " ";" names "${arguments}")
    list(LENGTH names count)
    list(GET names 0 first)
    set(complex_method loop)
    if(name MATCHES "^carlson_")
      set(complex_method "quick_complex(Routine::${name})")
    endif()
    # How each language declares the arguments, and how it hands them on.
    elliptic_spell(spans "InputSpan \\0s" "AnyParameters ms")
    elliptic_spell(span_values "\\0s" "ms")
    elliptic_spell(doubles "double \\0" "double m")
    elliptic_spell(double_values "\\0" "Parameter{m}")
    string(REGEX REPLACE "^double" "struct elliptic_complex" complex_and_doubles "${doubles}")
    elliptic_spell(pointers "const double* \\0s" "const double* ms, int form")
    elliptic_spell(pointer_values "\\0s" "InForm{ms, form}")
    elliptic_spell(reals "double \\0" "AnyParameter m")
    elliptic_spell(partial_pointers "double* by_\\0" "double* by_m")
    elliptic_spell(partial_values "by_\\0" "by_m")
    elliptic_spell(complexes "std::complex<double> \\0" "AnyComplexParameter m")
    elliptic_spell(complexes_and_real "std::complex<double> \\0" "AnyParameter m")
    elliptic_spell(complexes_and_real_values "\\0" "AnyComplexParameter{m.value(), m.form()}")
    elliptic_spell(complex_spans "ComplexInputSpan \\0s" "AnyComplexParameters ms")
    elliptic_spell(c_complexes "struct elliptic_complex \\0" "struct elliptic_complex m")
    elliptic_spell(c_complex_values "to_cpp(\\0)" "elliptic::ComplexParameter{to_cpp(m)}")
    elliptic_spell(complex_pointers "const struct elliptic_complex* \\0s"
                   "const struct elliptic_complex* ms, int form")
    elliptic_spell(keywords "\\0: ArrayLike" "*,\n        m: _Given = ..., k: _Given = ..., m1: _Given = ...")
    string(REGEX REPLACE "ArrayLike(, \\*|$)" "ArrayLike, /\\1" keywords "${keywords}")

    string(CONFIGURE "${block}" lines @ONLY)
    string(APPEND repeated "${lines}")
  endwhile()
  set(${result} "${repeated}" PARENT_SCOPE)
endfunction()

function(elliptic_generate template output)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${template} ${ELLIPTIC_FUNCTION_LISTS})
  file(READ ${template} text)
  while(text MATCHES "^(.*)@each ([a-z]+)@\n(.*)@end@\n(.*)$")  # from the last to the first
    elliptic_repeat(repeated "${CMAKE_MATCH_3}" ${CMAKE_MATCH_2})
    set(text "${CMAKE_MATCH_1}${repeated}${CMAKE_MATCH_4}")
  endwhile()
  file(CONFIGURE OUTPUT ${output} CONTENT "${text}" @ONLY)
endfunction()
