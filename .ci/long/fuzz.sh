#!/usr/bin/env bash
# Fuzzes each reader for a few seconds, under the sanitizers. `fuzz.sh SECONDS` goes on for longer.
set -euo pipefail

cmake --preset sanitize --log-level=WARNING >/dev/null
cmake --build build-sanitize --parallel "$(nproc)" --target fuzzers

corpus=$(mktemp -d)
trap 'rm -rf "$corpus"' EXIT

# fuzz CORPUS SECONDS SOURCE. An input that takes two minutes in this unoptimised build is a hang.
fuzz() {
  local reader seeds=${3%.cpp}-seeds
  reader=$(basename "$3" .cpp)
  [[ -d $seeds ]] || seeds=${3%/fuzz/*}/samples
  mkdir "$1/$reader"
  if ! "build-sanitize/fuzz/fuzz_$reader" -seed=1 -max_total_time="$2" -max_len=1024 \
    -timeout=120 -print_funcs=0 -artifact_prefix="build-sanitize/fuzz/$reader-" \
    "$1/$reader" "$seeds" 2>"$1/$reader.log"; then
    tail -n 60 "$1/$reader.log"
    return 1
  fi
  echo "$reader: $(tail -n 1 "$1/$reader.log")"
}
export -f fuzz
printf '%s\0' checks/tests/*/fuzz/*.cpp |
  xargs -0 -n 1 -P "$(nproc)" bash -c 'fuzz "$@"' fuzz "$corpus" "${1:-15}"
