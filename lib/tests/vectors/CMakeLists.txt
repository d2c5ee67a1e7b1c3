# .ci/long/aarch64.sh runs this program on each processor that it emulates.
add_executable(lib_vectors)
ellcheck_target_sources(lib_vectors .)
target_link_libraries(lib_vectors PRIVATE elliptic_internals)
