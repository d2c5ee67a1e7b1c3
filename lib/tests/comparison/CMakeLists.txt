add_executable(lib_comparison)
ellcheck_target_sources(lib_comparison .)
target_link_libraries(lib_comparison PRIVATE elliptic_internals)
add_test(NAME lib_comparison COMMAND lib_comparison 2000)
