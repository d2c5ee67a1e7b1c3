# The Python module. `pip install .` builds it, by pyproject.toml. It can also be imported from this
# folder of the build.
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module NumPy)
Python_add_library(_ufuncs MODULE WITH_SOABI ufuncs.cpp)
ellcheck_target_defaults(_ufuncs)
set_target_properties(_ufuncs PROPERTIES LIBRARY_OUTPUT_DIRECTORY elliptic)
target_compile_definitions(_ufuncs PRIVATE ELLCHECK_VERSION="${PROJECT_VERSION}")
target_link_libraries(_ufuncs PRIVATE elliptic_internals Python::NumPy)
configure_file(elliptic/__init__.py elliptic/__init__.py COPYONLY)
elliptic_generate(stubs.pyi.in elliptic/__init__.pyi)
install(TARGETS _ufuncs DESTINATION elliptic)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/elliptic/__init__.pyi DESTINATION elliptic)
