cmake_minimum_required(VERSION 3.25)
project(ellcheck VERSION 0.2.0 LANGUAGES CXX
        DESCRIPTION "Accurate elliptic functions, and a judge of other implementations")

option(ELLCHECK_TOOLS "Build the checks and the ellcheck program" ${PROJECT_IS_TOP_LEVEL})
option(ELLCHECK_TESTS "Build the tests" OFF)
option(ELLCHECK_BENCHMARKS "Build the benchmarks" OFF)
option(ELLCHECK_FUZZERS "Build the libFuzzer programs (Clang only)" OFF)
option(ELLCHECK_PYTHON "Build the Python module; pip sets this" OFF)
option(ELLCHECK_STRICT "Treat strict warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

# A compiler from a conda environment goes with that environment's libraries, not the system's.
string(FIND "${CMAKE_CXX_COMPILER}" "$ENV{CONDA_PREFIX}/" position_of_conda)
if(DEFINED ENV{CONDA_PREFIX} AND position_of_conda EQUAL 0)
  list(APPEND CMAKE_PREFIX_PATH "$ENV{CONDA_PREFIX}")
endif()

include(GNUInstallDirs)
include(cmake/Targets.cmake)
include(cmake/Generate.cmake)

add_subdirectory(lib)

if(ELLCHECK_PYTHON)
  add_subdirectory(python)
endif()

if(ELLCHECK_TOOLS)
  include(cmake/Dependencies.cmake)
  include(cmake/Embed.cmake)
  add_subdirectory(reference)
  add_subdirectory(checks)
  add_subdirectory(reports)
  add_subdirectory(api)
  add_subdirectory(cli)
endif()

if(ELLCHECK_TESTS)
  enable_testing()
  include(cmake/Testing.cmake)
endif()

if(ELLCHECK_BENCHMARKS)
  add_subdirectory(bench)
endif()

if(ELLCHECK_TOOLS)
  include(cmake/BuildTime.cmake)
endif()

if(ELLCHECK_FUZZERS)
  include(cmake/Fuzzing.cmake)
endif()

include(cmake/Install.cmake)
