add_library(elliptic)  # shared if BUILD_SHARED_LIBS is on
set_target_properties(elliptic PROPERTIES VERSION ${PROJECT_VERSION}
  SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
add_library(ellcheck::elliptic ALIAS elliptic)
ellcheck_target_sources(elliptic src)
# Highway includes each of these files once for each instruction set, so they compile on their own.
set_source_files_properties(src/arrays/vectors.cpp src/jacobi/spans.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# Otherwise GCC copies structs of vectors 16 bytes at a time, which halves the speed of the arrays.
# It still uses only the registers that each instruction set has.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 12
   AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  set_source_files_properties(src/arrays/vectors.cpp PROPERTIES
                              COMPILE_OPTIONS
    "-mmove-max=512;$<$<VERSION_LESS:$<CXX_COMPILER_VERSION>,16>:-mstore-max=512>")
endif()
foreach(file IN ITEMS include/elliptic/arrays.hpp include/elliptic/complex.hpp
                      include/elliptic/gradient.hpp include/elliptic/elliptic.h
                      src/arrays/forms.inc src/bindings/c_functions.inc)
  elliptic_generate(${file}.in ${file})
endforeach()
target_include_directories(elliptic
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
         $<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE src ${CMAKE_CURRENT_BINARY_DIR}/src)

# The private headers, for this project's tests and for the diagnosis of motions.
add_library(elliptic_internals INTERFACE)
target_include_directories(elliptic_internals INTERFACE src)
target_link_libraries(elliptic_internals INTERFACE elliptic)

# errno is no part of the interface, and setting it keeps sqrt from being one instruction.
# In a shared library too, the kernels may be inlined into each other.
# GCC 12's vectoriser fuses complex products in spite of -ffp-contract=off, which changes bits.
target_compile_options(elliptic PRIVATE
  $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-fno-math-errno>
  $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-semantic-interposition>
  $<$<CXX_COMPILER_ID:GNU>:-fno-tree-vectorize>)
# Pages of notes on how GCC 9 passed pairs, none of which crosses the library's interface.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64")
  target_compile_options(elliptic PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-psabi>)
endif()

option(ELLCHECK_DISPATCH "Choose FMA and vector code at run time; no result depends on it" ON)
if(ELLCHECK_DISPATCH)
  find_package(hwy 1.0 CONFIG QUIET)
else()
  target_compile_definitions(elliptic PRIVATE ELLIPTIC_NO_DISPATCH)
  target_compile_definitions(elliptic_internals INTERFACE ELLIPTIC_NO_DISPATCH)
endif()

# The installed package reads this to decide whether its users need Highway.
set(ELLCHECK_USES_HIGHWAY OFF CACHE INTERNAL "")
if(ELLCHECK_DISPATCH AND hwy_FOUND)
  set(ELLCHECK_USES_HIGHWAY ON CACHE INTERNAL "")
  target_link_libraries(elliptic PRIVATE hwy::hwy)
  # Highway 1.0.3 does not compile if -march makes AVX3_DL the baseline. Plain AVX3 has all we use.
  # The vectors of SVE cannot be members of a struct, and every processor that has them has NEON.
  set(highway_definitions ELLIPTIC_HIGHWAY
    "HWY_DISABLED_TARGETS=(HWY_AVX3_DL|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128)")
  target_compile_definitions(elliptic PRIVATE ${highway_definitions})
  target_link_libraries(elliptic_internals INTERFACE hwy::hwy)
  target_compile_definitions(elliptic_internals INTERFACE ${highway_definitions})
endif()
