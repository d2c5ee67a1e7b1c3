# .ci/long/same-bits.sh compares this program's output between builds.
add_executable(lib_digest)
ellcheck_target_sources(lib_digest .)
target_link_libraries(lib_digest PRIVATE elliptic)
