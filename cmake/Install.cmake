# What `cmake --install` and cpack put in place. The library and the checks are exported apart, so
# that a user of the library needs nothing that the checks need.

option(ELLCHECK_INSTALL "Generate the install rules" ${PROJECT_IS_TOP_LEVEL})
if(NOT ELLCHECK_INSTALL)
  return()
endif()

include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/ellcheck)

install(TARGETS elliptic EXPORT ellcheck-elliptic)
install(DIRECTORY lib/include/elliptic ${PROJECT_BINARY_DIR}/lib/include/elliptic TYPE INCLUDE
        PATTERN *.in EXCLUDE)
install(EXPORT ellcheck-elliptic NAMESPACE ellcheck:: DESTINATION ${package_folder})

if(ELLCHECK_TOOLS)
  if(BUILD_SHARED_LIBS)  # the program finds the library wherever the two are unpacked
    file(RELATIVE_PATH lib_from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
    set_property(TARGET ellcheck APPEND PROPERTY
                 INSTALL_RPATH $<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>/${lib_from_bin})
  endif()
  install(TARGETS ellcheck)
  install(TARGETS ellcheck_api ellcheck_checks ellcheck_reference ellcheck_reports ellcheck_model
          ellcheck_support EXPORT ellcheck-checks)
  install(DIRECTORY api/include/ellcheck TYPE INCLUDE)
  install(EXPORT ellcheck-checks NAMESPACE ellcheck:: DESTINATION ${package_folder})
  install(FILES cmake/Multiprecision.cmake DESTINATION ${package_folder})
  install(DIRECTORY examples TYPE DOC USE_SOURCE_PERMISSIONS)
endif()

install(FILES README.md CHANGELOG.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)
install(FILES reports/accuracy.md DESTINATION ${CMAKE_INSTALL_DOCDIR}/reports OPTIONAL)

configure_package_config_file(cmake/ellcheck-config.cmake.in ellcheck-config.cmake
                              INSTALL_DESTINATION ${package_folder})
write_basic_package_version_file(ellcheck-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/ellcheck-config.cmake
              ${PROJECT_BINARY_DIR}/ellcheck-config-version.cmake DESTINATION ${package_folder})

# The paths start from the .pc file itself, so that the package works wherever it is unpacked.
file(RELATIVE_PATH include_from_pc ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig
     ${CMAKE_INSTALL_FULL_INCLUDEDIR})
if(ELLCHECK_USES_HIGHWAY)
  set(pc_requires libhwy)
endif()
# A C program that links the static library must name the C++ runtime.
set(pc_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER pc_runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|m)$")
list(TRANSFORM pc_runtime PREPEND -l)
list(JOIN pc_runtime " " pc_runtime)
configure_file(cmake/elliptic.pc.in elliptic.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/elliptic.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ DEB)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_PACKAGE_VENDOR ellcheck)
  set(CPACK_PACKAGE_CONTACT "The ellcheck project" CACHE STRING "The maintainer of the .deb")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
      "A library of Jacobi and Weierstrass functions, and a program that measures the\nerrors of any implementation and audits formulas.")
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gnuplot-nox | gnuplot")
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libfmt-dev, libmpc-dev, libtomlplusplus-dev, libgmock-dev")
  if(ELLCHECK_USES_HIGHWAY)
    set(CPACK_DEBIAN_PACKAGE_DEPENDS libhwy-dev)
  endif()
  include(CPack)
endif()
