ellcheck_test(ellcheck_cli_testing nlohmann_json::nlohmann_json)

function(ellcheck_has_sympy is_valid program)
  execute_process(COMMAND ${program} -c "import sympy" RESULT_VARIABLE status ERROR_QUIET)
  if(NOT status EQUAL 0)
    set(${is_valid} FALSE PARENT_SCOPE)
  endif()
endfunction()

# Without SymPy the test cannot start, and so fails.
find_program(ELLCHECK_SYMPY_PYTHON python3 VALIDATOR ellcheck_has_sympy)
add_test(NAME cli_audit.SympyPrinters COMMAND ${ELLCHECK_SYMPY_PYTHON}
  ${CMAKE_CURRENT_SOURCE_DIR}/sympy_printers.py $<TARGET_FILE:ellcheck>)
