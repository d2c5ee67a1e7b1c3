#!/usr/bin/env bash
# The library must give the same bits on AArch64, in an emulator, as in the main build.
set -euo pipefail

work=build/aarch64
rounds=200
digest=(-std=c++20 -Ilib/include lib/tests/digest/digest.cpp)
# Debian has no Highway for cross compilers, so the arrays go one value at a time.
cmake -S . -B $work -G Ninja -DELLCHECK_TOOLS=OFF -DCMAKE_UNITY_BUILD=ON -DCMAKE_SYSTEM_NAME=Linux \
  -DCMAKE_SYSTEM_PROCESSOR=aarch64 -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++ \
  -DCMAKE_CXX_FLAGS_RELEASE=-O2 -DCMAKE_DISABLE_FIND_PACKAGE_hwy=ON >/dev/null
cmake --build $work --parallel "$(nproc)" -- --quiet
aarch64-linux-gnu-g++ -static "${digest[@]}" $work/lib/libelliptic.a -o $work/digest
g++ "${digest[@]}" build/lib/libelliptic.a -lhwy -o $work/native

$work/native $rounds >$work/expected.txt
test -s $work/expected.txt
qemu-aarch64 $work/digest $rounds | diff $work/expected.txt -
echo "same bits: AArch64"
