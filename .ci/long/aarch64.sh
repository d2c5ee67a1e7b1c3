#!/usr/bin/env bash
# On AArch64, in an emulator, the library must use vectors and give the bits of the main build.
set -euo pipefail
# shellcheck source=.ci/conda.sh
source .ci/conda.sh

work=build-aarch64
rounds=100
# Debian has no Highway for cross compilers. This one links conda-forge's own libgcc.
highway=$PWD/$work/environment
need_conda_environment "$highway" --platform linux-aarch64 libhwy
cmake -S . -B $work -G Ninja -DELLCHECK_TOOLS=OFF -DCMAKE_UNITY_BUILD=ON -DCMAKE_SYSTEM_NAME=Linux \
  -DCMAKE_SYSTEM_PROCESSOR=aarch64 -DCMAKE_CXX_COMPILER=aarch64-linux-gnu-g++ \
  -DCMAKE_CXX_FLAGS_RELEASE="-O2 -DNDEBUG" -DELLCHECK_STRICT="${ELLCHECK_STRICT:-OFF}" \
  -Dhwy_DIR="$highway/lib/cmake/hwy" >/dev/null
cmake --build $work --parallel "$(nproc)" -- --quiet
for program in digest vectors; do
  aarch64-linux-gnu-g++ -std=c++20 -Ilib/include -I$work/lib/include -Ilib/src \
    lib/tests/$program/$program.cpp $work/lib/libelliptic.a "$highway/lib/libhwy.so" \
    -L"$highway/lib" -Wl,-rpath,"$highway/lib" -o $work/$program
done
g++ -std=c++20 -Ilib/include -Ibuild/lib/include lib/tests/digest/digest.cpp \
  build/lib/libelliptic.a -lhwy -o $work/native
$work/native $rounds >$work/expected.txt
test -s $work/expected.txt

# NEON alone, SVE of 512 bits, and SVE2 of 128.
for processor in cortex-a72 a64fx max,sve128=on; do
  emulate=(qemu-aarch64 -L /usr/aarch64-linux-gnu -cpu "$processor")
  "${emulate[@]}" $work/vectors
  "${emulate[@]}" $work/digest $rounds | diff $work/expected.txt -
  echo "same bits: $processor"
done
