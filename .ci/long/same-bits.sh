#!/bin/bash
# The library must give the same bits however it and its caller are compiled. Each variant prints
# a hash for every public function (lib/tests/digest), and all must match the main build's.
set -euo pipefail

work=build/same-bits
mkdir -p "$work"

# Rounds of inputs: fewer for the variants that run slowly.
many=800
few=80

# link NAME LIBRARY COMPILER FLAG...
link() {
  "${@:3}" -std=c++20 -Ilib/include -Ibuild/lib/include lib/tests/digest/digest.cpp "$2" -lhwy \
    -o "$work/$1.out"
}

# expect_same NAME ROUNDS [PROGRAM]
expect_same() {
  "$work/${3:-$1}.out" "$2" >"$work/$1.txt"
  if ! diff "$work/expected-$2.txt" "$work/$1.txt"; then
    echo "same-bits: $1 differs from the main build in the functions above" >&2
    return 1
  fi
  echo "same bits: $1"
}

# variant NAME ROUNDS DISPATCH COMPILER FLAG...: builds the library and its caller with the flags.
variant() {
  local name=$1 rounds=$2 dispatch=$3 compiler=$4
  shift 4
  cmake -S . -B "$work/$name" -G Ninja -DELLCHECK_TOOLS=OFF -DELLCHECK_DISPATCH="$dispatch" \
    -DCMAKE_UNITY_BUILD=ON -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_COMPILER="$compiler" \
    -DCMAKE_CXX_FLAGS="$*" >/dev/null
  cmake --build "$work/$name" --target elliptic --parallel 1 -- --quiet
  link "$name" "$work/$name/lib/libelliptic.a" "$compiler" "$@"
  expect_same "$name" "$rounds"
}

# A program that is linked with -ffast-math also starts with subnormals flushed to zero.
with_gcc() {
  link caller-fast-math build/lib/libelliptic.a g++ -O2 -ffast-math
  expect_same caller-fast-math $many
  variant gcc-O3-native-fast-math $many ON g++ -O3 -march=native -ffast-math
  variant gcc-O0-no-dispatch $few OFF g++ -O0
  # This setting makes glibc compute fma in software, as it does on a processor without one.
  GLIBC_TUNABLES=glibc.cpu.hwcaps=-FMA,-FMA4,-AVX2 expect_same software-fma $few gcc-O0-no-dispatch
}

with_clang() {
  variant clang-O3-fast-math $many ON clang++ -O3 -ffast-math -Wno-overriding-t-option
  variant clang-O0 $few ON clang++ -O0
}

cmake --build build --target elliptic >/dev/null
link main build/lib/libelliptic.a g++
for rounds in $many $few; do
  "$work/main.out" "$rounds" >"$work/expected-$rounds.txt"
  test -s "$work/expected-$rounds.txt"
done

with_gcc &
gcc_job=$!
with_clang &
clang_job=$!
status=0
wait "$gcc_job" || status=1
wait "$clang_job" || status=1

# Compiled by other means than our CMake files, the library must refuse -ffast-math.
for compiler in g++ clang++; do
  if "$compiler" -std=c++20 -ffast-math -fsyntax-only lib/src/platform.cpp 2>/dev/null; then
    echo "same-bits: $compiler compiles the library with -ffast-math in force" >&2
    status=1
  fi
done
exit "$status"
