# elliptic_generate(<template> <output>) writes out a template for the rows of functions.inc.
# The lines between @each real@ and @end@ are repeated for every function, and those after
# @each complex@ for the complex ones. In them, @name@ and the variables below stand for the row.

set(ELLIPTIC_FUNCTION_LIST ${CMAKE_CURRENT_LIST_DIR}/../lib/src/bindings/functions.inc)

# Spells each of `arguments` as `number` does (with \0 for its name), and m as `parameter`.
function(elliptic_spell result number parameter)
  string(REGEX REPLACE "(^|, )m$" "\\1%" spelt "${arguments}")
  string(REGEX REPLACE "[a-z0-9]+" "${number}" spelt "${spelt}")
  string(REPLACE "%" "${parameter}" spelt "${spelt}")
  set(${result} "${spelt}" PARENT_SCOPE)
endfunction()

function(elliptic_repeat result block wanted)
  file(READ ${ELLIPTIC_FUNCTION_LIST} rows)
  string(REGEX REPLACE ",\n +" ", " rows "${rows}")
  set(repeated "")
  while(rows MATCHES "\n *(FUNCTION[^\n]*)(.*)")
    set(row "${CMAKE_MATCH_1}")
    set(rows "${CMAKE_MATCH_2}")
    if(NOT row MATCHES [[^FUNCTION\(([a-z0-9_]+), "([a-z0-9, ]+)", (real|complex), (.+), "(.+)"\)$]])
      message(FATAL_ERROR "This row of functions.inc does not have the five columns: ${row}")
    elseif(wanted STREQUAL "complex" AND CMAKE_MATCH_3 STREQUAL "real")
      continue()
    endif()
    set(name "${CMAKE_MATCH_1}")
    set(arguments "${CMAKE_MATCH_2}")
    set(method "${CMAKE_MATCH_4}")
    set(summary "${CMAKE_MATCH_5}")

    # How each language declares the arguments, and how it hands them on.
    elliptic_spell(spans "InputSpan \\0s" "AnyParameters ms")
    elliptic_spell(span_values "\\0s" "ms")
    elliptic_spell(doubles "double \\0" "double m")
    elliptic_spell(double_values "\\0" "Parameter{m}")
    string(REGEX REPLACE "^double" "struct elliptic_complex" complex_and_doubles "${doubles}")
    elliptic_spell(pointers "const double* \\0s" "const double* ms, int form")
    elliptic_spell(pointer_values "\\0s" "InForm{ms, form}")
    elliptic_spell(keywords "\\0: ArrayLike" "*,\n        m: _Given = ..., k: _Given = ..., m1: _Given = ...")
    string(REGEX REPLACE "ArrayLike(, \\*|$)" "ArrayLike, /\\1" keywords "${keywords}")

    string(CONFIGURE "${block}" lines @ONLY)
    string(APPEND repeated "${lines}")
  endwhile()
  set(${result} "${repeated}" PARENT_SCOPE)
endfunction()

function(elliptic_generate template output)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${template} ${ELLIPTIC_FUNCTION_LIST})
  file(READ ${template} text)
  while(text MATCHES "^(.*)@each (real|complex)@\n(.*)@end@\n(.*)$")  # from the last to the first
    elliptic_repeat(repeated "${CMAKE_MATCH_3}" ${CMAKE_MATCH_2})
    set(text "${CMAKE_MATCH_1}${repeated}${CMAKE_MATCH_4}")
  endwhile()
  file(CONFIGURE OUTPUT ${output} CONTENT "${text}" @ONLY)
endfunction()
