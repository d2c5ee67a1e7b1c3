#!/usr/bin/env bash
# With conda-forge's toolchain alone, and a shared library: the gate must pass with the same baseline,
# and the reference must agree with FLINT 3.
set -euo pipefail
# shellcheck source=.ci/conda.sh
source .ci/conda.sh
environment=$PWD/build-conda/environment
need_conda_environment "$environment" --file environment.yml
export CONDA_PREFIX=$environment PATH=$environment/bin:$PATH
g++ --version | sed -n 1p

out=build-conda/build
# A precompiled header would hide a missing #include, which is what a new toolchain finds.
cmake --preset test -B $out --log-level=WARNING -DBUILD_SHARED_LIBS=ON \
  -DCMAKE_CXX_FLAGS_RELEASE="-O1 -DNDEBUG" -DELLCHECK_TOOL_OPTIMISATION=-O0 \
  -DELLCHECK_PRECOMPILE=OFF >/dev/null
if grep -E '^[A-Za-z0-9_]+(_DIR|_LIBRARY|_COMPILER):[A-Z]+=/usr' $out/CMakeCache.txt; then
  echo "these come from the system, not from environment.yml"
  exit 1
fi
cmake --build $out --parallel "$(nproc)" --target ellcheck ellcheck_api reference_arb_tests -- --quiet
$out/reference/tests/arb/reference_arb_tests --gtest_brief=1
cmake --install $out --prefix "$PWD/$out/installed" >/dev/null
test -e $out/installed/lib/libelliptic.so
$out/installed/bin/ellcheck gate 2>$out/gate.log | tail -n 30

# Debian 12's Boost lacks the theta functions. Whatever their faults, both forms must get a grade.
$out/ellcheck gate --impl boost --only theta3 --level quick --format json >$out/theta.json || (($? == 1))
for function in theta3 theta3-tau; do grep -q "\"function\": *\"$function\"" $out/theta.json; done
