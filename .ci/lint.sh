#!/usr/bin/env bash
# Formatting and static analysis of every file, tests included.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

files() { git ls-files -z --cached --others --exclude-standard -- "$@"; }

files '*.cpp' '*.hpp' '*.c' '*.h' | xargs -0 clang-format --dry-run --Werror
files run .ci/run '*.sh' | xargs -0 shellcheck --external-sources
files '*.py' | xargs -0r /usr/bin/python3 -m flake8
files '*.py' ':!*/tests/*' |
  xargs -0r /usr/bin/python3 -m mypy --strict --ignore-missing-imports --no-error-summary \
    --explicit-package-bases

# clang-tidy reads the unity units of a Clang configuration, so each heavy header once a folder.
CXX=clang++ cmake --preset bench -B build-lint --log-level=WARNING -DELLCHECK_STRICT=ON \
  -DELLCHECK_PRECOMPILE=OFF -DELLCHECK_FUZZERS=ON -DELLCHECK_PYTHON=ON \
  -DPython_EXECUTABLE=/usr/bin/python3 >/dev/null
# From version 22 on it skips the system headers, where older ones spend two thirds of their time.
tidy=("$(command -v clang-tidy-22 || echo clang-tidy)" --quiet -p build-lint --config-file=.clang-tidy
  # Only the configured Clang has an omp.h, and libstdc++ 12 calls what it has itself deprecated.
  "--extra-arg=-idirafter$(clang++ -print-resource-dir)/include" --extra-arg=-Wno-deprecated-declarations)
sed -n 's/^ *"file": "\(.*\)",\?$/\1/p' build-lint/compile_commands.json | grep -v /generated/ |
  sort -u | tr '\n' '\0' |
  xargs -0 -n 1 -P "$(nproc)" "${tidy[@]}" 2>&1 |
  { grep -v ' warnings\? generated\.$' || true; }
