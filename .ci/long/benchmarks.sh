#!/bin/bash
# Builds the benchmarks and runs each once. Times are not judged.
set -euo pipefail

cmake -S . -B build -DELLCHECK_BENCHMARKS=ON >/dev/null
cmake --build build --target ellcheck-bench
build/ellcheck-bench --once
bench/scaling.sh --only K
